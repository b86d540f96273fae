/** Every `console` and `js` example in the READMEs and the docs is run, and has to print what it says. */

import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT, repository } from "../support/sandbox.js";

const packages = readdirSync(join(ROOT, "packages")).map((name) => `packages/${name}/README.md`);
// The lessons in docs/learn/ are written by playing them, and `npm run check` holds them to that.
const docs = readdirSync(join(ROOT, "docs")).filter((name) => name.endsWith(".md"));
const pages = ["README.md", "docs/learn/looking-inside.md", ...packages, ...docs.map((name) => `docs/${name}`)];
const blocks = (page, language) =>
	[...readFileSync(join(ROOT, page), "utf8").matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\`$`, "gms"))].map(
		([, text]) => text,
	);

test.each(pages.filter((page) => blocks(page, "console").length > 0))("the commands in %s", (page) => {
	const lines = blocks(page, "console").join("").trimEnd().split("\n");
	const script = lines.flatMap((line) => (line.startsWith("$ ") ? line.slice(2) : []));
	expect(Buffer.from(repository().sh(script.join("\n")), "latin1").toString()).toBe(
		lines.filter((line) => !line.startsWith("$ ")).join("\n"),
	);
});

test.each(pages.flatMap((page) => blocks(page, "js").map((code) => [page, code])))("the code in %s", (_, code) => {
	const box = repository();
	mkdirSync(join(box.home, "node_modules"));
	symlinkSync(join(ROOT, "packages"), join(box.home, "node_modules/@gitplumb"));
	writeFileSync(join(box.home, "example.mjs"), code);
	expect(box.sh("node ../example.mjs")).toBe(
		[...code.matchAll(/console\.log.*; \/\/ (.*)/g)].map(([, printed]) => printed).join("\n"),
	);
});
