import type { Binding, MutableRefObject } from "@rbxts/react";
import { checkValue } from "../../core/definitions/check-value";
import { checkOptions, checkType } from "../../core/errors";
import type { Move } from "../../recipes/define-move";
import { DEFAULT_CONTRACT, PropertyMap } from "../../recipes/motion-properties";
import { checkProperty, MotionTargetContract } from "../../recipes/target-contract";
import { getBindingValue, isBinding, useBindingListener } from "../../runtime/pretty-hooks";
import { Driver } from "./driver";
import { useDriver } from "./use-driver";

type StateName = "active" | "inactive";

interface TwoStateProps {
	readonly active: boolean | Binding<boolean>;
	readonly states: Readonly<Record<StateName, PropertyMap>>;
	/** The way to each state. */
	readonly moves: Readonly<Record<StateName, Move>>;
}

const STATE_NAMES = new Set<StateName>(["active", "inactive"]);

class TwoStateDriver extends Driver<TwoStateProps> {
	private state?: StateName;

	protected update(isFresh: boolean): void {
		const { active, states, moves } = this.props;
		for (const name of STATE_NAMES) this.claim(name, states[name]);
		const state = getBindingValue(active) ? "active" : "inactive";
		const isNew = state !== this.state;
		this.state = state;
		this.pose(states[state], { move: isFresh ? undefined : moves[state], isNew });
	}
}

/** The body of `useResponseMotion` and `useFeedbackEffect`. */
export function useTwoStates<T extends Instance>(
	caller: string,
	active: TwoStateProps["active"],
	given: object,
	moves: TwoStateProps["moves"],
	contract: MotionTargetContract = DEFAULT_CONTRACT,
): MutableRefObject<T | undefined> {
	checkType(caller, "active", getBindingValue(active), "boolean");
	checkOptions(caller, given, STATE_NAMES);
	const states = given as TwoStateProps["states"];
	for (const name of STATE_NAMES) {
		checkType(caller, `the ${name} values`, states[name], "table");
		for (const [key, value] of states[name]) {
			checkType(caller, `each key of ${name}`, key, "string");
			checkProperty(caller, contract, key);
			checkValue(caller, `${name}.${key}`, value);
		}
	}

	const driver = useDriver(() => new TwoStateDriver(caller), { active, states, moves });
	useBindingListener(isBinding(active) ? active : undefined, (value) => {
		if (value !== undefined) driver.sync();
	});
	return driver.ref as MutableRefObject<T | undefined>;
}
