import { MotionProvider, Progress } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React, { createBinding } from "@rbxts/react";
import { act, advance, frameConnections, render, setReducedMotion, step, takeWarnings } from "../support";
import { glides, rest, sample } from "./controls-kit";
import { gui } from "./kit";

const Bar = (props: Progress.RootProps) => <Progress.Root Size={UDim2.fromOffset(100, 10)} {...props} />;
const widthOf = (name: string) => (gui(name).Visible ? math.round(gui(name).AbsoluteSize.X) : 0);
const [fill, trail] = [() => widthOf("Indicator"), () => widthOf("Trail")];

/** A full bar, and the way to set its value. */
function renderHealth(props: Progress.RootProps = {}) {
	const [health, setHealth] = createBinding(100);
	render(<Bar value={health} {...props} />);
	return (value: number) => act(() => setHealth(value));
}

describe("a Progress", () => {
	it("starts at its value with nothing running, and glides to the next", () => {
		const { rerender } = render(<Bar value={3} max={10} />);
		expect([fill(), trail(), frameConnections()]).toEqual([30, 0, 0]);
		rerender(<Bar value={9} max={10} />);
		expect(glides(30, sample(30, fill), 90)).toBe(true);
		rest();
		expect([fill(), frameConnections()]).toEqual([90, 0]);
	});

	it("follows a value and a max that are bindings, with no render", () => {
		const [[value, setValue], [max, setMax]] = [createBinding(10), createBinding(100)];
		let renders = 0;
		const Counted = React.forwardRef<Frame, React.InstanceProps<Frame>>((props, ref) => {
			renders += 1;
			return <frame {...props} ref={ref} />;
		});
		render(
			<Bar value={value} max={max}>
				<Progress.Indicator asChild children={<Counted key="Indicator" />} />
			</Bar>,
		);
		const before = renders;
		act(() => setValue(20));
		act(() => setMax(40));
		rest();
		expect([fill(), renders]).toEqual([50, before]);
	});

	it("stays inside its track for a value outside its range, and is empty for a max of 0", () => {
		const { rerender } = render(<Bar value={0} />);
		const cases = [
			[250, 100, 100],
			[-5, 100, 0],
			[5, 5, 100],
			[0, 0, 0],
			[5, 0, 0],
			[-5, -10, 0],
		];
		for (const [value, max, width] of cases) {
			rerender(<Bar value={value} max={max} transition={{ settle: { tone: "expressive" } }} />);
			expect(sample(20, fill).every((each) => each >= 0 && each <= 100)).toBe(true);
			rest();
			expect(fill()).toBe(width);
		}
	});

	it("keeps its last good value through a NaN, warns once, and recovers", () => {
		const setHealth = renderHealth();
		for (const bad of [0 / 0, math.huge, 0 / 0]) setHealth(bad);
		rest();
		expect([fill(), takeWarnings().size()]).toEqual([100, 1]);
		setHealth(40);
		rest();
		expect(fill()).toBe(40);
	});

	it("is empty, and not indeterminate, when its first value is NaN", () => {
		render(<Bar value={0 / 0} />);
		expect([fill(), frameConnections(), takeWarnings().size()]).toEqual([0, 0, 1]);
	});

	it("names a value of the wrong type", () => {
		expect(() => render(<Bar value={"3" as never} />)).toThrow('value must be a number or a binding, but is "3"');
	});
});

describe("a Progress's trail", () => {
	it("stays after a loss, then catches up, and does so again for the next", () => {
		const setHealth = renderHealth();
		for (const [from, to] of [
			[100, 60],
			[60, 30],
		]) {
			setHealth(to);
			advance(0.35);
			expect([fill(), trail()]).toEqual([to, from]);
			advance(0.25);
			expect(trail() > to && trail() < from).toBe(true);
			rest();
			expect([fill(), trail(), frameConnections()]).toEqual([to, 0, 0]);
		}
	});

	it("never shows for a gain", () => {
		const setHealth = renderHealth();
		setHealth(20);
		advance(3, 20);
		setHealth(90);
		expect(math.max(...sample(30, trail))).toBe(0);
	});

	it("keeps up with a steady drain", () => {
		const setHealth = renderHealth();
		for (const frame of $range(1, 90)) {
			setHealth(100 - frame);
			step();
		}
		expect(trail() - fill()).toBeLessThan(15);
	});

	it("shows a loss beside a fill with no motion, and under reduced motion", () => {
		setReducedMotion(true);
		const setHealth = renderHealth({ transition: { settle: { duration: 0 } } });
		setHealth(60);
		step();
		expect([fill(), trail()]).toEqual([60, 100]);
		advance(0.5);
		expect(trail()).toBe(0);
	});
});

describe("a Progress with no value", () => {
	const left = () => math.round(gui("Indicator").AbsolutePosition.X);

	it("sweeps inside its track, and rests once it has one", () => {
		const { rerender } = render(<Bar />);
		const places = sample(120, left);
		expect([math.min(...places), math.max(...places), fill()]).toEqual([0, 65, 35]);
		rerender(<Bar value={50} />);
		rest();
		expect([left(), fill(), frameConnections()]).toEqual([0, 50, 0]);
	});

	it("pulses in place under reduced motion, and never looks full", () => {
		setReducedMotion(true);
		render(<Bar />);
		const clear = sample(60, () => gui("Indicator").BackgroundTransparency);
		expect([left(), fill()]).toEqual([0, 100]);
		expect(math.min(...clear)).toBeGreaterThan(0.4);
		expect(math.max(...clear)).toBeGreaterThan(0.8);
	});

	it("is a still, faint bar under no motion", () => {
		render(<MotionProvider mode="none" children={<Bar />} />);
		step();
		expect([fill(), gui("Indicator").BackgroundTransparency > 0.4, frameConnections()]).toEqual([100, true, 0]);
	});
});
