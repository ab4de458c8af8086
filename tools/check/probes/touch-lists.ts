import type { Probe } from "../runner/probe";
import { addButton, addList, isOver, openStage } from "../runner/stage";
import type { Trial } from "../runner/trial";
import { addUnseenList } from "./lists";
import { Stroke, watchStrokes } from "./strokes";

const rise = ({ from, to }: Stroke) => from.Y - to.Y;

/** A list with something in it to see. */
function addRows(parent: Instance): ScrollingFrame {
	const list = addList(parent);
	for (const row of $range(0, 19)) addButton(list, 100, row * 60);
	return list;
}

function askToDrag(trial: Trial, list: ScrollingFrame, pixels = 60, strokes = watchStrokes(trial)): void {
	const isLong = (stroke: Stroke) => isOver(stroke.from, list) && rise(stroke) > pixels;
	trial.ask("touch", "Drag the list slowly from bottom to top. It may not move.", () => strokes.some(isLong));
}

/** Turns a list's scrolling off once a finger has risen by `travel` pixels. */
function stopsScroll(claim: string, travel: number): Probe {
	return {
		claim,
		ifWrong: "A drag inside a list also scrolls it.",
		run: (trial) => {
			const list = addRows(openStage(trial));
			let [latest, stoppedAt] = [undefined as Stroke | undefined, 0];
			const strokes = watchStrokes(trial, (stroke) => {
				// Each try starts afresh, as the one before was too short.
				if (stroke !== latest) [list.ScrollingEnabled, list.CanvasPosition] = [true, Vector2.zero];
				latest = stroke;
				if (!list.ScrollingEnabled || rise(stroke) < travel) return;
				list.ScrollingEnabled = false;
				stoppedAt = list.CanvasPosition.Y;
			});
			askToDrag(trial, list, travel + 60, strokes);
			trial.need(travel === 0 || stoppedAt > 0, "The list had not begun to scroll.");
			trial.near("the list's scroll", list.CanvasPosition.Y, stoppedAt, 20);
		},
	};
}

export const TOUCH_LISTS: readonly Probe[] = [
	{
		claim: "A list with no room leaves a finger to the list inside it",
		ifWrong: "A list in a Dialog that fits does not scroll by touch.",
		run: (trial) => {
			const outer = addUnseenList(openStage(trial), 1);
			outer.CanvasSize = new UDim2();
			const list = addRows(outer);
			askToDrag(trial, list);
			trial.expect("the inner list scrolled", list.CanvasPosition.Y > 0, true);
		},
	},
	{
		claim: "An unseen, disabled list keeps a finger from a list beneath it",
		ifWrong: "Lists scroll beneath modals and popovers.",
		run: (trial) => {
			const stage = openStage(trial);
			const list = addRows(stage);
			addUnseenList(stage, 2).ScrollingEnabled = false;
			askToDrag(trial, list);
			trial.near("the scroll of the list beneath", list.CanvasPosition.Y, 0);
		},
	},
	stopsScroll("Turning ScrollingEnabled off as a finger lands stops its scroll", 0),
	stopsScroll("Turning ScrollingEnabled off in mid-scroll stops it", 40),
];
