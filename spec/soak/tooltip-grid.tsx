import { Tooltip } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { at } from "./kit";
import { Seen, useKnob, useWorld } from "./world";

/** One tooltip for slots that come, go, move and lose their payloads under it. */
export function Badges() {
	const { mayThrow } = useWorld();
	const [rows, isEnabled] = [useKnob("rows"), useKnob("isEnabled")];
	return (
		<Tooltip.Root onOpenChange={mayThrow}>
			{rows.split(" ").map((name, index) => (
				<Tooltip.Trigger
					key={`Badge ${name}`}
					payload={isEnabled || index > 0 ? name : undefined}
					{...at(470 + index * 34, 100, 30, 30)}
				/>
			))}
			<Tooltip.Content render={(name: string) => name}>
				<Seen as="tooltips" />
			</Tooltip.Content>
		</Tooltip.Root>
	);
}
