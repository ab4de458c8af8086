import type { Node } from "../instances/node";
import { Pair, readStyle, Style } from "./style";
import type { TextBlock } from "./text";

/** Where an object is on screen, before its own rotation. */
export interface Geometry {
	x: number;
	y: number;
	width: number;
	height: number;
	/** The product of its own UIScale and its ancestors'. */
	scale: number;
	/** In degrees, its ancestors' included. */
	rotation: number;
}

/** The objects that are direct children of a container, or of one Folder inside it. */
export interface Group {
	layout?: Node;
	boxes: Box[];
	/** What the layout's items cover. */
	extent: Pair;
	grid?: { cell: Pair; counts: Pair };
}

/** The space that a container offers to a child. */
export interface Offer {
	content: Pair;
	/** How wide an automatic width may grow before its text wraps. */
	wrapWidth: number;
	/** A size that a layout dictates. */
	forced?: Pair<number | undefined>;
}

/** The layout state of a GuiObject or a GUI. Sizes and offsets are in its own or its container's unscaled pixels. */
export class Box {
	/** Its own properties, its modifiers or its list of children have changed. */
	public isDirty = true;
	/** The children that are dirty or have a dirty descendant. */
	public readonly dirtyChildren = new Set<Box>();
	/** Its children have new offsets, and have not been placed on screen since. */
	public isRearranged = false;

	public style!: Style;
	public groups = new Array<Group>();
	/** The group that it is in. */
	public group?: Group;
	public offer?: Offer;
	/** The numbers that its size was last worked out from. */
	public inputs = new Array<number>();

	public size: Pair = [0, 0];
	/** From the corner of its container's content to its own. */
	public offset: Pair = [0, 0];
	/** From its corner to that of its content. */
	public inset: Pair = [0, 0];
	/** What its children are offered. */
	public inside: Offer = { content: [0, 0], wrapWidth: 0 };
	public text?: TextBlock;
	public scroll?: { canvas: Pair; window: Pair; range: Pair };
	public geometry: Geometry = { x: 0, y: 0, width: 0, height: 0, scale: 1, rotation: 0 };

	public constructor(public readonly node: Node) {}

	/** Reads the style and the children again. */
	public refresh() {
		this.style = readStyle(this.node);
		this.groups = [];
		this.collect(this.node);
	}

	private collect(holder: Node) {
		const group: Group = { boxes: [], extent: [0, 0] };
		this.groups.push(group);
		for (const child of holder.children) {
			if (child.isA("GuiObject")) {
				const box = boxOf(child);
				box.group = group;
				group.boxes.push(box);
			} else if (child.isA("UIGridStyleLayout")) group.layout ??= child;
			else if (child.isA("Folder")) this.collect(child);
		}
	}
}

export function boxOf(node: Node) {
	return (node.box ??= new Box(node));
}

/** The GuiObject or GUI that the children of a node are laid out in: the node, or the nearest past Folders. */
export function containerAt(holder: Node | undefined) {
	while (holder?.isA("Folder")) holder = holder.parent;
	return holder && (holder.isA("GuiObject") || holder.isA("LayerCollector")) ? holder : undefined;
}

/** The container of a GuiObject. A GUI has none, wherever it is. */
export function containerOf(node: Node) {
	return node.isA("GuiObject") ? containerAt(node.parent) : undefined;
}

/** The ScreenGui, BillboardGui, SurfaceGui or plugin widget that a GuiObject is drawn in. */
export function guiOf(node: Node): Node | undefined {
	if (node.isA("LayerCollector")) return node;
	const container = containerOf(node);
	return container && guiOf(container);
}

/** Whether a GUI is enabled, and somewhere that it is drawn. Only a ScreenGui needs a PlayerGui for that. */
export function isRendered(gui: Node) {
	const holder = gui.isA("ScreenGui") ? "BasePlayerGui" : "DataModel";
	let ancestor = gui.parent;
	while (ancestor && !ancestor.isA(holder)) ancestor = ancestor.parent;
	return ancestor !== undefined && gui.get<boolean>("Enabled");
}
