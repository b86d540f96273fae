/**
 * Writes a commit-graph. The core's `revision/commit-graph.ts` shows the format, and reads all of it but this:
 *
 *     GDA2   for each commit, how much later than its time it must count, to come after all its ancestors
 *     GDO2   those of the distances that need more than 31 bits
 */

import { ByteWriter, checksum, type Host, type IdFormat, type ObjectId } from "@gitplumb/core/internal";
import type { CommitLinks } from "../reach/links.js";
import { hashNumber } from "./tables.js";

const NO_PARENT = 0x70000000;
const TOP_BIT = 2 ** 31;
const HIGHEST_LEVEL = 2 ** 30 - 1;

type Commits = ReadonlyMap<ObjectId, CommitLinks>;

/** Every parent has to be among the commits. */
export function formatCommitGraph(host: Host, format: IdFormat, commits: Commits, withDates: boolean): Uint8Array {
	const ids = [...commits.keys()].sort();
	const positions = new Map(ids.map((id, position) => [id, position]));
	const generations = generationsOf(commits);
	const chunk = (): ByteWriter => new ByteWriter();
	const chunks = { OIDF: chunk(), OIDL: chunk(), CDAT: chunk(), GDA2: chunk(), GDO2: chunk(), EDGE: chunk() };
	for (let byte = 0, count = 0; byte < 256; byte++) {
		while (Number.parseInt(ids[count]?.slice(0, 2) ?? "", 16) === byte) count++;
		chunks.OIDF.uint(4, count);
	}
	for (const id of ids) {
		const { tree, parents, time } = commits.get(id) as CommitLinks;
		const { level, date } = generations.get(id) as Generation;
		const [first = NO_PARENT, ...others] = parents.map((parent) => positions.get(parent) as number);
		const second = others.length > 1 ? TOP_BIT + chunks.EDGE.length / 4 : (others[0] ?? NO_PARENT);
		if (others.length > 1)
			for (const [i, other] of others.entries()) chunks.EDGE.uint(4, other + (i === others.length - 1 ? TOP_BIT : 0));
		chunks.OIDL.hex(id);
		chunks.CDAT.hex(tree).uint(4, first).uint(4, second);
		chunks.CDAT.uint(4, level * 4 + (Math.floor(time / 2 ** 32) % 4)).uint(4, time % 2 ** 32);
		if (!withDates) continue;
		chunks.GDA2.uint(4, date - time < TOP_BIT ? date - time : TOP_BIT + chunks.GDO2.length / 8);
		if (date - time >= TOP_BIT) chunks.GDO2.uint(8, date - time);
	}
	const present = Object.entries(chunks).filter(([, body]) => body.length > 0);
	const file = new ByteWriter().text("CGPH").byte(1).byte(hashNumber(format)).byte(present.length).byte(0);
	let offset = file.length + 12 * (present.length + 1);
	for (const [name, body] of present) {
		file.text(name).uint(8, offset);
		offset += body.length;
	}
	file.zeros(4).uint(8, offset);
	for (const [, body] of present) file.bytes(body.finish());
	return file.hex(checksum(host, format, file.finish())).finish();
}

interface Generation {
	readonly level: number;
	readonly date: number;
}

function generationsOf(commits: Commits): Map<ObjectId, Generation> {
	const generations = new Map<ObjectId, Generation>();
	const waiting = [...commits.keys()];
	for (let id = waiting.at(-1); id !== undefined; id = waiting.at(-1)) {
		const { parents, time } = commits.get(id) as CommitLinks;
		const known = parents.flatMap((parent) => generations.get(parent) ?? []);
		if (known.length < parents.length) waiting.push(...parents.filter((parent) => !generations.has(parent)));
		else {
			const level = Math.min(1 + Math.max(0, ...known.map((parent) => parent.level)), HIGHEST_LEVEL);
			generations.set(waiting.pop() as ObjectId, {
				level,
				date: Math.max(time, 1, ...known.map(({ date }) => date + 1)),
			});
		}
	}
	return generations;
}
