/** The sizes of the frames inside a pane's box, for the Size that the user gave its panel. */
export interface PaneSizes {
	/** Holds the panel. Automatic text stops growing at its parent's size, so a panel that may grow gets ample room. */
	readonly room: UDim2;
	readonly panel: UDim2;
}

const FILL = new UDim(1, 0);
const AMPLE = new UDim(0, 16384);

/** A length with a Scale is a share of the pane's parent, so the box takes it and the panel fills the box. */
function isShare({ Scale }: UDim): boolean {
	return Scale !== 0;
}

/** @param isFlexible Whether a layout sets the box's height. */
export function getInnerSizes({ X, Y }: UDim2, isFlexible: boolean): PaneSizes {
	const [fillsX, fillsY] = [isShare(X), isShare(Y) || isFlexible];
	return {
		room: new UDim2(fillsX ? FILL : AMPLE, fillsY ? FILL : AMPLE),
		panel: new UDim2(fillsX ? FILL : X, fillsY ? FILL : Y),
	};
}

/** The size of the box at rest, for a panel that was given `size` and has been `measured`. */
export function getRestSize(size: UDim2, measured: UDim2, isFlexible: boolean): UDim2 {
	return new UDim2(isShare(size.X) ? size.X : measured.X, isShare(size.Y) || isFlexible ? size.Y : measured.Y);
}

/** The size of the box at some `progress`, from 0 to 1, on its way from the height `from` to its rest. */
export function getMovingSize(rest: UDim2, from: UDim | undefined, progress: number): UDim2 {
	return from === undefined ? rest : new UDim2(rest.X, from).Lerp(rest, math.clamp(progress, 0, 1));
}
