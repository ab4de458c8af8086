import { useLayoutEffect } from "@rbxts/react";
import { useResolvedPolicy } from "../contexts/motion";
import { useConstant } from "../use-constant";
import type { InstanceAnimator } from "./instance-animator";

/** Ties an animator to the component's life, its props and the motion policy. */
export function useInstanceAnimator<Props>(
	create: () => InstanceAnimator<Props>,
	props: Props,
): InstanceAnimator<Props> {
	const animator = useConstant(create);
	animator.props = props;
	animator.policy = useResolvedPolicy();
	useLayoutEffect(() => animator.mount(), []);
	useLayoutEffect(() => animator.sync());
	return animator;
}
