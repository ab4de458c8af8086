import * as Flow from "@rbxts/flowstate";
import { Decay, Keyframes, Snap, Spring, Tween } from "@rbxts/flowstate";
import React from "@rbxts/react";
import type { Subject } from "./data";

const info = (seconds: number) => new TweenInfo(seconds);

/** Each hook, with a game's data in every option that takes a number, an instance or text. */
export const HOOKS: Record<string, Subject> = {
	useSpring: ({ a, b }) => {
		const [value] = Flow.useSpring({ start: b, target: a, speed: b * 30, damper: a, delay: b / 9, force: a });
		return <frame Rotation={value} />;
	},
	useTween: ({ a, b }) => {
		const [value] = Flow.useTween({ start: new Color3(b, 0, 0), target: new Color3(0, a, 0), info: info(b) });
		return <frame BackgroundColor3={value} />;
	},
	useSpringValue: ({ a, live }) => <frame Rotation={Flow.useSpringValue({ target: live, speed: a * 30 })} />,
	useTweenValue: ({ a, b }) => <frame Size={Flow.useTweenValue({ target: UDim2.fromScale(a, 1), info: info(b) })} />,
	useGroupAnimation: ({ a, b, on, point }) => {
		const shown = Flow.useAnimation({
			turn: Spring({ target: a, speed: b * 30 }),
			pivot: Decay({ velocity: point }),
			fade: Keyframes({ values: [0, a, b], duration: b }),
		});
		const hidden = Flow.useSequenceAnimation([
			{ timestamp: a, turn: Tween({ target: b, info: info(a), delay: b }) },
			{ after: b, fade: Snap({ target: a }) },
		]);
		const defaults = { turn: a, pivot: point, fade: b };
		const [values] = Flow.useGroupAnimation({ shown, hidden }, defaults, { state: on ? "shown" : "hidden" });
		return <frame Rotation={values.turn} AnchorPoint={values.pivot} BackgroundTransparency={values.fade} />;
	},
	useTransparencyModifier: ({ a, b, live, on }) => (
		<frame BackgroundTransparency={Flow.useTransparencyModifier(on ? live : a)(b)} />
	),
	useBindings: ({ a, live }) => {
		Flow.useBindings(() => {}, [live], [a]);
		return <frame />;
	},
	useDrag: ({ a, b, point, size }) => {
		const drag = Flow.useDrag({ start: point, min: point.mul(-b), max: point, elasticity: a, threshold: b });
		return <frame ref={drag.ref} Position={drag.position} Size={size} />;
	},
	useInteractionState: ({ on, size }) => {
		const [state, props] = Flow.useInteractionState({ disabled: !on });
		return <textbutton {...props} Size={size} Text={state} />;
	},
	useFloating: ({ a, b, object, size }) => {
		const { offset, flip, shift } = Flow.Floating;
		const middleware = [offset(a), flip({ padding: b }), shift({ padding: { top: a } })];
		const floating = Flow.useFloating({ reference: object, middleware });
		return <frame ref={floating.setTarget} Position={floating.position} Size={size} />;
	},
	useResponseMotion: ({ a, b, on }) => {
		const states = { active: { Rotation: a }, inactive: { Rotation: b } };
		return <frame ref={Flow.useResponseMotion(on, states, Flow.createToggleResponseRecipe(a))} />;
	},
	useFeedbackEffect: ({ a, b, on, object }) => {
		const states = { active: { BackgroundTransparency: a }, inactive: { BackgroundTransparency: b } };
		const ref = Flow.useFeedbackEffect<GuiObject>(on, states, Flow.createPressFeedbackEffect(b));
		React.useEffect(() => {
			ref.current = object;
		});
		return <frame />;
	},
	usePresenceMotion: ({ a, b, on }) => (
		<frame ref={Flow.usePresenceMotion(on, Flow.createSurfaceRevealRecipe(a, b))} />
	),
	usePresenceMotionController: ({ a, b, on }) => {
		const config = Flow.createIndicatorRevealRecipe(UDim2.fromScale(a, 1), b);
		const { ref, mounted } = Flow.usePresenceMotionController({ present: on, config });
		return <>{mounted && <frame ref={ref} />}</>;
	},
};
