import { RunService } from "@rbxts/services";
import { Trial, waitUntil } from "../runner/trial";

/** Whether `os.clock` moves while a script runs. The headless engine's does not. */
export function hasRealClock(): boolean {
	const begin = os.clock();
	for (const _ of $range(1, 100000)) if (os.clock() > begin) return true;
	return false;
}

export function median(samples: readonly number[]): number {
	return [...samples].sort((a, b) => a < b)[samples.size().idiv(2)];
}

/**
 * Makes a timer of the PreRender phase, in which the library and the floor both write.
 * It returns the seconds that the phase took in each of some frames, less those in which `read` did not change.
 */
export function createFrameTimer(trial: Trial): (frames: number, read?: () => unknown) => number[] {
	let run: { read?: () => unknown; samples: number[]; frames: number } | undefined;
	let [begin, before] = [undefined as number | undefined, undefined as unknown];

	// The last render step comes just before PreRender, and what a handler defers just after it.
	RunService.BindToRenderStep("Benchmark", Enum.RenderPriority.Last.Value, () => {
		before = run?.read?.();
		begin = os.clock();
	});
	trial.after(() => RunService.UnbindFromRenderStep("Benchmark"));
	const finish = () => {
		const now = os.clock();
		if (run === undefined || begin === undefined) return;
		run.frames += 1;
		if (run.read === undefined || run.read() !== before) run.samples.push(now - begin);
	};
	trial.on(RunService.PreRender, () => task.defer(finish));

	return (frames, read) => {
		const current = { read, samples: new Array<number>(), frames: 0 };
		[run, begin] = [current, undefined];
		waitUntil(() => current.frames >= frames, math.huge);
		run = undefined;
		return current.samples;
	};
}
