import { checkType, fail } from "../core/checks/errors";
import { checkValue } from "../core/definitions/check-value";
import { readStyled } from "../core/styled-properties";
import type { Animatable } from "../core/values/codec";
import { codecOf } from "../core/values/codecs";
import { describeInstance } from "../floating/rules";
import {
	allowsProperty,
	checkProperty,
	contractRule,
	MotionTargetContract,
	motionTargets,
	ReservedProperty,
} from "./target-contract";

type AnimatableName<T extends Instance> = {
	[Key in Exclude<WritablePropertyNames<T>, ReservedProperty>]: NonNullable<T[Key]> extends Animatable ? Key : never;
}[Exclude<WritablePropertyNames<T>, ReservedProperty>];

/** Values for any of the properties of a class that can animate. */
export type MotionProperties<T extends Instance> = Readonly<Partial<Pick<T, AnimatableName<T>>>>;

/** The values of an instance while a hook is active, and while it is not. */
export interface MotionStates<T extends Instance> {
	readonly active: MotionProperties<T>;
	readonly inactive: MotionProperties<T>;
}

/** The last argument of the property helpers. A recipe will do. */
export interface MotionPropertyContext {
	/** @default appearance */
	readonly target?: MotionTargetContract;
}

export type PropertyMap = ReadonlyMap<string, unknown>;

export const DEFAULT_CONTRACT = motionTargets.appearance();

/** An instance as a table of its properties. */
export function propertiesOf(instance: Instance): Record<string, unknown> {
	return instance as unknown as Record<string, unknown>;
}

function hasProperty(instance: Instance, key: string): boolean {
	const [isMember, value] = pcall(() => propertiesOf(instance)[key]);
	if (!isMember) return false;
	if (codecOf(value) !== undefined) return true;
	// It may be a child, a method or an event. This test comes last, as every later write pays for the signal.
	const [isProperty] = pcall(() => instance.GetPropertyChangedSignal(key as never));
	return isProperty;
}

/** Reads a property that is about to be written. */
export function requireProperty(caller: string, instance: Instance, key: string): unknown {
	if (!hasProperty(instance, key)) fail(caller, `${describeInstance(instance)} has no property "${key}"`);
	return propertiesOf(instance)[key];
}

function readContract(caller: string, instance: Instance, context: MotionPropertyContext): MotionTargetContract {
	checkType(caller, "instance", instance, "Instance");
	checkType(caller, "context", context, "table");
	if (context.target !== undefined) contractRule(caller, "context.target", context.target);
	return context.target ?? DEFAULT_CONTRACT;
}

function isValid(caller: string, instance: Instance, key: string, context: MotionPropertyContext): boolean {
	const contract = readContract(caller, instance, context);
	checkType(caller, "key", key, "string");
	return allowsProperty(contract, key) && hasProperty(instance, key);
}

/** Whether the contract lets motion write a property, and the instance has it. */
export function validateMotionProperty(instance: Instance, key: string, context: MotionPropertyContext = {}): boolean {
	return isValid("validateMotionProperty", instance, key, context);
}

/** The value that a property shows, which may be a style rule's, if `validateMotionProperty` accepts it. */
export function readMotionProperty<T extends Instance, Key extends keyof MotionProperties<T> & string>(
	instance: T,
	key: Key,
	context: MotionPropertyContext = {},
): MotionProperties<T>[Key] | undefined {
	if (isValid("readMotionProperty", instance, key, context)) return readStyled(instance, key)[0] as never;
}

/** Writes a property. Returns false if the instance has none of that name, and throws if the contract forbids it. */
export function writeMotionProperty<T extends Instance, Key extends keyof MotionProperties<T> & string>(
	instance: T,
	key: Key,
	value: NonNullable<MotionProperties<T>[Key]>,
	context: MotionPropertyContext = {},
): boolean {
	const caller = "writeMotionProperty";
	checkType(caller, "key", key, "string");
	checkProperty(caller, readContract(caller, instance, context), key);
	if (!hasProperty(instance, key)) return false;
	checkValue(caller, key, value, propertiesOf(instance)[key] ?? value);
	propertiesOf(instance)[key] = value;
	return true;
}

/** Writes each of `values`. If any cannot be written, it throws and writes none. */
export function applyMotionProperties<T extends Instance>(
	instance: T,
	values: NoInfer<MotionProperties<T>>,
	context: MotionPropertyContext = {},
): void {
	const caller = "applyMotionProperties";
	const contract = readContract(caller, instance, context);
	checkType(caller, "values", values, "table");
	const entries = values as unknown as PropertyMap;
	for (const [key, value] of entries) {
		checkType(caller, "each key of values", key, "string");
		checkProperty(caller, contract, key);
		checkValue(caller, key, value, requireProperty(caller, instance, key) ?? value);
	}
	for (const [key, value] of entries) propertiesOf(instance)[key] = value;
}
