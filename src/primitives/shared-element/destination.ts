import type { Playback } from "../../core/playback";
import { getLiveEntrance } from "../transition/entrances";
import type { Carriage } from "./carriage";
import { getHomeLineage } from "./lineage";
import { carry, findCarrier, measureRest, NEGLIGIBLE, Pose, Rest } from "./pose";
import type { View } from "./view";

/** Where a slot is inside the content of another flight, measured with that content at its resting size. */
interface Nesting {
	readonly outer: Destination;
	readonly outerSize: Vector2;
	readonly outerPose: Pose;
	readonly rest: Rest;
}

/** The destination and the carriage of each content frame that is in flight. */
const inFlight = new Map<Instance, { readonly destination: Destination; readonly carriage: Carriage }>();

/** Where a flight is to land. The slot may itself be moving, inside a panel that is entering or inside another flight. */
export class Destination {
	private nesting?: Nesting;
	/** The entrances around the slot, with a function that unsubscribes from each. */
	private readonly entrances = new Map<Playback, () => void>();
	/** The destinations inside this one's content. */
	private readonly inner = new Set<Destination>();

	/** @param onShift Called when an entrance or a flight around the slot ends, which may leave it somewhere else. */
	public constructor(
		private readonly view: View,
		private readonly onShift: () => void,
	) {}

	/** Lets the destinations inside the content measure themselves through its carriage, until `stop`. */
	public start(carriage: Carriage): void {
		inFlight.set(this.view.content, { destination: this, carriage });
	}

	public stop(): void {
		inFlight.delete(this.view.content);
		for (const [, unsubscribe] of this.entrances) unsubscribe();
		for (const { onShift } of this.inner) onShift();
	}

	/** Subscribes to the entrances that have begun around the slot since the last call. */
	public watchEntrances(): void {
		for (const entrance of getHomeLineage(this.view.slot).mapFiltered(getLiveEntrance)) {
			if (!this.entrances.has(entrance)) this.entrances.set(entrance, entrance.onEnd(this.onShift));
		}
	}

	/** Whether an entrance or another flight is moving the slot. */
	public isMoving(): boolean {
		return getHomeLineage(this.view.slot).some((each) => inFlight.has(each) || getLiveEntrance(each) !== undefined);
	}

	/** Where the slot will be once every entrance and every flight around it is over. */
	public measure(): Rest {
		const { slot } = this.view;
		const content = findCarrier(slot);
		const flying = content && inFlight.get(content);
		if (flying === undefined) return measureRest(slot);

		const { destination: outer, carriage } = flying;
		outer.inner.add(this);
		const around = outer.measure();
		const outerSize = around.layoutSize;
		if (this.nesting?.outer !== outer || !(this.nesting.outerSize.sub(outerSize).Magnitude < NEGLIGIBLE)) {
			this.nesting = carriage.atRestSize((outerPose) => ({
				outer,
				outerSize,
				outerPose,
				rest: measureRest(slot),
			}));
		}
		const { rest, outerPose } = this.nesting;
		return { ...carry(rest, outerPose, around), layoutSize: rest.layoutSize };
	}
}
