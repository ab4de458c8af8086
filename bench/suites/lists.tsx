import { DynamicList, DynamicListChildProps, ListMode } from "@rbxts/flowstate";
import React, { memo, useEffect } from "@rbxts/react";
import { stepFrame } from "../../tools/engine";
import { interleave, ratio, seconds } from "../measure";
import { duration, printTable, times } from "../report";
import { createStage } from "../stage";

const STEPS = ["mount", "add one", "remove one", "remove all"] as const;
type Costs = Record<(typeof STEPS)[number], number>;

/** It leaves at once and has no instance, so that what is measured is the list and React. */
const Row = memo(({ remove, destroy }: DynamicListChildProps): undefined => {
	useEffect(() => destroy?.(), [remove]);
});

function trial(List: (props: React.PropsWithChildren) => React.Element, count: number): () => Costs {
	const rows = (size: number): React.Element[] =>
		table.create(size, 0).map((_, index) => <Row key={`Row${index}`} />);
	return () => {
		const stage = createStage();
		const show = (size: number): number => seconds(() => stage.show(<List>{rows(size)}</List>)) / count;
		const [mount, add, remove, clear] = [count, count + 1, count, 0].map(show);
		stage.destroy();
		return { mount, "add one": add, "remove one": remove, "remove all": clear };
	};
}

const EXIT_STEPS = ["start all exits", "end all exits"] as const;
const ROW_SIZE = new UDim2(1, 0, 0, 20);

/** Rows with instances, in a layout. Each figure includes the frame that follows, so that no layout is left undone. */
function exitTrial(mode: ListMode, count: number): () => Record<(typeof EXIT_STEPS)[number], number> {
	return () => {
		const exits = new Set<() => void>();
		const Frame = memo(({ destroy }: DynamicListChildProps) => {
			if (destroy) exits.add(destroy);
			return <frame Size={ROW_SIZE} />;
		});
		const stage = createStage();
		const show = (size: number): void => {
			const rows = table.create(size, 0).map((_, index) => <Frame key={`Row${index}`} />);
			stage.show(
				<frame Size={UDim2.fromOffset(200, 0)} AutomaticSize="Y">
					<uilistlayout />
					<DynamicList mode={mode}>{rows}</DynamicList>
				</frame>,
			);
			stepFrame(1 / 60);
		};
		show(count);
		const start = seconds(() => show(0));
		assert(exits.size() === count, "Every row should be exiting");
		const finish = seconds(() => {
			for (const destroy of exits) destroy();
			show(0);
		});
		stage.destroy();
		return { "start all exits": start / count, "end all exits": finish / count };
	};
}

function runExits(): void {
	const [small, large, sync] = interleave(5, [
		exitTrial("pop", 200),
		exitTrial("pop", 2000),
		exitTrial("sync", 2000),
	]);
	printTable('DynamicList with mode="pop", for each frame that leaves a UIListLayout', [
		["Change", "200 children", "2000 children", "Growth", 'Times "sync"'],
		...EXIT_STEPS.map((step) => [
			step,
			duration(small[step]),
			duration(large[step]),
			times(ratio(step, large, small)),
			times(ratio(step, large, sync)),
		]),
	]);
}

export function run(): void {
	const Plain = ({ children }: React.PropsWithChildren): React.Element => <>{children}</>;
	const [small, large, plain] = interleave(11, [
		trial(DynamicList, 100),
		trial(DynamicList, 1000),
		trial(Plain, 1000),
	]);
	printTable("DynamicList, for each child in the list (linear cost keeps the growth near 1)", [
		["Change", "100 children", "1000 children", "Growth", "Times a plain fragment"],
		...STEPS.map((step) => [
			step,
			duration(small[step]),
			duration(large[step]),
			times(large[step] / small[step]),
			times(large[step] / plain[step]),
		]),
	]);
	runExits();
}
