import { COLORS } from "../theme";

export type Shape = "sword" | "staff" | "shield" | "ring" | "potion" | "crystal";

export interface Ware {
	name: string;
	shape: Shape;
	color: Color3;
	price: number;
	effect: string;
	/** The health that it restores. Such a ware is used up. */
	heals?: number;
}

const GRADES = [
	{ name: "Iron", color: Color3.fromHex("c3c9e8") },
	{ name: "Frost", color: COLORS.sky },
	{ name: "Ember", color: COLORS.rose },
	{ name: "Sun", color: COLORS.gold },
];

/** One ware in each grade. `effect` has a %d for its power. */
function stock(shape: Shape, price: number, effect: string, heals = false): Ware[] {
	return GRADES.map(({ name, color }, index) => {
		const power = 20 * (index + 1);
		const ware = { name: `${name} ${shape}`, shape, color, price: price * (index + 1) };
		return { ...ware, effect: effect.format(power), heals: heals ? power : undefined };
	});
}

export const SHELVES = [
	{ name: "Weapons", wares: [...stock("sword", 60, "Strikes for %d."), ...stock("staff", 90, "Blasts for %d.")] },
	{ name: "Armour", wares: [...stock("shield", 50, "Bashes for %d."), ...stock("ring", 110, "Dazzles for %d.")] },
	{
		name: "Cures",
		wares: [...stock("potion", 15, "Restores %d health.", true), ...stock("crystal", 20, "Mends %d health.", true)],
	},
];

export const FIRST_WARES = [SHELVES[0].wares[0], SHELVES[1].wares[1], SHELVES[2].wares[2]];
