import { createContext, useContext, useEffect, useMemo, useState } from "@rbxts/react";
import { GuiService } from "@rbxts/services";
import { useEventListener } from "../pretty-hooks";

/** "system" is "reduced" for a player who has turned Reduce Motion on, and otherwise "full". */
export type MotionMode = "system" | "full" | "reduced" | "none";

/** What `useMotionPolicy` returns. */
export interface MotionPolicy {
	/** Under "reduced", fade but do not move. Under "none", the hooks land at once by themselves. */
	readonly mode: Exclude<MotionMode, "system">;
	/** How fast animations run: 0.5 is half speed. The hooks follow it by themselves. */
	readonly timeScale: number;
}

/** What every animating hook takes. */
export interface PolicyOptions {
	/** Animate under the mode "none" too, for motion that carries meaning, such as a cooldown. @default false */
	readonly essential?: boolean;
}

export interface MotionSettings {
	readonly mode: MotionMode;
	readonly timeScale: number;
}

export const MotionContext = createContext<MotionSettings>({ mode: "system", timeScale: 1 });

/** The nearest provider's settings, with "system" resolved from the player's. */
export function useResolvedPolicy(): MotionPolicy {
	const settings = useContext(MotionContext);
	const followsSystem = settings.mode === "system";
	const [reduced, setReduced] = useState(GuiService.ReducedMotionEnabled);
	const refresh = (): void => setReduced(GuiService.ReducedMotionEnabled);

	const changed = useMemo(() => GuiService.GetPropertyChangedSignal("ReducedMotionEnabled"), []);
	useEventListener(changed, refresh, { connected: followsSystem });
	// The setting may have changed while nothing was listening.
	useEffect(refresh, [followsSystem]);

	const mode = followsSystem ? (reduced ? "reduced" : "full") : settings.mode;
	const { timeScale } = settings;
	return useMemo(() => ({ mode, timeScale }), [mode, timeScale]);
}
