import { passes } from "./checks/bad-data";
import { describe, fail } from "./checks/errors";
import { afterFrame, clock, isInFrame, syncClock, TIME_TOLERANCE, timers } from "./clock";
import { checkValue } from "./definitions/check-value";
import type { Timer } from "./mover-list";
import { protect } from "./protect";
import type { Codec } from "./values/codec";
import { codecOf } from "./values/codecs";

/** The types whose change per second is a value of the same type. */
export type Measurable = number | UDim | UDim2 | Vector2 | Vector3;

const MEASURABLE = new Set<string>(["number", "UDim", "UDim2", "Vector2", "Vector3"]);

/** Seconds with no change after which a value is at rest. A pointer may report less often than frames are drawn. */
const REST_DELAY = 0.05;
/** An offset is an int32. */
const MOST_OFFSET = 2 ** 31 - 1;

/** The velocity of a value of this type at rest. */
export function zeroVelocity(caller: string, like: unknown): unknown {
	if (!MEASURABLE.has(typeOf(like))) {
		fail(caller, `the binding must hold a number, UDim, UDim2, Vector2 or Vector3, but holds ${describe(like)}`);
	}
	return codecOf(like)!.decode([0, 0, 0, 0]);
}

/** Measures how fast a value changes, at the end of each frame. It is on the clock only while the value changes. */
export class VelocityMeter implements Timer {
	public slot = -1;
	// As a timer, it is due on every frame.
	public readonly rate = 0;
	public readonly offset = 0;
	public readonly deadline = 0;
	private readonly codec: Codec;
	/** The latest value, and the good one that was measured last. */
	private latest: unknown;
	private measured: unknown;
	/** Seconds since that measurement. */
	private elapsed = 0;
	private velocity: unknown;

	public constructor(
		private readonly caller: string,
		private readonly zero: unknown,
		private readonly emit: (velocity: unknown) => void,
	) {
		this.codec = codecOf(zero)!;
		this.velocity = zero;
	}

	/** Begins from a value, at rest. */
	public start(value: unknown): void {
		this.latest = value;
		this.measured = this.isGood(value) ? value : undefined;
		this.show(this.zero);
	}

	public record(value: unknown): void {
		if (value === this.latest) return;
		this.latest = value;
		if (this.slot >= 0) return;
		this.elapsed = 0;
		timers.add(this);
		// A timer that is added during a frame waits for the next.
		if (isInFrame()) afterFrame(this);
		syncClock();
	}

	public stop(): void {
		timers.remove(this);
		syncClock();
	}

	public expire(): void {
		afterFrame(this);
	}

	public afterFrame(): void {
		if (this.slot >= 0 && clock.delta > 0) protect(this.measure);
	}

	private readonly measure = (): void => {
		const { codec, latest, measured } = this;
		const elapsed = (this.elapsed += clock.delta);
		// Should the check throw, the value is not read again.
		this.latest = measured;
		if (latest !== measured && this.isGood(latest)) {
			this.latest = this.measured = latest;
			this.elapsed = 0;
			if (measured === undefined) return;
			const from = codec.encode(measured);
			const most = typeIs(latest, "UDim") || typeIs(latest, "UDim2") ? MOST_OFFSET : math.huge;
			this.show(
				codec.decode(codec.encode(latest).map((to, i) => math.clamp((to - from[i]) / elapsed, -most, most))),
			);
		} else if (elapsed >= REST_DELAY - TIME_TOLERANCE) {
			this.stop();
			this.show(this.zero);
		}
	};

	private isGood(value: unknown): boolean {
		return passes(checkValue, this.caller, "the binding's value", value, this.zero);
	}

	private show(velocity: unknown): void {
		if (velocity === this.velocity) return;
		this.velocity = velocity;
		this.emit(velocity);
	}
}
