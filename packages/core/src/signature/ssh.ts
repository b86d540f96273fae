/** Signatures with SSH keys, through `ssh-keygen -Y`. A key is trusted if the allowed signers file lists it. */

import { expandPath } from "../config/values.js";
import { clockOf, localTimestamp } from "../date/clock.js";
import { strftime } from "../date/strftime.js";
import { attempt, PlumbError } from "../errors.js";
import { readText } from "../host/files.js";
import { resolvePath } from "../host/path.js";
import { shellCall } from "../programs/call.js";
import type { Repository } from "../repository/repository.js";
import { withScratchFile } from "../storage/scratch.js";
import { decodeText, trimEnd } from "../text/encoding.js";
import type { SignedData } from "./payload.js";
import { runSigner, type Verdict } from "./signer.js";

/** A key given as itself, not as a file. Its private half must be in the agent. */
const LITERAL_KEY = /^(key::|(?=ssh-))/;

function failure(message: string): PlumbError {
	return new PlumbError("PROGRAM_FAILED", message);
}

export function defaultSshKey({ config, context }: Repository): string {
	const command = config.string("gpg.ssh.defaultKeyCommand");
	if (command === undefined)
		throw new PlumbError("BAD_CONFIG", "either user.signingkey or gpg.ssh.defaultKeyCommand needs to be configured");
	const { status, stdout } = context.host.programs.run(shellCall(context, command), {});
	const [key = ""] = decodeText(stdout).split("\n");
	if (status !== 0 || !LITERAL_KEY.test(key)) throw failure(`gpg.ssh.defaultKeyCommand gave no key: ${command}`);
	return key;
}

export function signWithSsh(repo: Repository, payload: Uint8Array, key: string): string {
	const { context, files } = repo;
	const sign = (keyArguments: readonly string[]): string =>
		withScratchFile(context, "payload", payload, (file) => {
			try {
				const { status, stderr } = runSigner(repo, "ssh", ["-Y", "sign", "-n", "git", ...keyArguments, file]);
				const signature = status === 0 ? readText(files, `${file}.sig`) : undefined;
				if (signature === undefined) throw failure(stderr || "ssh-keygen made no signature");
				return signature;
			} finally {
				attempt(() => files.remove(`${file}.sig`));
			}
		});
	if (!LITERAL_KEY.test(key)) return sign(["-f", expandPath(context, key)]);
	return withScratchFile(context, "key", key.replace(LITERAL_KEY, ""), (file) => sign(["-f", file, "-U"]));
}

/** `signedAt` decides whether a key with a limited lifetime was valid. */
export function verifyWithSsh(repo: Repository, { payload, signature }: SignedData, signedAt: number): Verdict {
	const { config, context, files } = repo;
	const allowed = config.path("gpg.ssh.allowedSignersFile");
	if (allowed === undefined)
		throw failure("gpg.ssh.allowedSignersFile needs to be configured and exist for ssh signature verification");
	const revoked = config.path("gpg.ssh.revocationFile");
	const revocation = revoked !== undefined && files.stat(resolvePath(context.cwd, revoked)) ? ["-r", revoked] : [];
	if (revoked !== undefined && revocation.length === 0)
		context.notify(`warning: ssh signing revocation file configured but not found: ${revoked}`);
	const time =
		signedAt > 0 ? [`-Overify-time=${strftime("%Y%m%d%H%M%S", localTimestamp(clockOf(context), signedAt))}`] : [];

	return withScratchFile(context, "signature", signature, (file): Verdict => {
		const keygen = (args: readonly string[], input?: Uint8Array): ReturnType<typeof runSigner> =>
			runSigner(repo, "ssh", ["-Y", ...args, "-s", file, ...time], input);
		const search = keygen(["find-principals", "-f", allowed]);
		let signer: string | undefined;
		let check: ReturnType<typeof runSigner> | undefined;
		for (const principal of search.status === 0 ? search.stdout.split(/\r?\n/).filter((line) => line !== "") : []) {
			check = keygen(["verify", "-n", "git", "-f", allowed, "-I", principal, ...revocation], payload);
			if (check.status !== 0 || !check.stdout.startsWith("Good")) continue;
			signer = principal;
			break;
		}
		// An unknown key is never valid, but the user still learns which key it was.
		check ??= keygen(["check-novalidate", "-n", "git"], payload);
		const tidy = (text: string): string =>
			text
				.split("\n")
				.map(trimEnd)
				.filter((line) => line !== "")
				.map((line) => `${line}\n`)
				.join("");
		const output = tidy(check.stdout) + search.stderr + tidy(check.stderr);
		const key = /^Good .* key (\S+)/.exec(output)?.[1];
		const grade = signer !== undefined ? "G" : key === undefined ? "B" : "U";
		const trust = ({ G: "fully", U: "undefined", B: "never" } as const)[grade];
		return { valid: grade === "G", signer, trust, grade, key, fingerprint: key, output, rawOutput: output };
	});
}
