import * as Flow from "@rbxts/flowstate";
import { Dialog, Popover, Spring, Toast, Tooltip } from "@rbxts/flowstate";
import React, { useEffect, useState } from "@rbxts/react";
import type { Data, Subject } from "./data";

const STATES = {
	shown: Flow.useAnimation({ fade: Spring({ target: 0, speed: 40 }) }),
	exit: Flow.useAnimation({ fade: Spring({ target: 1, speed: 40 }) }),
};

function Row({ data: { a, b, size } }: { data: Data }) {
	const [{ fade }] = Flow.useGroupAnimation(STATES, { fade: 1 }, { presence: { exit: "exit" } });
	const row = <frame BackgroundTransparency={fade} />;
	return <Flow.LayoutMotion Size={size} speed={a * 30} damper={b} children={row} />;
}

export const transitionOf = ({ a, b }: Data): Flow.Transition => ({
	initial: { Scale: a, GroupTransparency: b, Size: UDim2.fromScale(b, a) },
	reveal: { values: { Scale: 1, Size: UDim2.fromScale(a, b) }, intent: { duration: b } },
	exit: { values: { Rotation: a }, intent: { duration: a } },
});

/** Each component, with a game's data in every prop of the library's that takes a number, an instance or text. */
export const COMPONENTS: Record<string, Subject> = {
	DynamicList: (data) => (
		<frame Size={data.size}>
			<uilistlayout />
			<Flow.MotionProvider timeScale={data.b}>
				<Flow.AnimationGroup state="shown" stagger={data.a / 9} delay={data.b / 9}>
					<Flow.DynamicList
						mode="pop"
						children={data.names.map((name) => (
							<Row key={name} data={data} />
						))}
					/>
				</Flow.AnimationGroup>
			</Flow.MotionProvider>
		</frame>
	),
	TransitionFragment: ({ names }) => (
		<Flow.TransitionFragment
			children={names.map((name) => (
				<frame key={name} />
			))}
		/>
	),
	Layer: ({ a, b, on, object, size }) => (
		<Flow.LayerProvider displayOrder={a * 100} container={on ? undefined : object}>
			<Flow.Layer order={b} anchor={object} modal={on}>
				<Flow.FocusScope trapped Size={size} children={<textbutton Size={size} />} />
			</Flow.Layer>
		</Flow.LayerProvider>
	),
	Dialog: (data) => (
		<Flow.ThemeProvider textSize={data.a * 30} cornerRadius={data.b} colors={{ surface: new Color3(data.a, 0, 0) }}>
			<Dialog.Root open={data.on}>
				<Dialog.Overlay transition={Flow.createOverlayFadeRecipe(data.a)} />
				<Dialog.Content transition={transitionOf(data)} container={data.b > 0.5 ? data.object : undefined}>
					<Dialog.Title Text={data.text} />
					<Dialog.Close Text={data.text} Size={data.size} />
				</Dialog.Content>
			</Dialog.Root>
		</Flow.ThemeProvider>
	),
	Popover: (data) => (
		<Popover.Root open={data.on}>
			<Popover.Trigger Size={data.size} />
			<Popover.Content
				anchor={data.b > 0.5 ? data.object : data.b > 0.3 ? undefined : data.point}
				sideOffset={data.a}
				alignOffset={data.b}
				collisionPadding={data.a}
				Size={data.size}
				transition={Flow.createCanvasGroupPopperEntranceRecipe("top", data.a, data.b)}
				children={<Popover.Arrow />}
			/>
		</Popover.Root>
	),
	Tooltip: ({ a, b, on, size, text }) => (
		<Tooltip.Provider delay={a} skipDelay={b}>
			<Tooltip.Root delay={b} open={on || undefined}>
				<Tooltip.Trigger Size={size} />
				<Tooltip.Content Text={text} sideOffset={a} />
			</Tooltip.Root>
		</Tooltip.Provider>
	),
	Toast: (data) => {
		const [toaster] = useState(() => Flow.createToaster({ maxVisible: 2, duration: 1 }));
		useEffect(() => {
			toaster.show({ id: data.text, title: data.text, description: data.text });
			return () => {
				toaster.dismiss(data.text);
			};
		}, [data.text]);
		return <Toast.Viewport toaster={toaster} gap={data.a} Size={data.size} transition={transitionOf(data)} />;
	},
	Window: (data) => {
		const [manager] = useState(() => Flow.createWindowManager({ Shop: {} }));
		useEffect(() => {
			manager.set("Shop", data.on);
		});
		return <Flow.Window manager={manager} name="Shop" modal Size={data.size} transition={transitionOf(data)} />;
	},
};
