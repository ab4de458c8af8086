import { expect, it } from "@rbxts/jest-globals";
import { GAMEPAD } from "../../tools/check/probes/gamepad";
import { NAVIGATION } from "../../tools/check/probes/navigation";
import { POINTER } from "../../tools/check/probes/pointer";
import { READINGS as QUESTIONS } from "../../tools/check/probes/readings";
import { STYLES } from "../../tools/check/probes/styles";
import { TOUCH_LISTS } from "../../tools/check/probes/touch-lists";
import { READINGS } from "../../tools/engine";
import { Reading, setReading, setStylingAvailable, takeWarnings } from "../support";
import { check, claims, sectionOf } from "./person";

/** Each reading, the answer that is not the default, and the probes that must then fail. */
const CHANGES: Array<[Reading, boolean, string[]]> = [
	["actionsPrecedeNavigation", false, ["A bound action hears"]],
	["inputSinkStopsWheel", true, ["InputSink.All"]],
	["midPressActiveCounts", false, ["Turning Active off"]],
	["navigationScrolls", true, ["what the player navigates to"]],
	["scriptSelectionScrolls", true, ["what a script selects"]],
	["hoverPassesButtons", false, ["beneath a button hears the mouse"]],
	["hitTestSkipsTopBar", false, ["GetGuiObjectsAtPosition"]],
	["buttonsHideFromNavigation", false, ["from the arrow keys", "from the D-pad"]],
	["midTouchScrollingCounts", false, ["as a finger lands", "in mid-scroll"]],
];

for (const [reading, holds, failures] of CHANGES) {
	it(`fails just the probes that lean on it when ${reading} is ${holds}`, () => {
		setReading(reading, holds);
		const report = check([sectionOf(...[...QUESTIONS, ...POINTER, ...NAVIGATION, ...TOUCH_LISTS, ...GAMEPAD])]);
		takeWarnings();
		expect(claims(report, "failed")).toEqual(failures.map((part) => expect.stringContaining(part)));
		expect(claims(report, "skipped")).toEqual([]);
	});
}

it("has a probe for each open question of the model", () => {
	expect(READINGS.filter((reading) => !CHANGES.some(([name]) => name === reading))).toEqual([]);
});

it("reports what was seen, what was expected and what goes wrong in a game", () => {
	setReading("buttonsHideFromNavigation", false);
	expect(check([sectionOf(NAVIGATION[0])])).toContain(
		"    the selection: saw Second, expected Third\n    In a game: The selection touches a button under a modal",
	);
});

it("skips the probes of style sheets in a client that cannot read them", () => {
	setStylingAvailable(false);
	expect(check([sectionOf(...STYLES)])).toContain(`0 failed, ${STYLES.size()} skipped, 0 passed`);
});
