import { createDialogQueue, Dialog, Sheet, Slider } from "@rbxts/flowstate";
import React, { useEffect, useState } from "@rbxts/react";
import { at } from "./kit";
import { Form } from "./lists";
import { Seen, useKnob, useWorld } from "./world";

const SIDES = ["bottom", "left", "top", "right"] as const;
const POINTS = [0.5, 150, 1];

/** A slider that may be disabled in mid-drag. */
export function Volume({ place }: { place?: ReturnType<typeof at> }) {
	const { mayThrow } = useWorld();
	const disabled = !useKnob("isEnabled");
	return (
		<Slider.Root key="Volume" {...place} disabled={disabled} onValueChange={mayThrow} onValueCommit={mayThrow} />
	);
}

/** A sheet that changes sides while it is open, with a button that asks two questions through a queue. */
export function Drawer() {
	const world = useWorld();
	const [queue] = useState(() => createDialogQueue({ maxQueued: 1 }));
	useEffect(() => queue.clear, []);
	const ask = () => ["First", "Second"].forEach((title) => queue.confirm({ title }).catch(() => {}));
	const side = SIDES[useKnob("rows").size() % SIDES.size()];
	return (
		<Sheet.Root modal={useKnob("isDialogModal")} onOpenChange={world.mayThrow}>
			<Sheet.Trigger key="Drawer" {...at(470, 270, 90, 30)} />
			<Sheet.Overlay />
			<Sheet.Content
				side={side}
				snapPoints={useKnob("hasClose") ? POINTS : undefined}
				onSnapPointChange={world.mayThrow}
				onDismiss={(event) => (world.mood === "vetoing" ? event.preventDefault() : world.mayThrow())}
			>
				<Seen as="sheets" />
				<Sheet.Handle />
				<textbutton key="Ask" {...at(0, 0)} Event={{ Activated: ask }} />
				<Volume />
				<Form />
			</Sheet.Content>
			<Dialog.Host queue={queue} />
		</Sheet.Root>
	);
}
