import { type Command, defineCommand, flag, integer, list, text, UsageError, usesColor } from "@gitplumb/cli";
import { badInput } from "@gitplumb/core/internal";
import { Facts } from "../format/row.js";
import { listingOptions, queryOf, rendererOf } from "../listing/options.js";
import { runQuery } from "../listing/query.js";
import { selectByName } from "./select.js";

const DEFAULT_FORMAT = "%(objectname) %(objecttype)\t%(refname)";

export const command: Command = defineCommand({
	name: "for-each-ref",
	summary: "List refs, filtered, sorted and in any format",
	usage: ["[<options>] [--stdin | <pattern>...]"],
	deviations: ["A mistake in the format or a sort key is reported even if no ref matches."],
	options: {
		...listingOptions,
		count: integer("n", "stop after this many refs"),
		exclude: list("pattern", "leave out the refs that match"),
		"start-after": text("name", "only refs whose names sort after this"),
		"include-root-refs": flag("list HEAD, ORIG_HEAD and their kin too"),
		stdin: flag("read the patterns from standard input"),
		shell: flag("quote values for a shell", { short: "s" }),
		perl: flag("quote values for Perl", { short: "p" }),
		python: flag("quote values for Python"),
		tcl: flag("quote values for Tcl"),
	},
	async run(call) {
		const { repo, options, operands, stdin, stdout } = call;
		const { count = 0, "start-after": startAfter } = options;
		const query = queryOf(call);
		const [quoting, rival] = (["shell", "perl", "python", "tcl"] as const).filter((language) => options[language]);
		if (count < 0) throw new UsageError(`error: invalid --count argument: \`${count}'`, true);
		if (rival) throw new UsageError("error: more than one quoting style?", true);
		// Scripts read this output, so the config has no say in whether it is coloured.
		const color = usesColor(repo, stdout, options.color ?? "auto");
		const facts = new Facts(repo);
		const render = rendererOf(facts, options.format ?? DEFAULT_FORMAT, { quoting, color });
		if (startAfter !== undefined && options.sort?.length)
			throw badInput("cannot use --start-after with custom sort options");
		if (options.stdin && operands.length > 0) throw badInput("unknown arguments supplied with --stdin");
		const patterns = [...operands];
		if (options.stdin) for await (const line of stdin.records("\n")) patterns.push(line);
		if (startAfter !== undefined && patterns.length > 0) throw badInput("cannot use --start-after with patterns");

		const named = selectByName(repo, {
			patterns,
			startAfter,
			exclude: options.exclude,
			ignoreCase: options["ignore-case"],
			includeRootRefs: options["include-root-refs"],
		});
		for (const row of runQuery(facts, named, query).slice(0, count || undefined)) {
			const line = render(row);
			if (line !== "" || !options["omit-empty"]) stdout.line(line);
		}
	},
});
