import type { Probe } from "../runner/probe";

export const LUAU: readonly Probe[] = [
	{
		claim: "A yield across a metamethod is an error",
		ifWrong: "A binding's subscriber that yields stalls the frame's other animations, instead of being reported.",
		run: (trial) => {
			const yielding = setmetatable({} as { key?: unknown }, {
				__index: () => {
					coroutine.yield();
				},
			});
			const [succeeded] = coroutine.resume(coroutine.create(() => yielding.key));
			trial.expect("the yield succeeded", succeeded, false);
		},
	},
];
