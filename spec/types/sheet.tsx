import { createDialogQueue, createToaster, Dialog, Sheet, Slider } from "@rbxts/flowstate";
import React from "@rbxts/react";

<Slider.Root value={3} min={1} max={5} onValueCommit={(value) => value + 1} Size={UDim2.fromScale(1, 0)} disabled />;
// @ts-expect-error A slider has one value.
<Slider.Root value={[1, 2]} />;
// @ts-expect-error There are two orientations.
<Slider.Root orientation="diagonal" />;

<Sheet.Content
	side="left"
	snapPoints={[0.5, 300]}
	onDismiss={(event) => event.reason === "drag" && event.preventDefault()}
/>;
// @ts-expect-error A drag has no input.
<Sheet.Content onDismiss={(event) => event.input.KeyCode} />;
// @ts-expect-error A sheet places itself.
<Sheet.Content Position={new UDim2()} />;

const queue = createDialogQueue({ maxQueued: 3 });
queue.confirm({ title: "Sell?" }) satisfies Promise<boolean>;
// @ts-expect-error A question has a title.
queue.confirm({ description: "Sell?" });
// @ts-expect-error A dismissal gives undefined.
queue.open<number>(() => <Dialog.Content />) satisfies Promise<number>;
// @ts-expect-error The answer is a number.
queue.open<number>((resolve) => <Dialog.Close Event={{ Activated: () => resolve("one") }} />);
// @ts-expect-error A Host needs a queue of dialogs.
<Dialog.Host queue={createToaster()} />;

// @ts-expect-error There is no such reason.
createToaster().show({ title: "Saved", onClose: (reason) => reason === "expired" });
