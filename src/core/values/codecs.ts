import { numberRangeCodec, physicalPropertiesCodec, region3Codec, region3int16Codec } from "./bounded";
import { cframeCodec } from "./cframe";
import type { Codec } from "./codec";
import { createBrickColorCodec, createColorCodec } from "./color";
import { COLOR_SPACES, ColorSpace } from "./color-spaces";
import { createColorKeypointCodec, numberKeypointCodec } from "./keypoints";
import * as plain from "./plain";
import { createSequenceCodec } from "./sequence";

type CodecsByType = { readonly [Name in keyof CheckableTypes]?: object };

const COLORLESS: CodecsByType = {
	number: plain.numberCodec,
	boolean: plain.booleanCodec,
	UDim: plain.udimCodec,
	UDim2: plain.udim2Codec,
	Vector2: plain.vector2Codec,
	Vector3: plain.vector3Codec,
	Rect: plain.rectCodec,
	Ray: plain.rayCodec,
	CFrame: cframeCodec,
	NumberRange: numberRangeCodec,
	Region3: region3Codec,
	Region3int16: region3int16Codec,
	PhysicalProperties: physicalPropertiesCodec,
	NumberSequenceKeypoint: numberKeypointCodec,
	NumberSequence: createSequenceCodec(numberKeypointCodec, (keypoints) => new NumberSequence(keypoints)),
};

function codecsIn(space: ColorSpace): CodecsByType {
	const color = createColorCodec(COLOR_SPACES[space]);
	const keypoint = createColorKeypointCodec(color);
	return {
		...COLORLESS,
		Color3: color,
		BrickColor: createBrickColorCodec(color),
		ColorSequenceKeypoint: keypoint,
		ColorSequence: createSequenceCodec(keypoint, (keypoints) => new ColorSequence(keypoints)),
	};
}

const CODECS = { oklab: codecsIn("oklab"), cieluv: codecsIn("cieluv"), srgb: codecsIn("srgb") };

/** The codec for a value's type, if it can be animated. */
export function codecOf(value: unknown, colorSpace: ColorSpace = "oklab"): Codec | undefined {
	return CODECS[colorSpace][typeOf(value)] as Codec | undefined;
}

const last: { codec?: Codec; value?: unknown; components: readonly number[] } = { components: [] };

/** As `codec.encode`, but a target that is checked and then planned is only read once. */
export function encodeTarget(codec: Codec, value: unknown): readonly number[] {
	if (codec !== last.codec || !rawequal(value, last.value)) {
		last.components = codec.encode(value);
		last.codec = codec;
		last.value = value;
	}
	return last.components;
}

const TWEEN_INFO = ["Time", "EasingStyle", "EasingDirection", "RepeatCount", "Reverses", "DelayTime"] as const;

/** Equality by content, also for the datatypes whose `==` may compare identity. */
export function isSameValue(a: unknown, b: unknown): boolean {
	if (a === b) return true;
	if (a === undefined || typeIs(a, "number")) return false;
	if (typeIs(a, "TweenInfo") && typeIs(b, "TweenInfo")) return TWEEN_INFO.every((field) => a[field] === b[field]);
	const codec = codecOf(a, "srgb");
	if (codec === undefined || typeOf(a) !== typeOf(b)) return false;
	const [left, right] = [codec.encode(a), codec.encode(b)];
	return left.size() === right.size() && left.every((component, index) => component === right[index]);
}
