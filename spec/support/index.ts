export {
	boundActions,
	createGui,
	leftovers,
	DESKTOP,
	PHONE,
	setScreen,
	frameConnections,
	liveConnections,
	setReading,
	setPreferredTransparency,
	setReducedMotion,
	setRunContext,
	setSignalBehavior,
	setStylingAvailable,
} from "../../tools/engine";
export type { Reading } from "../../tools/engine";
export { act, advance, step } from "./act";
export { describeBothSignals } from "./describe-both-signals";
export { create, rectOf } from "./instances";
export { setKeyboard } from "./keyboard";
export { loadAsServer, loadLibrary } from "./load-library";
export { linkStyles } from "./styles";
export { takeErrors, takeWarnings } from "./output";
export { player } from "./player";
export { find, IS_STRICT, playerGui, query, render } from "./render";
export { renderHook } from "./render-hook";
export { forSeeds, seeded } from "./seeded";
export type { Seeded } from "./seeded";
