import type { Binding, MutableRefObject } from "@rbxts/react";
import { checkOptions, checkType } from "../../core/checks/errors";
import type { Rule } from "../../core/checks/rules";
import { checkValue } from "../../core/definitions/check-value";
import type { Move } from "../../recipes/define-move";
import { DEFAULT_CONTRACT, PropertyMap } from "../../recipes/motion-properties";
import { checkProperty, MotionTargetContract } from "../../recipes/target-contract";
import { getBindingValue, isBinding, useBindingListener } from "../pretty-hooks";
import { useGoodValues } from "../use-options";
import { InstanceAnimator } from "./instance-animator";
import { useInstanceAnimator } from "./use-instance-animator";

type StateName = "active" | "inactive";

interface TwoStateProps {
	readonly active: boolean | Binding<boolean>;
	readonly states: Readonly<Record<StateName, PropertyMap>>;
	/** How it animates into each state. */
	readonly moves: Readonly<Record<StateName, Move>>;
}

const STATE_NAMES = new Set<StateName>(["active", "inactive"]);

const valuesRule: Rule = (caller, name, values) => {
	for (const [key, value] of values as PropertyMap) checkValue(caller, `${name}.${key}`, value);
};

const STATE_RULES = { active: valuesRule, inactive: valuesRule };
const NO_VALUES: PropertyMap = new Map();

class TwoStateAnimator extends InstanceAnimator<TwoStateProps> {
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
	for (const name of STATE_NAMES) {
		const values = (given as TwoStateProps["states"])[name];
		checkType(caller, `the ${name} values`, values, "table");
		for (const [key] of values) {
			checkType(caller, `each key of ${name}`, key, "string");
			checkProperty(caller, contract, key);
		}
	}
	const good = useGoodValues(caller, given as Partial<TwoStateProps["states"]>, STATE_RULES);
	const states = { active: good.active ?? NO_VALUES, inactive: good.inactive ?? NO_VALUES };

	const animator = useInstanceAnimator(() => new TwoStateAnimator(caller), { active, states, moves });
	useBindingListener(isBinding(active) ? active : undefined, (value) => {
		if (value !== undefined) animator.sync();
	});
	return animator.ref as MutableRefObject<T | undefined>;
}
