/** An open talk with another repository's `upload-pack` or `receive-pack`. */

import { attempt, badInput, hasCode, type IdFormat, type ObjectId, removeIfPresent } from "@gitplumb/core/internal";
import { preferredVersion } from "../address/policy.js";
import { displayUrl } from "../address/url.js";
import { joined, type Link, type LinkOptions, type LinkPlan } from "../links/link.js";
import { openLink } from "../links/open.js";
import { UNREACHABLE } from "../links/program.js";
import { type Advertisement, parseAdvertisement, parseRefListing, type RefListing } from "../protocol/advertisement.js";
import { agentCapability, type Service, type Version } from "../protocol/capabilities.js";
import {
	DELIMITER,
	encodePackets,
	FLUSH,
	type Packet,
	type PacketReader,
	transportError,
} from "../protocol/pkt-line.js";
import type { Caller } from "./caller.js";
import { RemoteMessages } from "./messages.js";
import { packetTrace, type Trace } from "./trace.js";

export interface ConnectOptions extends LinkOptions {
	/** Passed on to the server with each command. They need version 2. */
	readonly serverOptions?: readonly string[] | undefined;
}

interface Opened {
	readonly link: Link;
	readonly advertisement: Advertisement;
	readonly trace: Trace | undefined;
}

function traced(reader: PacketReader, trace: Trace | undefined): PacketReader {
	reader.onPacket = trace && ((packet): void => trace("<", packet));
	return reader;
}

async function open(url: string, plan: LinkPlan): Promise<Opened> {
	const link = await openLink(url, plan);
	try {
		if ((await link.greeting.peek(1)) === "") throw transportError(UNREACHABLE);
		const trace = packetTrace(plan.caller.context, plan.service === "upload-pack" ? "fetch" : "push");
		return { link, trace, advertisement: parseAdvertisement(await traced(link.greeting, trace).list()) };
	} catch (error) {
		await link.abort();
		throw error;
	}
}

/** `url` has been through `insteadOf` already. */
export async function connect(
	caller: Caller,
	url: string,
	service: Service,
	options: ConnectOptions = {},
): Promise<Connection> {
	const serverOptions = (service === "upload-pack" && options.serverOptions) || [];
	if (serverOptions.some((option) => /[\0\n]/.test(option)))
		throw badInput("a server option cannot hold a NUL or a newline");
	const preferred = preferredVersion(caller.context.env, caller.config);
	// Version 2 has no push.
	const version = service === "receive-pack" && preferred === 2 ? 0 : preferred;
	const plan: LinkPlan = { ...options, caller, service, version };
	const connection = new Connection(caller, url, serverOptions, await open(url, plan), () => open(url, plan));
	caller.context.observer?.({ kind: "connected", peer: { url: connection.url, service, version: connection.version } });
	if (serverOptions.length === 0 || connection.can("server-option")) return connection;
	await connection.close();
	if (connection.version === 2) throw transportError("server doesn't support 'server-option'");
	throw transportError("server options require protocol version 2 or later", [
		"hint: see protocol.version in 'plumb help config' for more details",
	]);
}

export class Connection {
	readonly caller: Caller;
	/** Fit to be shown: it has no user and no password. */
	readonly url: string;
	readonly messages: RemoteMessages;
	/** The ids of the refs that the server has listed, and of what they peel to, each with a name. */
	readonly listed: Map<ObjectId, string> = new Map();
	/** They keep a repack from dropping packs that no ref reaches yet. */
	readonly keepFiles: string[] = [];
	/** Whether the server's history is cut off. In version 2 that shows only with a fetch. */
	isShallow: boolean;
	private readonly serverOptions: readonly string[];
	private readonly reopen: () => Promise<Opened>;
	private opened: Opened;
	/** Before version 2, a server ends after one fetch or push. */
	private state: "idle" | "busy" | "spent" = "idle";

	constructor(
		caller: Caller,
		url: string,
		serverOptions: readonly string[],
		opened: Opened,
		reopen: () => Promise<Opened>,
	) {
		this.caller = caller;
		this.url = displayUrl(url);
		this.messages = new RemoteMessages(caller, this.url);
		this.serverOptions = serverOptions;
		this.opened = opened;
		this.reopen = reopen;
		this.isShallow = opened.advertisement.shallow.length > 0;
		this.remember(opened.advertisement);
	}

	get advertisement(): Advertisement {
		return this.opened.advertisement;
	}

	get version(): Version {
		return this.advertisement.version;
	}

	get format(): IdFormat {
		return this.advertisement.capabilities.format;
	}

	get isStateless(): boolean {
		return this.opened.link.isStateless;
	}

	can(capability: string): boolean {
		return this.advertisement.capabilities.has(capability);
	}

	/** Who the client is and which hash it uses, for a server that has said the same of itself. */
	introduction(): string[] {
		return [
			...(this.can("agent") ? [agentCapability(this.caller.context.env)] : []),
			...(this.can("object-format") ? [`object-format=${this.format.name}`] : []),
		];
	}

	/** `prefixes` only spare traffic: other refs may come too. */
	async listRefs(prefixes: readonly string[] = []): Promise<RefListing> {
		if (this.version < 2) return this.advertisement;
		const unborn = this.advertisement.capabilities.hasFeature("ls-refs", "unborn") ? ["unborn"] : [];
		const args = ["peel", "symrefs", ...unborn, ...prefixes.map((prefix) => `ref-prefix ${prefix}`)];
		const listing = parseRefListing(
			await this.talk(async () => (await this.command("ls-refs", args)).list()),
			this.format,
		);
		this.remember(listing);
		return listing;
	}

	/** Runs requests and the reading of their answers. If that fails, the link is of no more use. */
	async talk<T>(work: () => Promise<T>): Promise<T> {
		if (this.state !== "idle") {
			await this.hangUp();
			this.opened = await this.reopen();
		}
		this.state = "busy";
		try {
			const result = await work();
			this.state = this.version === 2 || this.isStateless ? "idle" : "spent";
			return result;
		} finally {
			this.messages.finish();
		}
	}

	/** Returns where to read the answer. */
	async send(packets: readonly Packet[], pack: Iterable<Uint8Array> = []): Promise<PacketReader> {
		const { link, trace } = this.opened;
		for (const packet of trace ? packets : []) trace?.(">", packet);
		return traced(await link.send(joined(encodePackets(packets), pack)), trace);
	}

	/** A request of version 2. */
	command(name: string, args: readonly string[]): Promise<PacketReader> {
		if (!this.can(name)) throw transportError(`server doesn't support '${name}'`);
		const options = this.serverOptions.map((option) => `server-option=${option}`);
		return this.send([`command=${name}`, ...this.introduction(), ...options, DELIMITER, ...args, FLUSH]);
	}

	/** After a push: waits for the server to end, and says whether its exit status was a failure. */
	async endsBadly(): Promise<boolean> {
		return this.state === "spent" && Boolean(await this.opened.link.close().catch(() => 0));
	}

	/** Call it once the refs have moved. It never fails for the server's sake. */
	async close(): Promise<void> {
		const { files, system } = this.caller.context.host;
		for (const path of this.keepFiles.splice(0)) {
			attempt(() => removeIfPresent(files, path));
			system.keepOnSignal(path);
		}
		await this.hangUp();
		this.state = "busy";
	}

	private remember({ refs }: RefListing): void {
		for (const { name, id, peeled = id } of refs)
			this.listed.set(peeled, this.listed.get(peeled) ?? name).set(id, name);
	}

	private async hangUp(): Promise<void> {
		const { link } = this.opened;
		try {
			if (this.state === "idle" && !link.isStateless) await this.send([FLUSH]);
			if (this.state !== "busy") await link.close();
		} catch (error) {
			if (!hasCode(error, "TRANSPORT")) throw error;
		} finally {
			await link.abort();
		}
	}
}
