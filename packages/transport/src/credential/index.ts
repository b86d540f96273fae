import type { Host, Repository } from "@gitplumb/core";
import { callerAt } from "../client/caller.js";
import { type Credential, requireCredentialUrl } from "../credentials/credential.js";
import { Keyring } from "../credentials/keyring.js";

export type { Credential };

/** A login for the URL: from the configured helpers, or else by asking the user. */
export function fillCredential(place: Repository | Host, url: string): Credential {
	const { protocol, host, path, username, password, oauthRefreshToken, passwordExpiry } = new Keyring(
		callerAt(place),
		requireCredentialUrl(url),
	).fill();
	return { protocol, host, path, username, password, oauthRefreshToken, passwordExpiry };
}

/** Tells the helpers that the login has worked, so that they may store it. */
export function approveCredential(place: Repository | Host, credential: Credential): void {
	const keyring = new Keyring(callerAt(place), credential);
	keyring.approve(keyring.place);
}

/** Tells them that it was turned down, so that they forget it. */
export function rejectCredential(place: Repository | Host, credential: Credential): void {
	const keyring = new Keyring(callerAt(place), credential);
	keyring.reject(keyring.place);
}
