import { GamepadService, UserInputService } from "@rbxts/services";

const { MouseButton1, Touch } = Enum.UserInputType;

/** The keys that activate the selected button. */
export const ACCEPT_KEYS = new Set<Enum.KeyCode>([Enum.KeyCode.ButtonA, Enum.KeyCode.Return]);

function lastInputIs(pattern: string): boolean {
	return UserInputService.GetLastInputType().Name.find(pattern)[0] !== undefined;
}

export function usesGamepad(): boolean {
	return lastInputIs("^Gamepad");
}

export function usesTouch(): boolean {
	return UserInputService.GetLastInputType() === Touch;
}

export function usesPointer(): boolean {
	return usesTouch() || lastInputIs("^Mouse");
}

/** Whether the gamepad moves a cursor. Roblox then selects what is under it, and gives ButtonA to the selection. */
export function usesVirtualCursor(): boolean {
	return GamepadService.GamepadCursorEnabled;
}

/** False for touch and gamepad, where Roblox still reports a hover at the last place of the finger or the mouse. */
export function canHover(): boolean {
	return !usesTouch() && !usesGamepad();
}

/** Whether an InputBegan is the left button or a finger going down. A finger that slides in has the state Change. */
export function isPointerPress({ UserInputType: device, UserInputState: state }: InputObject): boolean {
	return (device === MouseButton1 || device === Touch) && state === Enum.UserInputState.Begin;
}

/** Whether an InputEnded ends a press. A finger keeps one InputObject, while a button or a key may get a new one. */
export function isRelease(input: InputObject, press: InputObject): boolean {
	const { UserInputState: state, UserInputType: device, KeyCode: key } = input;
	if (state !== Enum.UserInputState.End && state !== Enum.UserInputState.Cancel) return false;
	return device === Touch ? input === press : device === press.UserInputType && key === press.KeyCode;
}

export function pointOf({ Position }: InputObject): Vector2 {
	return new Vector2(Position.X, Position.Y);
}
