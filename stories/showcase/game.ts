import { createDialogQueue, createToaster } from "@rbxts/flowstate";
import { useState } from "@rbxts/react";
import { FIRST_WARES, Ware } from "./wares";

export const SLOTS = 5;
const [DAMAGE, BOUNTY] = [20, 40];

/** The game's state, and what the player can do. */
export function useGame(asksFirst: boolean) {
	// A real game makes these two once, in a module. A story starts afresh each time that it is opened.
	const [toaster] = useState(() => createToaster({ maxVisible: 2, duration: 2.5 }));
	const [dialogs] = useState(() => createDialogQueue());
	const [health, setHealth] = useState(100);
	const [gold, setGold] = useState(500);
	const [hotbar, setHotbar] = useState(FIRST_WARES);

	function fight() {
		if (health <= DAMAGE) return toaster.show({ id: "fight", title: "Too weak to fight. Take a cure." });
		setHealth(health - DAMAGE);
		setGold(gold + BOUNTY);
	}

	function use(ware: Ware) {
		if (ware.heals === undefined) return fight();
		setHealth(math.min(health + ware.heals, 100));
		setHotbar(hotbar.filter((each) => each !== ware));
	}

	/** Why a ware cannot be bought, if it cannot. */
	function findObstacle(ware: Ware) {
		if (hotbar.includes(ware)) return "Owned";
		if (ware.price > gold) return "Too dear";
	}

	async function buy(ware: Ware) {
		const replaced = hotbar[SLOTS - 1] as Ware | undefined;
		const loss = replaced ? ` It replaces your ${replaced.name}.` : "";
		const question = {
			title: `Buy the ${ware.name}?`,
			description: `It costs ${ware.price} of your ${gold} gold.${loss}`,
		};
		if (asksFirst && !(await dialogs.confirm(question))) return false;
		setGold((now) => now - ware.price);
		setHotbar((now) => [...now.filter((each) => each !== replaced), ware]);
		toaster.show({ title: `${ware.name} bought` });
		return true;
	}

	return { toaster, dialogs, health, gold, hotbar, setHotbar, fight, use, findObstacle, buy };
}

export type Game = ReturnType<typeof useGame>;
