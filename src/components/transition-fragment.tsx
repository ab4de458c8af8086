import React from "@rbxts/react";
import type { ListKind } from "./presence/render-entry";
import { usePresenceList } from "./presence/use-presence-list";

/** The props that `TransitionFragment` gives a component child. They are optional only so that JSX may omit them. */
export interface TransitionChildProps {
	/** True from the mount, or from a return during the exit, until `onEnterComplete`. */
	readonly entering?: boolean;
	/** True once the child has been removed. */
	readonly exiting?: boolean;
	readonly onEnterComplete?: () => void;
	/** Unmounts the child. It does nothing if the child has come back since. */
	readonly onExitComplete?: () => void;
}

const nothing = (): void => {};

const TRANSITION_FRAGMENT: ListKind = {
	name: "TransitionFragment",
	destroyProp: "onExitComplete",
	propsFor: ({ remove, over, complete }): TransitionChildProps => ({
		entering: !remove && !over,
		exiting: remove,
		onEnterComplete: remove ? nothing : complete,
		onExitComplete: remove ? complete : nothing,
	}),
};

/** A `DynamicList` that also tells its children when they are entering. */
export function TransitionFragment({ children }: React.PropsWithChildren): React.Element {
	return usePresenceList(TRANSITION_FRAGMENT, children, {});
}
