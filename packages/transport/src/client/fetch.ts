/** Gets objects from another repository, and makes sure that all which they lead to is here. It moves no ref. */

import { type ObjectId, PlumbError, parseInteger, type Repository } from "@gitplumb/core/internal";
import {
	alternateTips,
	checkConnected,
	intakeSettings,
	parseFilter,
	progressOn,
	receivePack,
} from "@gitplumb/pack/internal";
import { transportError } from "../protocol/pkt-line.js";
import { asStored } from "../protocol/stored.js";
import { changeShallow, readShallow, type ShallowChange } from "../shallow/file.js";
import { isComplete, newRoots, rootsBehind } from "../shallow/roots.js";
import { performerOf } from "./caller.js";
import type { Connection } from "./connection.js";
import { askInVersion0 } from "./fetch-v0.js";
import { askInVersion2 } from "./fetch-v2.js";
import { Negotiator } from "./negotiator.js";
import { type Delivery, deepens, type Wish } from "./wish.js";

export interface FetchRequest extends Omit<Wish, "shallow"> {
	/** Accept that a shallow server makes this repository shallow too. */
	readonly updateShallow?: boolean | undefined;
	readonly rejectShallow?: boolean | undefined;
	/** The repository is new. It implies `keep` and `updateShallow`. */
	readonly cloning?: boolean | undefined;
	/** Mark the pack as one whose missing objects can be fetched later. A filter implies it. */
	readonly promisor?: boolean | undefined;
	/** Ask for everything, as if nothing were here. */
	readonly refetch?: boolean | undefined;
	/** Store a pack, however few objects it has. */
	readonly keep?: boolean | undefined;
	/** Find out whether the pack holds all that its objects point at, as for a clone. */
	readonly checkLinks?: boolean | undefined;
	/** Where the search for common commits starts, in place of all refs. */
	readonly negotiationTips?: readonly ObjectId[] | undefined;
	readonly quiet?: boolean | undefined;
}

export interface FetchResult {
	/** The wants that would make this repository shallow. No ref may be set to one. */
	readonly refused: Set<ObjectId>;
	/** If a pack came. */
	readonly pack?: {
		readonly checksum: string;
		readonly count: number;
		readonly keepFile?: string | undefined;
		readonly closedPack?: string | undefined;
	};
}

export async function fetchObjects(
	connection: Connection,
	target: Repository,
	request: FetchRequest,
): Promise<FetchResult> {
	const [ours, theirs] = [target.format.name, connection.format.name];
	if (ours !== theirs) throw transportError(`mismatched algorithms: client ${ours}; server ${theirs}`);
	const repo = asStored(target);
	try {
		return await new Fetch(connection, repo, request).run();
	} finally {
		repo.close();
		target.forgetGrafts();
	}
}

class Fetch {
	private readonly connection: Connection;
	private readonly repo: Repository;
	private readonly request: FetchRequest;
	/** The pack that came, if it holds all that its objects point at. That spares a clone a second walk. */
	private closedPack: string | undefined;

	constructor(connection: Connection, repo: Repository, request: FetchRequest) {
		this.connection = connection;
		this.repo = repo;
		this.request = request;
	}

	async run(): Promise<FetchResult> {
		const { connection, repo, request } = this;
		const wants = await this.missingWants();
		if (wants.length === 0) return { refused: new Set() };
		const wish: Wish = { ...request, wants, shallow: readShallow(repo), filter: this.usableFilter() };
		const negotiator = new Negotiator(repo, this.tips(), connection.listed);
		const { delivery, pack } = await connection.talk(async () => {
			const delivery = await (connection.version === 2 ? askInVersion2 : askInVersion0)(connection, wish, negotiator);
			connection.isShallow ||= !deepens(wish) && delivery.shallow.length > 0;
			if (request.rejectShallow && connection.isShallow)
				throw transportError("source repository is shallow, reject to clone.");
			return { delivery, pack: await this.store(delivery, wants) };
		});
		this.closedPack = pack.closedPack;
		return { refused: await this.settle(wants, delivery), pack };
	}

	/** An object that is here may be the leftover of a fetch that broke off, so being here is not enough. */
	private async missingWants(): Promise<ObjectId[]> {
		const { repo, request } = this;
		const wants = [...new Set(request.wants)];
		if (deepens(request) || request.refetch || request.negotiationTips?.length === 0) return wants;
		const present = new Set(wants.filter((id) => repo.objects.has(id)));
		const areComplete = present.size > 0 && (await performerOf(this.connection.caller)(isComplete(repo, [...present])));
		return areComplete ? wants.filter((id) => !present.has(id)) : wants;
	}

	private tips(): readonly ObjectId[] {
		const { repo, request } = this;
		if (request.refetch || repo.config.string("fetch.negotiationAlgorithm") === "noop") return [];
		return request.negotiationTips ?? [...repo.refs.list().map(({ id }) => id), ...alternateTips(repo)];
	}

	private usableFilter(): string | undefined {
		const { connection, request } = this;
		if (request.filter === undefined) return undefined;
		parseFilter(request.filter);
		if (connection.can("filter") || connection.advertisement.capabilities.hasFeature("fetch", "filter"))
			return request.filter.replace(/(?<=blob:limit=)\d+[kmg]/gi, (size) => `${parseInteger(size)}`);
		connection.caller.context.notify("warning: filtering not recognized by server, ignoring");
		return undefined;
	}

	private async store(
		{ pack, isFramed, shallow }: Delivery,
		wants: readonly ObjectId[],
	): ReturnType<typeof receivePack> {
		const { connection, repo, request } = this;
		const { caller } = connection;
		const { system } = repo.context.host;
		const progress = caller.stderr && progressOn(caller.stderr, Boolean(request.progress) && !request.quiet);
		const origins = wants.map((id) => `${id} ${connection.listed.get(id) ?? id}\n`).join("");
		const received = await receivePack(repo, pack, {
			...intakeSettings(repo.config, "fetch", caller.context.notify),
			...((request.keep || request.cloning) && { unpackLimit: 0 }),
			...((request.promisor || request.filter !== undefined) && { promisor: origins }),
			...(progress && { progress }),
			fixThin: true,
			shallow,
			keep: `fetch-pack on ${system.hostName()}`,
			checkLinks: Boolean(request.checkLinks ?? request.cloning) && !deepens(request) && request.filter === undefined,
			perform: performerOf(caller),
		});
		if (received.keepFile !== undefined) {
			connection.keepFiles.push(received.keepFile);
			system.removeOnSignal(received.keepFile);
		}
		if (isFramed && (received.rest.length > 0 || (await pack()))) throw transportError("pack has junk at the end");
		return received;
	}

	/** Checks that history is complete down to the edge that it is to have, and only then moves the edge. */
	private async settle(wants: readonly ObjectId[], offered: ShallowChange): Promise<Set<ObjectId>> {
		const { repo, request } = this;
		const perform = performerOf(this.connection.caller);
		if (deepens(request) || request.cloning) {
			const edge = new Set(readShallow(repo));
			const shallow = offered.shallow.filter((id) => repo.objects.has(id));
			await this.verify(wants, { shallow, unshallow: offered.unshallow.filter((id) => edge.has(id)) });
			return new Set();
		}
		const cutOff = await perform(rootsBehind(repo, wants, await perform(newRoots(repo, offered.shallow))));
		const refused = new Set(request.updateShallow ? [] : cutOff.keys());
		const shallow = request.updateShallow ? [...cutOff.values()].flat() : [];
		await this.verify(
			wants.filter((id) => !refused.has(id)),
			{ shallow, unshallow: [] },
		);
		return refused;
	}

	private async verify(wants: readonly ObjectId[], change: ShallowChange): Promise<void> {
		const { connection, repo } = this;
		const check = async (shallowFile: string): Promise<void> => {
			const view = asStored(repo, { GIT_SHALLOW_FILE: shallowFile });
			try {
				const options = { distrustRefs: change.unshallow.length > 0, closedPack: this.closedPack };
				await performerOf(connection.caller)(checkConnected(view, [...wants, ...change.unshallow], options));
			} catch (error) {
				throw error instanceof PlumbError
					? error.causing(`${connection.url} did not send all necessary objects`)
					: error;
			} finally {
				view.close();
			}
		};
		if (change.shallow.length + change.unshallow.length === 0) await check(repo.gitPath("shallow"));
		else await changeShallow(repo, change, check);
	}
}
