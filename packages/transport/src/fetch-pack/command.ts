import { badUsage, type Command, defineCommand, fail, flag, integer, list, text } from "@gitplumb/cli";
import { approximateDate, badInput, clockOf } from "@gitplumb/core/internal";
import { callerOf } from "../client/call.js";
import { connect } from "../client/connection.js";
import { fetchNamed } from "./fetch.js";

export const command: Command = defineCommand({
	name: "fetch-pack",
	summary: "Get the objects behind refs of another repository, without moving any ref",
	usage: ["[<options>] <repository> [<ref>...]"],
	streams: true,
	parsing: "stop at operand",
	lacks: ["--stateless-rpc", "--diag-url"],
	deviations: ["It speaks HTTP too, and always checks that what it has fetched is complete."],
	options: {
		all: flag("fetch every ref"),
		stdin: flag("read further refs from standard input, one to a line"),
		quiet: flag("show no progress of this side's", { short: "q" }),
		progress: flag("show progress even if standard error is no terminal"),
		v: flag("say which version of the protocol is spoken"),
		keep: flag("store a pack however small it is; given twice, protect it with a .keep file", { short: "k" }),
		"lock-pack": flag("protect the pack with a .keep file, and print that file's name", { hidden: true }),
		thin: flag("accept deltas against objects that are here"),
		"include-tag": flag("get the annotated tags on what is fetched too"),
		depth: integer("n", "get only <n> commits behind each ref"),
		"deepen-relative": flag("count --depth from where history ends now"),
		"shallow-since": text("date", "get only the commits since then"),
		"shallow-exclude": list("ref", "leave out what this ref of the other side reaches"),
		"update-shallow": flag("accept that a shallow repository makes this one shallow"),
		filter: text("filter", "leave these objects out"),
		"from-promisor": flag("mark the pack as coming from a promisor remote", { hidden: true }),
		refetch: flag("ask for everything, as if nothing were here"),
		cloning: flag("take the repository to be new", { hidden: true }),
		"check-self-contained-and-connected": flag("print connectivity-ok if the pack needs no other object"),
		"upload-pack": text("program", "what to run on the other side"),
		exec: text("program", "the same as --upload-pack"),
	},
	async run(call) {
		const { repo, options, given, stdin, stdout, stderr, context } = call;
		const [url, ...names] = call.operands;
		if (url === undefined) throw badUsage();
		if ((options.depth ?? 0) < 0) throw badInput(`depth ${options.depth} is not a positive number`);
		if (options.stdin) for await (const line of stdin.records("\n")) names.push(line);
		const keeps = given.filter((use) => use.kind === "option" && use.option.name === "keep").length;
		const since = options["shallow-since"];
		const connection = await connect(callerOf(call), url, "upload-pack", {
			program: options["upload-pack"] ?? options.exec,
		});
		try {
			if (options.v) context.notify(`Server speaks version ${connection.version} of the protocol`);
			const { refs, complaints, pack } = await fetchNamed(connection, repo, names, {
				...options,
				keep: options.keep || options["lock-pack"],
				thin: options.thin ?? false,
				progress: options.progress ?? stderr.isTerminal,
				includeTags: options["include-tag"],
				deepenRelative: options["deepen-relative"],
				since: since === undefined ? undefined : approximateDate(since, clockOf(context)),
				exclude: options["shallow-exclude"],
				updateShallow: options["update-shallow"],
				promisor: options["from-promisor"],
				checkLinks: options["check-self-contained-and-connected"],
			});
			const isLocked = pack?.keepFile !== undefined && (keeps > 1 || options["lock-pack"]);
			for (const path of isLocked ? connection.keepFiles.splice(0) : []) context.host.system.keepOnSignal(path);
			if (pack?.keepFile !== undefined)
				stdout.line(options["lock-pack"] ? `lock ${pack.keepFile}` : `${isLocked ? "keep" : "pack"}\t${pack.checksum}`);
			if (options["check-self-contained-and-connected"] && pack?.closedPack) stdout.line("connectivity-ok");
			for (const complaint of complaints) fail(context, complaint);
			for (const { name, id } of refs) stdout.line(`${id} ${name}`);
			return refs.length > 0 && complaints.length === 0 ? 0 : 1;
		} finally {
			await connection.close();
		}
	},
});
