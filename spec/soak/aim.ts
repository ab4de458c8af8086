import { drawOrder } from "../../tools/engine";
import type { Seeded } from "./kit";

const anywhere = (random: Seeded) => new Vector2(random.integer(0, 730), random.integer(0, 310));

export const centreOf = (object: GuiObject) => object.AbsolutePosition.add(object.AbsoluteSize.div(2));

/** Mostly a selectable object of some class, and of those mostly one near the top, since that is where a player looks. */
export function aim(random: Seeded, className = "GuiButton") {
	if (random.chance(0.15)) return anywhere(random);
	const objects = drawOrder().filter(({ node }) => node.isA(className) && node.get<boolean>("Selectable"));
	const index = math.floor(random.number() ** 0.6 * objects.size());
	return objects.isEmpty() ? anywhere(random) : centreOf(objects[index].node.instance as GuiObject);
}
