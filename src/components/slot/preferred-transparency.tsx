import React, { Binding, useLayoutEffect } from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { DistinctBinding } from "../../runtime/distinct-binding";

let preference: DistinctBinding<number> | undefined;
const scaled = new Map<number, Binding<number>>();

/** A background's transparency times the player's setting. It is up to date while `FOLLOW_PREFERENCE` is mounted. */
export function scaleByPreference(transparency: number): Binding<number> {
	preference ??= new DistinctBinding(1);
	const binding = scaled.get(transparency) ?? preference.binding.map((factor) => transparency * factor);
	scaled.set(transparency, binding);
	return binding;
}

function FollowPreference(): React.Element {
	useLayoutEffect(() => {
		const update = (): void => preference?.set(GuiService.PreferredTransparency);
		const connection = GuiService.GetPropertyChangedSignal("PreferredTransparency").Connect(update);
		update();
		return () => connection.Disconnect();
	}, []);
	return <></>;
}

/** An element and not a hook, so that the many parts with an opaque or a clear look pay nothing for it. */
export const FOLLOW_PREFERENCE = <FollowPreference key="Preference" />;
