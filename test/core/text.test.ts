import { compareText, decodeText, encodeText, quotePath, shellQuote, unquote } from "@gitplumb/core/internal";
import { expect, test } from "vitest";
import { Random } from "../support/random.js";
import { Sandbox } from "../support/sandbox.js";

const PIECES = [
	[0x61],
	[0x22],
	[0x5c],
	[0x0a],
	[0xc3, 0xa9],
	[0xe9],
	[0xed, 0xb3, 0xa9],
	[0xef, 0xbf, 0xbd],
	[0xef, 0xbb, 0xbf],
	[0xf0, 0x9f, 0x98, 0x80],
	[0xf0, 0x9f],
	[0xff],
];
const randomBytes = (random) =>
	Uint8Array.from(Array.from({ length: random.below(6) }, () => random.pick(PIECES)).flat());

test("any bytes survive as a string, in their order, and through quoting", () => {
	const random = new Random(1);
	for (let round = 0; round < 3000; round++) {
		const [a, b] = [randomBytes(random), randomBytes(random)];
		const text = decodeText(a);
		expect(encodeText(text)).toEqual(a);
		expect(Math.sign(compareText(text, decodeText(b)))).toBe(Buffer.compare(a, b));
		expect(unquote(quotePath(`\t${text}`)).value).toBe(`\t${text}`);
	}
});

test("a quoted word is text to the shell", () => {
	const random = new Random(2);
	const words = Array.from({ length: 200 }, () =>
		Array.from({ length: 6 }, () => random.pick([..."'\"\\$`!*\n a", "$(id)"])).join(""),
	);
	expect(new Sandbox().sh(`printf '%s|' ${words.map(shellQuote).join(" ")}`)).toBe(`${words.join("|")}|`);
});
