import { Collapsible, Switch } from "@rbxts/flowstate";
import React from "@rbxts/react";
import { CreateReactStory } from "@rbxts/ui-labs";
import { CENTERED, Panel, REACT, Stage } from "./theme";

function Section(props: Collapsible.RootProps & { title: string }): React.Element {
	return (
		<Collapsible.Root {...props}>
			<Collapsible.Trigger Text={props.title} />
			<Collapsible.Content>{props.children}</Collapsible.Content>
		</Collapsible.Root>
	);
}

export = CreateReactStory(
	{ ...REACT, summary: "Sections open to the height of what is in them, also inside each other and in a list." },
	() => (
		<Stage>
			<Panel {...CENTERED} Size={UDim2.fromOffset(380, 290)}>
				<scrollingframe
					Size={UDim2.fromScale(1, 1)}
					CanvasSize={new UDim2()}
					AutomaticCanvasSize="Y"
					VerticalScrollBarInset="ScrollBar"
					ScrollBarThickness={4}
					BackgroundTransparency={1}
					BorderSizePixel={0}
					Selectable={false}
				>
					<uilistlayout SortOrder="LayoutOrder" Padding={new UDim(0, 8)} />
					<Section title="Graphics" defaultOpen>
						<Switch.Root Text="Shadows" defaultChecked />
						<Section title="Advanced" LayoutOrder={1}>
							<Switch.Root Text="Bloom" />
							<Switch.Root Text="Depth of field" LayoutOrder={1} />
						</Section>
					</Section>
					<Section title="Sound" LayoutOrder={1}>
						<Switch.Root Text="Music" defaultChecked />
					</Section>
					<Section title="Voice chat" LayoutOrder={2} disabled />
				</scrollingframe>
			</Panel>
		</Stage>
	),
);
