import { createRef, MutableRefObject } from "@rbxts/react";
import { checkType } from "../../core/checks/errors";
import { checkValue } from "../../core/definitions/check-value";
import { isDefinition, sampleOf } from "../../core/definitions/definition";
import type { TimelinePlayback } from "../../core/playback";
import { isSameValue } from "../../core/values/codecs";
import type { Move } from "../../recipes/define-move";
import type { PropertyMap } from "../../recipes/motion-properties";
import type { MotionPolicy } from "../contexts/motion";
import { Claim, PropertyTrack } from "./property-track";

/** How an animator goes to a set of values. */
export interface PoseOptions {
	/** With none, the values jump. */
	readonly move?: Move;
	/** Whether the state has just begun. Otherwise only a changed value moves, so that a render restarts nothing. */
	readonly isNew?: boolean;
	/** Whether a property that the values leave out stays as it is, rather than going back. */
	readonly keepsOthers?: boolean;
}

/** A ref that tells when it is set, which may be in a commit that does not render its owner. */
function createWatchedRef(onSet: () => void): MutableRefObject<Instance | undefined> {
	// React's own ref stands behind it, so that it still works as a binding in props such as NextSelectionUp.
	const inner = createRef() as unknown as Map<unknown, unknown>;
	return setmetatable(new Map<unknown, unknown>(), {
		__index: (_, key) => inner.get(key),
		__newindex: (_, key, value) => {
			inner.set(key, value);
			onSet();
		},
	}) as unknown as MutableRefObject<Instance | undefined>;
}

/** What the instance hooks share: a ref, and the hook's claims on the properties of the instance in it. */
export abstract class InstanceAnimator<Props> {
	public readonly ref = createWatchedRef(() => this.onRefSet());
	/** Those of the latest render. */
	public props!: Props;
	public policy!: MotionPolicy;
	protected instance?: Instance;
	protected isMounted = false;
	private readonly claims = new Map<string, Claim>();

	public constructor(protected readonly caller: string) {}

	public mount(): () => void {
		this.isMounted = true;
		return () => {
			this.isMounted = false;
			this.detach();
		};
	}

	/** Brings the instance in line with the props. */
	public sync(): void {
		if (!this.isMounted) return;
		const instance = this.ref.current ?? this.instance;
		const isFresh = instance !== this.instance;
		if (isFresh) {
			checkType(this.caller, "ref.current", instance, "Instance");
			this.detach();
			this.instance = instance;
		}
		this.update(isFresh);
		for (const [, claim] of this.claims) claim.track.applyPolicy(claim);
	}

	/** @param isFresh Whether the instance has just come, changed or gone. */
	protected abstract update(isFresh: boolean): void;

	/** Claims each property of a state, and checks the values against the class. */
	protected claim(name: string, values: PropertyMap): void {
		if (this.instance === undefined) return;
		for (const [key, given] of values) {
			const claim = this.claims.get(key) ?? PropertyTrack.claim(this.caller, this.instance, key, this);
			this.claims.set(key, claim);
			const value = isDefinition(given) ? sampleOf(given) : given;
			checkValue(this.caller, `${name}.${key}`, value, claim.track.own ?? value);
		}
	}

	/** Goes to the values of a claimed state, and returns the plays that this starts. */
	protected pose(values: PropertyMap, { move, isNew, keepsOthers }: PoseOptions): TimelinePlayback[] {
		const plays: TimelinePlayback[] = [];
		for (const [key, claim] of this.claims) {
			const { track, goal } = claim;
			const given = values.get(key);
			const stays =
				given === undefined
					? keepsOthers || goal === undefined
					: !isNew && isSameValue(track.goalOf(given), goal);
			if (!stays) plays.push(track.move(claim, given, move));
		}
		return plays;
	}

	private detach(): void {
		const claims = [...this.claims];
		this.claims.clear();
		this.instance = undefined;
		for (const [, claim] of claims) claim.track.leave(claim);
	}

	private onRefSet(): void {
		const { current } = this.ref;
		if (current === this.instance) return;
		if (current !== undefined) return this.sync();
		// React clears an inline callback ref on every commit, and sets it again before the commit is over.
		task.defer(() => {
			if (this.ref.current !== undefined || this.instance === undefined) return;
			this.detach();
			this.update(true);
		});
	}
}
