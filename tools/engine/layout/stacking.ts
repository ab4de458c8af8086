import { Node, observers } from "../instances/node";
import { boxOf, Geometry, isRendered } from "./box";
import { turnAbout } from "./place";
import { Area, insetArea } from "./screen";
import { updateLayout } from "./update";

/** A GuiObject that is drawn. */
export interface Drawn {
	node: Node;
	geometry: Geometry;
	/** What its clipping ancestors and the screen leave of it. */
	clip: Area;
}

/** The ScreenGuis that have a parent, the one most recently parented or enabled last. */
const screenGuis = new Array<Node>();

function raise(node: Node) {
	if (!node.isA("ScreenGui")) return;
	const index = screenGuis.indexOf(node);
	if (index >= 0) screenGuis.remove(index);
	if (node.parent) screenGuis.push(node);
}

observers.push({ moved: raise, changed: (node, property) => property === "Enabled" && raise(node) });

/** Sorts by a key, and keeps the order of ties. */
function sortedBy<T extends defined>(items: T[], keyOf: (item: T) => number) {
	return items
		.map((item, index) => ({ item, index, key: keyOf(item) }))
		.sort((a, b) => (a.key === b.key ? a.index < b.index : a.key < b.key))
		.map(({ item }) => item);
}

function intersect(a: Area, b: Area): Area {
	const [x, y] = [math.max(a.x, b.x), math.max(a.y, b.y)];
	return {
		x,
		y,
		width: math.min(a.x + a.width, b.x + b.width) - x,
		height: math.min(a.y + a.height, b.y + b.height) - y,
	};
}

function guiChildren(holder: Node, found = new Array<Node>()) {
	for (const child of holder.children) {
		if (child.isA("Folder")) guiChildren(child, found);
		else if (child.isA("GuiObject") && child.get<boolean>("Visible")) found.push(child);
	}
	return found;
}

const zIndexOf = (node: Node) => node.get<number>("ZIndex");

function collect(container: Node, clip: Area, bySibling: boolean, drawn: Drawn[]) {
	for (const node of bySibling ? sortedBy(guiChildren(container), zIndexOf) : guiChildren(container)) {
		const { geometry } = boxOf(node);
		drawn.push({ node, geometry, clip });
		const clips = node.isA("CanvasGroup") || (node.get<boolean>("ClipsDescendants") && geometry.rotation === 0);
		collect(node, clips ? intersect(clip, geometry) : clip, bySibling, drawn);
	}
	return drawn;
}

/** The ScreenGuis that are drawn, from the bottom one up. */
export function renderedScreenGuis() {
	return sortedBy(screenGuis.filter(isRendered), (node) => node.get("DisplayOrder"));
}

const EVERYWHERE: Area = { x: -1e9, y: -1e9, width: 2e9, height: 2e9 };

function clipOf(gui: Node) {
	if (gui.isA("ScreenGui")) {
		const isSafe = gui.get<boolean>("ClipToDeviceSafeArea") && gui.get("ScreenInsets") !== Enum.ScreenInsets.None;
		return insetArea(isSafe ? Enum.ScreenInsets.DeviceSafeInsets : Enum.ScreenInsets.None);
	}
	return gui.isA("PluginGui") || gui.get<boolean>("ClipsDescendants") ? boxOf(gui).geometry : EVERYWHERE;
}

/** Every visible GuiObject on screen, or in one GUI, in the order that they are drawn: from the bottom one up. */
export function drawOrder(only?: Node) {
	updateLayout();
	const all = new Array<Drawn>();
	for (const gui of only ? [only].filter(isRendered) : renderedScreenGuis()) {
		const bySibling = gui.get("ZIndexBehavior") === Enum.ZIndexBehavior.Sibling;
		const drawn = collect(gui, clipOf(gui), bySibling, []);
		for (const entry of bySibling ? drawn : sortedBy(drawn, ({ node }) => zIndexOf(node))) all.push(entry);
	}
	return all;
}

/** Whether a point is in an area. The edges count. */
export function contains({ x, y, width, height }: Area, pointX: number, pointY: number) {
	return pointX >= x && pointX <= x + width && pointY >= y && pointY <= y + height;
}

/** Whether a point is on the visible part of an object. */
export function covers({ geometry, clip }: Drawn, x: number, y: number) {
	const [ownX, ownY] = turnAbout(geometry, -geometry.rotation, x, y);
	return geometry.width > 0 && geometry.height > 0 && contains(clip, x, y) && contains(geometry, ownX, ownY);
}

/** The objects at a point of the screen, or of one GUI, from the top one down. */
export function objectsAt(x: number, y: number, gui?: Node) {
	const nodes = new Array<Node>();
	for (const drawn of drawOrder(gui)) if (covers(drawn, x, y)) nodes.unshift(drawn.node);
	return nodes;
}
