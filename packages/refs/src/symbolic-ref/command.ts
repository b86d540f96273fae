import { badUsage, type Command, defineCommand, fail, flag, text } from "@gitplumb/cli";
import { badInput, hasCode } from "@gitplumb/core/internal";
import { deleteSymbolicRef, readSymbolicRef, writeSymbolicRef } from "./index.js";

export const command: Command = defineCommand({
	name: "symbolic-ref",
	summary: "Read, set or delete a ref that points at another, as HEAD does",
	usage: ["[-q] [--short] [--no-recurse] <name>", "[-m <reason>] <name> <ref>", "--delete <name>"],
	options: {
		quiet: flag("fail without a message if it is not symbolic", { short: "q" }),
		short: flag("print main in place of refs/heads/main"),
		recurse: flag("follow a chain of symbolic refs to its end, as is the default"),
		delete: flag("delete the symbolic ref", { short: "d" }),
		m: text("reason", "the reason, for the reflog"),
	},
	run({ repo, options, operands: [name, target, extra], stdout, context }) {
		if (options.m === "") throw badInput("Refusing to perform update with empty message");
		if (name === undefined || (options.delete ? target : extra) !== undefined) throw badUsage();
		try {
			if (options.delete) deleteSymbolicRef(repo, name);
			else if (target !== undefined) writeSymbolicRef(repo, name, target, { message: options.m });
			else {
				const ref = readSymbolicRef(repo, name, options);
				if (ref === undefined && options.quiet) return 1;
				if (ref === undefined) throw badInput(`ref ${name} is not a symbolic ref`);
				stdout.line(ref);
			}
			return 0;
		} catch (error) {
			if (hasCode(error, "LOCKED", "REF_REJECTED", "IO")) return fail(context, error);
			throw error;
		}
	},
});
