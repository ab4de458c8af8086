import { fail } from "../../core/checks/errors";
import { CREATE, WindowConfigs, WindowRules } from "./config";

/** What a window's rules come to, once groups and "Core" have been allowed for. */
export interface Relations {
	/** The windows that keep it from opening. */
	readonly blockers: readonly string[];
	/** The windows that its opening closes. */
	readonly closes: readonly string[];
}

function toList(names: string | readonly string[] = []): readonly string[] {
	return typeIs(names, "string") ? [names] : names;
}

function isIn(group: string, rules: WindowRules): boolean {
	return toList(rules.groups).includes(group);
}

export function getRelations(configs: WindowConfigs, name: string): Relations {
	const own = configs.get(name)!.rules ?? {};
	const closes = new Array<string>();
	for (const [other, { rules = {} }] of configs) {
		if (other === name || isIn("Core", rules)) continue;
		const isExcluded = own.exclusive === true && !toList(own.groups).some((group) => isIn(group, rules));
		if (isExcluded || toList(own.blocks).includes(other)) closes.push(other);
	}
	return { blockers: isIn("Core", own) ? [] : toList(own.blockedBy), closes };
}

/** The visible windows open all at once, so that none may refuse or close another. */
export function checkVisible(configs: WindowConfigs, name: string, { blockers, closes }: Relations): void {
	const isVisible = (other: string): boolean => configs.get(other)!.visible === true;
	const blocker = blockers.find(isVisible);
	const other = blocker ?? closes.find(isVisible);
	if (other === undefined) return;

	const isListed = toList(configs.get(name)!.rules!.blocks).includes(other);
	const rule = blocker !== undefined ? `is blockedBy "${other}"` : isListed ? `blocks "${other}"` : "is exclusive";
	fail(CREATE, `"${name}" and "${other}" cannot both be visible, because "${name}" ${rule}`);
}
