import { ColorSpace, Easing, Keyframes, runTween, Tween } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import { advance, forSeeds, step } from "../support";
import { linear, mountMove, mountSpring, mountTween, record } from "./kit";

const SPACES: ColorSpace[] = ["oklab", "cieluv", "srgb"];
const WHITE = new Color3(1, 1, 1);
const NAVY = Color3.fromRGB(15, 15, 45);

const brightest = ({ R, G, B }: Color3) => math.max(R, G, B);
const gap = (a: Color3, b: Color3) => math.max(math.abs(a.R - b.R), math.abs(a.G - b.G), math.abs(a.B - b.B));

describe("a colour that overshoots towards black", () => {
	it("stays dark in runTween", () => {
		const trace = new Array<Color3>();
		runTween(1, Easing.OutBack, (color) => trace.push(color), WHITE, NAVY);
		advance(1, 500);
		expect(math.max(...trace.filter((_, index) => index > 190).map(brightest))).toBeLessThan(0.3);
	});

	for (const colorSpace of SPACES) {
		it(`stays dark on a spring in ${colorSpace}`, () => {
			const trace = record(mountSpring({ start: WHITE, target: NAVY, damper: 0.6, colorSpace }).binding);
			advance(1, 500);
			expect(math.max(...trace.filter((_, index) => index > 140).map(brightest))).toBeLessThan(0.3);
		});
	}
});

describe("a small step in time is a small step in colour", () => {
	/** Of the way from start to target. The steepest honest change, a channel that leaves 0, is about 100 times this. */
	const STEP = 1e-4;
	const SAMPLES = 60;

	for (const colorSpace of SPACES) {
		it(`in ${colorSpace}, with any overshoot`, () => {
			forSeeds(60, (random) => {
				const pickColor = () => {
					const [least, most] = random.pick([
						[0, 0],
						[0, 0.02],
						[0, 0.2],
						[0, 1],
						[0.9, 1],
						[1, 1],
						[0, 2],
					]);
					const channel = () => random.pick([least, most, random.number(least, most)]);
					return new Color3(channel(), channel(), channel());
				};
				const [start, target] = [pickColor(), pickColor()];
				// The easing sweeps evenly from an undershoot to an overshoot, so that time stands for the way.
				const reach = random.pick([0.1, 0.5, 2]);
				const length = 1 + 2 * reach;
				const easing = (alpha: number) => alpha * length - reach;
				const tween = mountTween({ start, info: linear(), easing, colorSpace });
				const playback = tween.update({ target });
				const at = (time: number) => {
					playback.seek(math.clamp(time, 1e-6, 1 - 1e-6));
					return tween.value();
				};

				let worst = 0;
				// A jump lies in the half that changes more, so halving finds one wherever it hides.
				for (const index of $range(0, SAMPLES - 1)) {
					let [early, late] = [index / SAMPLES, (index + 1) / SAMPLES];
					let [first, last] = [at(early), at(late)];
					while ((late - early) * length > STEP && gap(first, last) > 0.03) {
						const middle = (early + late) / 2;
						const color = at(middle);
						if (gap(first, color) > gap(color, last)) [late, last] = [middle, color];
						else [early, first] = [middle, color];
					}
					worst = math.max(worst, gap(first, last));
				}
				expect(worst).toBeLessThanOrEqual(0.03);
				tween.unmount();
			});
		});
	}
});

describe("a colour with a channel above 1", () => {
	const GLOW = new Color3(3, 0.5, 0.5);
	const GREY = new Color3(0.5, 0.5, 0.5);

	it("moves evenly, from it and to it", () => {
		const tween = mountTween({ start: GLOW, target: GREY, info: linear(), colorSpace: "srgb" });
		step(0.2);
		expect(tween.value().R).toBeCloseTo(2.5, 5);
		step(1);
		tween.update({ target: GLOW });
		step(0.6);
		expect(tween.value().R).toBeCloseTo(2, 5);
	});

	for (const colorSpace of SPACES) {
		it(`is clamped only beyond both ends in ${colorSpace}`, () => {
			const spring = mountSpring({ start: GREY, target: GLOW, damper: 0.2, colorSpace });
			const trace = record(spring.binding);
			advance(1);
			expect(trace.some(({ R }) => R > 1.2 && R < 2.8)).toBe(true);
			expect(math.max(...trace.map(({ R }) => R))).toBe(3);
			expect(math.max(...trace.map(({ G }) => G))).toBeLessThanOrEqual(1);
		});

		it(`goes on from where it is when it is interrupted in ${colorSpace}`, () => {
			const spring = mountSpring({ start: GLOW, target: GREY });
			step(0.05);
			const before = spring.value();
			spring.update({ target: NAVY, colorSpace });
			step(1e-4);
			expect([before.R > 2, gap(before, spring.value()) < 0.01]).toEqual([true, true]);
		});
	}

	it("moves so in keyframes and in a ColorSequence", () => {
		const frames = mountMove(Keyframes({ values: [GREY, GLOW, GREY], duration: 2, colorSpace: "srgb" }), GREY);
		const fade = Tween({ target: new ColorSequence(GREY), info: linear(), colorSpace: "srgb" });
		const sequence = mountMove(fade, new ColorSequence(GLOW));
		step(0.5);
		expect(frames.value().R).toBeGreaterThan(1.2);
		expect(sequence.value().Keypoints[0].Value.R).toBeCloseTo(1.75, 5);
	});
});
