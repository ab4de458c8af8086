import { useLayoutEffect } from "@rbxts/react";
import { AnimatedValue } from "../core/animated-value";
import { addCues } from "../core/cues";
import type { Definition } from "../core/definitions/definition";
import { createPlayback, Playback } from "../core/playback";
import { useResolvedPolicy } from "./contexts/motion";
import { PlayQueue, usePlayQueue } from "./play-queue";

/** An offset in pixels that is both put in place and animated. It is pure movement, so reduced motion lands it too. */
export class MovingOffset {
	public readonly plays: PlayQueue;
	public isStill = false;
	private readonly value: AnimatedValue;

	public constructor(initial: Vector2, emit: (offset: Vector2) => void) {
		this.value = new AnimatedValue(initial, emit as (offset: unknown) => void);
		this.plays = new PlayQueue([this.value]);
	}

	public get(): Vector2 {
		return this.value.get() as Vector2;
	}

	/** Where its move ends. */
	public getRest(): Vector2 {
		return this.value.path.final as Vector2;
	}

	/** Moves an offset that is at rest, with no play. */
	public set(offset: Vector2): void {
		this.value.set(offset);
		this.value.flush();
	}

	public play(definition: Definition<Vector2>): Playback {
		const cues = addCues([], 0, this.value, definition);
		return this.plays.start(createPlayback(this.plays.timeline, cues, { immediate: this.isStill }));
	}
}

/** Ties an offset to the component's life and to the motion policy. */
export function useMovingOffset(offset: MovingOffset): void {
	const { mode } = useResolvedPolicy();
	usePlayQueue(offset.plays, false);
	useLayoutEffect(() => {
		offset.isStill = mode === "reduced";
		if (offset.isStill) offset.plays.timeline.play?.finish();
	}, [mode]);
}
