/** The helper `store`: a file that only the user can read, with a line such as `https://bob:secret@example.com` for each login. */

import {
	homeDirectory,
	readText,
	resolvePath,
	Storage,
	takeLock,
	unlessRefused,
	userConfigPath,
} from "@gitplumb/core/internal";
import { percentEncode } from "../address/url.js";
import type { Caller } from "../client/caller.js";
import { type Credential, covers, credentialFromUrl } from "./credential.js";

function loginIn(line: string): Credential | undefined {
	const login = credentialFromUrl(line);
	return login?.password === undefined ? undefined : login;
}

function lineOf({ protocol, username = "", password = "", host = "", path }: Credential): string {
	const escaped = (text: string, unsafe = /[^\w.~-]/g): string =>
		percentEncode(text, unsafe).replace(/%../g, (code) => code.toLowerCase());
	const rest = path === undefined ? "" : `/${escaped(path, /[^\w.~/-]/g)}`;
	return `${protocol}://${escaped(username)}:${escaped(password)}@${escaped(host)}${rest}`;
}

export class CredentialStore {
	private readonly caller: Caller;
	private readonly paths: readonly string[];

	constructor(caller: Caller, file?: string) {
		const { context } = caller;
		const home = homeDirectory(context);
		const names =
			file === undefined ? [home && `${home}/.git-credentials`, userConfigPath(context, "credentials")] : [file];
		this.caller = caller;
		this.paths = names.flatMap((name) => (name ? resolvePath(context.cwd, name) : []));
	}

	/** What a helper prints for that action. An unknown one is passed over in silence, as helpers must. */
	act(action: string, credential: Credential): string {
		const { protocol, host, path, username, password } = credential;
		const present = this.paths.filter((file) => unlessRefused(() => this.caller.context.host.files.stat(file)));
		const target = present[0] ?? this.paths[0];
		if (
			action === "store" &&
			target &&
			protocol &&
			(host ?? path) !== undefined &&
			username !== undefined &&
			password !== undefined
		)
			this.rewrite(target, (login) => covers(credential, login), lineOf(credential));
		// An empty description fits every login, and is more likely a mistake than a wish to lose them all.
		if (action === "erase" && (protocol ?? host ?? path ?? username) !== undefined)
			for (const file of present)
				this.rewrite(file, (login) => covers(credential, login) && (password ?? login.password) === login.password);
		if (action !== "get") return "";
		const logins = present.flatMap((file) => unlessRefused(() => this.lines(file)) ?? []).map(loginIn);
		const found = logins.find((login) => login && covers(credential, login));
		return found ? `username=${found.username}\npassword=${found.password}\n` : "";
	}

	private lines(file: string): string[] {
		return (
			readText(this.caller.context.host.files, file)
				?.match(/[^\n]*\n|[^\n]+/g)
				?.map((line) => line.replace(/\n$/, "")) ?? []
		);
	}

	private rewrite(file: string, drops: (login: Credential) => boolean, added?: string): void {
		const { context, config } = this.caller;
		const timeout = config.integer("credentialStore.lockTimeoutMS") ?? 1000;
		const lock = takeLock(new Storage(context), file, { permissions: 0o600, timeout, followLinks: true });
		try {
			const kept = this.lines(file).filter((line) => {
				const login = loginIn(line);
				return !login || !drops(login);
			});
			lock.write(
				[added ?? [], kept]
					.flat()
					.map((line) => `${line}\n`)
					.join(""),
			);
			lock.commit();
		} finally {
			lock.discard();
		}
	}
}
