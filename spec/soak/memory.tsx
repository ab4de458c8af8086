import { useUpdate } from "@rbxts/pretty-react-hooks";
import React, { useLayoutEffect } from "@rbxts/react";
import { observers } from "../../tools/engine";
import { render } from "./kit";

/** With its header, a buffer of this many bytes takes exactly 1 KB. */
const BALLAST = 1016;

/** Allocates until the collector has cleared a new weak reference. Returns the kilobytes that this took. */
function outliveSentinel() {
	const sentinel = new WeakSet<object>();
	sentinel.add({});
	let kilobytes = 0;
	for (; !sentinel.isEmpty(); kilobytes++) buffer.create(BALLAST);
	return kilobytes;
}

/**
 * The kilobytes that are reachable. Lune cannot force a collection, so this drives the collector by allocating. The
 * first cycle may have marked what has died since, the second finds all garbage, and by the end of the third one's
 * marking that has been swept. All that is dead then is the third one's ballast.
 */
export function measureHeap() {
	outliveSentinel();
	outliveSentinel();
	const ballast = outliveSentinel();
	return gcinfo() - ballast;
}

/** React keeps the last root that it rendered, and the last that rendered twice in a row. This one takes both places. */
function Decoy() {
	const refresh = useUpdate();
	useLayoutEffect(refresh, []);
	return undefined;
}

/** Keeps a weak reference to every instance that is given a parent from now on. */
export function watchInstances() {
	const seen = new WeakSet<Instance>();
	let count = 0;
	observers.push({
		moved: ({ instance }) => {
			if (!seen.has(instance)) count += 1;
			seen.add(instance);
		},
	});
	return {
		/** Ends the watch, collects, and gives the heap and the names of the instances that something still holds. */
		finish: () => {
			observers.pop();
			render(<Decoy />).unmount();
			const heap = measureHeap();
			return { heap, count, held: [...seen].map(({ Name }) => Name).sort() };
		},
	};
}
