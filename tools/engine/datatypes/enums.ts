import { REFLECTION } from "../lune";
import { createProxy } from "../proxy";

/** Enums that are newer than Lune's reflection database. */
const NEWER: Record<string, Record<string, number> | undefined> = {
	InputSink: { None: 0, Activate: 1, All: 100 },
	PreferredInput: { KeyboardAndMouse: 0, Gamepad: 1, Touch: 2 },
};

interface EnumType {
	proxy: Enum;
	/** Each item, by its name and by its value. */
	items: Map<unknown, EnumItem>;
}

const enumTypes = new Map<string, EnumType>();

/** Compared by identity, unlike Lune's enum items, so that they work as table keys. */
function createMember<T>(typeName: string, text: string, find: (key: string) => unknown): T {
	return createProxy(typeName, {
		__index: (_: unknown, key: string) => find(key) ?? error(`${key} is not a valid member of "${text}"`, 2),
		__tostring: () => (typeName === "Enum" ? text.sub(6) : text),
	});
}

function createEnumType(name: string, values: Map<string, number>): EnumType {
	const items = new Map<unknown, EnumItem>();
	const ordered = new Array<EnumItem>();
	const methods: Record<string, Callback | undefined> = {
		GetEnumItems: () => [...ordered],
		FromName: (_: unknown, itemName: string) => items.get(itemName),
		FromValue: (_: unknown, value: number) => items.get(value),
	};
	const proxy = createMember<Enum>("Enum", `Enum.${name}`, (key) => items.get(key) ?? methods[key]);
	const IsA = (_: unknown, enumName: string) => enumName === name;

	for (const [Name, Value] of values) {
		const fields: Record<string, unknown> = { Name, Value, EnumType: proxy, IsA };
		const item = createMember<EnumItem>("EnumItem", `Enum.${name}.${Name}`, (key) => fields[key]);
		items.set(Name, item).set(Value, item);
		ordered.push(item);
	}
	ordered.sort((a, b) => a.Value < b.Value);
	return { proxy, items };
}

function findEnumType(name: string) {
	if (!enumTypes.has(name)) {
		const values = (NEWER[name] as Map<string, number> | undefined) ?? REFLECTION.GetEnum(name)?.Items;
		if (values) enumTypes.set(name, createEnumType(name, values));
	}
	return enumTypes.get(name);
}

/** The item of an enum that a value stands for: the item itself (ours or Lune's), its name or its number. */
export function toEnumItem(enumName: string, value: unknown): EnumItem | undefined {
	const { items } = findEnumType(enumName)!;
	if (!typeIs(value, "EnumItem")) return items.get(value);
	return tostring(value) === `Enum.${enumName}.${value.Name}` ? items.get(value.Name) : undefined;
}

const getEnums = () => REFLECTION.GetEnumNames().map((name) => findEnumType(name)!.proxy);

/** The `Enum` global. */
export const ENUMS = createMember<typeof Enum>("Enums", "Enum", (key) =>
	key === "GetEnums" ? getEnums : findEnumType(key)?.proxy,
);
