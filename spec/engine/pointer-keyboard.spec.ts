import { expect, it } from "@rbxts/jest-globals";
import { UserInputService } from "@rbxts/services";
import { create, describeBothSignals, player, setKeyboard, setScreen } from "../support";
import { at, button, createLog, listen, screenGui } from "./scene";

const textBox = () => create("TextBox", screenGui(), at(0, 0, 50, 20));

function keyboard() {
	const { OnScreenKeyboardVisible, OnScreenKeyboardPosition, OnScreenKeyboardSize } = UserInputService;
	return OnScreenKeyboardVisible && [OnScreenKeyboardPosition.Y, OnScreenKeyboardSize.X, OnScreenKeyboardSize.Y];
}

describeBothSignals("the on-screen keyboard", () => {
	it("covers the lower half while a TextBox that a finger focused has the focus", () => {
		setScreen({ width: 320, height: 568 });
		const seen = new Array<defined>();
		listen(UserInputService.GetPropertyChangedSignal("OnScreenKeyboardVisible"), () => seen.push(keyboard()));
		const box = textBox();
		player.click(box);
		player.push("Return");
		player.tap(box);
		player.tap([200, 50]);
		expect(seen).toEqual([[284, 320, 284], false]);
	});

	it("follows a turn of the screen", () => {
		player.tap(textBox());
		setScreen({ width: 568, height: 320 });
		expect(keyboard()).toEqual([160, 568, 160]);
	});

	it("can be forced up or away, and takes the touches on it", () => {
		const log = createLog();
		const low = button(screenGui(), { Name: "low", ...at(0, 1000, 20, 20) });
		log.watch(low, "Activated");
		setKeyboard(100);
		player.tap(low);
		expect([keyboard(), log.take()]).toEqual([[980, 1920, 100], []]);
		setKeyboard(false);
		player.tap(textBox());
		player.tap(low);
		expect([keyboard(), log.take()]).toEqual([false, ["low.Activated"]]);
	});
});
