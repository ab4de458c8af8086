// The helpers that the library takes from pretty-react-hooks, each from its own module. The package's index would load
// about 80 modules and, in 0.4, set a global that stops any React loaded later. These paths are the same in 0.4 and 0.6.
export { useBindingListener } from "@rbxts/pretty-react-hooks/out/use-binding-listener";
export { useEventListener } from "@rbxts/pretty-react-hooks/out/use-event-listener";
export { useLatest } from "@rbxts/pretty-react-hooks/out/use-latest";
export { useUpdate } from "@rbxts/pretty-react-hooks/out/use-update";
export { composeBindings, getBindingValue, isBinding } from "@rbxts/pretty-react-hooks/out/utils/binding";
