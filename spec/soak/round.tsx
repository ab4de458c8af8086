import React from "@rbxts/react";
import { GamepadService, GuiService } from "@rbxts/services";
import { READINGS, setSignalBehavior } from "../../tools/engine";
import { cleanUp } from "../support/clean-up";
import { seeded } from "../support/seeded";
import { GAMEPAD, pickAction, POINTER, SURROUNDINGS } from "./actions";
import { check, checkFloor, checkOutput, checkSelection, checkStock, checkUnmoved, takeStock } from "./checks";
import { act, render, setReading, step } from "./kit";
import { watchInstances } from "./memory";
import { Scene } from "./scene";
import { letGo, rest, windDown } from "./wind-down";
import { World } from "./world";

/** The frames after an action, in seconds. With none, the next action comes in the same frame. */
const PAUSES = [[], [], [], [0], [1 / 240], [1 / 60], [1 / 60], [1 / 60], [1 / 30], [0.1], [0.1], [1 / 60, 0.3]];
const HANDS = [POINTER, GAMEPAD, [...POINTER, ...GAMEPAD]];
/** The share of the actions that come after the wind-down, so that the last unmount finds things in motion. */
const ENCORE = 0.05;

export interface RoundOptions {
	readonly actions: number;
	/** Hears each action once it is done. */
	readonly log?: (line: string) => void;
	/** Mounted beside the scene. A spec plants its faults here. */
	readonly extra?: React.Element;
}

function playRound(seed: number, world: World, { actions, log, extra }: RoundOptions) {
	const random = seeded(seed);
	// Six seeds in a row cover each pair of signal behaviour and devices.
	setSignalBehavior(seed % 2 === 0 ? "deferred" : "immediate");
	for (const reading of READINGS) {
		const holds = random.chance();
		setReading(reading, holds);
		log?.(`${reading}: ${holds}`);
	}
	const hands = HANDS[seed % 3];
	const choices = [...hands, ...SURROUNDINGS];
	let reported = 0;

	const play = (first: number, last: number) => {
		for (const index of $range(first, last)) {
			world.mood = random.chance(0.8) ? "calm" : random.pick(["throwing", "throwing", "vetoing"] as const);
			const [name, , action] = pickAction(choices, random);
			const before = GuiService.SelectedObject;
			const note = action(random, world) as string | undefined;
			const pointedAt = name === "navigate" ? GuiService.SelectedObject : before;
			const pause = random.chance(0.04) ? [random.pick([5, random.number(0, 5)])] : random.pick(PAUSES);
			for (const dt of pause) step(dt);
			log?.(
				`${index}: ${name} ${note ?? ""} (${world.mood}) [${pause.join(" ")}] -> ${GuiService.SelectedObject?.GetFullName()}`,
			);
			reported += checkOutput();
			if (GamepadService.GamepadCursorEnabled) checkUnmoved(pointedAt);
			else checkSelection(hands !== POINTER);
		}
	};

	const empty = takeStock();
	const { unmount } = render(
		<>
			<Scene world={world} />
			{extra}
		</>,
	);
	rest();
	const closed = takeStock();
	const encore = math.floor(actions * ENCORE);
	play(1, actions - encore);

	windDown(world, hands !== POINTER);
	reported += checkOutput();
	checkStock("With everything closed", { ...closed, connection: undefined });
	// How many connections listen for Reduce Motion depends on the mode.
	act(() => world.knobs.reset("mode"));
	rest();
	checkStock("With everything closed", closed);
	checkFloor(world);
	letGo();

	play(actions - encore + 1, actions);
	unmount();
	step();
	checkStock("After the unmount", empty);
	letGo();
	reported += checkOutput();
	const thrown = world.counts.get("planted errors") ?? 0;
	check(reported === thrown, `${thrown} errors were planted, but the output shows ${reported}`);
}

/** Plays one round in a new game, and throws at its first fault. Returns what it counted, and the heap that is left. */
export function runRound(seed: number, options: RoundOptions) {
	// It outlives the collection, as a game's stores would, so whatever they keep is found.
	const world = new World();
	const watch = watchInstances();
	const [succeeded, problem] = pcall(playRound, seed, world, options);
	const [isClean, mess] = pcall(cleanUp);
	const { heap, count, held } = watch.finish();
	check(succeeded, tostring(problem));
	check(isClean, tostring(mess));
	check(held.isEmpty(), `${held.size()} unmounted instances are still held: ${held.join(" ").sub(1, 300)}`);
	return { counts: world.counts, instances: count, heap };
}
