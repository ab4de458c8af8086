import { createToaster, ThemeProvider, ThemeProviderProps, Toast, useTheme } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { memo } from "@rbxts/react";
import { Confirm, gui, settle } from "../primitives/kit";
import { act, find, render, takeWarnings } from "../support";

const [RED, BLUE] = [new Color3(1, 0, 0), new Color3(0, 0, 1)];
const DIALOG = <Confirm root={{ defaultOpen: true }} />;

function describeDialog() {
	const [title, panel] = [find<TextLabel>("Title"), gui("DialogContent")];
	const radius = panel.FindFirstChildOfClass("UICorner")!.CornerRadius.Offset;
	return [title.TextSize, title.FontFace, radius, panel.BackgroundColor3, gui("Close").BackgroundColor3];
}

it("leaves the looks as they are with no provider", () => {
	render(DIALOG);
	const font = Font.fromName("BuilderSans", Enum.FontWeight.Bold);
	expect(describeDialog()).toEqual([22, font, 10, Color3.fromRGB(32, 34, 41), Color3.fromRGB(58, 62, 75)]);
});

it("restyles an open dialog in proportion, and an inner provider changes only what it names", () => {
	const scene = (inner: ThemeProviderProps) => (
		<ThemeProvider colors={{ surface: RED }} font={Font.fromName("Arial")} textSize={24}>
			<ThemeProvider {...inner}>{DIALOG}</ThemeProvider>
		</ThemeProvider>
	);
	render(scene({})).rerender(scene({ colors: { control: BLUE }, cornerRadius: 4 }));
	expect(describeDialog()).toEqual([33, Font.fromName("Arial", Enum.FontWeight.Bold), 5, RED, BLUE]);
});

it("restyles the default toast", () => {
	const toaster = createToaster();
	render(<ThemeProvider colors={{ surface: RED }} textSize={32} children={<Toast.Viewport toaster={toaster} />} />);
	act(() => toaster.show({ title: "Saved" }));
	settle();
	const seen = [gui("Toast").BackgroundColor3, gui("Close").BackgroundColor3, find<TextLabel>("Title").TextSize];
	expect(seen).toEqual([RED, RED, 34]);
});

it("keeps one theme while its props are equal or have gone bad", () => {
	const seen = new Set<object>();
	const Reader = memo(() => (seen.add(useTheme()) ? <></> : <></>));
	const scene = (textSize: number) => (
		<ThemeProvider colors={{ text: RED }} textSize={textSize} children={<Reader />} />
	);
	const { rerender } = render(scene(20));
	seen.clear();
	rerender(scene(20));
	rerender(scene(0 / 0));
	expect([seen.size(), takeWarnings().size()]).toEqual([0, 1]);
});

it("names a colour that does not exist", () => {
	expect(() => render(<ThemeProvider colors={{ primary: RED } as never} />)).toThrow(
		'unknown option "colors.primary"',
	);
});
