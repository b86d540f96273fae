/** What signing with gpg and with ssh-keygen have in common. */

import { badEntry, type ConfigEntry, pathOf } from "../config/config.js";
import { PlumbError, reasonOf, rewording } from "../errors.js";
import { programCall } from "../programs/call.js";
import type { Repository } from "../repository/repository.js";
import { decodeText } from "../text/encoding.js";
import type { SignatureFormat } from "./payload.js";

export const TRUST_LEVELS = ["undefined", "never", "marginal", "fully", "ultimate"] as const;

export type TrustLevel = (typeof TRUST_LEVELS)[number];

export interface Verification {
	/** Whether the signature is good and its key is trusted enough. */
	readonly valid: boolean;
	/** The signer's name or principal, if the program reports one. */
	readonly signer: string | undefined;
	/** What the program said, for people. */
	readonly output: string;
	/** What it said for programs: gpg's status lines. */
	readonly rawOutput: string;
}

/** A program's own view, before `gpg.minTrustLevel` is applied. */
export interface Verdict extends Verification {
	readonly trust: TrustLevel;
	/** Good, Bad, Unknown validity, eXpired, by an expired keY, by a Revoked key, or an Error in checking. */
	readonly grade: "G" | "B" | "U" | "X" | "Y" | "R" | "E" | "N";
	readonly key: string | undefined;
	readonly fingerprint: string | undefined;
	readonly primaryFingerprint?: string | undefined;
}

const DEFAULT_PROGRAMS = { openpgp: "gpg", x509: "gpgsm", ssh: "ssh-keygen" } as const;

/** A setting that must be one of a few words. */
export function chosenWord<Word extends string>(
	entry: ConfigEntry | undefined,
	words: readonly Word[],
): Word | undefined {
	const word = words.find((known) => known === entry?.value?.toLowerCase());
	if (entry && !word) throw badEntry(entry, `invalid value for '${entry.key}': '${entry.value}'`);
	return word;
}

export function runSigner(
	repo: Repository,
	format: SignatureFormat,
	args: readonly string[],
	input?: Uint8Array,
): { status: number; stdout: string; stderr: string } {
	const { context, config } = repo;
	const entry = config.entries.findLast(
		({ key }) => key === `gpg.${format}.program` || (format === "openpgp" && key === "gpg.program"),
	);
	const program = (entry && pathOf(context, entry)) ?? DEFAULT_PROGRAMS[format];
	const { status, stdout, stderr } = rewording(
		() => context.host.programs.run(programCall(context, program, args), { input, stderr: "capture" }),
		(error) => new PlumbError("PROGRAM_FAILED", `cannot run ${program}: ${reasonOf(error)}`),
	);
	return { status, stdout: decodeText(stdout), stderr: decodeText(stderr) };
}
