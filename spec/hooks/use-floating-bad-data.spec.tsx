import { Floating, FloatingOptions, useFloating } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { at, frame, screenGui } from "../floating/scene";
import { act, advance, create, describeBothSignals, find, playerGui, render, step, takeWarnings } from "../support";

const NAN = 0 / 0;
const ANCHOR = at(200, 100, 40, 20);
const RECT = { x: 200, y: 100, width: 40, height: 20 };
const BELOW = UDim2.fromOffset(170, 120);

function Label(props: FloatingOptions & { scale?: number }) {
	const { scale = 1, reference, middleware, boundary, animationFrame } = props;
	const floating = useFloating({ reference, middleware, boundary, animationFrame });
	return (
		<frame>
			<uiscale Scale={scale} />
			<frame key="Label" ref={floating.setTarget} Size={UDim2.fromOffset(100, 50)} Position={floating.position} />
		</frame>
	);
}

const position = () => find<Frame>("Label").Position;
const isOffScreen = () => position().X.Offset < -10_000;

describeBothSignals("useFloating with a game's bad data", () => {
	const breakages: [string, () => unknown, number][] = [
		["has no rectangle", () => undefined, 0],
		["has a NaN rectangle", () => ({ ...RECT, x: NAN }), 1],
		["is infinitely wide", () => ({ ...RECT, width: math.huge }), 1],
		["throws", () => error("Head is not a valid member"), 1],
	];
	for (const [title, broken, warnings] of breakages) {
		it(`hides the target while its virtual reference ${title}, from the start or later`, () => {
			let isBroken = true;
			const reference = { getBoundingRect: () => (isBroken ? (broken() as never) : RECT) };
			render(<Label reference={reference} animationFrame />);
			for (const _ of $range(1, 2)) {
				advance(0.1);
				expect(isOffScreen()).toBe(true);
				isBroken = false;
				step();
				expect(position()).toEqual(BELOW);
				isBroken = true;
			}
			expect(takeWarnings().size()).toBe(warnings);
		});
	}

	const spoilers: [string, (n: number) => FloatingOptions][] = [
		["an offset", (n) => ({ middleware: [Floating.offset(n)] })],
		["a derived offset", (n) => ({ middleware: [Floating.offset(() => n)] })],
		["a padding", (n) => ({ middleware: [Floating.offset(n === n ? n : 0), Floating.shift({ padding: n })] })],
		["what a middleware returns", (n) => ({ middleware: [{ name: "mine", fn: ({ y }) => ({ y: y + n }) }] })],
	];
	for (const [title, spoil] of spoilers) {
		it(`stays where it was while ${title} is NaN, warns once, and recovers`, () => {
			const reference = frame(screenGui(), ANCHOR);
			const Spoilt = ({ n }: { n: number }) => <Label reference={reference} {...spoil(n)} />;
			const { rerender } = render(<Spoilt n={5} />);
			rerender(<Spoilt n={NAN} />);
			rerender(<Spoilt n={NAN} />);
			expect([position().Y.Offset, takeWarnings().size()]).toEqual([125, 1]);
			rerender(<Spoilt n={9} />);
			expect(position().Y.Offset).toBe(129);
		});
	}

	it("keeps the last good boundary in place of a NaN one", () => {
		const options = { reference: frame(screenGui(), ANCHOR), middleware: [Floating.shift()] };
		const scene = (x: number) => <Label {...options} boundary={{ x, y: 0, width: 500, height: 500 }} />;
		render(scene(190)).rerender(scene(NAN));
		expect([position().X.Offset, takeWarnings().size()]).toEqual([190, 1]);
	});

	it("waits, with one warning, while the reference is in a GUI with other coordinates", () => {
		const reference = frame(create("SurfaceGui", playerGui), ANCHOR);
		const { rerender, container } = render(<Label reference={reference} />);
		rerender(<Label reference={reference} />);
		expect([isOffScreen(), takeWarnings()]).toEqual([true, [expect.stringContaining("share no coordinates")]]);
		act(() => (reference.Parent = container));
		expect(position()).toEqual(BELOW);
	});

	it("comes through a UIScale of 0, and a reference that is absurdly far away", () => {
		const reference = frame(screenGui(), ANCHOR);
		const { rerender } = render(<Label reference={reference} scale={0} />);
		rerender(<Label reference={{ getBoundingRect: () => ({ ...RECT, x: -1e30 }) }} />);
		expect(isOffScreen()).toBe(true);
		rerender(<Label reference={reference} />);
		expect(position()).toEqual(BELOW);
	});

	it("still throws for a mistake", () => {
		const middleware = [Floating.offset(() => "far" as never)];
		expect(() => render(<Label reference={frame(screenGui(), ANCHOR)} middleware={middleware} />)).toThrow(
			"Floating.offset: expected a table",
		);
	});
});

describeBothSignals("Floating.autoUpdate with a game's bad data", () => {
	it("warns once of a NaN rectangle, and goes on", () => {
		let x = 200;
		const reference = { getBoundingRect: () => ({ ...RECT, x }) };
		const label = frame(screenGui(), at(0, 0, 100, 50));
		const update = () => (label.Position = Floating.process(reference, label).position);
		const stop = Floating.autoUpdate(reference, label, update, { animationFrame: true });
		x = NAN;
		advance(0.1);
		expect([label.Position, takeWarnings().size()]).toEqual([BELOW, 1]);
		x = 300;
		step();
		stop();
		expect(label.Position.X.Offset).toBe(270);
	});
});
