import { badUsage, type Command, defineCommand, flag, integer, optionalText, text } from "@gitplumb/cli";
import { badInput, loadConfig, progressOn, resolvePath, Storage } from "@gitplumb/core/internal";
import { Severities } from "../check/severity.js";
import { parseIndexVersion } from "../format/tables.js";
import { pullFrom, readerOf } from "../read/call.js";
import { scanFile } from "../read/from-file.js";
import { indexScanned } from "../read/indexer.js";
import { receivePack } from "../read/receive.js";
import { verifyFiles } from "../read/verify.js";
import { installPack, tableSettings } from "../store/install.js";

export const command: Command = defineCommand({
	name: "index-pack",
	summary: "Check a pack and write its index",
	usage: ["[<options>] <pack-file>", "--stdin [--fix-thin] [<options>] [<pack-file>]"],
	standalone: true,
	streams: true,
	options: {
		v: flag("show progress"),
		o: text("index-file", "write the index here"),
		stdin: flag("read the pack from standard input, and store it"),
		"fix-thin": flag("add the bases that a thin pack leaves out"),
		keep: optionalText("message", "", "protect the pack with a .keep file"),
		promisor: optionalText("message", "", "mark the pack as one from a promisor remote"),
		"rev-index": flag("write a .rev file too, as is the default"),
		"index-version": text("version[,offset]", "the format of the index"),
		strict: optionalText("id=severity,...", "", "refuse malformed objects and broken links"),
		"fsck-objects": optionalText("id=severity,...", "", "refuse malformed objects"),
		verify: flag("check the existing index in place of writing one"),
		"max-input-size": integer("size", "refuse a larger pack"),
		"object-format": text("hash", "sha1 or sha256, outside a repository"),
		threads: integer("n", "use at most this many threads"),
		"progress-title": text("title", "what the progress is called", { hidden: true }),
	},
	lacks: ["--check-self-contained-and-connected", "--pack_header", "--verify-stat", "--verify-stat-only"],
	deviations: ["With --promisor it does not move the local objects that the pack points at into a promisor pack."],
	async run(call) {
		const { options, operands, context, stdout, perform } = call;
		const [name] = operands;
		if (operands.length > 1 || (name === undefined && !options.stdin)) throw badUsage();
		if (options["fix-thin"] && !options.stdin) throw badInput("the option '--fix-thin' requires '--stdin'");
		if (options.promisor !== undefined && name !== undefined)
			throw badInput("--promisor cannot be used with a pack name");
		if (options.stdin && options["object-format"] !== undefined)
			throw badInput("options '--object-format' and '--stdin' cannot be used together");
		const reader = readerOf(call, options["object-format"]);
		const { repo } = reader;
		if (options.stdin && !repo) throw badInput("--stdin requires a git repository");
		if (options.o === undefined && name?.endsWith(".pack") === false)
			throw badInput(`packfile name '${name}' does not end with '.pack'`);
		const indexName = options.o ?? name?.replace(/\.pack$/, ".idx");
		const [packPath, indexPath] = [name, indexName].map((path) => path && resolvePath(context.cwd, path));
		const config = repo?.config ?? loadConfig(context);
		const tables = { ...tableSettings(config) };
		if (options["rev-index"] !== undefined) tables.reverseIndex = options["rev-index"];
		if (options["index-version"] !== undefined) tables.indexVersion = parseIndexVersion(options["index-version"]);
		const checks = options.strict ?? options["fsck-objects"];
		const { keep, promisor, "max-input-size": maxSize, "progress-title": title } = options;
		const indexing = {
			strict: options.strict !== undefined,
			severities: checks === undefined ? undefined : new Severities(true).parse(checks),
			progress: progressOn(call.stderr, options.v ?? false),
		};
		if (options.verify) {
			if (name === undefined || indexName === undefined) throw badInput("--verify with no packfile name given");
			await perform(verifyFiles(reader, name, indexName, indexing));
		} else if (options.stdin && repo) {
			const placing = { keep, promisor, packPath, indexPath, tables, maxSize, title, perform };
			const received = await receivePack(repo, pullFrom(call), {
				...indexing,
				...placing,
				fixThin: options["fix-thin"],
			});
			stdout.line(`${received.keepFile === undefined ? "pack" : "keep"}\t${received.checksum}`);
			stdout.write(received.rest);
		} else if (name && packPath && indexPath) {
			if (maxSize && (context.host.files.stat(packPath)?.size ?? 0) > maxSize)
				throw badInput("pack exceeds maximum allowed size");
			const indexed = await perform(
				indexScanned(await perform(scanFile(reader, name, indexing.progress, title)), indexing),
			);
			installPack(repo?.storage ?? new Storage(context, config), indexed.tables, {
				...tables,
				packPath,
				indexPath,
				keep,
			});
			stdout.line(indexed.tables.checksum);
		} else throw badUsage();
	},
});
