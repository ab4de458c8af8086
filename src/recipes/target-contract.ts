import { checkChoice, fail } from "../core/checks/errors";
import { checkRules, listOf, Rule, Rules, stringRule } from "../core/checks/rules";

/** What an instance is for, which settles the properties that motion may write to it. */
export type MotionTargetRole = "appearance" | "offset-wrapper" | "size-wrapper" | "layout" | "custom";

/** The second argument of `createMotionTargetContract`. */
export interface MotionTargetOptions {
	/** Names the contract in errors. */
	readonly label?: string;
	/** Properties that may be written beyond those of the role. */
	readonly allowProperties?: readonly string[];
	/** Properties that may not be written, whatever else allows them. */
	readonly denyProperties?: readonly string[];
}

/** The properties that motion may write to an instance. */
export interface MotionTargetContract extends MotionTargetOptions {
	readonly role: MotionTargetRole;
}

const GEOMETRY: Record<MotionTargetRole, readonly string[]> = {
	appearance: [],
	"offset-wrapper": ["Position"],
	"size-wrapper": ["Size"],
	layout: ["AnchorPoint", "Position", "Size"],
	custom: [],
};

const RESERVED = [
	"AbsolutePosition",
	"AbsoluteRotation",
	"AbsoluteSize",
	"AutomaticSize",
	"LayoutOrder",
	"Parent",
	"Visible",
	"ZIndex",
] as const;

/** A property that no contract lets motion write. */
export type ReservedProperty = (typeof RESERVED)[number];

const NEVER_WRITABLE = new Set<string>(RESERVED);

const OPTION_RULES: Rules<MotionTargetOptions> = {
	label: stringRule,
	allowProperties: listOf(stringRule),
	denyProperties: listOf(stringRule),
};
const roleRule: Rule = (caller, name, value) => checkChoice(caller, name, value, GEOMETRY);

export const contractRule: Rule = (caller, name, value) => {
	checkRules(caller, value, { ...OPTION_RULES, role: roleRule }, `${name}.`);
	roleRule(caller, `${name}.role`, (value as MotionTargetContract).role);
};

/** Describes which properties motion may write to an instance. */
export function createMotionTargetContract(
	role: MotionTargetRole,
	options: MotionTargetOptions = {},
): MotionTargetContract {
	roleRule("createMotionTargetContract", "role", role);
	checkRules("createMotionTargetContract", options, OPTION_RULES);
	return { ...options, role };
}

/** A contract for each role. */
export const motionTargets = {
	/** Colours, transparencies and Rotation. */
	appearance: (label?: string) => createMotionTargetContract("appearance", { label }),
	/** Appearance and Position. */
	offsetWrapper: (label?: string) => createMotionTargetContract("offset-wrapper", { label }),
	/** Appearance and Size. */
	sizeWrapper: (label?: string) => createMotionTargetContract("size-wrapper", { label }),
	/** Appearance, AnchorPoint, Position and Size. */
	layout: (label?: string) => createMotionTargetContract("layout", { label }),
	/** Only `allowProperties`. */
	custom: (options: MotionTargetOptions) => createMotionTargetContract("custom", options),
} as const;

/** Whether animating a property is a fade. */
export function isTransparency(property: string): boolean {
	return property.find("Transparency$")[0] !== undefined;
}

/** Whether animating a property changes how something looks, and moves nothing. */
export function isPaint(property: string): boolean {
	return isTransparency(property) || property.find("Color3?$")[0] !== undefined;
}

/** Whether a contract lets motion write a property. */
export function allowsProperty(contract: MotionTargetContract, property: string): boolean {
	const { role, allowProperties, denyProperties } = contract;
	if (NEVER_WRITABLE.has(property) || denyProperties?.includes(property)) return false;
	if (allowProperties?.includes(property)) return true;
	return role !== "custom" && (property === "Rotation" || isPaint(property) || GEOMETRY[role].includes(property));
}

/** Throws unless a contract lets motion write a property. */
export function checkProperty(caller: string, contract: MotionTargetContract, property: string): void {
	if (allowsProperty(contract, property)) return;
	const label = contract.label === undefined ? "" : ` "${contract.label}"`;
	fail(caller, `the ${contract.role} contract${label} does not allow motion to write "${property}"`);
}
