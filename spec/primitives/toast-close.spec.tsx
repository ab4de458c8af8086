import { createToaster, Toast, ToastCloseReason } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React from "@rbxts/react";
import { act, advance, describeBothSignals, player, render, takeErrors, takeWarnings } from "../support";
import { gui, record, settle } from "./kit";

const renderToast = () => (
	<Toast.Root>
		<Toast.Action key="Action" />
		<Toast.Close key="Close" />
	</Toast.Root>
);

describeBothSignals("a toast's onClose", () => {
	it("says once what the player did, or that the time ran out", () => {
		const [toaster, reasons] = [createToaster({ duration: 2 }), record<string>()];
		render(<Toast.Viewport toaster={toaster} render={renderToast} />);
		const action = { label: "Undo", onActivated: () => reasons.add("undone") };
		const endings = [
			() => player.tap(gui("Action")),
			() => player.tap(gui("Close")),
			() => player.drag(gui("Toast"), [1600, 60], { by: "touch" }),
			() => advance(2, 10),
		];
		for (const finish of endings) {
			act(() => toaster.show({ title: "Hello", action, onClose: reasons.add }));
			settle();
			finish();
			settle();
		}
		expect(reasons.calls).toEqual(["action", "undone", "close", "swipe", "timeout"]);
	});

	it("says once what the game did, also to a toast that was never seen", () => {
		const [toaster, reasons] = [createToaster({ maxVisible: 1, maxQueued: 1 }), record<string>()];
		const show = (id: string) => toaster.show({ id, title: id, onClose: (why) => reasons.add(`${id} ${why}`) });
		["A", "B", "C", "A"].forEach(show);
		toaster.update("A", { title: "Changed" });
		["B", "B"].forEach((id) => toaster.dismiss(id));
		toaster.clear();
		expect(reasons.calls).toEqual(["C refused", "A replaced", "B dismiss", "A clear"]);
		expect(takeWarnings()).toHaveLength(1);
	});

	it("may throw, or show the same id again", () => {
		const [toaster, reasons] = [createToaster(), record<ToastCloseReason>()];
		toaster.show({ title: "Bad", onClose: () => error("planted") });
		toaster.show({
			id: "A",
			title: "A",
			onClose: () => toaster.show({ id: "A", title: "A", onClose: reasons.add }),
		});
		toaster.clear();
		expect([toaster.dismiss("A"), reasons.calls, takeErrors().size()]).toEqual([true, ["dismiss"], 1]);
	});
});
