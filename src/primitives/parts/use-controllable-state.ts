import { useMutable } from "./use-mutable";

interface State<T> {
	current: T;
	/** The last value that was asked for, which a controlled state's owner may not have rendered yet. */
	requested: T;
	isControlled: boolean;
	onChange?: (value: T) => void;
	readonly set: (value: T) => void;
}

/**
 * State that belongs to the user while `value` is given, and otherwise to the component. The setter never changes, and
 * calls `onChange` only for a value that differs.
 */
export function useControllableState<T>(
	value: T | undefined,
	defaultValue: T,
	onChange: ((value: T) => void) | undefined,
): LuaTuple<[value: T, setValue: (value: T) => void]> {
	const state: State<T> = useMutable((refresh) => ({
		current: defaultValue,
		requested: defaultValue,
		isControlled: false,
		set: (wanted: T): void => {
			// While an earlier request is unanswered, one for the present value is reported too, to cancel it.
			if (wanted === state.current && wanted === state.requested) return;
			state.requested = wanted;
			if (!state.isControlled) {
				state.current = wanted;
				refresh();
			}
			// This may be inside an effect, where an error or a yield of the user's would unmount their whole GUI.
			if (state.onChange) task.spawn(state.onChange, wanted);
		},
	}));
	state.isControlled = value !== undefined;
	if (value !== undefined && value !== state.current) state.requested = state.current = value;
	state.onChange = onChange;
	return $tuple(state.current, state.set);
}
