import { StarterGui } from "@rbxts/services";
import { runCheck } from "../check/run-check";
import { SECTIONS } from "../check/sections";

if (!game.IsLoaded()) game.Loaded.Wait();
// VirtualInput refuses to act over the chat and the player list. If they stay, a probe there is skipped.
pcall(() => StarterGui.SetCoreGuiEnabled(Enum.CoreGuiType.All, false));
runCheck(SECTIONS);
