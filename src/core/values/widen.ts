/** The type that a literal stands for: `0` is a `number`, and an enum item is any item of its enum. */
export type Widen<T> = T extends number
	? number
	: T extends boolean
		? boolean
		: T extends { readonly EnumType: { GetEnumItems(this: never): Array<infer Item> } }
			? Item
			: T;
