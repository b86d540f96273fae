import type { Repository, Verification } from "@gitplumb/core";
import { verifySignature } from "@gitplumb/core/internal";
import { readSigned } from "../verify.js";

/** Checks a commit's signature with gpg, gpgsm or ssh-keygen. Returns nothing if it is not signed. */
export function verifyCommit(repo: Repository, name: string): Verification | undefined {
	return verifySignature(repo, readSigned(repo, name, "commit"));
}
