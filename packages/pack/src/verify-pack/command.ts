import { badUsage, type Command, defineCommand, flag, type Output, text } from "@gitplumb/cli";
import { PlumbError } from "@gitplumb/core/internal";
import { readerOf } from "../read/call.js";
import { stemOf, verifiedObjects } from "./entries.js";
import type { PackedObject } from "./index.js";

export const command: Command = defineCommand({
	name: "verify-pack",
	summary: "Check packs against their indexes, and list what they hold",
	usage: ["[-v] [-s] <pack>.idx..."],
	standalone: true,
	streams: true,
	options: {
		verbose: flag("list the objects, and how long the chains of deltas are", { short: "v" }),
		"stat-only": flag("only the chains", { short: "s" }),
		"object-format": text("hash", "sha1 or sha256, outside a repository"),
	},
	async run(call) {
		const { options, operands, context, stdout } = call;
		if (operands.length === 0) throw badUsage();
		const reader = readerOf(call, options["object-format"]);
		const isListing = options.verbose && !options["stat-only"];
		let status = 0;
		for (const name of operands) {
			try {
				const objects = await call.perform(verifiedObjects(reader, name));
				if (isListing) for (const object of objects) stdout.line(describe(object));
				if (options.verbose || options["stat-only"]) printChains(stdout, objects);
				if (isListing) stdout.line(`${stemOf(name)}.pack: ok`);
			} catch (error) {
				if (!(error instanceof PlumbError)) throw error;
				for (const line of [...error.details, `fatal: ${error.message}`]) context.notify(line);
				if (options.verbose || options["stat-only"]) stdout.line(`${stemOf(name)}.pack: bad`);
				status = 1;
			}
		}
		return status;
	},
});

function describe({ id, type, size, packedSize, offset, depth, base }: PackedObject): string {
	return `${id} ${type.padEnd(6)} ${size} ${packedSize} ${offset}${base ? ` ${depth} ${base}` : ""}`;
}

function printChains(stdout: Output, objects: readonly PackedObject[]): void {
	const counts: number[] = [];
	for (const { depth } of objects) counts[depth] = (counts[depth] ?? 0) + 1;
	counts.forEach((count, depth) => {
		stdout.line(`${depth === 0 ? "non delta" : `chain length = ${depth}`}: ${count} object${count === 1 ? "" : "s"}`);
	});
}
