import * as Flowstate from "@rbxts/flowstate";
import { Decay, Keyframes, Snap, Spring, Tween, useBindings } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { Binding, createBinding } from "@rbxts/react";
import { isFinite } from "../../src/core/checks/errors";
import { linear } from "../core/kit";
import { act, advance, forSeeds, frameConnections, render, step, takeWarnings } from "../support";

const NUMBERS = [0 / 0, math.huge, -math.huge, -1, 0, 1e-9, 0.25, 1, 2, 1e9];

interface Props {
	/** Gives a number for each place that takes one. */
	draw: () => number;
	source: Binding<number>;
	on: boolean;
	hear: (...values: number[]) => void;
}

function Values({ draw, source, on, hear }: Props) {
	const spring = Flowstate.useSpringValue({ target: draw(), speed: draw(), damper: draw(), force: draw() });
	const trail = Flowstate.useTweenValue({ target: source, start: draw(), info: linear(draw()), delay: draw() });
	const point = Flowstate.useSpringValue({ target: new Vector2(draw(), draw()) });
	const [{ x, y }] = Flowstate.useGroupAnimation(
		{
			on: Flowstate.useSequenceAnimation(
				[
					{ timestamp: draw(), x: Spring({ target: draw(), start: draw(), speed: draw(), delay: draw() }) },
					{ after: draw(), y: Keyframes({ values: [draw(), draw()], duration: draw() }) },
					{ after: true, x: Snap({ target: draw() }) },
				],
				{ loop: draw() },
			),
			off: Flowstate.useAnimation({
				x: Tween({ target: draw(), info: linear(draw(), 0, false, draw()), startImmediate: draw() }),
				y: Decay({ velocity: draw(), min: draw(), max: draw(), snap: draw(), timeConstant: draw() }),
			}),
		},
		{ x: draw(), y: draw() },
		{ state: on ? "on" : "off" },
	);
	const faded = Flowstate.useTransparencyModifier(source)(draw());
	useBindings(hear, [spring, trail, x, y, faded]);
	useBindings(({ X, Y }) => hear(X, Y), [point]);

	const states = { active: { Rotation: draw() }, inactive: { Rotation: draw() } };
	const revealed = Flowstate.usePresenceMotion(on, Flowstate.createOverlayFadeRecipe(draw()));
	const settled = Flowstate.useResponseMotion(on, states, Flowstate.createToggleResponseRecipe(draw()));
	const accented = Flowstate.useFeedbackEffect(on, states, { accent: { duration: draw() } });
	return (
		<>
			<frame ref={revealed} />
			<frame ref={settled} />
			<frame ref={accented} />
		</>
	);
}

it("keeps the root mounted and every value finite, whatever numbers the renders give", () => {
	forSeeds(12, (random) => {
		const draw = () => random.pick(NUMBERS);
		const [source, setSource] = createBinding(draw());
		const notFinite = new Array<string>();
		const hear = (...values: number[]) =>
			values.forEach((value, index) => {
				if (!isFinite(value)) notFinite.push(`${value} as value ${index + 1} of ${values.size()}`);
			});
		const tree = () => (
			<Flowstate.MotionProvider timeScale={math.min(draw(), 2)}>
				<Values draw={draw} source={source} on={random.pick([true, false])} hear={hear} />
			</Flowstate.MotionProvider>
		);

		const view = render(tree());
		const frames = view.container.GetChildren() as Frame[];
		for (const round of $range(1, 25)) {
			if (round === 20) act(() => random.pick(frames).Destroy());
			view.rerender(tree());
			setSource(draw());
			advance(random.pick([0.02, 0.1]), 30);
			for (const frame of frames) hear(frame.Rotation, frame.BackgroundTransparency);
		}
		expect([notFinite, view.container.GetChildren().size()]).toEqual([[], 2]);
		view.unmount();
		step();
		expect(frameConnections()).toBe(0);
	});
	// Each of the places above warns once at most, however many rounds there are.
	expect(takeWarnings().size()).toBeLessThan(45);
});
