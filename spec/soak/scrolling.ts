import { aim, centreOf } from "./aim";
import { blockerOf, check } from "./checks";
import { find, player, playerGui, Seeded } from "./kit";
import type { World } from "./world";

type Gesture = (point: Vector2, random: Seeded) => void;

/** Makes a gesture on the page or on a button. The page must stay still if a blocker is there throughout. */
function scrollWith(gesture: Gesture, random: Seeded, world: World) {
	const page = find<ScrollingFrame>("Page");
	const point = random.chance() ? centreOf(page) : aim(random);
	const [blockers, before] = [playerGui.GetChildren().mapFiltered(blockerOf), page.CanvasPosition];
	gesture(point, random);

	const hasMoved = page.CanvasPosition !== before;
	const isBlocked = blockers.some((blocker) => blocker.IsDescendantOf(playerGui));
	check(!(isBlocked && hasMoved), "The page scrolled beneath a modal");
	if (isBlocked || hasMoved) world.count(isBlocked ? "blocked scrolls" : "scrolls");
	return tostring(point);
}

const turnWheel: Gesture = (point, random) => player.wheel(random.pick([-2, -1, 1, 2]), point);

/** It has a finger of its own, since one that was down before a modal opened still has its list. */
const SWIPING_FINGER = 2;

const slideFinger: Gesture = (point, random) => {
	const stride = new Vector2(random.integer(-10, 10), random.pick([-30, -20, 20]));
	player.touch(point, SWIPING_FINGER);
	for (const strides of [1, 2]) player.slide(point.add(stride.mul(strides)), SWIPING_FINGER);
	player.lift(SWIPING_FINGER);
};

export const wheel = (random: Seeded, world: World) => scrollWith(turnWheel, random, world);
export const swipe = (random: Seeded, world: World) => scrollWith(slideFinger, random, world);
