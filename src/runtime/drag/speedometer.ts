/** Seconds of travel that count toward a velocity. */
const WINDOW = 0.1;
/** The events of one frame arrive together, so a shorter time between them says nothing of the speed. */
const SHORTEST = 1 / 60;

/** Measures a velocity over the latest samples. */
export class Speedometer {
	private readonly samples = new Array<{ readonly time: number; readonly point: Vector2 }>();

	public add(point: Vector2): void {
		this.forget();
		this.samples.push({ time: os.clock(), point });
	}

	/** The time since the last sample counts as a standstill, so a rest brings this down to zero. */
	public read(): Vector2 {
		const { samples } = this;
		this.forget();
		if (samples.isEmpty()) return Vector2.zero;
		const [first, last] = [samples[0], samples[samples.size() - 1]];
		return last.point.sub(first.point).div(math.max(os.clock() - first.time, SHORTEST));
	}

	private forget(): void {
		const oldest = os.clock() - WINDOW;
		while (!this.samples.isEmpty() && this.samples[0].time < oldest) this.samples.shift();
	}
}
