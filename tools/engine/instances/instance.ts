import { TASK } from "../scheduler/task";
import { modelClass } from "./classes";
import { Node, nodeOf, observers } from "./node";
import { destroy, setParent } from "./tree";

type Test = (node: Node, text: string) => boolean;

const named: Test = (node, name) => node.get("Name") === name;
const ofClass: Test = (node, className) => node.className === className;
const whichIsA: Test = (node, className) => node.isA(className);
const instances = (nodes: Node[]) => nodes.map((node) => node.instance);

const childFinder = (test: Test) => (node: Node, text: string, recursive?: boolean) =>
	(recursive ? node.descendants() : node.children).find((child) => test(child, text))?.instance;

const ancestorFinder = (test: Test) => (node: Node, text: string) => {
	let ancestor = node.parent;
	while (ancestor && !test(ancestor, text)) ancestor = ancestor.parent;
	return ancestor?.instance;
};

function waitForChild(node: Node, name: string, timeout?: number) {
	let waited = 0;
	while (!node.findChild(name) && waited < (timeout ?? 5)) waited += TASK.wait();
	const child = node.findChild(name)?.instance;
	// Roblox warns and waits on. Nothing replicates here, so the child will never come.
	if (!child && timeout === undefined) error(`Infinite yield on '${node.fullName()}:WaitForChild("${name}")'`, 3);
	return child;
}

function clone(node: Node) {
	const copy = new Node(node.className);
	for (const [property, value] of node.values) copy.values.set(property, value);
	copy.attributes = node.attributes && table.clone(node.attributes);
	copy.tags = node.tags && table.clone(node.tags);
	copy.file = node.file;
	for (const child of node.children) if (child.get<boolean>("Archivable")) setParent(clone(child), copy);
	return copy;
}

function propertySignal(node: Node, property: string) {
	if (!node.info.properties.has(property)) error(`${property} is not a valid property name.`, 3);
	return node.signal(`.${property}`).event;
}

function setAttribute(node: Node, name: string, value: unknown) {
	node.attributes ??= new Map();
	if (node.attributes.get(name) === value) return;
	node.attributes.set(name, value);
	node.fire(`@${name}`);
	node.fire("AttributeChanged", name);
}

export const TAG_METHODS = {
	AddTag: (node: Node, tag: string) => {
		(node.tags ??= new Set()).add(tag);
		for (const observer of observers) observer.tagged?.(node);
	},
	RemoveTag: (node: Node, tag: string) => {
		node.tags?.delete(tag);
		for (const observer of observers) observer.tagged?.(node);
	},
	HasTag: (node: Node, tag: string) => node.tags?.has(tag) === true,
	GetTags: (node: Node) => (node.tags ? [...node.tags] : []),
};

modelClass("Instance", {
	properties: {
		Archivable: { default: true },
		ClassName: { get: (node) => node.className },
		Parent: {
			get: (node) => node.parent?.instance,
			set: (node, parent?: Instance) => setParent(node, parent && nodeOf(parent)),
		},
	},
	events: [
		"AncestryChanged",
		"AttributeChanged",
		"Changed",
		"ChildAdded",
		"ChildRemoved",
		"DescendantAdded",
		"DescendantRemoving",
		"Destroying",
	],
	methods: {
		...TAG_METHODS,
		ClearAllChildren: (node) => [...node.children].forEach(destroy),
		Clone: (node) => clone(node).instance,
		Destroy: destroy,
		FindFirstAncestor: ancestorFinder(named),
		FindFirstAncestorOfClass: ancestorFinder(ofClass),
		FindFirstAncestorWhichIsA: ancestorFinder(whichIsA),
		FindFirstChild: childFinder(named),
		FindFirstChildOfClass: childFinder(ofClass),
		FindFirstChildWhichIsA: childFinder(whichIsA),
		GetAttribute: (node, name: string) => node.attributes?.get(name),
		GetAttributeChangedSignal: (node, name: string) => node.signal(`@${name}`).event,
		GetAttributes: (node) => table.clone(node.attributes ?? new Map()),
		GetChildren: (node) => instances(node.children),
		GetDescendants: (node) => instances(node.descendants()),
		GetFullName: (node) => node.fullName(),
		GetPropertyChangedSignal: propertySignal,
		IsA: whichIsA,
		isA: whichIsA,
		IsAncestorOf: (node, other?: Instance) => (other && nodeOf(other).parent?.isWithin(node)) === true,
		IsDescendantOf: (node, other: Instance) => node.parent?.isWithin(nodeOf(other)) === true,
		SetAttribute: setAttribute,
		WaitForChild: waitForChild,
	},
});

modelClass("BindableEvent", {
	events: ["Event"],
	methods: { Fire: (node, a: unknown, b: unknown, c: unknown, d: unknown) => node.fire("Event", a, b, c, d) },
});
