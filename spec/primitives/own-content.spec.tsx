import { AnimationGroup, Collapsible, Dialog, Tabs, Tween, useAnimation, useGroupAnimation } from "@rbxts/flowstate";
import { describe, expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { advance, describeBothSignals, find, leftovers, render, step } from "../support";
import { gui } from "./kit";

describe("a group in a panel that starts open", () => {
	const info = new TweenInfo(1, Enum.EasingStyle.Linear);
	function Card() {
		const [{ turn }] = useGroupAnimation(
			{ shown: useAnimation({ turn: Tween({ target: 100, info }) }) },
			{ turn: 0 },
		);
		return <frame key="Card" Rotation={turn} />;
	}
	const cards = <AnimationGroup state="shown" children={<Card />} />;
	const scenes = {
		tab: <Tabs.Root defaultValue="a" children={<Tabs.Content value="a" children={cards} />} />,
		collapsible: <Collapsible.Root defaultOpen children={<Collapsible.Content children={cards} />} />,
	};

	for (const [name, scene] of pairs(scenes)) {
		it(`plays its entrance in a ${name}, as it would with none around it`, () => {
			render(scene);
			advance(0.5);
			expect(gui("Card").Rotation).toBeCloseTo(50, 0);
		});
	}
});

describeBothSignals("modifiers that a component renders in a part", () => {
	const Grid = () => (
		<>
			<uigridlayout />
			<uipadding PaddingLeft={new UDim(0, 3)} />
			<uicorner CornerRadius={new UDim(0, 2)} />
		</>
	);
	const scene = (version?: string) => (
		<Dialog.Root open>
			<Dialog.Content>
				<Dialog.Title />
				{version !== undefined && <Grid key={version} />}
			</Dialog.Content>
		</Dialog.Root>
	);
	const modifiers = () =>
		find("DialogContent")
			.GetChildren()
			.mapFiltered((child) => {
				if (child.IsA("UIGridStyleLayout")) return child.ClassName as string;
				if (child.IsA("UIPadding")) return `padding ${child.PaddingLeft.Offset}`;
				if (child.IsA("UICorner")) return `radius ${child.CornerRadius.Offset}`;
			})
			.sort();

	it("replace the defaults of their kind, which come back when they go", () => {
		const { rerender } = render(<></>);
		const before = leftovers();
		for (const version of ["first", "second"]) {
			rerender(scene(version));
			expect(modifiers()).toEqual(["UIGridLayout", "padding 3", "radius 2"]);
		}
		rerender(scene());
		expect(modifiers()).toEqual(["UIListLayout", "padding 20", "radius 10"]);
		rerender(<></>);
		step();
		expect(leftovers()).toEqual(before);
	});

	it("leave nothing behind when the part goes first", () => {
		const { rerender } = render(<></>);
		const before = leftovers();
		rerender(scene("first"));
		rerender(<></>);
		step();
		expect(leftovers()).toEqual(before);
	});
});
