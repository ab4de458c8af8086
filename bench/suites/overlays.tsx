import { Dialog, Popover, Tooltip } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { flushReact, frameConnections, stepFrame } from "../../tools/engine";
import { interleave, seconds } from "../measure";
import { duration, printTable, times } from "../report";
import { createStage } from "../stage";

type Scene = (open: boolean, content: React.Element[]) => React.Element;

const SIZE = UDim2.fromOffset(300, 400);
const TRIGGER = { Position: UDim2.fromOffset(800, 480), Size: UDim2.fromOffset(100, 40) };
/** More than any default transition takes. */
const FRAMES = 12;

const plain: Scene = (open, content) => <>{open && <frame Size={SIZE}>{content}</frame>}</>;

const dialog: Scene = (open, content) => (
	<Dialog.Root open={open}>
		<Dialog.Overlay />
		<Dialog.Content unstyled Size={SIZE} children={content} />
	</Dialog.Root>
);

function anchored({ Root, Trigger, Content }: typeof Popover | typeof Tooltip): Scene {
	return (open, content) => (
		<Root open={open}>
			<Trigger {...TRIGGER} />
			<Content unstyled Size={SIZE} children={content} />
		</Root>
	);
}

export function playOut(): void {
	for (const _ of $range(1, FRAMES)) {
		stepFrame();
		flushReact();
	}
}

function trial(scene: Scene, labels: number): () => Record<"open" | "reveal" | "close" | "atRest", number> {
	const content = table.create(labels, 0).map((_, index) => <textlabel key={index} Text="Sword" />);
	return () => {
		const stage = createStage();
		stage.show(scene(false, content));
		const idle = frameConnections();
		const open = seconds(() => stage.show(scene(true, content)));
		const reveal = seconds(playOut);
		const atRest = frameConnections() - idle;
		const close = seconds(() => {
			stage.show(scene(false, content));
			playOut();
		});
		stage.destroy();
		return { open, reveal, close, atRest };
	};
}

export function run(): void {
	const names = ["Plain frame", "Dialog", "Popover", "Tooltip"];
	const scenes = [plain, dialog, anchored(Popover), anchored(Tooltip)];
	for (const labels of [10, 200]) {
		const results = interleave(
			9,
			scenes.map((scene) => trial(scene, labels)),
		);
		const totals = results.map(({ open, reveal, close }) => open + reveal + close);
		printTable(`Opening and closing a panel of ${labels} labels, the headless engine's work included`, [
			["Panel", "Open", "Whole reveal", "Close and exit", "Times a plain frame", "Frame connections at rest"],
			...results.map(({ open, reveal, close, atRest }, index) => [
				names[index],
				duration(open),
				duration(reveal),
				duration(close),
				times(totals[index] / totals[0]),
				`${atRest}`,
			]),
		]);
	}
}
