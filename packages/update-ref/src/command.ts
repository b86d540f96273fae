import { badUsage, type Call, type Command, defineCommand, fail, flag, text } from "@gitplumb/cli";
import { badInput, PlumbError, RefTransaction, type RefUpdate, type RefValue } from "@gitplumb/core/internal";
import { LineFields, NulFields } from "./fields.js";
import { InstructionReader } from "./instructions.js";
import { Script } from "./script.js";
import { valueNamed } from "./values.js";

const options = {
	m: text("reason", "the reason, for the reflog"),
	d: flag("delete the ref"),
	"no-deref": flag("change a symbolic ref itself, not the ref that it leads to"),
	stdin: flag("read a transaction from standard input"),
	z: flag("its fields end in NUL"),
	"create-reflog": flag("start a reflog even where the config would not"),
	"batch-updates": flag("list the updates that are rejected, and make the others", { short: "0" }),
};

export const command: Command = defineCommand({
	name: "update-ref",
	summary: "Create, move or delete refs, safely",
	usage: [
		"[<options>] <ref> <new> [<old>]",
		"[<options>] -d <ref> [<old>]",
		"[<options>] --stdin [-z] [--batch-updates]",
	],
	deviations: [
		"With -z too, a last field that lacks its terminator is refused, since the input may have been cut short.",
	],
	streams: (args) => args.includes("--stdin"),
	options,
	async run(call) {
		const { repo, options: chosen, operands, stdin } = call;
		if (chosen.m === "") throw badInput("Refusing to perform update with empty message.");
		const settings = { message: chosen.m, createReflog: chosen["create-reflog"] };
		if (!chosen.stdin) {
			if (chosen["batch-updates"]) throw badInput("--batch-updates can only be used with --stdin");
			return updateOne(call, settings);
		}
		if (chosen.d || operands.length > 0) throw badUsage();
		const reader = new InstructionReader(
			repo,
			chosen.z ? new NulFields(stdin) : new LineFields(stdin),
			chosen["no-deref"] ?? false,
		);
		await new Script(call, { ...settings, partial: chosen["batch-updates"] }).run(reader.read());
		return 0;
	},
});

async function updateOne(call: Call<typeof options>, settings: Partial<RefUpdate>): Promise<number> {
	const { repo, options: chosen } = call;
	const [name, ...values] = call.operands;
	const [fresh, old, extra] = chosen.d ? [repo.format.zero, ...values] : values;
	if (chosen.z || name === undefined || fresh === undefined || extra !== undefined) throw badUsage();
	const resolve = (typed: string, kind: string): RefValue | null => {
		const value = valueNamed(repo, typed);
		if (value === undefined) throw new PlumbError("UNKNOWN_NAME", `${typed}: not a valid ${kind}`);
		return value;
	};
	const value = resolve(fresh, "SHA1");
	const expected = old === undefined ? undefined : resolve(old || repo.format.zero, "old SHA1");
	try {
		const transaction = new RefTransaction(repo);
		// To -d, an old value of zeros has always meant "whatever it is".
		transaction.add({
			...settings,
			name,
			value,
			expected: chosen.d ? (expected ?? undefined) : expected,
			noDeref: chosen["no-deref"],
		});
		await call.perform(transaction.prepare());
		transaction.commit();
		return 0;
	} catch (error) {
		if (!(error instanceof PlumbError) || error.code === "PROGRAM_FAILED") throw error;
		if (chosen.d) return fail(call.context, error);
		throw error.within(`update_ref failed for ref '${name}'`);
	}
}
