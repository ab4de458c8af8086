import { useUpdate } from "../../runtime/pretty-hooks";
import { useConstant } from "../../runtime/use-constant";

/**
 * State that belongs to the user while `value` is given, and otherwise to the component. The setter never changes, and
 * calls `onChange` only for a value that differs.
 */
export function useControllableState<T>(
	value: T | undefined,
	defaultValue: T,
	onChange: ((value: T) => void) | undefined,
): LuaTuple<[value: T, setValue: (value: T) => void]> {
	const refresh = useUpdate();
	const state = useConstant(() => ({
		current: defaultValue,
		requested: defaultValue,
		isControlled: false,
		onChange,
	}));
	state.isControlled = value !== undefined;
	if (value !== undefined && value !== state.current) state.requested = state.current = value;
	state.onChange = onChange;

	const setValue = useConstant(() => (wanted: T): void => {
		// A request that the user has yet to render must be taken back, even by one for the present value.
		if (wanted === state.current && wanted === state.requested) return;
		state.requested = wanted;
		if (!state.isControlled) {
			state.current = wanted;
			refresh();
		}
		// This may be inside an effect, where an error or a yield of the user's would unmount their whole GUI.
		if (state.onChange) task.spawn(state.onChange, wanted);
	});
	return $tuple(state.current, setValue);
}
