import {
	badOption,
	badUsage,
	type Call,
	type Command,
	defineCommand,
	fail,
	flag,
	integer,
	list,
	text,
} from "@gitplumb/cli";
import {
	badInput,
	type Context,
	canonicalPath,
	dirname,
	FileError,
	findObject,
	joinPath,
	loadConfig,
	NO_BYTES,
	PlumbError,
	type Repository,
	reasonOf,
	resolvePath,
	rewording,
	Storage,
	temporaryFile,
} from "@gitplumb/core/internal";
import { parseAlgorithm } from "@gitplumb/diff/internal";
import { isMergeable } from "../text/merge.js";
import { configuredStyle } from "../tree/settings.js";
import { mergeFile } from "./index.js";

const HIGHEST_COUNT = 127;
const FAILURE_STATUS = 255;

export const command: Command = defineCommand({
	name: "merge-file",
	summary: "Carry the changes between two files over to a third, and exit with the number of conflicts",
	usage: ["[<options>] [-L <ours> [-L <base> [-L <theirs>]]] <ours> <base> <theirs>"],
	standalone: true,
	options: {
		stdout: flag("print the result, and leave <ours> as it is", { short: "p" }),
		"object-id": flag("merge blobs, store the result and print its id"),
		diff3: flag("show the base's lines in a conflict too"),
		zdiff3: flag("the same, with the lines that both sides share left outside"),
		ours: flag("settle conflicts with our lines"),
		theirs: flag("settle conflicts with their lines"),
		union: flag("settle conflicts with the lines of both"),
		"diff-algorithm": text("algorithm", "myers, minimal, patience or histogram", { final: true }),
		"marker-size": integer("n", "how long conflict markers are"),
		quiet: flag("print no errors", { short: "q" }),
		L: list("label", "what the markers call a file"),
	},
	deviations: ["The result takes the file's place in one step, so another hard link to it keeps the old content."],
	run(call) {
		const { options, operands, context, stdout } = call;
		if ((options.L?.length ?? 0) > 3) throw badOption("too many labels on the command line");
		const algorithm = parseAlgorithm(options["diff-algorithm"] ?? "myers");
		if (!algorithm) throw badOption('option diff-algorithm accepts "myers", "minimal", "patience" and "histogram"');
		if (operands.length !== 3) throw badUsage();
		const repo = options["object-id"] ? call.repo : undefined;
		const configured = configuredStyle(call.findRepo()?.config ?? loadConfig(context));
		const style = lastOf(call, ["diff3", "zdiff3"], "merge") ?? configured;
		const favor = lastOf(call, ["ours", "theirs", "union"], undefined);
		const [ours = "", base = "", theirs = ""] = operands.map((name, i) => options.L?.[i] ?? name);
		try {
			const texts = operands.map((name) => {
				const data = repo ? readBlob(repo, name) : readFile(context, name);
				if (!isMergeable(data)) throw badInput(`Cannot merge binary files: ${name}`);
				return data;
			}) as [Uint8Array, Uint8Array, Uint8Array];
			const settings = { labels: { ours, base, theirs }, style, favor, algorithm, markerSize: options["marker-size"] };
			const { content, conflicts } = mergeFile(...texts, settings);
			if (options.stdout) stdout.write(content);
			else if (repo) stdout.line(repo.objects.write("blob", content));
			else overwrite(context, operands[0] as string, content);
			return Math.min(conflicts, HIGHEST_COUNT);
		} catch (error) {
			if (!(error instanceof PlumbError)) throw error;
			return options.quiet ? FAILURE_STATUS : fail(context, error, FAILURE_STATUS);
		}
	},
});

/** Of options that exclude each other, the last counts. */
function lastOf<Name extends string, None>(
	{ given }: Pick<Call, "given">,
	names: Name[],
	negated: None,
): Name | None | undefined {
	const uses = given.filter((argument) => argument.kind === "option");
	const use = uses.findLast(({ option }) => names.includes(option.name as Name));
	return use && (use.negated ? negated : (use.option.name as Name));
}

function readBlob(repo: Repository, name: string): Uint8Array {
	const id = findObject(repo, name)?.id;
	if (id === undefined) throw badInput(`object '${name}' does not exist`);
	return id === repo.format.emptyBlob || id === repo.format.zero ? NO_BYTES : repo.objects.read(id, "blob").data;
}

function readFile({ host, cwd }: Context, name: string): Uint8Array {
	const read = (): Uint8Array | undefined => host.files.read(resolvePath(cwd, name));
	const data = rewording(read, (error) => badInput(`Could not open ${name}: ${reasonOf(error)}`));
	if (!data) throw badInput(`Could not stat ${name}: ${new FileError("ENOENT", "read", name).reason}`);
	return data;
}

/** A full disk must not cost the user's version, so the file is replaced and not written over. */
function overwrite(context: Context, name: string, content: Uint8Array): void {
	const { files } = context.host;
	const path = canonicalPath(files, resolvePath(context.cwd, name));
	const stat = files.stat(path);
	if (stat?.kind !== "file") throw badInput(`Could not open ${name} for writing: it is no regular file`);
	// A file that the user may not write is not to be replaced either.
	files.append(path).close();
	const file = temporaryFile(new Storage(context), joinPath(dirname(path), ".merge_file_"), { permissions: 0o600 });
	try {
		file.write(content);
		files.setPermissions(file.path, stat.permissions);
		file.renameTo(path);
	} finally {
		file.discard();
	}
}
