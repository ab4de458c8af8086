import { Binding, useLayoutEffect } from "@rbxts/react";
import { checkOptions, fail } from "../../core/errors";
import type { Playback, PlayOptions } from "../../core/playback";
import { getBindingApi, getBindingValue, isBinding } from "../../runtime/pretty-hooks";
import { Motor } from "./motor";
import type { MotorConfig, MotorKind } from "./motor-kinds";
import { usePlayer } from "./player";
import { useConstant } from "./use-constant";

/** What `useSpring` and `useTween` return. The three never change. */
export type Controls<T, Update> = LuaTuple<
	[binding: Binding<T>, update: (config: Update, immediate?: boolean | PlayOptions) => Playback, stop: () => void]
>;

function useMotor(caller: string, kind: MotorKind, config: MotorConfig, start: unknown, target: unknown): Motor {
	const motor = useConstant(() => new Motor(caller, kind, config, start));
	motor.configure(config, target);
	usePlayer(motor.player, config.essential);
	useLayoutEffect(() => motor.pursue(getBindingValue(config.target)));
	return motor;
}

/** The body of `useSpring` and `useTween`. */
export function useControlledMotor<T>(caller: string, kind: MotorKind, config: MotorConfig): Controls<T, MotorConfig> {
	checkOptions(caller, config, kind.hookOptions, kind.name);
	if (config.start === undefined) fail(caller, "start is missing");
	const motor = useMotor(caller, kind, config, config.start, config.target);
	return $tuple(motor.binding as Binding<T>, motor.update, motor.player.stop);
}

/** The body of `useSpringValue` and `useTweenValue`. */
export function useFollowingMotor<T>(caller: string, kind: MotorKind, config: MotorConfig): Binding<T> {
	checkOptions(caller, config, kind.hookOptions, kind.name);
	const target = getBindingValue(config.target);
	if (target === undefined) fail(caller, "target is missing");
	const motor = useMotor(caller, kind, config, config.start ?? target, target);
	const source = isBinding(config.target) ? config.target : undefined;
	// Not `useBindingListener`: its effect is passive, so a replaced binding could steer the value for one more frame.
	useLayoutEffect(() => source && getBindingApi(source)!.subscribe((value) => motor.pursue(value)), [source]);
	return motor.binding as Binding<T>;
}
