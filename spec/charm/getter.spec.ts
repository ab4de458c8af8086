import { atom, computed, effect, effectScope, subscribe } from "@rbxts/charm";
import { MotionGetter, spring, tween } from "@rbxts/flowstate/out/charm";
import { describe, expect, it } from "@rbxts/jest-globals";
import { ReplicatedStorage } from "@rbxts/services";
import { advance, frameConnections, loadLibrary, step, takeErrors, takeWarnings } from "../support";
import { describeBothModes, scoped } from "./kit";

const KINDS: Array<[string, (goal: () => number) => MotionGetter<number>]> = [
	["tween", (goal) => tween(goal)],
	["spring", (goal) => spring(goal)],
];

for (const [name, follow] of KINDS) {
	describeBothModes(`the getter of ${name}`, () => {
		function create() {
			const goal = atom(0);
			const value = scoped(() => follow(goal));
			const completions = new Array<number>();
			const disconnect = value.onComplete(() => completions.push(value()));
			return { goal, value, completions, disconnect };
		}

		it("starts on its goal, at rest", () => {
			expect(scoped(() => follow(() => 7))()).toBe(7);
			expect(frameConnections()).toBe(0);
		});

		it("is tracked by effects, and through `get` by subscribe and computed", () => {
			const { goal, value } = create();
			const [seen, heard] = [new Array<number>(), new Array<number>()];
			scoped(() =>
				effect(() => {
					seen.push(value());
				}),
			);
			scoped(() => subscribe(value.get, (latest) => heard.push(latest)));
			goal(1);
			step(0.25);
			const between = value();
			step(10);
			expect([seen, heard, computed(value.get)()]).toEqual([[0, between, 1], [between, 1], 1]);
		});

		it("can be the goal of another", () => {
			const { goal, value } = create();
			const trailing = scoped(() => spring(value));
			goal(1);
			advance(0.5);
			expect(trailing()).toBeGreaterThan(0);
			expect(trailing()).toBeLessThan(value());
			advance(5);
			expect([trailing(), frameConnections()]).toEqual([1, 0]);
		});

		it("completes once for each move that ends, with its value in place, until disconnected", () => {
			const { goal, completions, disconnect } = create();
			goal(1);
			step(0.25);
			goal(2);
			step(10);
			goal(3);
			step(10);
			disconnect();
			disconnect();
			goal(4);
			step(10);
			expect(completions).toEqual([2, 3]);
		});

		it("tells the other listeners when one throws", () => {
			const { goal, value, completions } = create();
			value.onComplete(() => error("broken"));
			value.onComplete(() => completions.push(-1));
			goal(1);
			step(10);
			expect([completions, takeErrors()]).toEqual([[1, -1], [expect.stringContaining("broken")]]);
		});

		it("stays where it is once destroyed, and does not complete", () => {
			const { goal, value, completions } = create();
			goal(1);
			step(0.25);
			const left = value();
			value.destroy();
			goal(2);
			expect(frameConnections()).toBe(0);
			step(10);
			expect([value(), completions]).toEqual([left, []]);
		});

		it("is released with its scope", () => {
			const goal = atom(0);
			let reads = 0;
			const dispose = effectScope(() => {
				follow(() => {
					reads += 1;
					return goal();
				});
			});
			goal(1);
			expect(frameConnections()).toBe(1);
			dispose();
			reads = 0;
			goal(2);
			expect([reads, frameConnections()]).toEqual([0, 0]);
		});

		it("is released when the effect that made it runs again, which its goal does not cause", () => {
			const [goal, round] = [atom(0), atom(1)];
			const made = new Array<MotionGetter<number>>();
			scoped(() =>
				effect(() => {
					round();
					made.push(follow(goal));
				}),
			);
			goal(1);
			round(2);
			expect([made.size(), frameConnections()]).toEqual([2, 0]);
		});

		it("warns of a goal that is NaN, throws at the write of a wrong type, and follows the next good one", () => {
			const { goal, value } = create();
			goal(1);
			goal(0 / 0);
			goal(math.huge);
			expect(takeWarnings()).toEqual([expect.stringContaining(`${name}: goal must be finite, but is NaN`)]);
			expect(() => goal(new UDim2() as never)).toThrow(`${name}: goal must be a number, but is a UDim2`);
			step(10);
			expect(value()).toBe(1);
			goal(2);
			step(10);
			expect(value()).toBe(2);
		});

		it("begins on 0 if its first goal is NaN", () => {
			const goal = atom(0 / 0);
			const value = scoped(() => follow(goal));
			expect([value(), takeWarnings().size()]).toEqual([0, 1]);
			goal(2);
			step(10);
			expect(value()).toBe(2);
		});

		it("needs a getter of a type that animates", () => {
			expect(() => follow(1 as never)).toThrow(`${name}: goal must be a getter, but is 1`);
			expect(() => follow(() => "a" as never)).toThrow(`${name}: goal must be of a type that can be animated`);
		});
	});
}

describe("a game without Charm", () => {
	it("loads the main entry", () => {
		const scope = ["rbxts_include", "node_modules", "@rbxts"].reduce<Instance>(
			(parent, name) => parent.WaitForChild(name),
			ReplicatedStorage,
		);
		const charm = scope.WaitForChild("charm");
		charm.Parent = undefined;
		try {
			expect(loadLibrary("client").runTween).toBeDefined();
			expect(() => loadLibrary("client", "charm")).toThrow();
		} finally {
			charm.Parent = scope;
		}
	});
});
