import ts from "typescript";

const { TypeFlags, SymbolFlags } = ts;
const KEYWORDS =
	/^(and|break|do|else|elseif|end|false|for|function|if|in|local|nil|not|or|repeat|return|then|true|until|while)$/;
/** Types with no exported name are written in place, down to this depth. */
const MOST_DEPTH = 5;

const isName = (/** @type {string} */ name) => /^[A-Za-z_]\w*$/.test(name) && !KEYWORDS.test(name);

/** The package that declares a symbol, or nothing for the library's own. */
function packageOf(/** @type {ts.Symbol | undefined} */ symbol) {
	return symbol?.declarations?.[0]?.getSourceFile().fileName.match(/node_modules\/(@rbxts\/[^/]+)/)?.[1];
}

/** Writes TypeScript types as Luau ones. What Luau cannot say simply, such as a type parameter, becomes `any`. */
export class TypeTranslator {
	/**
	 * @param {ts.TypeChecker} checker
	 * @param {Map<ts.Symbol, string>} names The Luau name of each exported type.
	 */
	constructor(checker, names) {
		this.checker = checker;
		this.names = names;
	}

	/** The first paragraph of a symbol's documentation, as a comment line. */
	describe(/** @type {ts.Symbol} */ symbol) {
		const [summary] = ts.displayPartsToString(symbol.getDocumentationComment(this.checker)).split("\n\n");
		return summary === "" ? [] : [`--- ${summary.replaceAll("\n", " ")}`];
	}

	/** A table type from its lines. */
	table(/** @type {string[]} */ lines) {
		return lines.length === 0 ? "{ [any]: any }" : `{\n${lines.join("\n").replace(/^/gm, "\t")}\n}`;
	}

	/** A type by its name if it has one, and otherwise in full. */
	refer(/** @type {ts.Type} */ type, depth = 0) {
		return this.names.get(type.aliasSymbol) ?? this.names.get(type.symbol) ?? this.spell(type, depth);
	}

	/** A type in full. `self` is the name by which its methods know it. */
	spell(/** @type {ts.Type} */ type, depth = 0, self = "any") {
		const { checker } = this;
		if (type.isStringLiteral()) return JSON.stringify(type.value);
		if (type.flags & TypeFlags.StringLike) return "string";
		if (type.flags & TypeFlags.NumberLike) return "number";
		if (type.flags & TypeFlags.BooleanLike) return "boolean";
		if (type.flags & (TypeFlags.Undefined | TypeFlags.Void)) return "nil";
		if (depth > MOST_DEPTH) return "any";
		// `NoInfer<T>` is a substitution for T.
		if (type.flags & TypeFlags.Substitution) return this.refer(type.baseType, depth);
		if (type.isIntersection() && type.types.some(({ flags }) => flags & TypeFlags.TypeParameter)) return "any";
		if (type.isUnion()) return this.#union(type, depth);
		if (!(type.flags & (TypeFlags.Object | TypeFlags.Intersection))) return "any";
		if (checker.isArrayType(type)) return `{ ${this.refer(checker.getTypeArguments(type)[0], depth + 1)} }`;
		if (checker.isTupleType(type)) return "{ any }";

		const source = packageOf(type.symbol);
		const isDeclared = source && type.symbol.flags & SymbolFlags.Interface;
		if (isDeclared && source === "@rbxts/types") {
			const [scope, name] = checker.getFullyQualifiedName(type.symbol).split(".");
			return scope === "Enum" ? `Enum.${name}` : scope;
		}
		if (isDeclared && ["Binding", "Promise"].includes(type.symbol.name)) {
			return `${type.symbol.name}<${this.refer(checker.getTypeArguments(type)[0], depth + 1)}>`;
		}
		const calls = type.getCallSignatures().map((signature) => this.#signature(signature, depth));
		if (calls.length > 0) return calls.length === 1 ? calls[0] : calls.map((call) => `(${call})`).join(" & ");
		return isDeclared ? "any" : this.#object(type, depth, self);
	}

	#union(/** @type {ts.UnionType} */ type, /** @type {number} */ depth) {
		// The members of a named union are merged into any that includes it, and only `origin` remembers the name.
		const members = type.origin?.isUnion() ? type.origin.types : type.types;
		const choices = new Set(members.map((member) => this.refer(member, depth)));
		if (choices.has("any")) return "any";
		const isOptional = choices.delete("nil");
		const parts = [...choices].map((choice) => (choice.startsWith("(") ? `(${choice})` : choice));
		if (!isOptional || parts.length === 0) return parts.join(" | ") || "nil";
		return parts.length === 1 ? `${parts[0]}?` : `(${parts.join(" | ")})?`;
	}

	#object(/** @type {ts.Type} */ type, /** @type {number} */ depth, /** @type {string} */ self) {
		const all = this.checker.getPropertiesOfType(type);
		// An instance's own properties and events, and React's, are left open.
		const own = all.filter(
			(property) => property.declarations && !packageOf(property) && !property.name.startsWith("_"),
		);
		const lines = own.flatMap((property) => {
			const propertyType = this.checker.getTypeOfSymbol(property);
			const [method] = property.flags & SymbolFlags.Method ? propertyType.getCallSignatures() : [];
			const text = method ? this.#signature(method, depth, self) : this.refer(propertyType, depth + 1);
			return [
				...this.describe(property),
				`${isName(property.name) ? property.name : `["${property.name}"]`}: ${text},`,
			];
		});
		const isOpen = own.length < all.length || type.getStringIndexType() !== undefined;
		return this.table(isOpen && lines.length > 0 ? [...lines, "[any]: any,"] : lines);
	}

	#signature(/** @type {ts.Signature} */ signature, /** @type {number} */ depth, /** @type {string} */ self) {
		const { checker } = this;
		const parameters = signature.parameters.map((parameter) => {
			if (parameter.valueDeclaration?.dotDotDotToken) return "...any";
			const text = this.refer(checker.getTypeOfSymbol(parameter), depth + 1);
			const isOptional = checker.isOptionalParameter(parameter.valueDeclaration) && !/(\?|^any)$/.test(text);
			// TypeScript calls a parameter that is destructured `__0`.
			const name = isName(parameter.name) && !parameter.name.startsWith("__") ? parameter.name : "options";
			return `${name}: ${isOptional ? `(${text})?` : text}`;
		});
		if (self) parameters.unshift(`self: ${self}`);

		const result = signature.getReturnType();
		const tuple = result.getProperty("_nominal_LuaTuple") && result.types.find((part) => checker.isTupleType(part));
		const results = (tuple ? checker.getTypeArguments(tuple) : [result]).map((part) => this.refer(part, depth + 1));
		return `(${parameters.join(", ")}) -> (${result.flags & TypeFlags.Void ? "" : results.join(", ")})`;
	}
}
