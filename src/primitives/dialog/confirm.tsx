import React from "@rbxts/react";
import { Rules, stringRule } from "../../core/checks/rules";
import { useTheme } from "../../hooks/use-theme";
import { onAccent } from "../parts/looks";
import { Content } from "./content";
import { Overlay } from "./overlay";
import { Close, Description, Title } from "./parts";

/** What a `DialogQueue`'s `confirm` asks. All of it is plain text. */
export interface ConfirmOptions {
	readonly title: string;
	readonly description?: string;
	/** @default "Confirm" */
	readonly confirmLabel?: string;
	/** @default "Cancel" */
	readonly cancelLabel?: string;
}

export const CONFIRM_RULES: Rules<ConfirmOptions> = {
	title: stringRule,
	description: stringRule,
	confirmLabel: stringRule,
	cancelLabel: stringRule,
};

/** A label that is wider than the dialog takes more lines. */
const WRAPPED = { TextWrapped: true, AutomaticSize: Enum.AutomaticSize.XY };

/** A question with two buttons. A gamepad starts on the one that cancels. */
export function Confirm(props: ConfirmOptions & { readonly onConfirm: () => void }): React.Element {
	const { title, description, confirmLabel = "Confirm", cancelLabel = "Cancel", onConfirm } = props;
	const theme = useTheme();
	return (
		<>
			<Overlay />
			<Content>
				<Title key="Title" Text={title} />
				{description !== undefined && <Description key="Description" Text={description} />}
				<frame key="Buttons" Size={UDim2.fromScale(1, 0)} AutomaticSize="Y" BackgroundTransparency={1}>
					<uilistlayout
						key="Layout"
						FillDirection="Horizontal"
						HorizontalAlignment="Right"
						SortOrder="LayoutOrder"
						Padding={new UDim(0, 8)}
						Wraps
					/>
					<Close key="Cancel" {...WRAPPED} Text={cancelLabel} LayoutOrder={1} />
					<Close
						key="Confirm"
						{...WRAPPED}
						Text={confirmLabel}
						LayoutOrder={2}
						BackgroundColor3={theme.colors.accent}
						TextColor3={onAccent(theme)}
						Event={{ Activated: onConfirm }}
					/>
				</frame>
			</Content>
		</>
	);
}
