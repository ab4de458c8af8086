import { forwardRef, useCallback, useLayoutEffect } from "@rbxts/react";
import { SlotProps, usePart } from "../../components/slot/use-part";
import { booleanRule, functionRule } from "../../core/checks/rules";
import { keepReachable } from "../../input/focus/keep-reachable";
import { InstanceWatch } from "../../runtime/instance-watch";
import { useLatest } from "../../runtime/pretty-hooks";
import { useConstant } from "../../runtime/use-constant";
import { useProps } from "../../runtime/use-props";
import { useRoot } from "../parts/use-root";
import { useTriggerRef } from "../parts/use-trigger-ref";
import { WRAPPER_LOOK } from "../popover/anchor";
import { watchContextInput } from "./context-input";
import { OpenerContext } from "./root";

/** The props of `Menu.ContextTrigger`. */
export type ContextTriggerProps = SlotProps<Frame> & {
	/** Called when it opens the menu, or moves an open one to itself. Of several in one Root, this tells which. */
	readonly onOpen?: () => void;
	/** Opens no menu. What is inside it still takes input. @default false */
	readonly disabled?: boolean;
};

const CALLER = "Menu.ContextTrigger";
const RULES = { onOpen: functionRule, disabled: booleanRule };

/**
 * Opens the menu at the pointer on a right click or a long press, and at itself on ButtonY. By default it is a clear
 * frame that fits its children, which may be buttons.
 */
export const ContextTrigger = forwardRef<Frame, ContextTriggerProps>((given, ref) => {
	const props = useProps(CALLER, given, RULES);
	const opener = useRoot(OpenerContext, CALLER);
	const disabled = opener.isDisabled || props.disabled === true;
	const latest = useLatest(props);

	const { input, reach } = useConstant(() => ({
		reach: new InstanceWatch<GuiObject>((area) => {
			const { stop } = keepReachable(area);
			return () => {
				stop();
				// If the props now include Selectable, React has just written it.
				if (latest.current.Selectable === undefined) area.Selectable = false;
			};
		}),
		input: new InstanceWatch<GuiObject>((area) =>
			watchContextInput(area, {
				open: (point) => {
					const { onOpen } = latest.current;
					if (onOpen) task.spawn(onOpen);
					opener.openFrom({ area, point });
				},
				cancel: opener.close,
			}),
		),
	}));
	const isSelectionTarget = !disabled && !props.asChild && props.Selectable === undefined;
	useLayoutEffect(() => (disabled ? undefined : input.mount()), [disabled]);
	useLayoutEffect(() => (isSelectionTarget ? reach.mount() : undefined), [isSelectionTarget]);

	const areaRef = useTriggerRef(opener.setArea);
	const ownRef = useCallback((area: GuiObject | undefined) => {
		areaRef(area);
		input.ref(area);
		reach.ref(area);
	}, []);
	return usePart<Frame>({ caller: CALLER, className: "frame", look: WRAPPER_LOOK, ref: ownRef }, props, ref);
});
