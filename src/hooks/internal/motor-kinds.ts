import type { MoveDefinition } from "../../core/definitions/definition";
import { defineSpring, SPRING_OPTIONS, SpringOptions } from "../../core/definitions/spring";
import { defineTween, TWEEN_OPTIONS, TweenOptions } from "../../core/definitions/tween";
import type { PolicyOptions } from "../use-motion-policy";

export interface MotorConfig extends SpringOptions<unknown>, TweenOptions<unknown>, PolicyOptions {
	readonly target?: unknown;
}

/** The settings of a hook that has been given none. Its `info` is never played: it lets the rest be checked without one. */
export const UNSET: MotorConfig = { info: new TweenInfo() };

/** What differs between the spring hooks and the tween hooks. */
export interface MotorKind {
	readonly name: MoveDefinition["kind"];
	/** What `update` takes. */
	readonly options: ReadonlySet<string>;
	/** What the hook takes. */
	readonly hookOptions: ReadonlySet<string>;
	/** The options that last from one move to the next. */
	readonly settings: ReadonlyArray<keyof MotorConfig>;
	/** Whether a changed setting applies to a move in flight. */
	readonly retunes: boolean;
	readonly define: (caller: string, target: unknown, config: MotorConfig, kept: MotorConfig) => MoveDefinition;
}

export const SPRING_MOTOR: MotorKind = {
	name: "spring",
	options: SPRING_OPTIONS,
	hookOptions: new Set([...SPRING_OPTIONS, "essential"]),
	settings: ["speed", "damper", "colorSpace"],
	retunes: true,
	define: defineSpring,
};

export const TWEEN_MOTOR: MotorKind = {
	name: "tween",
	options: TWEEN_OPTIONS,
	hookOptions: new Set([...TWEEN_OPTIONS, "essential"]),
	settings: ["info", "easing", "colorSpace"],
	retunes: false,
	define: defineTween,
};
