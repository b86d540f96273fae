/** Proving who the user is to one server. Nothing is sent before the server asks, unless `http.proactiveAuth` says so. */

import { bytewise, decodeText, fromLatin1, PlumbError } from "@gitplumb/core/internal";
import type { Caller } from "../client/caller.js";
import { basicAuthorization, CAPABILITIES, type Credential, requireCredentialUrl } from "../credentials/credential.js";
import { isComplete, Keyring } from "../credentials/keyring.js";
import { netrcLogin } from "../credentials/netrc.js";
import { printable, transportError } from "../protocol/pkt-line.js";

/** A helper that always wants one more round would go on for ever. */
const MOST_ROUNDS = 4;

export class Login {
	private readonly caller: Caller;
	private readonly described: Credential;
	private fromNetrc: Credential | undefined;
	private current: { readonly credential: Credential; readonly keyring?: Keyring } | undefined;
	private isApproved = false;
	private rounds = 0;

	/** A server that only a redirect has named does not get the login that `.netrc` has for any machine. */
	constructor(caller: Caller, url: string, isRedirected: boolean) {
		this.caller = caller;
		this.described = { ...requireCredentialUrl(url), capabilities: CAPABILITIES };
		// The login that is looked up for one host must never be sent to another, however odd the URL.
		const lookedUp = `${this.described.protocol}://${this.described.host}`;
		if (!URL.canParse(lookedUp) || new URL(lookedUp).origin !== new URL(url).origin)
			throw transportError("URL rejected: its host is ambiguous");
		if (!isComplete(this.described))
			this.fromNetrc = netrcLogin(caller.context, new URL(url).hostname, this.described.username, !isRedirected);
	}

	/** The value of the `Authorization` header, once there is one. */
	get authorization(): string | undefined {
		const { credential } = this.current ?? {};
		if (credential?.credential === undefined) return credential && basicAuthorization(credential);
		return bytewise(`${credential.authtype} ${credential.credential}`);
	}

	/** Finds a login that answers the server's challenges. Returns false if the last one was all there is. */
	answer(headers: readonly string[]): boolean {
		const { credential: last, keyring: asked } = this.current ?? {};
		const challenges = headers.map((header) => decodeText(fromLatin1(header)));
		if (last && asked && (!last.continues || ++this.rounds >= MOST_ROUNDS)) {
			asked.reject({ ...last, challenges });
			return false;
		}
		// Basic shows the password to whoever listens, so a server that has not asked for it does not get it.
		const takesBasic = challenges.length === 0 || challenges.some((text) => /(^|,)\s*basic\b/i.test(text));
		if (this.fromNetrc && takesBasic) this.current = { credential: this.fromNetrc };
		else {
			const keyring = new Keyring(this.caller, { ...this.described, challenges, state: last?.state });
			this.current = { credential: keyring.fill(), keyring };
		}
		this.fromNetrc = undefined;
		if (takesBasic || this.current.credential.credential !== undefined) return true;
		const schemes = printable(challenges.map((text) => text.split(" ")[0]).join(", "));
		throw new PlumbError(
			"UNSUPPORTED",
			`plumb cannot log in by ${schemes}, except through a credential helper that can`,
		);
	}

	approve(): void {
		if (this.isApproved || !this.current) return;
		this.isApproved = true;
		this.current.keyring?.approve({ ...this.current.credential, challenges: undefined });
	}

	/** A server's complaint may quote what it was sent. */
	conceal(text: string): string {
		const { password, credential } = this.current?.credential ?? this.described;
		const secrets = [this.authorization?.replace(/^\S+ /, ""), password, credential];
		return secrets.reduce<string>(
			(rest, secret) => (secret && secret.length > 3 ? rest.replaceAll(secret, "<redacted>") : rest),
			text,
		);
	}
}
