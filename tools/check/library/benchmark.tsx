import { useSpring, useTween } from "@rbxts/flowstate";
import React, { useBinding } from "@rbxts/react";
import { RunService } from "@rbxts/services";
import { duration, times } from "../../../bench/report";
import { Scenario, SCENARIOS, SPEED } from "../../../bench/scenarios";
import type { Probe } from "../runner/probe";
import { Trial, waitUntil } from "../runner/trial";
import { mount } from "./mount";
import { createFrameTimer, hasRealClock, median } from "./time-frames";

type Value = number | UDim2;
type Animation = readonly [value: React.Binding<Value>, drive: (value: Value) => void];

const COUNT = 1000;
const FRAMES = 15;
/** After one that only warms up. */
const ROUNDS = 5;
const ONE_SECOND = new TweenInfo(1);

/** Mounts COUNT components that each call a hook. */
function mountAll(trial: Trial, useOne: () => Animation) {
	const all = new Array<Animation>();
	let renders = 0;
	function Holder({ index }: { index: number }): undefined {
		renders += 1;
		all[index] = useOne();
	}
	mount(
		trial,
		table.create(COUNT, 0).map((_, index) => <Holder key={index} index={index} />),
	);
	trial.need(
		waitUntil(() => renders >= COUNT, 10),
		"The components did not mount in time.",
	);
	return { all, read: () => all[COUNT - 1][0].getValue(), rerenders: () => renders - COUNT };
}

function useAnimated({ curve, near: start }: Scenario): Animation {
	if (curve === "spring") {
		const [value, update] = useSpring({ start, speed: SPEED });
		return [value, (target) => update({ target })];
	}
	const [value, update] = useTween({ start, info: ONE_SECOND });
	return [value, (target) => update({ target })];
}

function race(trial: Trial, scenario: Scenario): void {
	trial.need(hasRealClock(), "os.clock does not move within a frame here.");
	const { near, far } = scenario;
	const ours = mountAll(trial, () => useAnimated(scenario));
	const floor = mountAll(trial, () => {
		const [value, set] = useBinding(near);
		return [value, set];
	});
	const setters = floor.all.map(([, set]) => set);
	let [isFloorRunning, clock] = [false, 0];
	trial.on(RunService.PreRender, (deltaTime) => {
		if (!isFloorRunning) return;
		const time = (clock += deltaTime);
		if (typeIs(near, "number")) for (const set of setters) set(time);
		else for (const set of setters) set(new UDim2(time, 1, time, 1));
	});

	const timeFrames = createFrameTimer(trial);
	const measure = (read?: () => unknown) => {
		const samples = timeFrames(FRAMES, read);
		trial.need(samples.size() > FRAMES / 3, "Too few frames had their writes inside the timed part.");
		return median(samples);
	};
	const [floors, ratios] = [new Array<number>(), new Array<number>()];
	for (const round of $range(0, ROUNDS)) {
		const idle = measure();
		isFloorRunning = true;
		const least = measure(floor.read) - idle;
		isFloorRunning = false;
		const target = round % 2 === 0 ? far : near;
		for (const [, drive] of ours.all) drive(target);
		const cost = measure(ours.read) - idle;
		waitUntil(() => ours.read() === target, 3);
		trial.expect("where the last animation ended", ours.read(), target);
		if (round === 0) continue;
		floors.push(least);
		ratios.push(cost / least);
	}
	trial.need(median(floors) > 0, "The floor cost no more than an empty frame.");
	trial.expect("React renders", ours.rerenders(), 0);
	const spread = `${times(math.min(...ratios))} to ${times(math.max(...ratios))}`;
	trial.notes.push(
		`${times(median(ratios))} the floor (${spread}), which is ${duration(median(floors) / COUNT)} each`,
	);
}

/** The floor builds each value and calls its binding's setter. No ratio fails: the figures are for reading. */
export const BENCHMARK: readonly Probe[] = SCENARIOS.map((scenario) => ({
	claim: `${COUNT} ${scenario.name}s arrive with no React render`,
	ifWrong: "Animations stop short, or cost a render.",
	run: (trial: Trial) => race(trial, scenario),
}));
