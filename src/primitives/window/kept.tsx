import React, { useLayoutEffect, useMemo } from "@rbxts/react";
import { ChildPresence } from "../../components/presence/child-presence";
import { PresenceContext } from "../../runtime/contexts/presence";
import { useUpdate } from "../../runtime/pretty-hooks";
import { useConstant } from "../../runtime/use-constant";

interface KeptProps {
	readonly isPresent: boolean;
	readonly render: (isHidden: boolean) => React.Element;
}

/** Lets its content play an exit as in a `DynamicList`, but then hides it instead of unmounting it. */
export function Kept({ isPresent, render }: KeptProps): React.Element {
	const refresh = useUpdate();
	const host = useConstant(() => ({ refresh }));
	const presence = useConstant(() => new ChildPresence(host, false));
	const phase = useMemo(() => {
		const created = presence.createPhase(!isPresent, false);
		// What has never been shown has no exit to wait for.
		created.over = presence.phase === undefined;
		return created;
	}, [isPresent]);

	useLayoutEffect(() => {
		host.refresh = refresh;
		return () => {
			host.refresh = () => {};
		};
	}, []);
	useLayoutEffect(() => presence.commit(phase));
	return <PresenceContext.Provider value={phase}>{render(phase.remove && phase.over)}</PresenceContext.Provider>;
}
