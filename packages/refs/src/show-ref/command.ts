import {
	abbreviation,
	type Call,
	type Command,
	defineCommand,
	fail,
	flag,
	idPrinter,
	optionalText,
} from "@gitplumb/cli";
import {
	badInput,
	isSafeRefName,
	type ObjectId,
	PlumbError,
	peel,
	type Repository,
	refNameFault,
} from "@gitplumb/core/internal";
import { refExists, type ShownRef, showRef } from "./index.js";

const options = {
	tags: flag("show tags, and no other refs but branches"),
	branches: flag("show branches, and no other refs but tags"),
	heads: flag("the old spelling of --branches", { hidden: true }),
	head: flag("show HEAD too"),
	verify: flag("take full names, and fail if one does not exist"),
	exists: flag("exit with 0 if the ref is stored, and with 2 if not"),
	dereference: flag("add a line for what each annotated tag leads to", { short: "d" }),
	hash: { ...abbreviation("show only ids, shortened to <n> digits"), short: "s" },
	abbrev: abbreviation("shorten ids"),
	quiet: flag("print nothing", { short: "q" }),
	"exclude-existing": optionalText("prefix", "", "pass on the lines of input that end in a ref which is not here", {
		final: true,
	}),
};

type ShowRefCall = Call<typeof options>;

function printer({ repo, options, given, stdout }: ShowRefCall): (ref: ShownRef) => void {
	const sizing = given.findLast(
		(use) => use.kind === "option" && (use.option.name === "abbrev" || (use.option.name === "hash" && use.value)),
	);
	const showId = idPrinter(
		repo,
		sizing?.kind === "option" && sizing.option.name === "hash" ? options.hash : options.abbrev,
	);
	const targets = new Map<ObjectId, ObjectId | undefined>();
	return ({ name, id }) => {
		if (!targets.has(id)) {
			if (!repo.objects.has(id)) throw new PlumbError("MISSING_OBJECT", `git show-ref: bad ref ${name} (${id})`);
			targets.set(id, options.dereference ? peel(repo, id)?.id : undefined);
		}
		if (options.quiet) return;
		stdout.line(options.hash === undefined ? `${showId(id)} ${name}` : showId(id));
		const target = targets.get(id);
		if (target !== undefined && target !== id) stdout.line(`${showId(target)} ${name}^{}`);
	};
}

async function excludeExisting({ repo, stdin, stdout, context }: ShowRefCall, prefix: string): Promise<number> {
	const existing = new Set(showRef(repo).map(({ name }) => name));
	for await (const record of stdin.records("\n", true)) {
		const line = record.replace(/\^\{\}$/, "");
		const name = line.split(/[ \t\r]/).at(-1) as string;
		if (!name.startsWith(prefix)) continue;
		if (refNameFault(name) !== undefined) context.notify(`warning: ref '${name}' ignored`);
		else if (!existing.has(name)) stdout.line(line);
	}
	return 0;
}

function exists({ repo, operands: [name, extra], context }: ShowRefCall): number {
	if (name === undefined) throw badInput("--exists requires a reference");
	if (extra !== undefined) throw badInput("--exists requires exactly one reference");
	try {
		return refExists(repo, name) ? 0 : fail(context, "reference does not exist", 2);
	} catch (error) {
		if (error instanceof PlumbError) return fail(context, error);
		throw error;
	}
}

function exactId(repo: Repository, name: string): ObjectId | undefined {
	return isSafeRefName(name) ? repo.refs.resolve(name).id : undefined;
}

export const command: Command = defineCommand({
	name: "show-ref",
	summary: "List refs with their ids, or check that they exist",
	usage: [
		"[--head] [-d] [-s | --hash[=<n>]] [--abbrev[=<n>]] [--branches] [--tags] [--] [<pattern>...]",
		"--verify [-q] [-d] [-s | --hash[=<n>]] [--abbrev[=<n>]] [--] <ref>...",
		"--exclude-existing[=<prefix>]",
		"--exists <ref>",
	],
	options,
	run(call) {
		const { repo, options, operands } = call;
		const modes = (["exclude-existing", "verify", "exists"] as const)
			.filter((mode) => (options[mode] ?? false) !== false)
			.map((mode) => `'--${mode}'`);
		if (modes.length > 1) {
			const names = modes.length > 2 ? `${modes[0]}, ${modes[1]}, and ${modes[2]}` : modes.join(" and ");
			throw badInput(`options ${names} cannot be used together`);
		}
		if (options["exclude-existing"] !== undefined) return excludeExisting(call, options["exclude-existing"]);
		if (options.exists) return exists(call);
		const print = printer(call);
		if (!options.verify) {
			const refs = showRef(repo, { ...options, branches: options.branches ?? options.heads, patterns: operands });
			refs.forEach(print);
			return refs.length > 0 ? 0 : 1;
		}
		if (operands.length === 0) throw badInput("--verify requires a reference");
		for (const name of operands) {
			const id = exactId(repo, name);
			if (id === undefined && options.quiet) return 1;
			if (id === undefined) throw new PlumbError("UNKNOWN_NAME", `'${name}' - not a valid ref`);
			print({ name, id });
		}
		return 0;
	},
});
