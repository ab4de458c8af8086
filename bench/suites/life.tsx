// The method. A component animates two numbers and renders nothing, so that no instance hides the hooks' cost. In each
// round every contender, in turn, mounts a new tree of them, renders it again, plays twice and unmounts. Each phase is
// timed with React's passive effects and the frame after it, so work that is put off counts. A ratio is the median of
// the rounds' ratios.
import { AnimationState, Spring, useAnimation, useGroupAnimation, useSpring } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { flushReact, stepFrame } from "../../tools/engine";
import { interleave, ratio, Result, seconds } from "../measure";
import { useRippleSpring } from "../peers/ripple";
import { duration, printTable, times } from "../report";
import { SPEED } from "../scenarios";
import { createStage } from "../stage";

const COUNT = 300;
const ROUNDS = 41;
const RERENDERS = 4;
const FAR = 100;
const PHASES = ["mount", "rerender", "first", "warmed", "firstCall", "warmedCall", "unmount"] as const;

type Phase = (typeof PHASES)[number];
type Values = { readonly x: number; readonly y: number };

/** A component's hooks. It returns what sends both numbers out or back. */
type Contender = () => (outward: boolean) => void;

function stateAt(target: number): AnimationState<Values> {
	return useAnimation({ x: Spring({ target, speed: SPEED }), y: Spring({ target, speed: SPEED }) });
}

const STATES = { near: stateAt(0), far: stateAt(FAR) };

function useTwoRipples(): ReturnType<Contender> {
	const [x, y] = [useRippleSpring(0), useRippleSpring(0)];
	return (outward) => {
		x.setGoal(outward ? FAR : 0);
		y.setGoal(outward ? FAR : 0);
	};
}

function useTwoSprings(): ReturnType<Contender> {
	const [, updateX] = useSpring({ start: 0, speed: SPEED });
	const [, updateY] = useSpring({ start: 0, speed: SPEED });
	return (outward) => {
		updateX({ target: outward ? FAR : 0 });
		updateY({ target: outward ? FAR : 0 });
	};
}

function useGroup(states: typeof STATES): ReturnType<Contender> {
	const [, play] = useGroupAnimation(states, { x: 0, y: 0 });
	return (outward) => play(outward ? "far" : "near");
}

const CONTENDERS: ReadonlyArray<[name: string, contender: Contender]> = [
	["ripple", useTwoRipples],
	["useSpring", useTwoSprings],
	["A group, constant states", () => useGroup(STATES)],
	["A group, inline states", () => useGroup({ near: stateAt(0), far: stateAt(FAR) })],
];

/** Seconds for each component: of the call alone, and with all that follows up to the end of the next frame. */
function timePhase(work: () => void): { call: number; whole: number } {
	const call = seconds(work);
	const rest = seconds(() => {
		stepFrame();
		flushReact();
	});
	return { call: call / COUNT, whole: (call + rest) / COUNT };
}

function live(useHooks: Contender): Record<Phase, number> {
	const starters = new Array<ReturnType<Contender>>();
	function Probe({ index }: { index: number }): undefined {
		starters[index] = useHooks();
	}
	const stage = createStage();

	function render(): number {
		const elements = table.create(COUNT, 0).map((_, index) => <Probe key={index} index={index} />);
		return timePhase(() => stage.show(elements)).whole;
	}
	function play(outward: boolean): { call: number; whole: number } {
		const time = timePhase(() => starters.forEach((start) => start(outward)));
		for (const _ of $range(1, 3)) stepFrame(10);
		return time;
	}

	const mount = render();
	let rerender = 0;
	for (const _ of $range(1, RERENDERS)) rerender += render() / RERENDERS;
	const first = play(true);
	const warmed = play(false);
	const unmount = timePhase(stage.destroy).whole;
	return {
		mount,
		rerender,
		first: first.whole,
		warmed: warmed.whole,
		firstCall: first.call,
		warmedCall: warmed.call,
		unmount,
	};
}

export function run(): void {
	const results = interleave<Phase>(
		ROUNDS,
		CONTENDERS.map(
			([, contender]) =>
				() =>
					live(contender),
		),
	);
	const [theirs] = results;
	const cell = (result: Result<Phase>, phase: Phase): string =>
		result === theirs ? duration(result[phase]) : times(ratio(phase, result, theirs));

	printTable(
		`The life of a component with two animated numbers, ${COUNT} at a time, as a multiple of ripple's hook`,
		[
			[
				"Hook",
				"Mount",
				"Re-render",
				"First play",
				"Warmed play",
				"First call alone",
				"Warmed call alone",
				"Unmount",
			],
			...results.map((result, index) => [CONTENDERS[index][0], ...PHASES.map((phase) => cell(result, phase))]),
		],
	);
}
