/** The files that `--explain` reports as written are the files that really changed. */

import { setTimeout } from "node:timers/promises";
import { nodeHost } from "@gitplumb/core/node";
import { reportOf, runExplained } from "@gitplumb/learn/internal";
import { expect, test } from "vitest";
import { builtPlumb } from "../../tools/workspace.js";
import { differences, filesBelow } from "../support/disk.js";
import { call } from "../support/in-process.js";
import { PLUMB, repository } from "../support/sandbox.js";
import { JOURNEYS, READ_ONLY } from "./journeys.js";

const { catalog } = builtPlumb();

function stepsOf(journey) {
	return journey
		.trim()
		.split(/\n\s*/)
		.map((line) => {
			const [, fails, source, words] = /^(! )?(?:(.*) \| )?plumb (.*)$/.exec(line) ?? [];
			return { line, fails: Boolean(fails), source, args: words?.split(" ") };
		});
}

/** A command runs in this process, which is ten times quicker, unless it is a script or a server. */
async function explain(box, args, input) {
	if (!catalog.plumbing(args[0]) || args[0] === "receive-pack")
		return box.run(PLUMB, ["--explain=json", ...args], { input: Buffer.from(input, "latin1") });
	const events = [];
	const run = (...given) => runExplained((event) => events.push(event), ...given);
	const { status, stderr } = await call(box, args, { input: Buffer.from(input, "latin1"), run });
	return { status, stderr: stderr + reportOf(events, { files: nodeHost().files, cwd: box.repo, format: "json" }) };
}

test.each(Object.keys(JOURNEYS))("%s", async (name) => {
	const box = repository();
	for (const { line, fails, source, args } of stepsOf(JOURNEYS[name])) {
		if (!args) {
			box.sh(line);
			continue;
		}
		const input = source ? box.run("sh", ["-c", `git() { "$ORACLE" "$@"; }; ${source}`]).stdout : "";
		const before = filesBelow(box.home);
		// File times move in steps of a few milliseconds.
		await setTimeout(12);
		const { status, stderr } = await explain(box, args, input);
		const changed = differences(before, filesBelow(box.home));
		const reported = [...stderr.matchAll(/\{"event":"outcome".*/g)]
			.map(([event]) => JSON.parse(event))
			.map(({ outcome, path }) => `${outcome.replace("touched", "changed")} ${path}`);
		expect(status !== 0, `${line}\n${stderr.replace(/\{"event".*\n/g, "")}`).toBe(fails);
		expect(changed, `${line} has written nothing`).not.toEqual([]);
		expect(reported.sort(), line).toEqual(changed);
	}
});

test("every command is either on a journey or listed as read-only", () => {
	const covered = new Set(
		Object.values(JOURNEYS).flatMap((journey) => stepsOf(journey).flatMap(({ args }) => args?.[0] ?? [])),
	);
	const readOnly = READ_ONLY.trim().split(/\s+/);
	expect([...covered, ...readOnly].sort()).toEqual(catalog.pages().map(({ name }) => name));
});
