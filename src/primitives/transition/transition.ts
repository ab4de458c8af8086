import { fail } from "../../core/checks/errors";
import type { Rule } from "../../core/checks/rules";
import { checkValue } from "../../core/definitions/check-value";
import { isDefinition, sampleOf } from "../../core/definitions/definition";
import { getSteps, PresenceRecipe, presenceRecipeRule } from "../../recipes/presence-recipe";
import { checkProperty, isTransparency, motionTargets } from "../../recipes/target-contract";

/** What the `transition` of a primitive can animate. All but the first three are properties of the panel. */
export interface TransitionValues {
	/** An offset from where the panel rests. */
	Position: UDim2;
	/** A factor on the size of the panel and all that is in it. */
	Scale: number;
	/** Fades the panel and all that is in it. */
	GroupTransparency: number;
	BackgroundColor3: Color3;
	BackgroundTransparency: number;
	Rotation: number;
	Size: UDim2;
}

/** How a primitive enters and leaves. `{}` is no motion. */
export type Transition = PresenceRecipe<TransitionValues>;

const NEUTRAL = new Map<string, defined>([
	["Position", new UDim2()],
	["Scale", 1],
	["Rotation", 0],
]);

/** The values that go to the frame around the panel. */
export const FRAME_VALUES = new Set(["Position", "Scale", "GroupTransparency"]);

const ANY_GEOMETRY = motionTargets.layout();

function getTarget(value: unknown): defined | undefined {
	return (isDefinition(value) ? sampleOf(value) : value) as defined | undefined;
}

/** The value at which a property has no effect, if it has one. */
export function getNeutral(key: string): defined | undefined {
	return NEUTRAL.get(key) ?? (isTransparency(key) ? 0 : undefined);
}

/** All that a transition says of one value. A step that does not name the value is absent. */
export interface Track {
	readonly initial?: defined;
	/** A plain value or a definition, as is `exit`. */
	readonly reveal?: defined;
	readonly exit?: defined;
	/** Where it is while the panel is open. Only a transition that fails its rule has none. */
	readonly rest?: defined;
}

/** Reads a transition into a track for each value that it names, and for each of `FRAME_VALUES`. */
export function readTracks(transition: Transition): ReadonlyMap<string, Track> {
	const [initials, reveals, exits] = getSteps(transition) as ReadonlyMap<string, defined>[];
	const tracks = new Map<string, Track>();
	for (const named of [FRAME_VALUES, initials, reveals, exits] as unknown as Map<string, unknown>[]) {
		for (const [key] of named) {
			if (tracks.has(key)) continue;
			const [initial, reveal] = [initials.get(key), reveals.get(key)];
			const rest = getTarget(reveal) ?? getNeutral(key) ?? initial;
			tracks.set(key, { initial, reveal, exit: exits.get(key), rest });
		}
	}
	return tracks;
}

const STEP_PATHS = [
	["initial", "initial"],
	["reveal", "reveal.values"],
	["exit", "exit.values"],
] as const;

export const transitionRule: Rule = (caller, name, value) => {
	presenceRecipeRule(caller, name, value);
	const transition = value as Transition;
	const tracks = readTracks(transition);
	for (const [step, stepPath] of STEP_PATHS) {
		for (const [key, track] of tracks) {
			if (track[step] === undefined) continue;
			const path = `${name}.${stepPath}.${key}`;
			if (key !== "Scale") checkProperty(caller, transition.target ?? ANY_GEOMETRY, key);
			const like = getNeutral(key) ?? track.rest;
			if (like === undefined) fail(caller, `${path} has no value to start from; give it one in ${name}.reveal`);
			checkValue(caller, path, getTarget(track[step]), like);
		}
	}
};
