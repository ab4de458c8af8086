import { ContextActionService } from "@rbxts/services";

/** A table's address keeps two copies of the library from unbinding each other's actions. */
const COPY = {};
let count = 0;

/**
 * Takes the presses of a key from the game, and returns a function that gives them back.
 * @param onPress Returns "pass" to leave this press to the next binding, or to the game.
 * @param rank Of two bindings for one key, the greater hears it first. Of equal ones, the later does.
 */
export function bindKey(key: Enum.KeyCode, onPress: (input: InputObject) => "pass" | void, rank = 0): () => void {
	const name = `Flowstate${key.Name} ${tostring(COPY)} ${++count}`;
	const handler = (_: string, state: Enum.UserInputState, input: InputObject): Enum.ContextActionResult => {
		const isTaken = state === Enum.UserInputState.Begin && onPress(input) !== "pass";
		return isTaken ? Enum.ContextActionResult.Sink : Enum.ContextActionResult.Pass;
	};
	const priority = Enum.ContextActionPriority.High.Value + rank;
	ContextActionService.BindActionAtPriority(name, handler, false, priority, key);
	return () => ContextActionService.UnbindAction(name);
}
