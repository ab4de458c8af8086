import { atom, subscribe } from "@rbxts/charm";
import { Easing } from "@rbxts/flowstate";
import { tween, TweenSettings } from "@rbxts/flowstate/out/charm";
import { expect, it } from "@rbxts/jest-globals";
import { frameConnections, step, takeWarnings } from "../support";
import { describeBothModes, scoped } from "./kit";

/** A tween that has just left 0 for 1, and a way to read it at intervals. */
function start(settings?: TweenSettings) {
	const goal = atom(0);
	const value = scoped(() => tween(goal, settings));
	goal(1);
	const sample = (count: number, seconds = 0.25) =>
		table.create(count, 0).map(() => {
			step(seconds);
			return value();
		});
	return { goal, value, sample };
}

describeBothModes("a Charm tween", () => {
	it("takes one second at an even pace by default", () => {
		expect(start().sample(5)).toEqual([0.25, 0.5, 0.75, 1, 1]);
		expect(frameConnections()).toBe(0);
	});

	it("takes Roblox's style names and Smooth, going In unless told", () => {
		expect(start({ style: "Quad" }).sample(1)).toEqual([1 / 16]);
		expect(start({ style: "Bounce", direction: "Out" }).sample(1)).toEqual([Easing.OutBounce(0.25)]);
		expect(start({ style: "Smooth", direction: "Out" }).sample(1)).toEqual([5 / 32]);
	});

	it("reverses and repeats, with the delay before each cycle", () => {
		const { sample } = start({ duration: 0.5, delay: 0.25, reverses: true, repeats: 1 });
		expect(sample(11)).toEqual([0, 0.5, 1, 0.5, 0, 0, 0.5, 1, 0.5, 0, 0]);
		expect(frameConnections()).toBe(0);
	});

	it("repeats without end for a negative count", () => {
		expect(start({ repeats: -1 }).sample(2, 100.25)).toEqual([0.25, 0.5]);
	});

	it("goes on to a new goal from its current value", () => {
		const { goal, sample } = start();
		sample(2);
		goal(-0.5);
		expect(sample(4)).toEqual([0.25, 0, -0.25, -0.5]);
	});

	it("holds its current value through a new goal's delay", () => {
		const { goal, sample } = start({ delay: 0.5 });
		sample(4);
		goal(-0.5);
		expect(sample(3)).toEqual([0.5, 0.5, 0.25]);
	});

	it("reads options from getters, and applies a change from the next goal on", () => {
		const duration = atom(1);
		const { goal, sample } = start({ duration, style: () => "Linear", repeats: () => 0 });
		sample(1);
		duration(0.5);
		expect(sample(3)).toEqual([0.5, 0.75, 1]);
		goal(0);
		expect(sample(2)).toEqual([0.5, 0]);
	});

	it("wakes a subscriber only on the frames in which its value changes", () => {
		const goal = atom(new UDim());
		const heard = new Array<number>();
		scoped(() => subscribe(tween(goal).get, ({ Offset }) => heard.push(Offset)));
		goal(new UDim(0, 2));
		for (const _ of $range(1, 10)) step(0.1);
		expect(heard).toEqual([1, 2]);
	});

	it("keeps its last good duration while a getter gives a bad one", () => {
		const [goal, duration] = [atom(0), atom(2)];
		const value = scoped(() => tween(goal, { duration }));
		duration(-1);
		goal(1);
		step(1);
		expect([value(), takeWarnings()]).toEqual([0.5, [expect.stringContaining("tween: duration must be")]]);
	});

	it("names a bad option", () => {
		const create = (settings: object) => () => tween(() => 0, settings);
		expect(create({ time: 1 })).toThrow('tween: unknown option "time"');
		expect(create({ duration: math.huge })).toThrow("tween: duration must be a finite number of 0 or more");
		expect(create({ delay: -1 })).toThrow("tween: delay must be a finite number of 0 or more, but is -1");
		expect(create({ style: "Wobbly" })).toThrow('tween: style must be one of "Back", "Bounce"');
		expect(create({ direction: "Up" })).toThrow('tween: direction must be one of "In"');
		expect(create({ reverses: 1 })).toThrow("tween: reverses must be a boolean, but is 1");
		expect(create({ repeats: 1.5 })).toThrow("tween: repeats must be a whole number, but is 1.5");
	});
});
