export { Content, type ContentProps } from "./content";
export { forPayload, type PayloadParts } from "./for-payload";
export { Provider, type ProviderProps } from "./provider";
export { Root, type RootProps } from "./root";
export { Trigger, type TriggerProps } from "./trigger";
