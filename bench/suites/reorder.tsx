import { LayoutMotion, Reorder, useDrag } from "@rbxts/flowstate";
import React, { memo, useState } from "@rbxts/react";
import { createPlayer, flushReact, frameConnections, stepFrame } from "../../tools/engine";
import { interleave, ratio, seconds } from "../measure";
import { duration, printTable, times } from "../report";
import { createStage } from "../stage";

const HEIGHT = 20;
const SIZE = UDim2.fromOffset(200, HEIGHT);
const MOVES = 10;

type Costs = Record<"move" | "reorder" | "moveRenders" | "reorderRenders" | "atRest", number>;

/** The floor: the same rows as LayoutMotions, of which `useDrag` moves the content of one and chooses no place. */
function Dragged({ count }: { count: number }): React.Element {
	const { ref, position } = useDrag();
	return (
		<frame Size={UDim2.fromOffset(200, count * HEIGHT)}>
			<uilistlayout SortOrder="LayoutOrder" />
			{table.create(count, 0).map((_, index) => (
				<LayoutMotion key={`Row${index}`} LayoutOrder={index} Size={SIZE}>
					{index === 0 ? <frame ref={ref} Position={position} Size={SIZE} /> : <frame Size={SIZE} />}
				</LayoutMotion>
			))}
		</frame>
	);
}

function trial(count: number, isFloor = false): () => Costs {
	let renders = 0;
	const Row = memo(({ value }: { value: number }): React.Element => {
		renders += 1;
		return <Reorder.Item value={value} Size={SIZE} children={<frame Size={SIZE} />} />;
	});
	function List(): React.Element {
		const [values, setValues] = useState(() => table.create(count, 0).map((_, index) => index));
		renders += 1;
		return (
			<Reorder.Group values={values} onReorder={setValues} Size={UDim2.fromOffset(200, count * HEIGHT)}>
				<uilistlayout SortOrder="LayoutOrder" />
				{values.map((value) => (
					<Row key={`Row${value}`} value={value} />
				))}
			</Reorder.Group>
		);
	}

	return () => {
		const [player, stage, idle] = [createPlayer(), createStage(), frameConnections()];
		const play = (dt?: number): void => {
			stepFrame(dt);
			flushReact();
		};
		/** The seconds and the renders of one move of the mouse and the frame after it. */
		const sweep = (dx: number, dy: number): [number, number] => {
			renders = 0;
			const total = seconds(() => {
				for (const move of $range(1, MOVES)) {
					player.move([100 + dx * move, HEIGHT / 2 + dy * move]);
					play();
				}
			});
			return [total / MOVES, renders / MOVES];
		};
		stage.show(isFloor ? <Dragged count={count} /> : <List />);
		play();
		player.press([80, HEIGHT / 2]);
		player.move([100, HEIGHT / 2]);
		const [move, moveRenders] = sweep(1, 0);
		const [reorder, reorderRenders] = sweep(0, HEIGHT);
		player.release();
		play(2);
		const atRest = frameConnections() - idle;
		stage.destroy();
		return { move, moveRenders, reorder, reorderRenders, atRest };
	};
}

export function run(): void {
	const counts = [50, 200, 400];
	const results = interleave(3, [...counts.map((count) => trial(count)), trial(200, true)]);
	const floor = results.pop()!;
	printTable("Dragging one of a list's items: a move and its frame, the headless engine's work included", [
		[
			"Items",
			"A move",
			"Growth per item",
			"Renders",
			"A move that reorders",
			"Growth per item",
			"Renders",
			"At rest",
		],
		...results.map((result, index) => {
			const growth = (figure: keyof Costs): string =>
				times((ratio(figure, result, results[0]) * counts[0]) / counts[index]);
			return [
				`${counts[index]}`,
				duration(result.move),
				growth("move"),
				`${result.moveRenders}`,
				duration(result.reorder),
				growth("reorder"),
				`${result.reorderRenders}`,
				`${result.atRest} frame connections`,
			];
		}),
	]);
	print(`\nWith 200 items a move costs ${times(ratio("move", results[1], floor))} that of useDrag in the same list.`);
}
