import { classNames, modelClass } from "../instances/classes";
import { TAG_METHODS } from "../instances/instance";
import "../instances/newer-classes";
import { Node, nodeOf } from "../instances/node";
import "../instances/styling";
import { LUNE } from "../lune";
import { DATA_MODEL } from "./data-model";

const onInstance = (method: (node: Node, tag: string) => unknown) => (_: Node, instance: Instance, tag: string) =>
	method(nodeOf(instance), tag);

modelClass("CollectionService", {
	methods: {
		AddTag: onInstance(TAG_METHODS.AddTag),
		RemoveTag: onInstance(TAG_METHODS.RemoveTag),
		HasTag: onInstance(TAG_METHODS.HasTag),
		GetTags: onInstance(TAG_METHODS.GetTags),
		GetTagged: (_, tag: string) =>
			DATA_MODEL.descendants().mapFiltered((node) => (TAG_METHODS.HasTag(node, tag) ? node.instance : undefined)),
	},
});

modelClass("HttpService", {
	methods: {
		JSONDecode: (_, text: string) => LUNE.serde.decode("json", text),
		JSONEncode: (_, value: unknown) => LUNE.serde.encode("json", value),
		GenerateGUID: (_, inBraces: boolean = true) => {
			const [guid] = "xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".gsub("x", () => "%X".format(math.random(0, 15)));
			return inBraces ? `{${guid}}` : guid;
		},
	},
});

modelClass("ReflectionService", {
	methods: { GetClasses: () => classNames().map((Name) => ({ Name })) },
});
