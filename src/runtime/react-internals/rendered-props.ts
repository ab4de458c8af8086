import ReactRoblox from "@rbxts/react-roblox";
import { setOffTest } from "../../input/suppression";
import { isBinding } from "../pretty-hooks";

interface Internals {
	readonly __SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED: {
		readonly Events: {
			readonly getFiberCurrentPropsFromNode: (instance: Instance) => Record<string, unknown> | undefined;
		};
	};
}

const { Events } = (ReactRoblox as unknown as Internals).__SECRET_INTERNALS_DO_NOT_USE_OR_YOU_WILL_BE_FIRED;

/** What the latest commit gave an instance for a property, whatever has been written to it since. */
function getRenderedProp(instance: Instance, property: string): unknown {
	const prop = Events.getFiberCurrentPropsFromNode(instance)?.[property];
	return isBinding(prop) ? prop.getValue() : prop;
}

setOffTest((object, property) => getRenderedProp(object, property) === false);
