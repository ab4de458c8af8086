/** Questions about Roblox that no recording settles, each with the answer that the engine gives unless told otherwise. */
const DEFAULTS = {
	/** Whether a bound action hears a direction before the navigation does, and can sink it. */
	actionsPrecedeNavigation: true,
	/** Whether `InputSink.All` keeps the wheel from what is beneath. */
	inputSinkStopsWheel: false,
	/** Whether a release goes by what `Active` is then. If not, it goes by what it was at the press. */
	midPressActiveCounts: true,
	/** Whether a list scrolls to show what the player has navigated to. */
	navigationScrolls: false,
	/** Whether a list scrolls to show what a script has selected. */
	scriptSelectionScrolls: false,
};

export type Reading = keyof typeof DEFAULTS;

/** Their names, in a fixed order. */
export const READINGS = new Array<Reading>();
for (const [name] of pairs(DEFAULTS)) READINGS.push(name);
READINGS.sort();

export const readings = { ...DEFAULTS };

/** Chooses an answer to one of the questions that no recording settles. */
export function setReading(name: Reading, holds: boolean) {
	if (DEFAULTS[name] === undefined) error(`There is no reading called "${name}"`, 2);
	readings[name] = holds;
}

export function resetReadings() {
	for (const [name, holds] of pairs(DEFAULTS)) readings[name] = holds;
}
