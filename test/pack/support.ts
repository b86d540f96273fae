import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "vitest";
import { call } from "../support/in-process.js";
import { GIT } from "../support/sandbox.js";

export const SCALE = Number(process.env.PLUMB_SCALE ?? 1);

/** Three versions of a long file, an annotated tag and a second branch. */
export const HISTORY =
	'for n in 1 2 3; do save long "$(seq 300; echo $n)"; done; git tag -am note v1; git branch side HEAD~';

export const bytes = (text) => Buffer.from(text, "latin1");

/** plumb's output. It must succeed. */
export async function ok(box, args, options) {
	const { status, stdout, stderr } = await call(box, args, options);
	expect({ args, status, stderr: status === 0 ? "" : stderr }).toEqual({ args, status: 0, stderr: "" });
	return stdout;
}

export const gitPack = (box, args, input = "") =>
	bytes(box.run(GIT, ["pack-objects", "-q", "--stdout", ...args], { input }).stdout);

export const allObjects = (box) => box.git("cat-file", "--batch-all-objects", "--batch-check");

export const packFiles = (box) => readdirSync(join(box.repo, ".git/objects/pack")).sort();

/** The ids in a pack, as Git reads it. */
export function idsIn(box, pack) {
	const { status, stderr } = box.run(GIT, ["index-pack", "--stdin", "--fix-thin", "--strict", "../listed.pack"], {
		input: pack,
	});
	expect(stderr + status).toBe("0");
	const listing = box.run(GIT, ["show-index"], { input: readFileSync(join(box.home, "listed.idx")) }).stdout;
	box.sh("rm -f ../listed.*");
	return (listing.match(/[\da-f]{40,}/g) ?? []).sort();
}
