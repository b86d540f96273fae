/** The playground in a real Chromium, served by the command that a user would run. */

import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { LESSONS } from "@gitplumb/learn/internal";
import { type Browser, chromium } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from "vitest";
import { ROOT, Sandbox } from "../support/sandbox.js";

const QUIET = "gpu quic background-networking component-update sync".split(" ").map((name) => `--disable-${name}`);
const PATIENCE = 120_000;

let server: ChildProcess;
let browser: Browser;
let address: string;

beforeAll(async () => {
	const executablePath =
		process.env.PLUMB_CHROMIUM ?? execFileSync("sh", ["-c", "command -v chromium"], { encoding: "utf8" }).trim();
	const args = ["--import", "tsx", join(ROOT, "tools/playground/run.ts"), "--port", "0"];
	server = spawn(process.execPath, args, { cwd: ROOT, stdio: ["ignore", "pipe", "inherit"] });
	const announced = once(server.stdout, "data");
	browser = await chromium.launch({ executablePath, args: [...QUIET, "--no-first-run"] });
	[address] = /http:\S+/.exec(await announced);
});

afterAll(async () => {
	server?.kill();
	await browser?.close();
});

async function visit(hash, options = {}) {
	const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, ...options });
	const [requests, problems] = [[], []];
	page.setDefaultTimeout(PATIENCE);
	page.on("request", (request) => requests.push(request));
	page.on("pageerror", (error) => problems.push(error.message));
	page.on("console", (message) => message.type() === "error" && problems.push(message.text()));
	onTestFinished(async () => {
		await page.close();
		expect(problems).toEqual([]);
		expect(requests.map((request) => request.url()).filter((url) => !url.startsWith(address))).toEqual([]);
	});
	await page.goto(address + hash);
	const shows = (selector, text) =>
		vi.waitFor(async () => expect((await page.locator(selector).allTextContents()).join("\n")).toMatch(text), PATIENCE);
	const enter = async (line) => {
		await page.keyboard.insertText(line);
		await page.keyboard.press("Enter");
	};
	await shows("#lesson", "Step 1 of");
	return { page, requests, shows, enter };
}

const SCREEN = "#terminal .xterm-rows > div";

test("it loads in under 1 MB, and the first lessons end in the commit that Git makes", async () => {
	const { page, requests, shows, enter } = await visit("");
	const sizes = await Promise.all(requests.map((request) => request.sizes()));
	const loaded = sizes.reduce((sum, { responseBodySize }) => sum + responseBodySize, 0);
	expect(loaded).toBeGreaterThan(100_000);
	expect(loaded).toBeLessThan(1_000_000);

	for (const [i, { title, steps }] of LESSONS.slice(0, 6).entries()) {
		if (i > 0) await enter("next");
		await shows("#lesson h2", title);
		for (const line of steps.flatMap(({ answer }) => answer)) await enter(line);
		await shows("#lesson", "Lesson finished");
		if (LESSONS[i].name !== "commit-tree") continue;

		const box = new Sandbox({ GIT_AUTHOR_DATE: "1700000000 +0000", GIT_COMMITTER_DATE: "1700000000 +0000" });
		const ids = box.sh(`git init -q; git config user.name Learner; git config user.email learner@example.com
			echo hello >hello.txt; git add .; git commit -qm First; echo world >>hello.txt; git commit -qam Second; git rev-list HEAD`);
		const drawn = await page
			.locator("#graph .node.commit")
			.evaluateAll((nodes) => nodes.map((node) => node.dataset.id));
		expect(drawn).toEqual(ids.split("\n"));
		await shows(SCREEN, drawn[0]);
	}
	await page.click("#files [title='.git/index']");
	await shows("#bytes", /44 49 52 43.*hello\.txt/s);
});

test("the porcelain runs, the keyboard reaches everything, and names stay text", async () => {
	const { page, shows, enter } = await visit("#branches", { colorScheme: "dark" });
	const background = () => page.evaluate(() => getComputedStyle(document.body).backgroundColor);
	const tabTo = async (selector) => {
		for (let tabs = 0; (await page.locator(`${selector}:focus`).count()) === 0; tabs++) {
			expect(tabs, selector).toBeLessThan(40);
			await page.keyboard.press("Tab");
		}
		await page.keyboard.press("Enter");
	};
	await page.keyboard.type("plumb swi");
	await page.keyboard.press("Tab");
	await page.keyboard.type("-c opic");
	for (const key of ["Alt+b", "t", "Enter"]) await page.keyboard.press(key);
	await shows("#lesson", "Step 2 of");

	const name = "<img src=x onerror=alert(1)>";
	await enter(`echo x >'${name}'; plumb add .; plumb commit`);
	await page.locator("#editor-text").fill(name);
	await tabTo("#editor .primary");
	await shows("#lesson", "Step 3 of");
	await shows("#graph", "<img src=x");
	await shows("#files", name);
	await enter("printf 'a\\033[2Jb'");
	await shows(SCREEN, /\[topic \w+\] <img.*a\^\[\[2Jb/s);

	expect(await background()).toBe("rgb(20, 23, 28)");
	await page.keyboard.press("Escape");
	await tabTo("#theme");
	expect(await background()).toBe("rgb(255, 255, 255)");
	await page.keyboard.press("/");
	await tabTo("#graph .node.commit");
	await shows("#bytes", name);
	expect(await page.locator("img").count()).toBe(0);
	await page.keyboard.press("Escape");
	await tabTo("#files [title='.git/HEAD']");
	await shows("#bytes", "refs/heads/topic");
});
