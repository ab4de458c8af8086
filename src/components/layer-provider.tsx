import React, { useContext, useMemo } from "@rbxts/react";
import { finiteRule } from "../core/checks/rules";
import { LayerSettingsContext } from "../runtime/contexts/layer";
import { useProps } from "../runtime/use-props";
import { containerRule } from "./layer";

/** The props of `LayerProvider`. */
export interface LayerProviderProps extends React.PropsWithChildren {
	/** Where layers go, unless they name a container. @default the enclosing provider's, or PlayerGui */
	readonly container?: Instance;
	/** The DisplayOrder of the lowest layer, or in a GUI its ZIndex. @default the enclosing provider's, or 1000 */
	readonly displayOrder?: number;
}

const RULES = { container: containerRule, displayOrder: finiteRule };

/** Sets the defaults of every layer inside it, those of the primitives included. */
export function LayerProvider(props: LayerProviderProps): React.Element {
	const outer = useContext(LayerSettingsContext);
	const { container = outer.container, displayOrder = outer.displayOrder } = useProps("LayerProvider", props, RULES);
	const settings = useMemo(() => ({ container, displayOrder }), [container ?? false, displayOrder]);
	return <LayerSettingsContext.Provider value={settings}>{props.children}</LayerSettingsContext.Provider>;
}
