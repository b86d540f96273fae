/** What Chromium and Graphviz make of a graph with hostile names. */

import { chromium } from "playwright-core";
import { expect, onTestFinished, test } from "vitest";
import { BRANCH, FILE_NAMES, hostileRepository, SUBJECT } from "../support/hostile-names.js";

const NAMES = [...FILE_NAMES, BRANCH, SUBJECT];
const asText = (bytes) => Buffer.from(bytes, "latin1").toString();

test("Chromium finds the names as text, each inside its box, and runs nothing", async () => {
	const box = hostileRepository();
	const svg = asText(box.sh("plumb graph --index --format=svg"));
	const browser = await chromium.launch({
		executablePath: process.env.PLUMB_CHROMIUM ?? box.sh("command -v chromium"),
	});
	onTestFinished(() => browser.close());
	const page = await browser.newPage();
	const dialogs = [];
	page.on("dialog", (dialog) => dialogs.push(dialog.message()) && dialog.dismiss());
	// As a file of its own it is read as XML, and within a page as HTML.
	for (const type of ["image/svg+xml", "text/html;charset=utf-8"]) {
		await page.goto(`data:${type},${encodeURIComponent(svg)}`);
		const found = await page.evaluate(() => ({
			elements: [
				...new Set([...document.querySelectorAll("parsererror, svg *")].map(({ localName }) => localName)),
			].sort(),
			texts: [...document.querySelectorAll("text")].map(({ textContent }) => textContent),
			overflowing: [...document.querySelectorAll(".node")]
				.filter((node) => node.getBBox().width > node.querySelector("rect").getBBox().width + 1)
				.map(({ textContent }) => textContent),
		}));
		expect(found, type).toEqual({
			elements: ["g", "path", "rect", "style", "text"],
			texts: expect.arrayContaining(NAMES),
			overflowing: [],
		});
	}
	expect(dialogs).toEqual([]);
});

test("Graphviz draws the names as they are", () => {
	const { objects, edges } = JSON.parse(
		asText(hostileRepository().sh("plumb graph --index --format=dot | dot -Tjson")),
	);
	const texts = [...objects, ...edges].flatMap(({ _ldraw_ = [] }) => _ldraw_.flatMap(({ text }) => text ?? []));
	expect(texts).toEqual(expect.arrayContaining(NAMES));
});
