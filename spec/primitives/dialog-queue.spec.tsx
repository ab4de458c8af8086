import { createDialogQueue, Dialog, DialogQueue, Layer, Sheet } from "@rbxts/flowstate";
import { expect, it } from "@rbxts/jest-globals";
import React, { StrictMode, useState } from "@rbxts/react";
import { act, advance, describeBothSignals, find, leftovers, player, render, setScreen, step } from "../support";
import { takeErrors, takeWarnings } from "../support";
import { at, exists, gui, OUTSIDE, record, selectByGamepad, selectedName } from "./kit";
import { isInView } from "./reach";

const settle = () => advance(0.8, 20);
const title = () => find<TextLabel>("Title").Text;

function setUp(options?: Parameters<typeof createDialogQueue>[0]) {
	const [queue, answers] = [createDialogQueue(options), record<string>()];
	const follow = (name: string, promise: Promise<unknown>) => {
		promise.then(
			(value) => answers.add(`${name} ${value}`),
			(problem) => answers.add(`${name} failed: ${problem}`),
		);
		return promise;
	};
	const ask = (name: string) => follow(name, queue.confirm({ title: name }));
	return { queue, answers: answers.calls, follow, ask, host: <Dialog.Host key="Host" queue={queue} /> };
}

function press(name: string) {
	player.tap(gui(name));
	settle();
}

describeBothSignals("a dialog queue", () => {
	it("shows one at a time, in order, also those from before its Host, and then leaves nothing", () => {
		const { answers, ask, host } = setUp();
		const { rerender } = render(<></>);
		const before = leftovers();
		["A", "B", "C", "D"].forEach(ask);
		rerender(<StrictMode>{host}</StrictMode>);
		settle();
		// The second tap of a double tap does not answer the next question.
		const confirm = gui("Confirm").AbsolutePosition.add(Vector2.one.mul(9));
		player.tap(confirm);
		step();
		player.tap(confirm);
		settle();
		expect([title(), answers]).toEqual(["B", ["A true"]]);
		press("Cancel");
		player.click(OUTSIDE);
		settle();
		player.push("ButtonB");
		settle();
		expect([answers, leftovers()]).toEqual([["A true", "B false", "C false", "D false"], before]);
	});

	it("resolves with what its content gives, once, and lets that use hooks or be a Sheet", () => {
		const { queue, answers, follow, host } = setUp();
		render(host);
		const pick = (Content: typeof Dialog.Content | typeof Sheet.Content) =>
			queue.open<number>((resolve) => {
				const [amount] = useState(7);
				return (
					<Content>
						<Dialog.Close key="Pick" Event={{ Activated: () => [resolve(amount), resolve(8)] }} />
						<Dialog.Close key="Leave" />
					</Content>
				);
			});
		act(() => [follow("A", pick(Sheet.Content)), follow("B", pick(Dialog.Content))]);
		settle();
		press("Pick");
		settle();
		press("Leave");
		expect(answers).toEqual(["A 7", "B nil"]);
	});

	it("closes a dialog whose promise is cancelled, and skips one that was waiting", () => {
		const { queue, answers, host } = setUp();
		const [first, second] = ["A", "B", "C"].map((name) => queue.confirm({ title: name }));
		render(host);
		settle();
		act(() => [second.cancel(), first.cancel()]);
		settle();
		expect([title(), answers]).toEqual(["C", []]);
	});

	it("keeps a question while it has no Host, or one in a layer that has closed", () => {
		const { answers, ask, host } = setUp();
		ask("A");
		render(host).unmount();
		const { rerender } = render(<Layer children={host} />);
		rerender(<Layer active={false} children={host} />);
		settle();
		expect([answers, exists("Title")]).toEqual([[], false]);
		rerender(<Layer children={host} />);
		settle();
		press("Confirm");
		expect(answers).toEqual(["A true"]);
	});

	it("rejects a request that throws or shows nothing, and goes on with the game's GUI standing", () => {
		const { queue, answers, follow, ask, host } = setUp();
		render(<frame key="Game" children={host} />);
		act(() => {
			follow(
				"A",
				queue.open(() => error("planted", 0)),
			);
			follow(
				"B",
				queue.open(() => <frame />),
			);
			ask("C");
		});
		settle();
		takeErrors();
		takeWarnings();
		expect(answers).toEqual([
			expect.stringMatching("^A failed: .*planted"),
			expect.stringContaining("B failed: DialogQueue.open: render must"),
		]);
		expect([title(), exists("Game")]).toEqual(["C", true]);
	});

	it("refuses one past its limit, and dismisses all on clear", () => {
		const { queue, answers, ask } = setUp({ maxQueued: 1 });
		["A", "B", "C"].forEach(ask);
		queue.clear();
		expect(answers).toEqual([
			"C failed: DialogQueue.confirm: it was refused, as maxQueued (1) dialogs are waiting",
			"A false",
			"B false",
		]);
	});

	it("starts a gamepad on Cancel, and hands the selection back after the last", () => {
		const { queue, answers, ask, host } = setUp();
		const sell = () => queue.confirm({ title: "A" }).expect() && ask("B");
		render([<textbutton key="Sell" {...at(50, 50)} Event={{ Activated: sell }} />, host] as never);
		selectByGamepad("Sell");
		const seen = (["ButtonA", "DPadRight", "ButtonA", "ButtonA"] as const).map((key) => {
			player.push(key);
			settle();
			return selectedName()!;
		});
		expect([seen, answers]).toEqual([["Cancel", "Confirm", "Cancel", "Sell"], ["B false"]]);
	});

	it("fits long labels on a phone, as plain text", () => {
		setScreen({ width: 320, height: 568 });
		const { queue, host } = setUp();
		queue.confirm({
			title: "<b>Bo</b>",
			confirmLabel: "Sell all of my swords",
			cancelLabel: "Keep them for later",
		});
		render(host);
		settle();
		expect([isInView(gui("Confirm")), isInView(gui("Cancel")), find<TextLabel>("Title").RichText]).toEqual([
			true,
			true,
			false,
		]);
	});

	it("names a mistake at the call", () => {
		const { queue } = setUp();
		expect(() => queue.confirm({} as never)).toThrow("title must be a string");
		expect(() => queue.confirm(queue as never)).toThrow("call it with a dot");
		expect(() => queue.open("Hello" as never)).toThrow("render must be a function");
		expect(() => render(<Dialog.Host queue={{} as DialogQueue} />)).toThrow("must come from createDialogQueue");
	});
});
