import * as Flow from "@rbxts/flowstate";
import { Reorder, SharedElement, Spring, Tooltip } from "@rbxts/flowstate";
import React, { useEffect, useState } from "@rbxts/react";
import type { Data, Subject } from "./data";

const FILL = UDim2.fromScale(1, 1);

function Page({ data: { a, b } }: { data: Data }) {
	const { custom = 0 } = Flow.usePresence<number>({ hold: false });
	const states = {
		shown: Flow.useAnimation({ turn: Spring({ target: a, duration: b }) }),
		exit: Flow.useAnimation({ turn: Spring({ target: custom, duration: 0.2, bounce: a - 0.2 }) }),
	};
	const [{ turn }] = Flow.useGroupAnimation(states, { turn: 0 }, { presence: { exit: "exit" }, follow: true });
	return <frame Rotation={turn} />;
}

/** A ref for a frame that the game takes away now and then. */
function useDoomed({ object, on }: Data, takeAway: (frame: Frame) => void) {
	const ref = React.useRef<Frame>();
	useEffect(() => {
		if (ref.current && object.Parent === undefined && !on) takeAway(ref.current);
	});
	return ref;
}

function Bag({ data, given }: { data: Data; given: readonly (string | number)[] }) {
	const { a, b, size } = data;
	const [order, setOrder] = useState(given);
	useEffect(() => setOrder(given), [given.join()]);
	// React itself throws when it reorders a destroyed instance.
	const doomed = useDoomed(data, (frame) => (frame.Parent = undefined));
	return (
		<scrollingframe Size={UDim2.fromOffset(200, 100)} CanvasSize={UDim2.fromOffset(0, b > 0.5 ? 400 : 0)}>
			<Reorder.Group values={order} onReorder={setOrder} disabled={a < 0.15}>
				<uiscale Scale={b >= 0 && b <= 1 ? b : 1} />
				<uilistlayout SortOrder="LayoutOrder" Wraps={data.on} />
				{order.map((value, index) => (
					<Reorder.Item
						key={order.indexOf(value) === index ? `${value}!` : index}
						ref={index === 1 ? doomed : undefined}
						value={value}
						Size={size}
						duration={a}
						bounce={b - 0.2}
						children={index > 0 && <textbutton Size={FILL} />}
					/>
				))}
			</Reorder.Group>
		</scrollingframe>
	);
}

/** Shared elements, reordering and the options that they go with, with a game's data in each. */
export const MOTION: Record<string, Subject> = {
	SharedElement: (data) => {
		const { a, b, names, on, size, text } = data;
		const doomed = useDoomed(data, (frame) => frame.Destroy());
		const face = <textbutton Size={FILL} Text={text} children={<uicorner CornerRadius={new UDim(0, 8)} />} />;
		return (
			<Flow.SharedElementScope name={text}>
				{names.map((name, index) => (
					<SharedElement key={index} id={name} Size={size} speed={a * 30} damper={b} inPlace={b > 0.7}>
						{face}
						<SharedElement id={a > 0 ? index : a} Size={UDim2.fromScale(0.5, 0.5)} />
					</SharedElement>
				))}
				<frame Position={UDim2.fromOffset(300, 200)} Size={size} Visible={on}>
					<SharedElement ref={doomed} id={names[0] ?? a} Size={FILL} duration={a} bounce={b - 0.2}>
						<uiscale Scale={b >= 0 && b <= 1 ? b : 1} />
						{face}
						<SharedElement id={b > 0 ? 0 : b} Size={size} />
					</SharedElement>
				</frame>
			</Flow.SharedElementScope>
		);
	},
	"Reorder of names": (data) => <Bag data={data} given={data.names} />,
	"Reorder of numbers": (data) => <Bag data={data} given={[2, data.a > 0 ? 3 : data.a, data.b > 0 ? 4 : data.b]} />,
	useVelocity: ({ live }) => {
		const velocity = Flow.useVelocity(live);
		const [point] = useState(() => live.map((x) => new Vector2(x, 1)));
		return <frame Rotation={Flow.useVelocity(velocity)} AnchorPoint={Flow.useVelocity(point)} />;
	},
	"duration and bounce": ({ a, b, live, size }) => {
		const [value] = Flow.useSpring({ start: 0, target: b, duration: a, bounce: b - 0.2 });
		const follower = Flow.useSpringValue({ target: live, duration: b, bounce: a - 0.2 });
		const child = <frame Rotation={value} BackgroundTransparency={follower} />;
		return <Flow.LayoutMotion Size={size} duration={a} bounce={b - 0.2} children={child} />;
	},
	"follow and moves": ({ a, b, on, point }) => {
		const shown = Flow.useAnimation({ turn: Spring({ target: a, duration: b }), pivot: Spring({ target: point }) });
		const hidden = Flow.useSequenceAnimation([{ timestamp: b / 9, turn: Spring({ target: b, bounce: a - 0.2 }) }]);
		const [{ turn, pivot }] = Flow.useGroupAnimation(
			{ shown, hidden },
			{ turn: 0, pivot: Vector2.zero },
			{ state: on ? "shown" : "hidden", follow: true, moves: ["pivot"] },
		);
		return <frame Rotation={turn} AnchorPoint={pivot} />;
	},
	"a list's options": (data) => (
		<Flow.AnimationGroup state="shown" stagger={data.b / 9} maxStagger={data.a}>
			<Flow.DynamicList
				initial={data.on}
				custom={data.a}
				onExitComplete={() => {}}
				children={data.names.map((name) => (
					<Page key={name} data={data} />
				))}
			/>
		</Flow.AnimationGroup>
	),
	"a tooltip's payload": ({ a, names, object, on, size, text }) => (
		<Tooltip.Root delay={0} open={on || undefined}>
			<uilistlayout FillDirection="Horizontal" />
			{names.map((name, index) => (
				<Tooltip.Trigger key={`${name}${index}`} Size={size} payload={[a, text, object][index]} />
			))}
			<Tooltip.Content render={(payload: unknown) => tostring(payload)} />
		</Tooltip.Root>
	),
};
