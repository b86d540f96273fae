/** Text as a terminal lays it out: some characters take two columns, and colours and accents take none. */

const ESCAPE = "\x1b";
const CELL = new RegExp(`${ESCAPE}\\[[\\d;]*m|.`, "gsu");
const INVISIBLE = /^[\p{Mn}\p{Me}\p{Cf}\p{Cc}]/u;
const WIDE =
	/[\u1100-\u115f\u2e80-\u303e\u3041-\ua4cf\uac00-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{20000}-\u{3fffd}\p{Emoji_Presentation}]/u;

export function displayWidth(text: string): number {
	if (!/[^ -~]/.test(text)) return text.length;
	return (text.match(CELL) ?? []).reduce(
		(width, cell) => width + (INVISIBLE.test(cell) ? 0 : WIDE.test(cell) ? 2 : 1),
		0,
	);
}
