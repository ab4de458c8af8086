import { checkOptions, describe, fail } from "../../core/checks/errors";
import type { ToastStore } from "./store";
import { checkToast, CONTENT_RULES, TOAST_RULES, ToastContent, ToastOptions } from "./toast";

/** A title, a whole toast, or a function that makes either from the promise's result. */
type Outcome<Result, Data> = string | ToastContent<Data> | ((result: Result) => string | ToastContent<Data>);

/** What `promise` shows at each stage. */
export interface ToastPromiseOptions<Value, Data = unknown> {
	/** It stays until the promise settles, unless it has a duration. */
	readonly loading: string | ToastOptions<Data>;
	readonly success: Outcome<Value, Data>;
	readonly error: Outcome<unknown, Data>;
}

const CALLER = "Toaster.promise";
const STAGES = new Set(["loading", "success", "error"]);

function readStage(name: string, stage: unknown, rules: object = CONTENT_RULES): ToastOptions {
	if (typeIs(stage, "string")) return { title: stage };
	if (!typeIs(stage, "table")) fail(CALLER, `${name} must be a title or a toast, but is ${describe(stage)}`);
	checkToast(CALLER, stage, rules, `${name}.`);
	return stage as ToastOptions;
}

function readOutcome(name: string, outcome: unknown): (result: unknown) => ToastContent {
	if (typeIs(outcome, "function")) return (result) => readStage(name, outcome(result));
	const content = readStage(name, outcome);
	return () => content;
}

/** Shows one toast that follows a promise, and returns its id. */
export function followPromise<T>(store: ToastStore, promise: Promise<T>, stages: ToastPromiseOptions<T>): string {
	// Not Promise.is: each roblox-ts runtime has a Promise class of its own.
	if (!typeIs(promise, "table") || !typeIs((promise as { awaitStatus?: unknown }).awaitStatus, "function")) {
		fail(CALLER, `expected a Promise, but got ${describe(promise)}`);
	}
	checkOptions(CALLER, stages, STAGES);
	const loading = { duration: math.huge, ...readStage("loading", stages.loading, TOAST_RULES) };
	const [onSuccess, onError] = [readOutcome("success", stages.success), readOutcome("error", stages.error)];
	const id = store.show(loading);

	task.spawn(() => {
		const [status, result] = promise.awaitStatus();
		// The id has gone to a newer toast. One that was only dismissed still gets its outcome.
		if ((store.find(id)?.source ?? loading) !== loading) return;
		if (status === Promise.Status.Cancelled) return store.dismiss(id);

		const [succeeded, content] = pcall(status === Promise.Status.Resolved ? onSuccess : onError, result);
		if (succeeded) return store.show({ ...content, id });
		store.dismiss(id);
		error(content, 0);
	});
	return id;
}
