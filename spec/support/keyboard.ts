import { setKeyboard as forceKeyboard } from "../../tools/engine";
import { act } from "./act";

/** Forces the on-screen keyboard to a height in pixels, or away with `false`. With nothing, it follows the focus. */
export function setKeyboard(height?: number | false) {
	act(() => forceKeyboard(height));
}
