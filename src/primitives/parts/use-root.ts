import { Context, useContext } from "@rbxts/react";
import { fail } from "../../core/checks/errors";

/** Reads the context that `ancestor` provides, for a part such as "Dialog.Close". By default that is its Root. */
export function useRoot<T>(context: Context<T | undefined>, caller: string, ancestor = "Root"): T {
	return useContext(context) ?? fail(caller, `it must be inside a ${caller.split(".")[0]}.${ancestor}`);
}
