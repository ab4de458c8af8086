import React, { useLayoutEffect, useMemo, useReducer } from "@rbxts/react";
import { checkNonNegative } from "../core/checks/errors";
import { functionRule, oneOf, stringRule } from "../core/checks/rules";
import { useHandshake } from "../runtime/contexts/presence";
import { usePlayQueue } from "../runtime/play-queue";
import { StaggerOrigin, StaggerScheduler } from "../runtime/states/stagger-scheduler";
import { Direction, DirectionContext, useDirection, useMembership } from "../runtime/states/use-membership";
import { useConstant } from "../runtime/use-constant";
import { useProps } from "../runtime/use-props";

/** The props of `AnimationGroup`. */
export interface AnimationGroupProps extends React.PropsWithChildren {
	/** The state to play, on mount and whenever it changes. @default the enclosing group's */
	readonly state?: string;
	/** The state to play, and to wait for, when the list child or primitive around it is removed. @default "exit" */
	readonly exit?: string;
	/** Seconds from one descendant's start to the next. @default 0 */
	readonly stagger?: number;
	/** The most seconds from the first start to the last. With many descendants, `stagger` shrinks to fit. @default no limit */
	readonly maxStagger?: number;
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
	maxStagger: (caller: string, name: string, value: unknown) =>
		value === math.huge || checkNonNegative(caller, name, value),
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
	const { exit = "exit", stagger = 0, maxStagger = math.huge, staggerFrom = "first", delay = 0, onEnd } = good;

	const [, refresh] = useReducer(increment, 0);
	const [rejoins, rejoin] = useReducer(increment, 0);
	const scheduler = useConstant(() => new StaggerScheduler(refresh));
	scheduler.choreography = { stagger, maxStagger, staggerFrom, delay, onEnd };
	useLayoutEffect(() => {
		scheduler.setClosed(false);
		return () => scheduler.setClosed(true);
	}, []);
	usePlayQueue(scheduler.plays, false);

	// A group that leaves together with the one around it takes its turn in that one's exit.
	const { remove, join, release, skipsEntrance = false } = useHandshake(true);
	const offered = useDirection(props.state === undefined);
	const hasExit = useMemo(() => remove && scheduler.defines(exit), [release]);
	const leaving = hasExit && !(offered?.presence === join && offered.state === exit);
	const outer = leaving ? undefined : offered;
	const state = leaving ? exit : (props.state ?? outer?.state);
	useMembership(scheduler, outer, rejoins);

	const direction: Direction = useMemo(
		() => ({ scheduler, state, isExit: leaving || outer?.isExit === true, presence: join, committed: false }),
		[state, outer, leaving, join],
	);
	useLayoutEffect(() => (leaving ? join(scheduler) : undefined), [leaving, join]);
	useLayoutEffect(() => {
		if (!direction.committed) {
			direction.committed = true;
			if (outer || state === undefined) scheduler.interrupt();
			else scheduler.follow(state, 0, () => leaving && release(scheduler), skipsEntrance);
		} else if (!scheduler.startNewcomers() && outer && state !== undefined && scheduler.defines(state)) {
			// The outer group passed this one over, as it had nothing to play then.
			if (!outer.scheduler.isAboutToStart(scheduler)) rejoin();
		}
	});

	return <DirectionContext.Provider value={direction}>{props.children}</DirectionContext.Provider>;
}
