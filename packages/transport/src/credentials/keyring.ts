/** Gets a login from the helpers or the user, and tells the helpers afterwards whether it worked. */

import { badInput, Config, matchesForUrl, PlumbError } from "@gitplumb/core/internal";
import type { Caller } from "../client/caller.js";
import { type Credential, covers, credentialFromUrl, formatCredential, parseCredential, urlOf } from "./credential.js";
import { type HelperAction, runHelper } from "./helper.js";
import { ask } from "./prompt.js";

export function isComplete({ username, password, credential }: Credential): boolean {
	return credential !== undefined || (username !== undefined && password !== undefined);
}

export class Keyring {
	/** What was described, with the configured user, and without a path that is not to count. */
	readonly place: Credential;
	readonly allowsCr: boolean;
	private readonly caller: Caller;
	private readonly settings: Config;
	private readonly helpers: readonly string[];

	constructor(caller: Caller, described: Credential) {
		// A missing part would fit every login that a helper has.
		for (const part of ["host", "protocol"] as const)
			if (described[part] === undefined) throw badInput(`refusing to work with credential missing ${part} field`);
		const fits = (pattern: string): boolean => {
			const partial = credentialFromUrl(pattern, true);
			if (!partial) caller.context.notify(`warning: skipping credential lookup for key: credential.${pattern}`);
			return partial !== undefined && covers(partial, described);
		};
		const url = urlOf(described).replace(/^(?![a-z][a-z\d+.-]*:\/\/).*?:\/\//is, "unknown://");
		const matches = matchesForUrl(caller.config.entries, "credential", url, fits);
		const settings = new Config(
			caller.context,
			matches.map(({ entry }) => entry),
		);
		const helpers = settings.strings("credential.helper");
		const hasPath = settings.boolean("credential.useHttpPath") || !/^https?$/.test(described.protocol ?? "");
		this.caller = caller;
		this.settings = settings;
		this.helpers = helpers.slice(helpers.lastIndexOf("") + 1);
		this.allowsCr = settings.boolean("credential.protectProtocol") === false;
		this.place = {
			...described,
			username: described.username ?? settings.string("credential.username"),
			path: hasPath ? described.path : undefined,
		};
	}

	/** Its capabilities are those that both the asker and a helper have. */
	fill(): Credential {
		const { capabilities = [], state } = this.place;
		let found: Credential = { ...this.place, capabilities: [], state: [], continues: false };
		for (const helper of isComplete(found) ? [] : this.helpers) {
			const answer = parseCredential(this.run(helper, "get", { ...found, capabilities, state }), found);
			if (!answer.isSound) this.caller.context.notify("warning: a credential helper printed a line without '='");
			found = answer.credential;
			if (this.hasExpired(found))
				found = { ...found, password: undefined, credential: undefined, passwordExpiry: undefined };
			if (isComplete(found)) break;
			if (found.quit) throw new PlumbError("TRANSPORT", `credential helper '${helperName(helper)}' told us to quit`);
		}
		found = { ...found, capabilities: found.capabilities?.filter((name) => capabilities.includes(name)) };
		if (isComplete(found)) return { ...found, challenges: undefined };
		if (
			this.settings
				.booleanOr("credential.interactive", "never", "auto", "always")
				?.toString()
				.match(/never|false/)
		)
			throw new PlumbError("TRANSPORT", "unable to get password from user");
		found = { ...found, username: found.username ?? this.ask("Username", found) };
		return { ...found, password: found.password ?? this.ask("Password", found) };
	}

	approve(credential: Credential): void {
		if (!isComplete(credential) || this.hasExpired(credential)) return;
		for (const helper of this.helpers) this.run(helper, "store", credential);
	}

	reject(credential: Credential): void {
		for (const helper of this.helpers) this.run(helper, "erase", credential);
	}

	private run(helper: string, action: HelperAction, credential: Credential): string {
		return runHelper(this.caller, helper, action, formatCredential(credential, this.allowsCr));
	}

	private hasExpired({ passwordExpiry = Number.POSITIVE_INFINITY }: Credential): boolean {
		return passwordExpiry < this.caller.context.host.system.now();
	}

	private ask(what: "Username" | "Password", credential: Credential): string {
		const { protocol, username, host, path } = credential;
		const plain = `${protocol}://${username ? `${username}@` : ""}${host}${path === undefined ? "" : `/${path}`}`;
		return ask(this.caller, {
			text: `${what} for '${this.settings.boolean("credential.sanitizePrompt") === false ? plain : urlOf(credential)}'`,
			shown: `${what} for '${urlOf({ ...credential, username: undefined })}'`,
			isSecret: what === "Password",
		});
	}
}

/** A snippet of shell may hold the password itself. */
function helperName(helper: string): string {
	return helper.replace(/\s.*/s, "");
}
