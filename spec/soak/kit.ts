// The kit's index also loads Jest, which a program cannot.
export { DESKTOP, PHONE, setReading, setReducedMotion, setScreen } from "../../tools/engine";
export { act, step } from "../support/act";
export { at } from "../support/instances";
export { player } from "../support/player";
export { find, playerGui, query, render } from "../support/render";
export type { Seeded } from "../support/seeded";
