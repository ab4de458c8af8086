import React, { useContext, useMemo } from "@rbxts/react";
import { checkNonNegative } from "../core/checks/errors";
import { oneOf } from "../core/checks/rules";
import { MotionContext, MotionMode } from "../runtime/contexts/motion";
import { useProps } from "../runtime/use-props";

/** The props of `MotionProvider`. */
export interface MotionProviderProps extends React.PropsWithChildren {
	/** @default the enclosing provider's, or "system" */
	readonly mode?: MotionMode;
	/** How fast animations run: 0.5 is half speed, and 0 holds them. It multiplies the enclosing provider's. @default 1 */
	readonly timeScale?: number;
}

const RULES = { mode: oneOf("system", "full", "reduced", "none"), timeScale: checkNonNegative };

/** Sets the motion policy for everything inside it. */
export function MotionProvider(props: MotionProviderProps): React.Element {
	const outer = useContext(MotionContext);
	const { mode = outer.mode, timeScale: ownScale = 1 } = useProps("MotionProvider", props, RULES);

	const timeScale = outer.timeScale * ownScale;
	const settings = useMemo(() => ({ mode, timeScale }), [mode, timeScale]);
	return <MotionContext.Provider value={settings}>{props.children}</MotionContext.Provider>;
}
