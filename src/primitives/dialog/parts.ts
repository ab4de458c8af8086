import { createLabel } from "../parts/create-label";
import { createClose, createTrigger } from "../parts/disclosure";
import { DESCRIPTION_LOOK, TITLE_LOOK } from "../parts/looks";
import { DialogContext } from "./root";

/** A button that opens the dialog, or closes it. */
export const Trigger = createTrigger("Dialog.Trigger", DialogContext);

/** The dialog's heading. */
export const Title = createLabel("Dialog.Title", DialogContext, TITLE_LOOK);

/** The text under the heading. */
export const Description = createLabel("Dialog.Description", DialogContext, DESCRIPTION_LOOK);

/** A button that closes the dialog. */
export const Close = createClose("Dialog.Close", DialogContext);
