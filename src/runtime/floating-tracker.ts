import { passes } from "../core/checks/bad-data";
import { isFinite } from "../core/checks/errors";
import { watch } from "../floating/instances/auto-update";
import { getBoundaryElements } from "../floating/instances/clipping";
import { elementRule, isLaidOut, isShown, referenceRule, unwrapElement } from "../floating/instances/elements";
import { hasRect } from "../floating/instances/has-rect";
import { place, ProcessConfig, ProcessResult } from "../floating/instances/process";
import { getScale } from "../floating/instances/scale";
import type { Placement } from "../floating/placement";
import type { MiddlewareData, ReferenceInput } from "../floating/state";
import { DistinctBinding } from "./distinct-binding";
import { isDeepEqual } from "./is-deep-equal";

/** The options of `useFloating`. All may be written inline, and may change. */
export interface FloatingOptions extends ProcessConfig {
	/** An instance or a virtual reference, to use instead of `setReference`. @default none */
	readonly reference?: ReferenceInput;
	/** While false, nothing is watched and the target stays where it is. @default true */
	readonly enabled?: boolean;
	/** Also updates on every frame, for a virtual reference that moves with no signal. @default false */
	readonly animationFrame?: boolean;
}

export const FLOATING_CALLER = "useFloating";

/** Where a target waits to be measured: off any screen, so that it is never seen at 0, 0. */
const PARKED = UDim2.fromOffset(-100_000, -100_000);

/** Keeps the bindings of `useFloating` in step with its reference and target, with no help from renders. */
export class FloatingTracker {
	readonly position = new DistinctBinding(PARKED);
	readonly placement: DistinctBinding<Placement>;
	readonly data = new DistinctBinding<MiddlewareData>({});
	readonly referenceScale = new DistinctBinding(1);
	readonly isMeasured = new DistinctBinding(false);
	readonly isReferenceGone = new DistinctBinding(false);
	readonly isHidden = new DistinctBinding(false);

	private reference?: ReferenceInput;
	private target?: GuiObject;
	private measuredTarget?: GuiObject;
	private hasHadReference = false;
	private isMounted = false;
	private isQueued = false;
	private watched: unknown[] = [];
	private stopWatching?: () => void;

	constructor(public options: FloatingOptions) {
		this.placement = new DistinctBinding(options.placement ?? "bottom");
	}

	setReference(reference: ReferenceInput | undefined): void {
		if (reference !== undefined) referenceRule(FLOATING_CALLER, "reference", reference);
		this.reference = reference;
		this.hasHadReference ||= reference !== undefined;
		this.refreshInCommit();
	}

	setTarget(target: GuiObject | undefined): void {
		if (target !== undefined) elementRule(FLOATING_CALLER, "target", target);
		this.target = target;
		this.refreshInCommit();
	}

	mount(): () => void {
		this.isMounted = true;
		return () => {
			this.isMounted = false;
			this.rewatch(undefined, undefined);
		};
	}

	/**
	 * Brings the connections and the bindings up to date.
	 *
	 * @param isRender Whether a render is the only cause. Middleware then has its effects only if the result changes,
	 * so that an effect which renders again does not loop.
	 */
	refresh(isRender: boolean): void {
		if (!this.isMounted) return;
		const { options, target } = this;
		const isEnabled = options.enabled ?? true;
		const reference = isEnabled ? (options.reference ?? this.reference) : undefined;
		this.rewatch(reference, target);

		const anchor = reference && unwrapElement(reference);
		this.hasHadReference ||= reference !== undefined;
		const isGone = reference === undefined ? this.hasHadReference : anchor !== undefined && !isShown(anchor);
		if (target !== this.measuredTarget) this.forgetTarget();

		if (reference && !isGone) {
			// Before measuring, because the target may take this scale on.
			const scale = anchor ? getScale(anchor) : 1;
			if (isFinite(scale)) this.referenceScale.set(scale);
			if (target && isLaidOut(target)) this.measureOrHide(reference, target, isRender);
		}
		this.isReferenceGone.set(isGone && isEnabled && target !== undefined);
	}

	/** React empties a ref before it fills it again in the same commit, so an empty one counts only if it stays so. */
	refreshInCommit(): void {
		if (!this.isMounted) return;
		const isWhole = this.target !== undefined && (this.options.reference ?? this.reference) !== undefined;
		if (isWhole) {
			this.refresh(true);
		} else if (!this.isQueued && (this.target ?? this.measuredTarget ?? this.stopWatching) !== undefined) {
			this.isQueued = true;
			task.defer(() => {
				this.isQueued = false;
				this.refresh(true);
			});
		}
	}

	private forgetTarget(): void {
		this.measuredTarget = undefined;
		this.isMeasured.set(false);
		this.position.set(PARKED);
	}

	/** A reference with no rectangle hides the target. Any other bad data leaves it where it last was. */
	private measureOrHide(reference: ReferenceInput, target: GuiObject, isRender: boolean): void {
		if (hasRect(FLOATING_CALLER, reference)) passes(() => this.measure(reference, target, isRender));
		else this.forgetTarget();
		this.isHidden.set(this.measuredTarget === undefined);
	}

	private measure(reference: ReferenceInput, target: GuiObject, isRender: boolean): void {
		const run = (isDryRun: boolean): ProcessResult =>
			place(FLOATING_CALLER, reference, target, this.options, isDryRun);
		if (isRender && this.measuredTarget && this.holds(run(true))) return;

		const result = run(false);
		const size = target.AbsoluteSize;
		this.measuredTarget = target;
		this.publish(result);
		this.isMeasured.set(true);
		// The bindings may have shown or resized the target, and its signal would come after a frame is drawn.
		if (this.isMounted && target.AbsoluteSize !== size) this.publish(run(false));
	}

	private publish({ position, placement, data }: ProcessResult): void {
		this.placement.set(placement);
		this.data.set(data);
		this.position.set(position);
	}

	private holds({ position, placement, data }: ProcessResult): boolean {
		return this.position.holds(position) && this.placement.holds(placement) && this.data.holds(data);
	}

	private rewatch(reference: ReferenceInput | undefined, target: GuiObject | undefined): void {
		const { animationFrame = false, boundary } = this.options;
		const watched =
			reference && target
				? [target, unwrapElement(reference) ?? target, animationFrame, ...getBoundaryElements(boundary)]
				: [];
		if (isDeepEqual(watched, this.watched)) return;
		this.watched = watched;
		this.stopWatching?.();
		this.stopWatching =
			reference && target && watch(reference, target, () => this.refresh(false), { animationFrame, boundary });
	}
}
