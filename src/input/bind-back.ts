import { ContextActionService } from "@rbxts/services";

/** A table's address keeps two copies of the library from unbinding each other's actions. */
const COPY = {};
let count = 0;

/**
 * Takes ButtonB from the game, and returns a function that gives it back.
 * @param rank Of two that are bound, only the greater hears it.
 */
export function bindBack(rank: number, onBack: (input: InputObject) => void): () => void {
	const name = `FlowstateBack ${tostring(COPY)} ${++count}`;
	const handler = (_: string, state: Enum.UserInputState, input: InputObject): Enum.ContextActionResult => {
		if (state !== Enum.UserInputState.Begin) return Enum.ContextActionResult.Pass;
		onBack(input);
		return Enum.ContextActionResult.Sink;
	};
	const priority = Enum.ContextActionPriority.High.Value + rank;
	ContextActionService.BindActionAtPriority(name, handler, false, priority, Enum.KeyCode.ButtonB);
	return () => ContextActionService.UnbindAction(name);
}
