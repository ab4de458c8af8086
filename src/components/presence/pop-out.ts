import React, { Component, ReactComponent } from "@rbxts/react";
import { findHosts } from "../../runtime/react-internals/find-hosts";
import { lift, Lifted, pin, Place, putBack, readPlace, Sites } from "./lift";

interface PopOutProps extends React.PropsWithChildren {
	readonly popped: boolean;
}

/** Moves one child's instances out of their layout or back, and adds those that need a position to `unpinned`. */
type Move = (unpinned: Lifted[]) => void;

// React takes every snapshot of a commit before it calls any componentDidUpdate. So the first of those can move the
// children of all lists together, and measure them when the containers have their last size and place.
let due: Move[] = [];
const sites: Sites = new Map();

function runDueMoves(): void {
	const moves = due;
	due = [];
	sites.clear();
	const unpinned: Lifted[] = [];
	for (const move of moves) move(unpinned);
	pin(unpinned);
}

/** A class, as only that can measure before React moves the siblings. */
class PopOutComponent extends Component<PopOutProps> {
	private lifted?: readonly Lifted[];

	public override getSnapshotBeforeUpdate(): false {
		if (this.lifted !== undefined) {
			due.push(() => (this.props.popped ? this.keepLifted() : this.restore()));
		} else if (this.props.popped) {
			const places = [...findHosts(this)].mapFiltered((object) => readPlace(object, sites));
			due.push((unpinned) => this.liftAll(places, unpinned));
		}
		return false;
	}

	public override componentDidUpdate(): void {
		if (!due.isEmpty()) runDueMoves();
	}

	public override componentWillUnmount(): void {
		this.restore();
	}

	public override render(): React.ReactNode {
		return this.props.children;
	}

	private liftAll(places: readonly Place[], unpinned: Lifted[]): void {
		this.lifted = places.filter(({ object }) => object.Parent !== undefined).map(lift);
		for (const lifted of this.lifted) unpinned.push(lifted);
	}

	/** React parents an instance anew when it changes places with its siblings. */
	private keepLifted(): void {
		for (const { object, holder } of this.lifted ?? []) if (object.Parent !== undefined) object.Parent = holder;
	}

	private restore(): void {
		this.lifted?.forEach(putBack);
		this.lifted = undefined;
	}
}

/** Takes its child's instances out of their layout while `popped`, leaving them where they were on screen. */
export const PopOut = (ReactComponent as (component: object) => React.ComponentClass<PopOutProps>)(PopOutComponent);
