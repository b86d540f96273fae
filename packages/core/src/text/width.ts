/** Text as a terminal lays it out: some characters take two columns, and colours and accents take none. */

const ESCAPE = "\x1b";
const CELL = new RegExp(`${ESCAPE}\\[[\\d;]*m|.`, "gsu");

export function displayWidth(text: string): number {
	if (!/[^ -~]/.test(text)) return text.length;
	// Unicode's classes take a millisecond to set up, so they are not constants of the module.
	const invisible = /^[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u;
	const wide =
		/[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;
	return (text.match(CELL) ?? []).reduce(
		(width, cell) => width + (invisible.test(cell) ? 0 : wide.test(cell) ? 2 : 1),
		0,
	);
}
