import React, { useLayoutEffect, useMemo, useReducer } from "@rbxts/react";
import { checkNonNegative } from "../core/errors";
import { functionRule, oneOf, stringRule } from "../core/rules";
import { Conductor, StaggerOrigin } from "../hooks/internal/conductor";
import { usePlayer } from "../hooks/internal/player";
import { useConstant } from "../hooks/internal/use-constant";
import { Direction, DirectionContext, useDirection, useMembership } from "../hooks/internal/use-membership";
import { useHandshake } from "../hooks/use-presence";
import { useProps } from "./slot/check-props";

/** The props of `AnimationGroup`. */
export interface AnimationGroupProps extends React.PropsWithChildren {
	/** The state to play, on mount and whenever it changes. @default the enclosing group's */
	readonly state?: string;
	/** The state to play, and to wait for, when the list child or primitive around it is removed. @default "exit" */
	readonly exit?: string;
	/** Seconds from one descendant's start to the next. @default 0 */
	readonly stagger?: number;
	/** Which descendant starts first, in tree order. @default "first" */
	readonly staggerFrom?: StaggerOrigin;
	/** Seconds before the first one starts. @default 0 */
	readonly delay?: number;
	/** Called once for each state: when its last descendant is done, or with false when another state takes over. */
	readonly onEnd?: (finished: boolean, state: string) => void;
}

const RULES = {
	state: stringRule,
	exit: stringRule,
	stagger: checkNonNegative,
	staggerFrom: oneOf("first", "last", "center"),
	delay: checkNonNegative,
	onEnd: functionRule,
};
const increment = (count: number): number => count + 1;

/**
 * Plays a state in every descendant `useGroupAnimation` that defines it and has no `state` of its own.
 *
 * @example
 * <AnimationGroup state={open ? "shown" : "hidden"} stagger={0.05}>{cards}</AnimationGroup>
 */
export function AnimationGroup(props: AnimationGroupProps): React.Element {
	const good = useProps("AnimationGroup", props, RULES);
	const { exit = "exit", stagger = 0, staggerFrom = "first", delay = 0, onEnd } = good;

	const [, refresh] = useReducer(increment, 0);
	const [rejoins, rejoin] = useReducer(increment, 0);
	const conductor = useConstant(() => new Conductor(refresh));
	conductor.choreography = { stagger, staggerFrom, delay, onEnd };
	useLayoutEffect(() => {
		conductor.setClosed(false);
		return () => conductor.setClosed(true);
	}, []);
	usePlayer(conductor.player, false);

	// A group that leaves together with the one around it takes its turn in that one's exit.
	const { remove, join, release } = useHandshake(true);
	const offered = useDirection(props.state === undefined);
	const hasExit = useMemo(() => remove && conductor.defines(exit), [release]);
	const leaving = hasExit && !(offered?.presence === join && offered.state === exit);
	const outer = leaving ? undefined : offered;
	const state = leaving ? exit : (props.state ?? outer?.state);
	useMembership(conductor, outer, rejoins);

	const direction: Direction = useMemo(
		() => ({ conductor, state, isExit: leaving || outer?.isExit === true, presence: join, committed: false }),
		[state, outer, leaving, join],
	);
	useLayoutEffect(() => (leaving ? join(conductor) : undefined), [leaving, join]);
	useLayoutEffect(() => {
		if (!direction.committed) {
			direction.committed = true;
			if (outer || state === undefined) conductor.interrupt();
			else conductor.follow(state, 0, () => leaving && release(conductor));
		} else if (!conductor.startNewcomers() && outer && state !== undefined && conductor.defines(state)) {
			// The outer group passed this one over, as it had nothing to play then.
			if (!outer.conductor.isAboutToStart(conductor)) rejoin();
		}
	});

	return <DirectionContext.Provider value={direction}>{props.children}</DirectionContext.Provider>;
}
