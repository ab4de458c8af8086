import React, { useLayoutEffect, useMemo } from "@rbxts/react";
import { Slot } from "../../components/presence/slot";
import { useConstant } from "../../hooks/internal/use-constant";
import { PresenceContext } from "../../hooks/use-presence";
import { useUpdate } from "../../runtime/pretty-hooks";

interface KeptProps {
	readonly isPresent: boolean;
	readonly render: (isHidden: boolean) => React.Element;
}

/** Gives its content the handshake of a `DynamicList`, but hides it where the list would unmount it. */
export function Kept({ isPresent, render }: KeptProps): React.Element {
	const refresh = useUpdate();
	const host = useConstant(() => ({ refresh }));
	const slot = useConstant(() => new Slot(host, false));
	const phase = useMemo(() => {
		const created = slot.createPhase(!isPresent, false);
		// What has never been shown has no exit to wait for.
		created.over = slot.phase === undefined;
		return created;
	}, [isPresent]);

	useLayoutEffect(() => {
		host.refresh = refresh;
		return () => {
			host.refresh = () => {};
		};
	}, []);
	useLayoutEffect(() => slot.commit(phase));
	return <PresenceContext.Provider value={phase}>{render(phase.remove && phase.over)}</PresenceContext.Provider>;
}
