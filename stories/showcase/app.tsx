import { Dialog, MotionProvider, ThemeProvider, Toast } from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { COLORS } from "../theme";
import { Dialogue } from "./dialogue";
import { useGame } from "./game";
import { Hotbar } from "./hotbar";
import { Hud } from "./hud";
import { DEFAULT_OPTIONS, Settings } from "./settings";
import { Shop } from "./shop";
import { World } from "./world";

const THEME = {
	surface: COLORS.panel,
	control: COLORS.raised,
	accent: COLORS.violet,
	tooltip: COLORS.stage,
	stroke: COLORS.line,
	text: COLORS.text,
	mutedText: COLORS.muted,
};

type Screen = "dialogue" | "shop" | "settings";

const renderToast = () => (
	<Toast.Root BackgroundColor3={COLORS.mint}>
		<Toast.Title TextColor3={COLORS.stage} TextXAlignment="Center" />
	</Toast.Root>
);

export function App(): React.Element {
	const [options, setOptions] = useState(DEFAULT_OPTIONS);
	const [screen, setScreen] = useState<Screen>();
	const play = useGame(options.asksFirst);
	const rootOf = (name: Screen): Dialog.RootProps => ({
		open: screen === name,
		onOpenChange: (open) => setScreen(open ? name : undefined),
	});

	return (
		<ThemeProvider colors={THEME} cornerRadius={10}>
			<MotionProvider mode={options.motion}>
				<World isNight={options.isNight} onFight={play.fight} onTalk={() => setScreen("dialogue")} />
				<Hud health={play.health} gold={play.gold} onOpen={setScreen} />
				<Hotbar play={play} scale={options.hotbarScale} />
				<Dialogue root={rootOf("dialogue")} speed={options.textSpeed} onEnd={() => setScreen("shop")} />
				<Shop root={rootOf("shop")} play={play} />
				<Settings root={rootOf("settings")} options={options} onChange={setOptions} />
				<Dialog.Host queue={play.dialogs} />
				<Toast.Viewport toaster={play.toaster} Size={UDim2.fromOffset(240, 0)} render={renderToast} />
			</MotionProvider>
		</ThemeProvider>
	);
}
