import { atom } from "@rbxts/charm";
import { MaybeGetter, spring } from "@rbxts/flowstate/out/charm";
import { expect, it } from "@rbxts/jest-globals";
import { integrate } from "../core/kit";
import { advance, frameConnections, step } from "../support";
import { describeBothModes, scoped } from "./kit";

const TURN = 2 * math.pi;

function create(period?: MaybeGetter<number>, damping?: MaybeGetter<number>) {
	const goal = atom(0);
	return { goal, value: scoped(() => spring(goal, period, damping)) };
}

describeBothModes("a Charm spring", () => {
	it("has a period of one second and critical damping by default", () => {
		const { goal, value } = create();
		goal(1);
		advance(0.25);
		expect(value()).toBeCloseTo(integrate(0, 0, 1, TURN, 1, 0.25).x, 6);
	});

	it("swings once in each period when undamped", () => {
		const { goal, value } = create(0.5, 0);
		goal(1);
		advance(0.25);
		expect(value()).toBeCloseTo(2, 6);
		advance(0.25);
		expect(value()).toBeCloseTo(0, 6);
	});

	it("is stable at any period", () => {
		for (const period of [0, 1e-300, 1e-6, 1e-3, 0.02, 1e6, 1e300]) {
			for (const damping of [0, 0.5, 1, 50]) {
				const { goal, value } = create(period, damping);
				goal(5);
				goal(1);
				value.setPosition(0);
				for (const seconds of [1 / 240, 1 / 60, 5]) {
					step(seconds);
					expect(math.abs(value() - 1)).toBeLessThanOrEqual(period === 0 ? 0 : 1 + 1e-9);
				}
			}
		}
	});

	it("keeps its velocity through a new goal, period and damping", () => {
		const [period, damping] = [atom(1), atom(0.5)];
		const { goal, value } = create(period, damping);
		let state = { x: 0, v: 0 };
		for (const change of [() => goal(1), () => period(0.4), () => damping(2), () => goal(-1)]) {
			change();
			step(0.1);
			state = integrate(state.x, state.v, goal(), TURN / period(), damping(), 0.1);
			expect(value()).toBeCloseTo(state.x, 6);
		}
	});

	it("stays at rest when its period changes", () => {
		const period = atom(1);
		create(period);
		period(2);
		expect(frameConnections()).toBe(0);
	});

	it("adds an impulse to its velocity, where setVelocity replaces it", () => {
		const [pushed, set] = [create().value, create().value];
		for (const value of [pushed, set]) value.impulse(10);
		step(0.1);
		pushed.impulse(3);
		set.setVelocity(3);
		step(0.1);
		const { x, v } = integrate(0, 10, 0, TURN, 1, 0.1);
		expect(pushed()).toBeCloseTo(integrate(x, v + 3, 0, TURN, 1, 0.1).x, 6);
		expect(set()).toBeCloseTo(integrate(x, 3, 0, TURN, 1, 0.1).x, 6);
	});

	it("takes a position and a velocity in either order, and shows the position at once", () => {
		const [first, second] = [0, 1].map(() => scoped(() => spring(() => Vector2.zero)));
		first.setPosition(new Vector2(4, 0));
		first.setVelocity(new Vector2(-3, 0));
		second.setVelocity(new Vector2(-3, 0));
		second.setPosition(new Vector2(4, 0));
		expect([first().X, second().X]).toEqual([4, 4]);
		step(0.2);
		for (const value of [first, second]) expect(value().X).toBeCloseTo(integrate(4, -3, 0, TURN, 1, 0.2).x, 5);
	});

	it("names a bad argument, and goes on as it was", () => {
		expect(() => create(-1)).toThrow("spring: period must be a finite number of 0 or more, but is -1");
		expect(() => create(1, 0 / 0)).toThrow("spring: damping must be a finite number of 0 or more");
		const { value } = create();
		value.impulse(10);
		expect(() => value.impulse(math.huge)).toThrow("spring.impulse: velocity must be finite, but is inf");
		expect(() => value.setVelocity("1" as never)).toThrow("spring.setVelocity: velocity must be a number");
		expect(() => value.setPosition(0 / 0)).toThrow("spring.setPosition: position must be finite, but is NaN");
		step(0.1);
		expect(value()).toBeCloseTo(integrate(0, 10, 0, TURN, 1, 0.1).x, 6);
	});
});
