import { badUsage, type Command, defineCommand, flag, text } from "@gitplumb/cli";
import { checkBranchName, checkRefFormat, type RefFormatOptions } from "./index.js";

const SETTINGS: ReadonlyMap<string, RefFormatOptions> = new Map<string, RefFormatOptions>([
	["--normalize", { normalize: true }],
	["--print", { normalize: true }],
	["--allow-onelevel", { allowOneLevel: true }],
	["--no-allow-onelevel", { allowOneLevel: false }],
	["--refspec-pattern", { refspecPattern: true }],
]);

export const command: Command = defineCommand({
	name: "check-ref-format",
	summary: "Say by the exit status whether a ref may have a name",
	usage: ["[--normalize] [--[no-]allow-onelevel] [--refspec-pattern] <refname>", "--branch <branch>"],
	standalone: true,
	// The name under test may look like anything, so options are neither abbreviated nor taken after it.
	parsing: "own",
	options: {
		normalize: flag("drop leading and doubled slashes, and print the name if it is valid", { final: true }),
		print: flag("the old spelling of --normalize", { final: true, hidden: true }),
		"allow-onelevel": flag("accept a name without a slash"),
		"refspec-pattern": flag("accept one *", { final: true }),
		branch: text("branch", "check a branch's name, and print it with @{-N} spelled out", { final: true }),
	},
	run({ operands, stdout, findRepo }) {
		const name = operands.at(-1);
		if (name !== undefined && operands.length === 2 && operands[0] === "--branch") {
			stdout.line(checkBranchName(name, findRepo()));
			return 0;
		}
		const settings = operands.slice(0, -1).map((word) => SETTINGS.get(word));
		if (name === undefined || name.startsWith("-") || settings.includes(undefined)) throw badUsage();
		const options: RefFormatOptions = Object.assign({}, ...settings);
		const result = checkRefFormat(name, options);
		if (result.valid && options.normalize) stdout.line(result.name);
		return result.valid ? 0 : 1;
	},
});
