/** OpenPGP and X.509 signatures, through gpg and gpgsm. Only their status lines are believed. */

import { PlumbError } from "../errors.js";
import type { Repository } from "../repository/repository.js";
import { withScratchFile } from "../storage/scratch.js";
import type { SignedData } from "./payload.js";
import { runSigner, TRUST_LEVELS, type Verdict } from "./signer.js";

const GRADES: Readonly<Record<string, Verdict["grade"]>> = {
	GOODSIG: "G",
	BADSIG: "B",
	ERRSIG: "E",
	EXPSIG: "X",
	EXPKEYSIG: "Y",
	REVKEYSIG: "R",
};

export function signWithGpg(repo: Repository, format: "openpgp" | "x509", payload: Uint8Array, key: string): string {
	const { status, stdout, stderr } = runSigner(repo, format, ["--status-fd=2", "-bsau", key], payload);
	if (status === 0 && /(^|\n)\[GNUPG:\] SIG_CREATED /.test(stderr)) return stdout;
	throw new PlumbError("PROGRAM_FAILED", `gpg failed to sign the data:\n${stderr || "(no gpg output)"}`);
}

export function verifyWithGpg(
	repo: Repository,
	format: "openpgp" | "x509",
	{ payload, signature }: SignedData,
): Verdict {
	const options = format === "openpgp" ? ["--keyid-format=long"] : [];
	const { status, stdout, stderr } = withScratchFile(repo.context, "signature", signature, (file) =>
		runSigner(repo, format, [...options, "--status-fd=1", "--verify", file, "-"], payload),
	);
	const lines = stdout.split("\n").flatMap((line) => /^\[GNUPG:\] (.*)/s.exec(line)?.[1] ?? []);
	// More than one result means more than one signature, of which a bad one could hide behind a good one.
	const [result = "", extra] = lines.filter((line) => /^(GOOD|BAD|ERR|EXP|EXPKEY|REVKEY)SIG /.test(line));
	const trust =
		TRUST_LEVELS.find((level) => lines.some((line) => line.startsWith(`TRUST_${level.toUpperCase()}`))) ?? "undefined";
	const [outcome = "", key] = result.split(" ");
	const grade = extra === undefined ? (GRADES[outcome] ?? "N") : "E";
	const details = lines.find((line) => line.startsWith("VALIDSIG "))?.split(" ");
	return {
		grade: grade === "G" && (trust === "undefined" || trust === "never") ? "U" : grade,
		key,
		fingerprint: details?.[1],
		primaryFingerprint: details?.[10],
		valid: status === 0 && /^(GOOD|EXPKEY)SIG /.test(result) && extra === undefined,
		signer: /^(?!ERR)\w+ \S+ (.*)/s.exec(result)?.[1],
		trust,
		output: stderr,
		rawOutput: stdout,
	};
}
