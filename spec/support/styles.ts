import { create } from "./instances";

/** Gives a GUI a StyleLink to a new sheet, which has a rule for each selector. */
export function linkStyles(parent: Instance | undefined, rules: Record<string, object>) {
	const sheet = create("StyleSheet");
	for (const [Selector, properties] of pairs(rules)) {
		create("StyleRule", sheet, { Name: Selector, Selector }).SetProperties(properties);
	}
	return create("StyleLink", parent, { StyleSheet: sheet });
}
