import { describe, expect, it } from "@rbxts/jest-globals";
import { GuiService } from "@rbxts/services";
import { player } from "../support";
import { at, button, screenGui } from "./scene";

type Rectangle = [x: number, y: number, width: number, height: number];

/** Where a press leads from a button that spans 400 to 600 across and 400 to 500 down. */
function press(direction: "Up" | "Down" | "Left" | "Right", others: Record<string, Rectangle>) {
	const gui = screenGui();
	GuiService.SelectedObject = button(gui, { Name: "stays", ...at(400, 400, 200, 100) });
	for (const [Name, rectangle] of pairs(others)) button(gui, { Name, ...at(...rectangle) });
	player.push(`DPad${direction}`);
	const name = GuiService.SelectedObject?.Name;
	gui.Destroy();
	return name;
}

describe("who the D-pad can reach", () => {
	it("going up or down, what is off to the side must be wholly past the centre", () => {
		expect(press("Up", { b: [700, 350, 50, 100] })).toBe("b");
		expect(press("Up", { b: [700, 351, 50, 100] })).toBe("stays");
		expect(press("Down", { b: [700, 450, 50, 100] })).toBe("b");
		expect(press("Down", { b: [700, 449, 50, 100] })).toBe("stays");
	});

	it("what spans the centre line may overlap nearly all of the selection", () => {
		expect(press("Up", { b: [480, 470, 40, 20] })).toBe("b");
		expect(press("Up", { b: [480, 470, 40, 40] })).toBe("stays");
		expect(press("Left", { b: [550, 440, 40, 20] })).toBe("b");
		expect(press("Left", { b: [550, 440, 60, 20] })).toBe("stays");
	});

	it("going left or right, what is in another row needs its centre past the side as well", () => {
		expect(press("Left", { b: [300, 600, 190, 20] })).toBe("b");
		expect(press("Left", { b: [320, 600, 170, 20] })).toBe("stays");
		expect(press("Left", { b: [200, 600, 310, 20] })).toBe("stays");
		expect(press("Right", { b: [510, 600, 190, 20] })).toBe("b");
		expect(press("Right", { b: [510, 600, 170, 20] })).toBe("stays");
	});
});

describe("who wins a press of the D-pad", () => {
	it("in line, the least gap and then the nearest to the centre line", () => {
		expect(press("Down", { tall: [580, 520, 40, 400], short: [480, 530, 40, 20] })).toBe("tall");
		expect(press("Down", { edge: [400, 520, 40, 20], middle: [500, 520, 40, 20] })).toBe("middle");
	});

	it("within 45 degrees, the nearest when a pixel aside counts as ten ahead", () => {
		expect(press("Right", { near: [800, 540, 20, 20], straight: [1200, 510, 20, 20] })).toBe("straight");
		expect(press("Right", { near: [800, 540, 20, 20], straight: [1800, 510, 20, 20] })).toBe("near");
	});

	it("with the 45 degrees seen from the facing side, going left or right", () => {
		expect(press("Right", { steep: [640, 520, 20, 20], far: [1500, 900, 20, 20] })).toBe("far");
	});

	it("otherwise, the nearest when the angle counts against it", () => {
		expect(press("Up", { level: [690, 420, 20, 20], slanted: [690, 260, 20, 20] })).toBe("slanted");
	});
});
