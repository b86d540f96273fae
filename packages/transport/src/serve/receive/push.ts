/** A push, as `receive-pack` reads it and reports on it. `protocol/report.ts` shows the lines. */

import { decodeText, type Environment, type ObjectId, type Repository } from "@gitplumb/core/internal";
import { requireId } from "../../protocol/advertisement.js";
import { Capabilities } from "../../protocol/capabilities.js";
import { FLUSH, type Packet, splitWord, transportError, unexpected } from "../../protocol/pkt-line.js";
import { formatRewrite, type PushCommand, type Rewrite } from "../../protocol/report.js";
import type { Peer } from "../peer.js";
import { ServedRefs } from "../refs.js";

export interface Update extends PushCommand {
	/** Why it is refused, in the words that the client will show. */
	refusal?: string | undefined;
	/** The `proc-receive` hook has dealt with it, or another name for the same ref stands in for it. */
	isSettled?: boolean;
	/** It deletes a ref that is not there, which is no news for the hooks. */
	isVoid?: boolean;
	/** The commits that have to be made shallow for its sake. */
	roots?: readonly ObjectId[] | undefined;
	readonly rewrites: Rewrite[];
}

export class Push {
	readonly repo: Repository;
	readonly peer: Peer;
	readonly refs: ServedRefs;
	readonly updates: Update[] = [];
	/** Where the client's history is cut off. */
	readonly shallow: ObjectId[] = [];
	capabilities: Capabilities = new Capabilities([]);
	options: readonly string[] | undefined;
	/** What hooks get besides the server's own environment. */
	hookEnv: Environment = {};

	constructor(repo: Repository, peer: Peer) {
		this.repo = repo;
		this.peer = peer;
		this.refs = new ServedRefs(repo, "receive");
	}

	get isAtomic(): boolean {
		return this.capabilities.has("atomic") && this.repo.config.boolean("receive.advertiseAtomic") !== false;
	}

	/** The updates that nothing has spoken against so far. */
	get standing(): Update[] {
		return this.updates.filter(({ refusal }) => refusal === undefined);
	}

	async read(): Promise<void> {
		const { repo, peer } = this;
		for (const line of await peer.reader.list()) {
			const [command, words] = splitWord(line, "\0");
			const [, old, next = "", name = ""] = /^(\w+) (\w+) (.*)$/s.exec(command) ?? [];
			if (words !== "") this.capabilities = new Capabilities(words.split(" "));
			if (this.updates.length === 0 && old !== undefined && this.capabilities.format !== repo.format)
				throw transportError(`error: unsupported object format '${this.capabilities.format.name}'`);
			if (command.startsWith("shallow ")) this.shallow.push(requireId(splitWord(command)[1], repo.format));
			else if (old === undefined) throw unexpected(command, "old/new/ref");
			else
				this.updates.push({
					name,
					oldId: requireId(old, repo.format),
					newId: requireId(next, repo.format),
					rewrites: [],
				});
		}
		if (!this.capabilities.has("push-options") || !repo.config.boolean("receive.advertisePushOptions")) return;
		// An option is the user's own text, and may well begin with `ERR`.
		const options: string[] = [];
		for (let packet = await peer.reader.packet(); typeof packet !== "number"; packet = await peer.reader.packet())
			options.push(decodeText(packet).replace(/\n$/, ""));
		if (options.some((option) => option.includes("\0")))
			throw transportError("protocol error: a push option holds a NUL");
		this.options = options;
	}

	deletes({ newId }: PushCommand): boolean {
		return newId === this.repo.format.zero;
	}

	/** Tells the user, behind `remote: `. */
	tell(kind: "error" | "warning", text: string): void {
		void this.peer.say(`${kind}: ${text}\n`);
	}

	refuseAll(reason: string): void {
		for (const update of this.standing) update.refusal = reason;
	}

	report(unpackError: string | undefined): Packet[] {
		const isDetailed = this.capabilities.has("report-status-v2");
		const lines = this.updates.flatMap(({ name, refusal, rewrites }) => {
			if (refusal !== undefined) return `ng ${name} ${refusal}`;
			return isDetailed && rewrites.length > 0
				? rewrites.flatMap((rewrite) => [`ok ${name}`, ...formatRewrite(rewrite)])
				: `ok ${name}`;
		});
		return [`unpack ${unpackError ?? "ok"}`, ...lines, FLUSH];
	}
}
