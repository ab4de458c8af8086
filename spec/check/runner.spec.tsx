import { expect, it } from "@rbxts/jest-globals";
import React, { useEffect } from "@rbxts/react";
import { UserInputService } from "@rbxts/services";
import { scene } from "../../tools/check/library/scene";
import { TOUCH } from "../../tools/check/probes/touch";
import { Hands } from "../../tools/check/runner/hands";
import type { Probe } from "../../tools/check/runner/probe";
import { make, openStage } from "../../tools/check/runner/stage";
import { drawOrder } from "../../tools/engine";
import { describeBothSignals, find, player, playerGui, query, takeErrors, takeWarnings } from "../support";
import { attend, check, claims, obey, pressing, sectionOf } from "./person";

const probe = (claim: string, run: Probe["run"]): Probe => ({ claim, ifWrong: "Trouble.", run });
const SOUND = probe("sound", (trial) => trial.expect("one", 1, 1));
const shownTexts = () => drawOrder().mapFiltered(({ node }) => node.get<string | undefined>("Text"));

describeBothSignals("the self-check", () => {
	it("fails a probe that throws, hangs or cannot clean up, and runs the rest", () => {
		const report = check([
			sectionOf(
				probe("throws", () => error("broken", 0)),
				probe("hangs", (trial) => {
					openStage(trial);
					trial.expect("one", 1, 1);
					coroutine.yield();
				}),
				probe("messy", (trial) => {
					openStage(trial);
					trial.after(() => error("stuck", 0));
					trial.after(() => task.wait(1e6));
					trial.expect("one", 1, 1);
				}),
			),
			{ title: "Unloadable", load: () => error("missing", 0) },
			sectionOf(SOUND),
		]);
		expect(claims(report, "failed")).toEqual(["throws", "hangs", "messy", "This section loads"]);
		expect(claims(report, "passed")).toEqual(["sound"]);
		for (const cause of ["broken", "did not end within 30 s", "stuck", "missing"]) expect(report).toContain(cause);
		expect(query("Stage")).toBeUndefined();
	});

	it("fails a probe during which another thread throws", () => {
		const noisy = probe("noisy", (trial) => {
			task.spawn(() => error("elsewhere", 0));
			trial.expect("one", 1, 1);
		});
		expect(check([sectionOf(noisy)])).toContain("[failed] noisy\n    saw an error, expected none: elsewhere");
		expect(takeErrors()).toEqual(["elsewhere"]);
	});

	it("never passes a probe that stopped short or compared nothing, and never skips one that missed", () => {
		const stopping = (claim: string, seen: number) =>
			probe(claim, (trial) => {
				trial.near("a length", seen, 1);
				trial.need(false, "No way on.");
			});
		const report = check([
			sectionOf(
				probe("empty", () => {}),
				stopping("short", 1),
				stopping("NaN", 0 / 0),
			),
		]);
		expect(claims(report, "skipped")).toEqual(["empty", "short"]);
		expect(claims(report, "failed")).toEqual(["NaN"]);
	});

	it("skips a probe whose input Roblox refuses, and lets go of the mouse", () => {
		const refused = probe("refused", (trial) => {
			const hands = new Hands(trial);
			hands.press(new Vector2(300, 300));
			hands.move(new Vector2(10, -20));
		});
		expect(check([sectionOf(refused)])).toContain("[skipped] refused\n    VirtualInput refused");
		expect(UserInputService.IsMouseButtonPressed(Enum.UserInputType.MouseButton1)).toBe(false);
	});

	it("fails a scene that shows nothing, warns or leaves an instance behind", () => {
		const withEffect = (claim: string, effect: () => void, label = "Hello") =>
			scene(
				claim,
				() => {
					useEffect(() => {
						effect();
					}, []);
					return <textlabel Text="Hello" Size={UDim2.fromOffset(50, 50)} />;
				},
				(ui) => ui.shows(label),
			);
		const report = check([
			sectionOf(
				withEffect("blank", () => {}, "Goodbye"),
				withEffect("warns", () => warn("careful")),
				withEffect("leaks", () => make("Folder", playerGui)),
				withEffect("sound", () => {}),
			),
		]);
		expect(claims(report, "failed")).toEqual(["blank", "warns", "leaks"]);
		expect(claims(report, "passed")).toEqual(["sound"]);
		expect(takeWarnings()).toEqual(["careful"]);
	});

	it("asks for the next step after the person skips one", () => {
		let asked = 0;
		const answer = (instruction: string) => (asked++ === 0 ? pressing("Skip")() : obey(instruction));
		const report = check([sectionOf(TOUCH[0], TOUCH[1])], answer);
		expect(claims(report, "skipped")).toEqual([TOUCH[0].claim]);
		expect(claims(report, "passed")).toEqual([TOUCH[1].claim]);
	});

	it("asks once for a device when nobody is there", () => {
		let asked = 0;
		const report = check([sectionOf(...TOUCH)], () => asked++);
		expect(asked).toBe(1);
		expect(claims(report, "skipped").size()).toBe(TOUCH.size());
		expect(report).toContain("Nobody did a touch step within 30 s.");
	});

	it("shows failures first, gives the same as text to copy, and runs again", () => {
		let runs = 0;
		const once = probe("fickle", (trial) => trial.expect("runs", ++runs, 2));
		const report = check([sectionOf(SOUND, once)]);
		expect(shownTexts().join("|")).toContain(
			"1 failed|Probes: fickle|runs: saw 1, expected 2|In a game: Trouble.|1 passed|Probes: sound",
		);
		player.click(find<TextButton>("As text"));
		expect(shownTexts()).toContain(report);
		expect(UserInputService.GetFocusedTextBox()).toBe(find("Copy"));
		player.click(find<TextButton>("Run again"));
		expect(attend()).toContain("0 failed, 0 skipped, 2 passed");
	});
});
