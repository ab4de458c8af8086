import { MotionProvider, ThemeProvider, Tooltip } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { Controls } from "./controls";
import { Gauge } from "./gauge";
import { at } from "./kit";
import { Form, Page } from "./lists";
import { Actions, Picker } from "./menus";
import { Alert, Menu, Question, Sheet, slot, Toasts, Windows } from "./overlays";
import { Hotbar } from "./reorder";
import { Keepsake } from "./shared-elements";
import { Drawer, Volume } from "./sheets";
import { Badges } from "./tooltip-grid";
import { Floor, Puck, Rows } from "./widgets";
import { useKnob, useWorld, World, WorldContext } from "./world";

type Switch = "hasDialog" | "hasPopover" | "hasToasts" | "hasWindows";

function If({ knob, children }: React.PropsWithChildren<{ knob: Switch }>) {
	return <>{useKnob(knob) && children}</>;
}

function Settings({ children }: React.PropsWithChildren) {
	return (
		<MotionProvider mode={useKnob("mode")} timeScale={useKnob("timeScale")}>
			<uiscale key="Scale" Scale={useKnob("scale")} />
			<ThemeProvider textSize={useKnob("textSize")}>
				<Tooltip.Provider key={useKnob("sceneKey")} delay={0.1}>
					{children}
				</Tooltip.Provider>
			</ThemeProvider>
		</MotionProvider>
	);
}

function ShopButton() {
	const { windows } = useWorld();
	return <textbutton key="Shop" {...slot(3)} Event={{ Activated: () => windows.toggle("Shop") }} />;
}

/** Every primitive on one screen, nested in each other. It fits a phone. */
export function Scene({ world }: { world: World }) {
	return (
		<WorldContext.Provider value={world}>
			<Settings>
				<Floor />
				<If knob="hasDialog">
					<Question place={slot(1)}>
						<Menu children={<Question />} />
						<Form />
						<Picker />
					</Question>
				</If>
				<If knob="hasPopover">
					<Menu place={slot(2)} children={<Question children={<Question />} />} />
				</If>
				<ShopButton />
				<Rows />
				<Gauge />
				<Page children={<Menu place={at(0, 60, 90)} children={<Form />} />} />
				<Puck />
				<Badges />
				<Actions place={at(470, 140)} />
				<Picker place={at(470, 190)} />
				<Hotbar />
				<Question place={at(580, 240)} children={<Controls children={<Menu />} />} />
				<Keepsake place={at(360, 245)} />
				<Volume place={at(360, 288, 100, 22)} />
				<Drawer />
				<Alert />
				<Sheet />
				<If knob="hasWindows" children={<Windows />} />
				<If knob="hasToasts" children={<Toasts />} />
			</Settings>
		</WorldContext.Provider>
	);
}
