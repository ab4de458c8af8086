const DEFAULTS = {
	story: "showcase",
	screen: "desktop",
	pointer: "mouse",
	speed: 1,
	reduced: false,
	paused: false,
	source: true,
	bare: false,
};

function read(name, text) {
	if (text === null) return DEFAULTS[name];
	if (typeof DEFAULTS[name] === "number") return Number(text) > 0 ? Math.min(Number(text), 1) : DEFAULTS[name];
	return typeof DEFAULTS[name] === "boolean" ? text !== "false" : text;
}

const query = new URLSearchParams(location.search);

/** The page's settings. They are kept in its address, so that a reload or a link keeps them. */
export const settings = Object.fromEntries(Object.keys(DEFAULTS).map((name) => [name, read(name, query.get(name))]));

/** Changes a setting, from its text. */
export function changeSetting(name, text) {
	settings[name] = read(name, text);
	const changed = Object.entries(settings).filter(([key, value]) => value !== DEFAULTS[key]);
	history.replaceState(null, "", `?${new URLSearchParams(changed)}`);
}
