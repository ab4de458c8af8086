import { Binding, useLayoutEffect } from "@rbxts/react";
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

function useMotor(caller: string, kind: MotorKind, config: MotorConfig, follows: boolean): Motor {
	const motor = useConstant(() => new Motor(caller, kind, config, follows));
	motor.configure(config);
	usePlayer(motor.player, config.essential);
	useLayoutEffect(() => motor.pursue(getBindingValue(config.target)));
	return motor;
}

/** The body of `useSpring` and `useTween`. */
export function useControlledMotor<T>(caller: string, kind: MotorKind, config: MotorConfig): Controls<T, MotorConfig> {
	const motor = useMotor(caller, kind, config, false);
	return $tuple(motor.binding as Binding<T>, motor.update, motor.player.stop);
}

/** The body of `useSpringValue` and `useTweenValue`. */
export function useFollowingMotor<T>(caller: string, kind: MotorKind, config: MotorConfig): Binding<T> {
	const motor = useMotor(caller, kind, config, true);
	const source = isBinding(config.target) ? config.target : undefined;
	// Not `useBindingListener`: its effect is passive, so a replaced binding could steer the value for one more frame.
	useLayoutEffect(() => source && getBindingApi(source)!.subscribe((value) => motor.pursue(value)), [source]);
	return motor.binding as Binding<T>;
}
