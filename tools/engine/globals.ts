import "./input/keys";
import "./input/virtual-input";
import { createInstance } from "./instances/tree";
import { loadModule } from "./modules/loader";
import { report } from "./output";
import { now } from "./scheduler/clock";
import { TASK } from "./scheduler/task";
import { DATA_MODEL, getService } from "./services/data-model";
import "./services/display";
import "./services/log-service";
import "./services/players";
import "./services/utilities";

const START = os.time();

function toLine(...values: unknown[]) {
	const parts = new Array<string>();
	for (const index of $range(0, select("#", ...values) - 1)) parts.push(tostring(values[index]));
	return parts.join(" ");
}

/** There is no profiler to label. */
function ignore() {}

/** Roblox's globals, other than the datatypes. */
export const GLOBALS = {
	debug: { ...debug, loadmodule: loadModule, profilebegin: ignore, profileend: ignore, setmemorycategory: ignore },
	delay: TASK.delay,
	game: DATA_MODEL.instance,
	Instance: {
		new: (className: string, parent?: Instance) => {
			const instance = createInstance(className);
			instance.Parent = parent;
			return instance;
		},
	},
	os: { ...os, clock: now },
	shared: {},
	spawn: (callback: Callback) => TASK.delay(0, callback),
	task: TASK,
	tick: () => START + now(),
	time: now,
	wait: TASK.wait,
	warn: (...values: unknown[]) => report("warning", toLine(...values)),
	workspace: getService("Workspace").instance,
};
