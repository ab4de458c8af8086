import type { Box } from "../layout/box";
import { createProxy } from "../proxy";
import { Signal } from "../scheduler/signal";
import { ClassInfo, findClass } from "./classes";
import { coerce } from "./coerce";

/** Hears every change in the tree at once, whatever the signal behaviour. */
export interface Observer {
	changed?: (node: Node, property: string) => void;
	moved?: (node: Node, oldParent: Node | undefined) => void;
	tagged?: (node: Node) => void;
}

export const observers = new Array<Observer>();

const NODE = {};
const boundMethods = new Map<Callback, Callback>();

/** The engine's side of an instance. */
export function nodeOf(instance: Instance) {
	return (instance as unknown as Map<object, Node>).get(NODE)!;
}

function bind(name: string, method: Callback) {
	if (!boundMethods.has(method)) {
		boundMethods.set(method, (instance: unknown, ...args: unknown[]) => {
			if (!typeIs(instance, "Instance")) error(`Expected ':' not '.' calling member function ${name}`, 2);
			// Typed as a tuple so that every result is passed on.
			return (method as (...all: unknown[]) => LuaTuple<unknown[]>)(nodeOf(instance), ...args);
		});
	}
	return boundMethods.get(method);
}

/** The state behind an instance. Scripts see only `instance`, which checks each access against its class. */
export class Node {
	public readonly instance: Instance;
	public readonly info: ClassInfo;
	public readonly values = new Map<string, unknown>();
	public readonly children = new Array<Node>();
	/** Events by name, and the signals of properties and attributes behind a prefix. */
	public readonly signals = new Map<string, Signal>();
	public parent?: Node;
	public isDestroyed = false;
	public attributes?: Map<string, unknown>;
	public tags?: Set<string>;
	/** What style rules give it. A stored value overrides these. */
	public styled?: Map<string, unknown>;
	/** Where a script came from, for stack traces. */
	public file?: string;
	public box?: Box;

	public constructor(
		public readonly className: string,
		name = className,
	) {
		this.info = findClass(className) ?? error(`${className} is not a class`);
		this.values.set("Name", name);
		this.instance = createProxy("Instance", {
			__index: (_: unknown, key: unknown) => (key === NODE ? this : this.index(key as string)),
			__newindex: (_: unknown, key: string, value: unknown) => this.assign(key, value),
			__tostring: () => this.get("Name"),
		});
	}

	public isA(className: string) {
		return this.info.ancestry.has(className);
	}

	public isWithin(ancestor: Node): boolean {
		return this === ancestor || (this.parent !== undefined && this.parent.isWithin(ancestor));
	}

	public fullName(): string {
		const name = this.get<string>("Name");
		return this.parent && !this.parent.isA("DataModel") ? `${this.parent.fullName()}.${name}` : name;
	}

	public findChild(name: string) {
		for (const child of this.children) if (child.values.get("Name") === name) return child;
	}

	/** Every descendant, parents first. */
	public descendants(found = new Array<Node>()) {
		for (const child of this.children) {
			found.push(child);
			child.descendants(found);
		}
		return found;
	}

	/** The value that is in effect: the stored one, or else a style rule's, or else the default. */
	public get<T>(property: string) {
		const value = this.values.get(property) ?? this.styled?.get(property);
		return (value !== undefined ? value : this.info.properties.get(property)?.default) as T;
	}

	/** Stores a property unchecked, read-only or not, and announces it if it differs. */
	public set(property: string, value: unknown) {
		const isSame = this.get(property) === value;
		this.values.set(property, value);
		if (!isSame) this.announce(property);
	}

	/** Forgets a stored value, so that a style rule or the default applies again. */
	public unset(property: string) {
		const value = this.get(property);
		this.values.delete(property);
		if (this.get(property) !== value) this.announce(property);
	}

	public announce(property: string) {
		for (const observer of observers) observer.changed?.(this, property);
		if (this.signals.isEmpty()) return;
		this.fire(`.${property}`);
		if (!this.isA("ValueBase")) this.fire("Changed", property);
		else if (property === "Value") this.fire("Changed", this.get(property));
	}

	public signal(name: string) {
		if (!this.signals.has(name)) this.signals.set(name, new Signal(`${this.className}.${name.gsub("^%.", "")[0]}`));
		return this.signals.get(name)!;
	}

	public fire(name: string, a?: unknown, b?: unknown, c?: unknown, d?: unknown) {
		this.signals.get(name)?.fire(a, b, c, d);
	}

	private index(key: string): unknown {
		const property = this.info.properties.get(key);
		if (property) {
			if (property.get) return property.get(this);
			// A script reads what was written, and never what a style rule gives.
			const value = this.values.get(key) ?? property.default;
			if (value !== undefined || property.datatype === "Ref") return value;
			error(`${this.className}.${key} is not modelled by the headless engine`, 3);
		}

		const method = this.info.methods.get(key);
		if (method) return bind(key, method);

		const eventOwner = this.info.events.get(key);
		if (eventOwner) {
			eventOwner.guardEvent?.(key);
			return this.signal(key).event;
		}
		return this.findChild(key)?.instance ?? error(this.notAMember(key), 3);
	}

	private assign(key: string, given: unknown) {
		const property = this.info.properties.get(key) ?? error(this.notAMember(key), 3);
		if (property.isReadOnly) error(`Unable to assign property ${key}. Property is read only`, 3);

		const value = coerce(property.datatype, given);
		if (value === undefined && !(given === undefined && property.datatype === "Ref")) {
			error(`Unable to assign property ${key}. ${property.datatype} expected, got ${typeOf(given)}`, 3);
		}
		if (property.set) property.set(this, value as never);
		else this.set(key, value);
	}

	private notAMember(key: string) {
		return `${key} is not a valid member of ${this.className} "${this.fullName()}"`;
	}
}
