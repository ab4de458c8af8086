import { createContext, useContext, useLayoutEffect } from "@rbxts/react";
import type { Member, StaggerScheduler } from "./stagger-scheduler";

/** What an `AnimationGroup` tells its descendants. It is a new table for each change of state. */
export interface Direction {
	readonly scheduler: StaggerScheduler;
	readonly state?: string;
	/** Whether `state` is an exit. */
	readonly isExit: boolean;
	/** The `join` of the list child around the group, which tells that child from others. */
	readonly presence: unknown;
	/** Whether the group has committed it, so that whoever joins from now on is late. */
	committed: boolean;
}

export const DirectionContext = createContext<Direction | undefined>(undefined);

/** Has no provider. Reading it in place of the real one saves a render on each change of state. */
const NoDirectionContext = createContext<Direction | undefined>(undefined);

let tickets = 0;

/** Call it in each render. A change of state renders every member in one pass, which is React's only sign of tree order. */
export function takeTicket(member: Member): void {
	member.ticket = ++tickets;
}

/** Makes `member` play the states of `direction`. `rejoin` may change to make it join again. */
export function useMembership(member: Member, direction: Direction | undefined, rejoin?: unknown): void {
	takeTicket(member);
	useLayoutEffect(() => direction?.scheduler.add(member, direction.committed), [direction, rejoin]);
}

export function useDirection(listens: boolean): Direction | undefined {
	return useContext(listens ? DirectionContext : NoDirectionContext);
}
