import { LUNE, REFLECTION } from "../lune";
import { adopt } from "./coerce";
import type { Node } from "./node";

/** What the engine adds to a property of the reflection database. */
export interface PropertyModel {
	/** For a property that the database lacks, which is then read-only unless this says otherwise. */
	datatype?: string;
	isReadOnly?: boolean;
	default?: unknown;
	/** Computes the value, in place of reading a stored one. */
	get?: (node: Node) => unknown;
	/** Takes over storing a value, after its type is checked. */
	set?: (node: Node, value: never) => void;
}

/** What the engine adds to a class. The reflection database has no methods or events. */
export interface ClassModel {
	/** For a creatable class that the database lacks. Any other class that it lacks is a service. */
	superclass?: string;
	properties?: Record<string, PropertyModel>;
	methods?: Record<string, (node: Node, ...args: never[]) => unknown>;
	events?: string[];
	/** Called when a script reaches for an event. It may throw. */
	guardEvent?: (name: string) => void;
}

export interface Property extends PropertyModel {
	datatype: string;
	isReadOnly: boolean;
}

/** A class with all that it inherits. */
export interface ClassInfo {
	tags: string[];
	ancestry: Set<string>;
	properties: Map<string, Property>;
	methods: Map<string, Callback>;
	events: Map<string, ClassModel>;
}

const models = new Map<string, ClassModel[]>();
const resolved = new Map<string, ClassInfo>();

function applyModel(info: ClassInfo, model: ClassModel) {
	for (const [name, property] of pairs(model.properties ?? {})) {
		const reflected = info.properties.get(name) ?? { datatype: property.datatype!, isReadOnly: true };
		info.properties.set(name, { ...reflected, ...property });
	}
	for (const [name, method] of pairs(model.methods ?? {})) info.methods.set(name, method);
	for (const name of model.events ?? []) info.events.set(name, model);
}

/** Adds behaviour to a class and its subclasses. */
export function modelClass(className: string, model: ClassModel) {
	models.set(className, [...(models.get(className) ?? []), model]);
	for (const [, info] of resolved) if (info.ancestry.has(className)) applyModel(info, model);
}

function resolve(className: string): ClassInfo | undefined {
	const superclass = models.get(className)?.find((model) => model.superclass !== undefined)?.superclass;
	const isNewService = superclass === undefined && models.has(className);
	const tags =
		superclass !== undefined
			? []
			: (REFLECTION.GetClass(className)?.Tags ?? (isNewService ? ["Service"] : undefined));
	if (!tags) return undefined;

	const lineage = superclass !== undefined ? [superclass, className] : [className];
	while (lineage[0] !== "Object") lineage.unshift(REFLECTION.GetClass(lineage[0])?.Superclass ?? "Instance");

	const info: ClassInfo = {
		tags,
		ancestry: new Set(lineage),
		properties: new Map(),
		methods: new Map(),
		events: new Map(),
	};
	// Only an instance shows the defaults that a class inherits.
	const standIn = superclass === "GuiObject" ? "Frame" : superclass !== undefined ? "Folder" : className;
	const [, specimen] = pcall(() => LUNE.roblox.Instance.new(standIn) as Record<string, unknown>);
	for (const ancestor of lineage) {
		for (const [name, { Datatype, Scriptability, Tags }] of REFLECTION.GetClass(ancestor)?.Properties ??
			new Map<never, never>()) {
			if (Scriptability === "None" || (Scriptability === "Custom" && ancestor === "Instance")) continue;
			const [hasDefault, value] = pcall(() => (specimen as Record<string, unknown>)[name]);
			info.properties.set(name, {
				datatype: Datatype,
				isReadOnly: Scriptability === "Read" || Tags.includes("ReadOnly"),
				default: hasDefault ? adopt(Datatype, value) : Datatype === "ContentId" ? "" : undefined,
			});
		}
		for (const model of models.get(ancestor) ?? []) applyModel(info, model);
	}
	return info;
}

export function findClass(className: string) {
	if (!resolved.has(className)) resolved.set(className, resolve(className)!);
	return resolved.get(className);
}

/** The classes of the reflection database, and those that the engine adds. */
export function classNames() {
	const names = new Set(REFLECTION.GetClassNames());
	for (const [name] of models) names.add(name);
	return [...names];
}
