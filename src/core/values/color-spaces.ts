//!optimize 2

/** Where colours are mixed. Oklab looks the most even. */
export type ColorSpace = "oklab" | "cieluv" | "srgb";

type Triple = LuaTuple<[number, number, number]>;

/** Conversions between a space and sRGB channels. `toRgb` may leave 0..1. */
export interface ColorConverter {
	readonly fromRgb: (r: number, g: number, b: number) => Triple;
	readonly toRgb: (x: number, y: number, z: number) => Triple;
}

function toLinear(channel: number): number {
	return channel <= 0.04045 ? channel / 12.92 : ((channel + 0.055) / 1.055) ** 2.4;
}

function toGamma(channel: number): number {
	return channel <= 0.0031308 ? channel * 12.92 : 1.055 * channel ** (1 / 2.4) - 0.055;
}

function cubeRoot(value: number): number {
	return math.sign(value) * math.abs(value) ** (1 / 3);
}

const oklab: ColorConverter = {
	fromRgb: (red, green, blue) => {
		const [r, g, b] = [toLinear(red), toLinear(green), toLinear(blue)];
		const l = cubeRoot(0.4122214708 * r + 0.5363325363 * g + 0.0514459929 * b);
		const m = cubeRoot(0.2119034982 * r + 0.6806995451 * g + 0.1073969566 * b);
		const s = cubeRoot(0.0883024619 * r + 0.2817188376 * g + 0.6299787005 * b);
		return $tuple(
			0.2104542553 * l + 0.793617785 * m - 0.0040720468 * s,
			1.9779984951 * l - 2.428592205 * m + 0.4505937099 * s,
			0.0259040371 * l + 0.7827717662 * m - 0.808675766 * s,
		);
	},
	toRgb: (lightness, a, b) => {
		const l = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
		const m = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
		const s = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
		return $tuple(
			toGamma(4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s),
			toGamma(-1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s),
			toGamma(-0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s),
		);
	},
};

// The chromaticity of the D65 white point, and the slope of lightness near black.
const WHITE_U = 0.19783;
const WHITE_V = 0.46832;
const KAPPA = 24389 / 27;

// A box round the chromaticities of sRGB. Only an overshoot leaves it.
const MIN_U = 0.12;
const MAX_U = 0.46;
const MIN_V = 0.15;
const MAX_V = 0.57;

const cieluv: ColorConverter = {
	fromRgb: (red, green, blue) => {
		const [r, g, b] = [toLinear(red), toLinear(green), toLinear(blue)];
		const x = 0.4123908 * r + 0.3575843 * g + 0.1804808 * b;
		const y = 0.212639 * r + 0.7151687 * g + 0.0721923 * b;
		const z = 0.0193308 * r + 0.1191948 * g + 0.9505322 * b;
		if (y <= 0) return $tuple(0, 0, 0);
		const l = y > 8 / KAPPA ? 116 * cubeRoot(y) - 16 : KAPPA * y;
		const sum = x + 15 * y + 3 * z;
		return $tuple(l, 13 * l * ((4 * x) / sum - WHITE_U), 13 * l * ((9 * y) / sum - WHITE_V));
	},
	toRgb: (l, u, v) => {
		if (l < 1e-6) return $tuple(0, 0, 0);
		// As `l` nears 0 these grow without limit. Within the box, `x` and `z` go to 0 with `y`, so the colour darkens.
		const uPrime = math.clamp(u / (13 * l) + WHITE_U, MIN_U, MAX_U);
		const vPrime = math.clamp(v / (13 * l) + WHITE_V, MIN_V, MAX_V);
		const y = l > 8 ? ((l + 16) / 116) ** 3 : l / KAPPA;
		const x = (y * 9 * uPrime) / (4 * vPrime);
		const z = (y * (12 - 3 * uPrime - 20 * vPrime)) / (4 * vPrime);
		const r = 3.2409699 * x - 1.5373832 * y - 0.4986108 * z;
		const g = -0.9692436 * x + 1.8759675 * y + 0.0415551 * z;
		const b = 0.0556301 * x - 0.203977 * y + 1.0569715 * z;
		// Adding white brings a colour outside the gamut back in and keeps its hue.
		const lift = -math.min(r, g, b, 0);
		return $tuple(toGamma(r + lift), toGamma(g + lift), toGamma(b + lift));
	},
};

const unchanged = (r: number, g: number, b: number): Triple => $tuple(r, g, b);

export const COLOR_SPACES: Readonly<Record<ColorSpace, ColorConverter>> = {
	oklab,
	cieluv,
	srgb: { fromRgb: unchanged, toRgb: unchanged },
};
