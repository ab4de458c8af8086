import React, { forwardRef } from "@rbxts/react";
import { OverlayProps, useOverlay } from "../dialog/overlay";
import { DialogContext, RootProps, useDialogRoot } from "../dialog/root";
import { createLabel } from "../parts/create-label";
import { createClose, createTrigger } from "../parts/disclosure";
import { DESCRIPTION_LOOK, TITLE_LOOK } from "../parts/looks";

/** Holds a sheet's state. It renders no instance. */
export function Root(props: RootProps): React.Element {
	return useDialogRoot("Sheet.Root", props);
}

/** Dims all that is behind a modal sheet. */
export const Overlay = forwardRef<Frame, OverlayProps>((props, ref) => useOverlay("Sheet.Overlay", props, ref));

/** A button that opens the sheet, or closes it. */
export const Trigger = createTrigger("Sheet.Trigger", DialogContext);

/** The sheet's heading. */
export const Title = createLabel("Sheet.Title", DialogContext, TITLE_LOOK);

/** The text under the heading. */
export const Description = createLabel("Sheet.Description", DialogContext, DESCRIPTION_LOOK);

/** A button that closes the sheet. */
export const Close = createClose("Sheet.Close", DialogContext);
