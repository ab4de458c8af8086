import type React from "@rbxts/react";

export type RenderRequest = (resolve: (value: unknown) => void) => React.ReactNode;

/** A dialog that was asked for. Only the first call of `answer` or `refuse` counts. */
export interface DialogRequest {
	/** Unique among all queues, as a Host may be given another. */
	readonly key: string;
	readonly render: RenderRequest;
	/** With no value, it is a dismissal. */
	readonly answer: (value?: unknown) => void;
	readonly refuse: (problem: unknown) => void;
}

let count = 0;

/** The requests of a dialog queue that have no answer yet, oldest first. */
export class RequestStore {
	private readonly requests = new Array<DialogRequest>();
	private readonly listeners = new Set<() => void>();

	public constructor(private readonly maxQueued: number) {}

	public getFront(): DialogRequest | undefined {
		return this.requests[0];
	}

	/** @param dismissed What a dismissal resolves with. */
	public add(caller: string, render: RenderRequest, dismissed: unknown): Promise<unknown> {
		if (this.requests.size() > this.maxQueued) {
			return Promise.reject(`${caller}: it was refused, as maxQueued (${this.maxQueued}) dialogs are waiting`);
		}
		return new Promise((resolve, reject, onCancel) => {
			// It leaves the queue first, as whoever awaits it may ask again at once.
			const request: DialogRequest = {
				key: `Request${++count}`,
				render,
				answer: (value) => {
					if (this.remove(request)) resolve(value ?? dismissed);
				},
				refuse: (problem) => {
					if (this.remove(request)) reject(problem);
				},
			};
			onCancel(() => this.remove(request));
			if (this.requests.push(request) === 1) this.announce();
		});
	}

	/** Dismisses every request. One that is added during this call stays. */
	public clear(): void {
		for (const request of table.clone(this.requests)) request.answer();
	}

	/** Calls `listener` when the front changes, until the function that it returns is called. */
	public subscribe(listener: () => void): () => void {
		this.listeners.add(listener);
		return () => {
			this.listeners.delete(listener);
		};
	}

	private remove(request: DialogRequest): boolean {
		const index = this.requests.indexOf(request);
		if (index >= 0) this.requests.remove(index);
		if (index === 0) this.announce();
		return index >= 0;
	}

	private announce(): void {
		for (const listener of table.clone(this.listeners)) listener();
	}
}
