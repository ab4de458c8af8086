import { byId, create } from "./dom.mjs";

/** Enough of TSX to colour it. Each group's name is a class in source.css. */
const TOKEN = new RegExp(
	[
		/(?<comment>\/\/.*|\/\*[^]*?\*\/)/,
		/(?<string>"(?:\\.|[^"\\\n])*"|'(?:\\.|[^'\\\n])*'|`[^`]*`)/,
		/(?<tag>(?<=(?<!\w)<|<\/)[A-Za-z][\w.]*)/,
		/(?<keyword>\b(?:as|async|await|const|else|export|for|from|function|if|import|interface|let|new|of|return|type)\b)/,
		/(?<number>\b(?:\d[\d.]*|true|false|undefined)\b)/,
		/\w+|[^]/,
	]
		.map(({ source }) => source)
		.join("|"),
	"g",
);

function highlight(text) {
	const code = create("code");
	for (const { 0: token, groups } of text.matchAll(TOKEN)) {
		const className = Object.keys(groups).find((name) => groups[name] !== undefined);
		code.append(className ? create("span", { className }, token) : token);
	}
	code.normalize();
	return code;
}

/** Shows the first of a story's files, and a button for each. */
export function showSources(files) {
	const buttons = files.map(({ file }, index) =>
		create("button", { title: `stories/${file}`, onclick: () => show(index) }, file.split("/").at(-1)),
	);
	const show = (shown) => {
		buttons.forEach((button, index) => (button.ariaPressed = index === shown));
		byId("code").replaceChildren(highlight(files[shown]?.text ?? ""));
		byId("code").scrollTo(0, 0);
	};
	byId("files").replaceChildren(...buttons);
	show(0);
}
