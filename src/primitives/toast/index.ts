export type { LabelProps as DescriptionProps, LabelProps as TitleProps } from "../parts/create-label";
export type { ButtonProps as ActionProps, ButtonProps as CloseProps } from "../parts/use-button";
export { Action, Close, Description, Title } from "./parts";
export { Root, type RootProps } from "./root";
export { Viewport, type ViewportProps } from "./viewport";
