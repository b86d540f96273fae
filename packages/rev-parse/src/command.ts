import { type Command, defineCommand, flag, type Option, optionalText, text } from "@gitplumb/cli";
import { ArgumentWalk } from "./arguments.js";
import { parseopt } from "./parseopt.js";
import { quotedWords } from "./printer.js";

const plain = (help: string): Option => flag(help, { final: true });
const valued = (hint: string, help: string): Option => text(hint, help, { final: true });
const optional = (hint: string, help: string): Option => optionalText(hint, "", help, { final: true });
/** For an option whose value has to follow `=`. */
const stuck = (hint: string, help: string): Option => ({ ...valued(hint, help), stuck: true });

export const command: Command = defineCommand({
	name: "rev-parse",
	summary: "Turn names into ids, and answer questions about the repository",
	usage: [
		"[<options>] [<name>...]",
		"--parseopt [--keep-dashdash] [--stop-at-non-option] [--stuck-long] -- [<argument>...]",
		"--sq-quote [<argument>...]",
	],
	standalone: true,
	// An option that it does not know is printed, for another command to take.
	parsing: "own",
	options: {
		verify: plain("insist on exactly one name that means an object"),
		quiet: flag("let --verify fail without a message", { short: "q", final: true }),
		short: optional("length", "like --verify, and shorten the id"),
		"abbrev-ref": optional("(strict|loose)", "print the short names of refs"),
		symbolic: plain("print names as they were given"),
		"symbolic-full-name": plain("print the full names of refs"),
		not: plain("turn ^ on or off for the names that follow"),
		default: valued("name", "use this name if no other is given"),
		prefix: valued("directory", "take paths as if from this directory"),
		sq: plain("print one line, quoted for the shell"),
		"output-object-format": stuck("(storage|sha1|sha256)", "insist on this kind of id"),
		"revs-only": plain("print only what is meant for rev-list"),
		"no-revs": plain("print only what is not"),
		flags: plain("print no paths"),
		"no-flags": plain("print no options"),
		all: plain("every ref"),
		branches: optional("pattern", "the branches"),
		tags: optional("pattern", "the tags"),
		remotes: optional("pattern", "the remote-tracking branches"),
		glob: stuck("pattern", "the refs that match"),
		exclude: stuck("pattern", "leave these out of the next list of refs"),
		"exclude-hidden": stuck("(fetch|receive|uploadpack)", "leave the hidden refs out of it"),
		bisect: plain("the refs of a bisection"),
		disambiguate: stuck("digits", "every object whose id begins so"),
		since: stuck("date", "print as --max-age; also --after"),
		until: stuck("date", "print as --min-age; also --before"),
		"path-format": stuck("(absolute|relative)", "how to print the paths that follow"),
		"git-dir": plain("the repository's directory"),
		"absolute-git-dir": plain("the same, always absolute"),
		"git-common-dir": plain("the directory that all worktrees share"),
		"git-path": valued("path", "where a file of the repository really is"),
		"resolve-git-dir": valued("path", "the repository that a .git file or directory stands for"),
		"shared-index-path": plain("the shared file of a split index"),
		"show-toplevel": plain("the top of the work tree"),
		"show-prefix": plain("the way from there to here"),
		"show-cdup": plain("the way from here to there"),
		"show-superproject-working-tree": plain("the work tree that has this one as a submodule"),
		"show-object-format": optional("(storage|input|output|compat)", "sha1 or sha256"),
		"show-ref-format": plain("files or reftable"),
		"is-inside-git-dir": plain("true or false"),
		"is-inside-work-tree": plain("true or false"),
		"is-bare-repository": plain("true or false"),
		"is-shallow-repository": plain("true or false"),
		"local-env-vars": plain("the variables that describe one repository"),
		parseopt: plain("parse a script's options as standard input describes them"),
		"sq-quote": plain("quote the arguments for the shell"),
	},
	run(call) {
		const [mode, ...rest] = call.operands;
		if (mode === "--parseopt") return parseopt(call);
		if (mode === "--sq-quote") return call.stdout.line(quotedWords(rest));
		// Without arguments, it is the usual way to ask whether this is a repository.
		if (mode === undefined) return void call.repo;
		return new ArgumentWalk(call).run();
	},
});
