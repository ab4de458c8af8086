import { MotionPolicy, useResolvedPolicy } from "../runtime/contexts/motion";

/** The motion policy in force. The component renders again when it changes. */
export function useMotionPolicy(): MotionPolicy {
	return useResolvedPolicy();
}
