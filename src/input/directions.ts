import { UserInputService } from "@rbxts/services";

/** A way that the D-pad, the arrow keys or the stick can point. */
export type Direction = "Up" | "Down" | "Left" | "Right";

const { KeyCode } = Enum;

/** The keys that Roblox navigates with. */
export const DIRECTION_KEYS = new Map<Enum.KeyCode, Direction>([
	[KeyCode.DPadUp, "Up"],
	[KeyCode.DPadDown, "Down"],
	[KeyCode.DPadLeft, "Left"],
	[KeyCode.DPadRight, "Right"],
	[KeyCode.Up, "Up"],
	[KeyCode.Down, "Down"],
	[KeyCode.Left, "Left"],
	[KeyCode.Right, "Right"],
	[KeyCode.W, "Up"],
	[KeyCode.S, "Down"],
	[KeyCode.A, "Left"],
	[KeyCode.D, "Right"],
]);

/** Of a full tilt of 1. A push ends nearer the centre than it begins, so that a trembling thumb makes only one. */
const PUSH = 0.6;
const RELEASE = 0.4;

/** Where a stick points, given where it pointed before. */
export function readStick({ X, Y }: Vector3, before: Direction | undefined): Direction | undefined {
	const tilt = math.max(math.abs(X), math.abs(Y));
	if (tilt < PUSH) return tilt < RELEASE ? undefined : before;
	if (math.abs(X) > math.abs(Y)) return X > 0 ? "Right" : "Left";
	return Y > 0 ? "Up" : "Down";
}

/** The direction keys that are down, and `Thumbstick1` if a left stick is pushed. */
export function getHeldDirections(): Set<Enum.KeyCode> {
	const held = new Set<Enum.KeyCode>();
	const pads = UserInputService.GetConnectedGamepads();
	for (const [key] of DIRECTION_KEYS) {
		const isOnPad = key.Name.sub(1, 4) === "DPad";
		const isDown = isOnPad
			? pads.some((pad) => UserInputService.IsGamepadButtonDown(pad, key))
			: UserInputService.IsKeyDown(key);
		if (isDown) held.add(key);
	}
	for (const pad of pads) {
		const stick = UserInputService.GetGamepadState(pad).find((input) => input.KeyCode === KeyCode.Thumbstick1);
		if (stick && readStick(stick.Position, "Up") !== undefined) held.add(KeyCode.Thumbstick1);
	}
	return held;
}
