import { expect, it } from "@rbxts/jest-globals";
import { UserInputService } from "@rbxts/services";
import { create, player, playerGui, setReading, step } from "../support";

const { MouseButton1, Touch } = Enum.UserInputType;
const createInput = () => UserInputService.CreateVirtualInput() as VirtualInput;

it("clicks at a position that is measured from above the top bar, a frame later", () => {
	const button = create("TextButton", create("ScreenGui", playerGui), { Size: UDim2.fromOffset(400, 40) });
	let activations = 0;
	button.Activated.Connect(() => activations++);
	const input = createInput();
	for (const y of [20, 78]) {
		for (const isDown of [true, false]) input.SendMouseButton(new Vector2(300, y), MouseButton1, isDown);
	}
	expect(activations).toBe(0);
	step();
	expect(activations).toBe(1);
	expect(UserInputService.GetMouseLocation()).toBe(new Vector2(300, 78));
});

it("throws for what Roblox documents as refused", () => {
	const [input, point] = [createInput(), new Vector2(300, 300)];
	expect(() => input.SendKey(true, Enum.KeyCode.Escape)).toThrow("core action");
	expect(() => input.SendKey(true, Enum.KeyCode.E, true)).toThrow("does not repeat");
	expect(() => input.SendMouseButton(point, Touch, true)).toThrow("not a mouse button");
	expect(() => input.SendMouseButton(point, MouseButton1, false)).toThrow("already up");
	expect(() => input.SendMouseDelta(point)).toThrow("not locked");
	expect(() => input.SendMousePosition(new Vector2(20, 20))).toThrow("Roblox's own GUI");
	player.openMenu();
	expect(() => input.SendPointerAction(point, { Wheel: 1 })).toThrow("Roblox's own GUI");
	expect(() => input.SendTextInput("a")).toThrow("Roblox's own GUI");
});

it("may not be available", () => {
	setReading("hasVirtualInput", false);
	expect(createInput()).toBeUndefined();
});
