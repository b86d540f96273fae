/** Reaching a remote from a command. */

import { type Call, flag, type OptionValues } from "@gitplumb/cli";
import { badInput, type Repository } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import { callerOf } from "../client/call.js";
import { type Connection, connect } from "../client/connection.js";
import type { RemoteRef } from "../protocol/advertisement.js";
import { type ConnectChoices, connectOptions, type Remote } from "./remote.js";

type Flags<Name extends string> = Readonly<Record<Name, ReturnType<typeof flag>>>;

/** What every command that moves objects takes. */
export const TRANSFER_OPTIONS: Flags<"quiet" | "verbose" | "progress" | "ipv4" | "ipv6"> = {
	quiet: flag("say only what goes wrong"),
	verbose: flag("say more"),
	progress: flag("show progress even if standard error is no terminal"),
	ipv4: flag("use IPv4 only"),
	ipv6: flag("use IPv6 only"),
};

type TransferValues = OptionValues<typeof TRANSFER_OPTIONS>;

export function familyOf({ ipv4, ipv6 }: TransferValues): 4 | 6 | undefined {
	return ipv6 ? 6 : ipv4 ? 4 : undefined;
}

export function showsProgress({ progress, quiet }: TransferValues, { stderr }: Pick<Call, "stderr">): boolean {
	return progress ?? (!quiet && stderr.isTerminal);
}

export interface Contact extends ConnectChoices {
	/** With a URL to push to it is `receive-pack` that answers, and otherwise `upload-pack`. */
	readonly pushUrl?: string | undefined;
}

function checkPasswordPolicy({ config, context }: Repository, { urls }: Remote): void {
	const policy = config.string("transfer.credentialsInUrl") ?? "allow";
	if (!/^(allow|warn|die)$/.test(policy)) throw badInput(`unrecognized value transfer.credentialsInUrl: '${policy}'`);
	for (const url of policy === "allow" ? [] : urls) {
		if (!/^[^/]*:\/\/[^/@:]*:[^/]*@/.test(url)) continue;
		const problem = `URL '${displayUrl(url)}' uses plaintext credentials`;
		if (policy === "die") throw badInput(problem);
		context.notify(`warning: ${problem}`);
	}
}

/** Closing a connection lets go of the packs that came over it, so `use` has to move the refs too. */
export async function withRemote<Result>(
	call: Call,
	repo: Repository,
	remote: Remote,
	contact: Contact,
	use: (connection: Connection) => Promise<Result>,
): Promise<Result> {
	const service = contact.pushUrl === undefined ? "upload-pack" : "receive-pack";
	checkPasswordPolicy(repo, remote);
	const options = connectOptions(repo.config, remote, service, contact);
	const connection = await connect(callerOf(call, repo), contact.pushUrl ?? remote.urls[0], service, options);
	try {
		return await use(connection);
	} finally {
		await connection.close();
	}
}

export function listRemoteRefs(call: Call, remote: Remote): Promise<readonly RemoteRef[]> {
	return withRemote(call, call.repo, remote, {}, async (connection) => (await connection.listRefs()).refs);
}
