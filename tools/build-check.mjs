import { runScript } from "./lib/run-script.mjs";
import { buildCheck } from "./place/build-place.mjs";

await runScript(async () => {
	console.log(`Wrote ${buildCheck()}`);
	return 0;
});
