/** pkt-lines as strings with a character for each byte. `0000` and `0001` stand for themselves. */
export function packets(...lines) {
	return lines
		.map((line) => (/^000[01]$/.test(line) ? line : (line.length + 4).toString(16).padStart(4, "0") + line))
		.join("");
}

export const inBand = (data) => packets(...(data.match(/.{1,60000}/gs) ?? []).map((piece) => `\x01${piece}`));
