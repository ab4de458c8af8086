/** In steps. It absorbs the rounding of a division, such as 0.3 / 0.1. */
const TOLERANCE = 1e-9;
const MOST_DECIMALS = 15;

function round(value: number, decimals: number): number {
	// Adding zero turns -0 into 0.
	return tonumber(`%.${decimals}f`.format(value))! + 0;
}

/** How many decimals a number is written with. */
function countDecimals(value: number): number {
	let decimals = 0;
	while (decimals < MOST_DECIMALS && math.abs(round(value, decimals) - value) > math.abs(value) * 1e-14) decimals++;
	return decimals;
}

/** The values of a slider: `min`, each whole number of steps from it that is below `max`, and `max`. */
export class Steps {
	private readonly step: number;
	/** The index of `max`. The step before it may be a short one. */
	private readonly count: number;
	private readonly decimals: number;

	/** A `max` below `min` counts as `min`. */
	public constructor(
		private readonly min: number,
		private readonly max: number,
		step: number | undefined,
	) {
		const range = math.max(max - min, 0);
		this.step = step ?? (range > 1 || range === 0 ? 1 : 10 ** (math.ceil(math.log10(range) - TOLERANCE) - 2));
		this.count = math.ceil(range / this.step - TOLERANCE);
		this.decimals = math.max(countDecimals(min), countDecimals(this.step));
	}

	/** How far along the track a value is, from 0 to 1. */
	public getShare(value: number): number {
		return this.max > this.min ? math.clamp((value - this.min) / (this.max - this.min), 0, 1) : 0;
	}

	public getNearest(share: number): number {
		const wanted = this.min + share * (this.max - this.min);
		const nearest = this.at(math.round((wanted - this.min) / this.step));
		return this.max > this.min && this.max - wanted < math.abs(nearest - wanted) ? this.max : nearest;
	}

	/**
	 * The value after one push in a direction. A long hold takes longer strides, up to a twentieth of the range.
	 * @param sign 1 or -1.
	 */
	public getNext(value: number, sign: number, repeats: number): number {
		const stride = math.max(math.floor(math.min(1.4 ** (repeats - 3), this.count / 20)), 1);
		const place = value >= this.max ? this.count : math.max((value - this.min) / this.step, 0);
		const from = sign > 0 ? math.floor(place + TOLERANCE) : math.ceil(place - TOLERANCE);
		return this.at(from + sign * stride);
	}

	private at(index: number): number {
		if (index >= this.count) return math.max(this.min, this.max);
		return round(this.min + math.max(index, 0) * this.step, this.decimals);
	}
}
