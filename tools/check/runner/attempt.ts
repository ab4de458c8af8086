/** How some work ended. A `problem` is what it threw, or says that it ran out of time. */
export type Ending = { readonly succeeded: true } | { readonly succeeded: false; readonly problem: unknown };

/**
 * Runs some work in a thread of its own, and cancels it if it takes too long.
 * @param isPaused While true, the time does not count.
 */
export function attempt(work: () => void, seconds: number, isPaused = () => false): Ending {
	let ending: Ending | undefined;
	// Deferred, so that Roblox's script timeout ends an endless loop without ending the caller too.
	const thread = task.defer(() => {
		const [succeeded, problem] = pcall(work);
		ending = succeeded ? { succeeded } : { succeeded, problem };
	});
	let waited = 0;
	while (ending === undefined && waited < seconds) {
		const elapsed = task.wait();
		if (!isPaused()) waited += elapsed;
	}
	if (ending !== undefined) return ending;
	pcall(task.cancel, thread);
	return { succeeded: false, problem: `it did not end within ${seconds} s` };
}
