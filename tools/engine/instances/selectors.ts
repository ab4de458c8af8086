import type { Node } from "./node";

/** One step of a selector, such as `TextLabel.Muted#Hint`. */
function matchesStep(node: Node, step: string) {
	for (const [sign, word] of step.gmatch("([.#]?)([^.#]+)")) {
		if (sign === "" && node.className !== word) return false;
		if (sign === "#" && node.get("Name") !== word) return false;
		if (sign === "." && !node.tags?.has(word as string)) return false;
	}
	return true;
}

function matchesUpTo(node: Node, words: string[], last: number): boolean {
	if (!matchesStep(node, words[last])) return false;
	if (last === 0) return true;
	for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) {
		if (matchesUpTo(ancestor, words, last - 2)) return true;
		if (words[last - 1] === ">") break;
	}
	return false;
}

/** Whether a selector picks a node. It may have classes, `.tags`, `#names`, `>`, `>>` and commas. */
export function matches(node: Node, selector: string) {
	return selector.split(",").some((choice) => {
		const words = new Array<string>();
		for (const [word] of choice.gsub(">+", " %0 ")[0].gmatch("%S+")) words.push(word as string);
		return words.size() % 2 === 1 && matchesUpTo(node, words, words.size() - 1);
	});
}
