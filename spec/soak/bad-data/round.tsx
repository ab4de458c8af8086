import React, { createBinding } from "@rbxts/react";
import { observers, setSignalBehavior } from "../../../tools/engine";
import type { Node } from "../../../tools/engine/instances/node";
import { cleanUp } from "../../support/clean-up";
import { create } from "../../support/instances";
import { errors, take, warnings } from "../../support/output";
import { seeded } from "../../support/seeded";
import { check, checkStock, takeStock } from "../checks";
import { act, at, player, playerGui, query, render, Seeded, step } from "../kit";
import { COMPONENTS } from "./components";
import { CONTROLS } from "./controls";
import { drawData, drawNumber, Subject } from "./data";
import { HOOKS } from "./hooks";
import { MOTION } from "./motion";

/** The subjects are shared out over this many rounds in a row. */
const ROUNDS_FOR_ALL = 6;
const SUBJECTS: Record<string, Subject> = { ...HOOKS, ...COMPONENTS, ...CONTROLS, ...MOTION };
const NAMES = new Array<string>();
for (const [name] of pairs(SUBJECTS)) NAMES.push(name);
NAMES.sort();

const INPUTS: Array<(random: Seeded) => void> = [
	() => {},
	(random) => player.move([random.number(0, 160), 20]),
	(random) => player.click([random.number(0, 160), 20]),
	(random) => player.drag([20, 20], [120, 90], { by: random.pick(["mouse", "touch"] as const), seconds: 0.03 }),
	(random) => player.push(random.pick(["ButtonSelect", "ButtonA", "DPadRight", "DPadDown"] as const)),
];

/** One on screen, and the ways in which a game loses one. */
function createObjects() {
	const screen = create("ScreenGui", playerGui, { ZIndexBehavior: Enum.ZIndexBehavior.Sibling });
	const objects = [1, 2, 3, 4, 5].map(() => create("Frame", screen, at(200, 200, 300, 300)));
	objects[1].Size = new UDim2();
	objects[2].Visible = false;
	objects[3].Parent = undefined;
	objects[4].Destroy();
	return objects;
}

/** Renders one subject again and again with data that goes bad, while a player uses it. Returns how often it warned. */
export function feedBadData(Subject: Subject, random: Seeded, renders: number) {
	let leak: string | undefined;
	const observer = {
		changed: (node: Node, property: string) => {
			const value = node.get(property);
			if (typeIs(value, "string") || typeIs(value, "Instance")) return;
			if (tostring(value).lower().find("nan")[0] !== undefined) leak ??= `${property} of ${node.fullName()}`;
		},
	};
	const [live, setLive] = createBinding(drawNumber(random, 0.5));
	const objects = createObjects();
	const { rerender, unmount } = render(undefined);
	const empty = takeStock();
	observers.push(observer);
	const [succeeded, problem] = pcall(() => {
		let key = 0;
		for (const _ of $range(1, renders)) {
			// A new key makes the bad data that of a first render.
			if (random.chance(0.15)) key += 1;
			const data = drawData(random, random.pick([0, 0.3, 0.8]), live, objects);
			rerender(<frame key="Game" Size={UDim2.fromScale(1, 1)} children={<Subject key={key} {...data} />} />);
			act(() => setLive(drawNumber(random, 0.4)));
			random.pick(INPUTS)(random);
			for (const dt of random.pick([[], [1 / 60], [1 / 60, 0.1], [2]])) step(dt);
			check(errors.isEmpty(), `${errors[0]?.text}\n${errors[0]?.traceback}`);
			check(query("Game") !== undefined, "The root has unmounted");
			check(leak === undefined, `NaN has reached ${leak}`);
		}
	});
	observers.remove(observers.indexOf(observer));
	unmount();
	step();
	const texts = take(warnings).map(({ text }) => text);
	check(succeeded, tostring(problem));
	checkStock("After the unmount", { ...empty, instance: undefined, "changed property": undefined });
	check(new Set(texts).size() === texts.size(), `A warning was repeated: ${texts.join("\n")}`);
	return texts.size();
}

/** Feeds bad data to this seed's share of the hooks and components, and throws at the first fault. */
export function runBadDataRound(seed: number, renders: number) {
	let warned = 0;
	for (const name of NAMES.filter((_, index) => index % ROUNDS_FOR_ALL === seed % ROUNDS_FOR_ALL)) {
		const random = seeded(seed);
		setSignalBehavior(random.chance() ? "deferred" : "immediate");
		const [succeeded, result] = pcall(feedBadData, SUBJECTS[name], random, renders);
		const [isClean, mess] = pcall(cleanUp);
		check(succeeded && isClean, `${name}, with bad data: ${succeeded ? mess : result}`);
		warned += result as number;
	}
	return warned;
}
