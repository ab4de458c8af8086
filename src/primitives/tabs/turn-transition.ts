import { isDefinition } from "../../core/definitions/definition";
import type { Transition } from "../transition/transition";

type Values = { readonly Position?: unknown };

/** The fields of a definition that hold a value, or a list of them. */
const VALUE_FIELDS = ["target", "start", "startImmediate", "force", "values"];

function turn(value: unknown, travel: Vector2): unknown {
	if (typeIs(value, "UDim2")) {
		const sign = travel.X + travel.Y;
		const along = new UDim(value.X.Scale * sign, value.X.Offset * sign);
		return travel.X === 0 ? new UDim2(value.Y, along) : new UDim2(along, value.Y);
	}
	if (!typeIs(value, "table")) return value;
	if (!isDefinition(value)) return (value as defined[]).map((each) => turn(each, travel) as defined);
	const turned = table.clone(value) as unknown as Map<string, unknown>;
	for (const field of VALUE_FIELDS) turned.set(field, turn(turned.get(field), travel));
	return turned;
}

/** Turns a transition that is written for travel to the right, so that it means the same for another `travel`. */
export function turnTransition(transition: Transition, travel: Vector2): Transition {
	if (travel === Vector2.xAxis) return transition;
	const { initial, reveal, exit } = transition;
	const turnValues = (values: Values): Values => ({ ...values, Position: turn(values.Position, travel) });
	return {
		...transition,
		initial: initial && turnValues(initial),
		reveal: reveal && { ...reveal, values: turnValues(reveal.values) },
		exit: exit && { ...exit, values: turnValues(exit.values) },
	} as Transition;
}
