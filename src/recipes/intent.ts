import { checkNonNegative } from "../core/checks/errors";
import { checkRules, oneOf, Rule, Rules } from "../core/checks/rules";

/** How long a step takes, by name. */
export type MotionTempo = "instant" | "swift" | "steady" | "gentle";

/** How a step feels. An expressive reveal eases in as well as out, and an expressive settle overshoots. */
export type MotionTone = "calm" | "responsive" | "expressive";

/** The timing of one step of a recipe. */
export interface MotionIntent {
	/** In seconds. It beats `tempo`. */
	readonly duration?: number;
	/** @default "steady" */
	readonly tempo?: MotionTempo;
	/** @default "responsive" */
	readonly tone?: MotionTone;
}

const STEPS = {
	reveal: { swift: 0.1, steady: 0.14, gentle: 0.2, direction: Enum.EasingDirection.Out },
	exit: { swift: 0.08, steady: 0.11, gentle: 0.14, direction: Enum.EasingDirection.In },
	accent: { swift: 0.08, steady: 0.1, gentle: 0.14, direction: Enum.EasingDirection.InOut },
	recover: { swift: 0.1, steady: 0.14, gentle: 0.18, direction: Enum.EasingDirection.In },
	settle: { swift: 0.1, steady: 0.14, gentle: 0.2 },
};

/** A step that is a tween. The other, "settle", is a spring. */
export type StepName = Exclude<keyof typeof STEPS, "settle">;

const RULES: Rules<MotionIntent> = {
	duration: checkNonNegative,
	tempo: oneOf("instant", "swift", "steady", "gentle"),
	tone: oneOf("calm", "responsive", "expressive"),
};

export const intentRule: Rule = (caller, name, value) => checkRules(caller, value, RULES, `${name}.`);

/** The seconds that a step takes. */
export function getDuration(step: keyof typeof STEPS, { duration, tempo = "steady" }: MotionIntent): number {
	return duration ?? (tempo === "instant" ? 0 : STEPS[step][tempo]);
}

/** The time and curve of a step. */
export function getTweenInfo(step: StepName, intent: MotionIntent = {}): TweenInfo {
	const isInOut = step === "reveal" && intent.tone === "expressive";
	const direction = isInOut ? Enum.EasingDirection.InOut : STEPS[step].direction;
	return new TweenInfo(getDuration(step, intent), Enum.EasingStyle.Quad, direction);
}
