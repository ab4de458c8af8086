import { GuiService } from "@rbxts/services";
import { getLayerElement } from "../../floating/instances/elements";
import { bindKey } from "../../input/bind-key";
import { isWithin } from "../../input/focus/selection";
import { getWorldGui } from "../../input/hit-test";
import { getHeight, LayerEntry, someLayerAbove } from "../../input/layer-stack";

/** One Root that L1 and R1 may switch. */
export interface BumperTarget {
	readonly root: GuiObject;
	readonly layer?: LayerEntry;
	readonly depth: number;
	/** Whether it has a tab that shows and is not disabled. */
	readonly isUsable: () => boolean;
	readonly step: (by: number) => void;
}

/** In the order of their mounts. */
const targets = new Array<BumperTarget>();
let unbinds: (() => void)[] = [];

function holdsSelection({ root }: BumperTarget): boolean {
	return isWithin(GuiService.SelectedObject, root);
}

/** Games often hide a panel by moving it off the screen. */
function isInGui({ root }: BumperTarget): boolean {
	const gui = getLayerElement(root)!;
	const { X, Y } = root.AbsolutePosition.sub(gui.AbsolutePosition);
	return X < gui.AbsoluteSize.X && Y < gui.AbsoluteSize.Y && X > -root.AbsoluteSize.X && Y > -root.AbsoluteSize.Y;
}

/** Only a window or a dismissable overlay keeps the bumpers from the tabs beneath it. */
function isPanel({ level, dismiss }: LayerEntry): boolean {
	return level === "window" || (level === "overlay" && dismiss !== undefined);
}

function isInReach(target: BumperTarget): boolean {
	const { root, layer } = target;
	if (layer?.isLive === false || !target.isUsable() || someLayerAbove(layer, (above) => above.isModal)) return false;
	if (holdsSelection(target)) return true;
	return getWorldGui(root) === undefined && isInGui(target) && !someLayerAbove(layer, isPanel);
}

/** Of nested tabs the outer win. Otherwise a bumper that brought the selection into inner tabs could not take it on. */
function outranks(a: BumperTarget, b: BumperTarget): boolean {
	if (holdsSelection(a) !== holdsSelection(b)) return holdsSelection(a);
	return a.layer === b.layer ? a.depth <= b.depth : getHeight(a.layer) > getHeight(b.layer);
}

function press(by: number): "pass" | undefined {
	let best: BumperTarget | undefined;
	for (const target of targets) if (isInReach(target) && (!best || outranks(target, best))) best = target;
	if (best === undefined || GuiService.MenuIsOpen) return "pass";
	best.step(by);
}

/** Offers a Root the bumpers, until the function that it returns is called. A press that no Root can use is the game's. */
export function offerBumpers(target: BumperTarget): () => void {
	if (targets.isEmpty()) {
		unbinds = [bindKey(Enum.KeyCode.ButtonL1, () => press(-1)), bindKey(Enum.KeyCode.ButtonR1, () => press(1))];
	}
	targets.push(target);
	return () => {
		targets.remove(targets.indexOf(target));
		if (targets.isEmpty()) unbinds.forEach((unbind) => unbind());
	};
}
