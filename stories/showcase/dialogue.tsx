import { Dialog, Sheet, useTween } from "@rbxts/flowstate";
import React, { useState } from "@rbxts/react";
import { Button, COLORS } from "../theme";

const LINES = [
	"Evening, traveller! That slime has been sitting on my road since Tuesday.",
	"You will want something sharper than that. Have a look.",
];

interface SpeechProps {
	/** Letters a second. */
	speed: number;
	onEnd: () => void;
}

/** Types a line out. A press shows the rest of it, and the next press goes on. */
function Line({ text, speed, onEnd }: SpeechProps & { text: string }): React.Element {
	const length = text.size();
	const [typed, update] = useTween({
		start: 0,
		target: length,
		info: new TweenInfo(length / speed, Enum.EasingStyle.Linear),
	});
	const press = () => (typed.getValue() < length ? update({}, { immediate: true }) : onEnd());
	return (
		<>
			<Sheet.Description
				key="Line"
				Text={text}
				TextColor3={COLORS.text}
				TextSize={18}
				MaxVisibleGraphemes={typed.map(math.floor)}
			/>
			<Button
				Text={typed.map((count): string => (count < length ? "Skip" : "Next"))}
				Event={{ Activated: press }}
			/>
		</>
	);
}

function Speech({ speed, onEnd }: SpeechProps): React.Element {
	const [index, setIndex] = useState(0);
	const goOn = () => (index + 1 < LINES.size() ? setIndex(index + 1) : onEnd());
	return <Line key={index} text={LINES[index]} speed={speed} onEnd={goOn} />;
}

export function Dialogue({ root, speed, onEnd }: SpeechProps & { root: Dialog.RootProps }): React.Element {
	return (
		<Sheet.Root {...root}>
			<Sheet.Content>
				<uilistlayout SortOrder="LayoutOrder" HorizontalAlignment="Right" Padding={new UDim(0, 8)} />
				<Sheet.Title Text="Mira the merchant" TextColor3={COLORS.gold} />
				<Speech speed={speed} onEnd={onEnd} />
			</Sheet.Content>
		</Sheet.Root>
	);
}
