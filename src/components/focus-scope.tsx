import { forwardRef, useState } from "@rbxts/react";
import { booleanRule } from "../core/checks/rules";
import { useProps } from "../runtime/use-props";
import { FocusOptions, useFocusScope } from "./focus/use-focus-scope";
import { SlotProps, usePart } from "./slot/use-part";

/** The props of `FocusScope`. */
export type FocusScopeProps = SlotProps<Frame> & FocusOptions;

const RULES = { active: booleanRule, trapped: booleanRule, restoreFocus: booleanRule };
const LOOK = { props: { Size: UDim2.fromScale(1, 1), BackgroundTransparency: 1 } };

/** Looks after the gamepad's selection in a part of the GUI. The engine still does the navigating. */
export const FocusScope = forwardRef<Frame, FocusScopeProps>((given, ref) => {
	const props = useProps("FocusScope", given, RULES);
	const [root, setRoot] = useState<Frame>();
	const behaviour = useFocusScope(root, props);
	return usePart({ caller: "FocusScope", className: "frame", look: LOOK, behaviour, ref: setRoot }, props, ref);
});
