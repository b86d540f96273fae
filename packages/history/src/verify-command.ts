import { badUsage, type Command, defineCommand, fail, flag, statusOf } from "@gitplumb/cli";
import { verifySignature } from "@gitplumb/core/internal";
import { readSigned, type SignedType } from "./verify.js";

export function verifyCommand(type: SignedType): Command {
	return defineCommand({
		name: `verify-${type}`,
		summary: `Check the signatures of ${type}s`,
		usage: [`[-v] [--raw] <${type}>...`],
		options: {
			verbose: flag(`print the ${type} too`, { short: "v" }),
			raw: flag("print gpg's status lines in place of its words"),
		},
		lacks: type === "tag" ? ["--format"] : [],
		run({ repo, options, operands, stdout, stderr, context }) {
			if (operands.length === 0) throw badUsage();
			let allValid = true;
			for (const name of operands) {
				let isValid = false;
				statusOf(context, () => {
					const object = readSigned(repo, name, type);
					const check = verifySignature(repo, object);
					if (options.verbose && (check || type === "tag")) stdout.write(check?.payload ?? object.data);
					if (check) stderr.write(options.raw ? check.rawOutput : check.output);
					else if (type === "tag") fail(context, "no signature found");
					isValid = check?.valid ?? false;
				});
				allValid &&= isValid;
			}
			return allValid ? 0 : 1;
		},
	});
}
