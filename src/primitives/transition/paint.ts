import { handBack, readBeneath, readStyled } from "../../core/styled-properties";
import { Faded, faded } from "../../runtime/instances/faded";

/** The transparencies of each class that draws. */
const PROPERTIES = new Map<string, readonly string[]>([
	["GuiObject", ["BackgroundTransparency"]],
	["TextLabel", ["TextTransparency", "TextStrokeTransparency"]],
	["TextButton", ["TextTransparency", "TextStrokeTransparency"]],
	["TextBox", ["TextTransparency", "TextStrokeTransparency"]],
	["ImageLabel", ["ImageTransparency"]],
	["ImageButton", ["ImageTransparency"]],
	["InputActionLabel", ["ImageTransparency", "TextTransparency"]],
	["VideoDisplay", ["VideoTransparency"]],
	["ViewportFrame", ["ImageTransparency"]],
	["ScrollingFrame", ["ScrollBarImageTransparency"]],
	["UIShadow", ["Transparency"]],
	["UIStroke", ["Transparency"]],
]);

const byClass = new Map<string, readonly string[]>([["CanvasGroup", ["GroupTransparency"]]]);

export function getTransparencies(instance: Instance): readonly string[] {
	let properties = byClass.get(instance.ClassName);
	if (properties === undefined) {
		properties = [];
		for (const [className, names] of PROPERTIES) {
			if (instance.IsA(className as keyof Instances)) properties = [...properties, ...names];
		}
		byClass.set(instance.ClassName, properties);
	}
	return properties;
}

/** Too faint to see. A fade never writes exactly 1, so that it notices when someone else does. */
const MIN_OPACITY = 1 / 1024;

interface Fader {
	readonly opacity: number;
}

function write(instance: Instance, member: Faded): void {
	let opacity = 1;
	for (const fade of member.fades) opacity *= fade.opacity;
	// Roblox may style a new instance a frame late, so a value that was not written is read once more.
	const readsAgain = member.firstOpacity !== undefined && member.firstOpacity !== opacity;
	if (readsAgain) member.firstOpacity = undefined;

	const values = instance as unknown as Record<string, number>;
	for (const channel of member.channels) {
		const { property } = channel;
		if (channel.shown === undefined || channel.shown !== values[property]) {
			const [own, isUnwritten] = readStyled(instance, property);
			channel.own = own as number;
			channel.isUnwritten = isUnwritten;
			channel.shown = undefined;
		} else if (readsAgain && channel.isUnwritten && opacity < 1) {
			channel.own = readBeneath(instance, property, channel.own) as number;
		}

		if (opacity < 1 && channel.own < 1) {
			values[property] = 1 - (1 - channel.own) * math.max(opacity, MIN_OPACITY);
			// Read back, as the engine rounds to float32.
			channel.shown = values[property];
		} else if (channel.shown !== undefined) {
			channel.shown = undefined;
			if (channel.isUnwritten) handBack(instance, property, channel.own);
			else values[property] = channel.own;
		}
	}
}

/** Scales the opacity of an instance by that of a fade, and of any other that it is in. */
export function paint(instance: Instance, fade: Fader): void {
	let member = faded.get(instance);
	if (member === undefined) {
		const channels = getTransparencies(instance).map((property) => ({ property, own: 1, isUnwritten: false }));
		member = { channels, fades: new Set(), firstOpacity: fade.opacity };
		faded.set(instance, member);
	}
	member.fades.add(fade);
	write(instance, member);
}

/** Takes a fade off an instance, if it was painted by it. */
export function unpaint(instance: Instance, fade: Fader): void {
	const member = faded.get(instance);
	if (member === undefined || !member.fades.delete(fade)) return;
	if (member.fades.isEmpty()) faded.delete(instance);
	write(instance, member);
}
