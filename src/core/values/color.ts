//!optimize 2
import type { Codec } from "./codec";
import type { ColorConverter } from "./color-spaces";

/** Seconds over which a rate in RGB is measured in the mixing space. */
const RATE_STEP = 1e-4;

function isUsual({ R, G, B }: Color3): boolean {
	return math.min(R, G, B) >= 0 && math.max(R, G, B) <= 1;
}

/** The least and the most that a channel may show. */
function rangeOf(ends: readonly Color3[], channel: "R" | "G" | "B"): LuaTuple<[number, number]> {
	const values = ends.map((color) => color[channel]);
	return $tuple(math.min(0, ...values), math.max(1, ...values));
}

function createWideDecoder({ toRgb }: ColorConverter, ends: readonly Color3[]): Codec<Color3>["decode"] {
	const [minR, maxR] = rangeOf(ends, "R");
	const [minG, maxG] = rangeOf(ends, "G");
	const [minB, maxB] = rangeOf(ends, "B");
	return (c) => {
		const [r, g, b] = toRgb(c[0], c[1], c[2]);
		return new Color3(math.clamp(r, minR, maxR), math.clamp(g, minG, maxG), math.clamp(b, minB, maxB));
	};
}

export function createColorCodec(converter: ColorConverter): Codec<Color3> {
	const { fromRgb, toRgb } = converter;
	const codec: Codec<Color3> = {
		encode: (color) => [...fromRgb(color.R, color.G, color.B)],
		decode: (c) => {
			const [r, g, b] = toRgb(c[0], c[1], c[2]);
			return new Color3(math.clamp(r, 0, 1), math.clamp(g, 0, 1), math.clamp(b, 0, 1));
		},
		encodeRate: (rate, position) => {
			const [r, g, b] = toRgb(position[0], position[1], position[2]);
			const here = fromRgb(r, g, b);
			const ahead = fromRgb(r + rate.R * RATE_STEP, g + rate.G * RATE_STEP, b + rate.B * RATE_STEP);
			return ahead.map((component, index) => (component - here[index]) / RATE_STEP);
		},
		widen: (ends) => (ends.every(isUsual) ? undefined : { ...codec, decode: createWideDecoder(converter, ends) }),
	};
	return codec;
}

export function createBrickColorCodec(color: Codec<Color3>): Codec<BrickColor> {
	return {
		encode: (brick) => color.encode(brick.Color),
		decode: (c) => new BrickColor(color.decode(c)),
	};
}
