import { describe, expect, it } from "@rbxts/jest-globals";
import { GuiService } from "@rbxts/services";
import { create, linkStyles, rectOf, setPreferredTransparency, setStylingAvailable } from "../support";
import { at, frame, screenGui } from "./scene";

const NAME = "BackgroundTransparency";
const styled = (object: Instance) => object.GetStyled(NAME);

describe("style sheets", () => {
	it("hide a rule's value from a plain read, and give way to a write until it is reset", () => {
		const gui = screenGui();
		linkStyles(gui, { Frame: { [NAME]: 1 } });
		const box = frame(gui);
		const read = () => [box[NAME], styled(box), box.IsPropertyModified(NAME)];
		expect(read()).toEqual([0, 1, false]);
		box[NAME] = 0;
		expect(read()).toEqual([0, 0, true]);
		box.ResetPropertyToDefault(NAME);
		expect(read()).toEqual([0, 1, false]);
	});

	it("pick by class, tag, name and ancestry", () => {
		const gui = screenGui();
		linkStyles(gui, {
			"Frame.Clear": { [NAME]: 1 },
			"#List > Frame": { [NAME]: 0.5 },
			"#No, #List >> TextLabel": { [NAME]: 0.25 },
		});
		const list = frame(gui, { Name: "List" });
		const row = frame(list);
		const objects = [list, row, frame(row), create("TextLabel", row)];
		expect(objects.map((each) => styled(each) as number)).toEqual([0, 0.5, 0, 0.25]);
		list.AddTag("Clear");
		expect(styled(list)).toBe(1);
	});

	it("style only the linked GUI, and follow the sheet and the link", () => {
		const gui = screenGui();
		const [inside, outside] = [frame(gui), frame(screenGui())];
		const link = linkStyles(gui, { Frame: { [NAME]: 1 } });
		expect([styled(inside), styled(outside)]).toEqual([1, 0]);
		create("StyleRule", link.StyleSheet, { Selector: "Frame", Priority: 2 }).SetProperty(NAME, 0.5);
		expect(styled(inside)).toBe(0.5);
		link.Destroy();
		expect(styled(inside)).toBe(0);
	});

	it("reach the layout", () => {
		const gui = screenGui();
		const box = frame(gui);
		rectOf(box);
		linkStyles(gui, { Frame: at(1, 2, 30, 40) });
		expect(rectOf(box)).toEqual([1, 2, 30, 40]);
	});

	it("refuse a selector that is not modelled, and can be taken away", () => {
		expect(() => create("StyleRule", undefined, { Selector: "Frame::UICorner" })).toThrow("not modelled");
		setStylingAvailable(false);
		expect(() => styled(create("Frame"))).toThrow("not a valid member");
	});
});

describe("newer members", () => {
	it("include the classes with a transparency", () => {
		const shadow = create("UIShadow", frame(screenGui()), { Transparency: 0.5 });
		expect([shadow.Transparency, shadow.IsA("UIComponent")]).toEqual([0.5, true]);
		expect(rectOf(create("VideoDisplay", screenGui(), at(1, 2, 3, 4)))).toEqual([1, 2, 3, 4]);
		expect(create("InputActionLabel").TextTransparency).toBe(0);
	});

	it("include the player's preferred transparency", () => {
		expect(GuiService.PreferredTransparency).toBe(1);
		setPreferredTransparency(0);
		expect(GuiService.PreferredTransparency).toBe(0);
	});
});
