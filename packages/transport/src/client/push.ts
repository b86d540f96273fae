/** Asks another repository to move refs, and sends the objects that it lacks. Whether a move is wise is the caller's affair. */

import { badInput, encodeText, isValidRefName, parseId, type Repository } from "@gitplumb/core/internal";
import { type PackPlan, planPack, progressOn } from "@gitplumb/pack/internal";
import { FLUSH, type Packet, PacketReader, printable, transportError, unexpected } from "../protocol/pkt-line.js";
import { formatCommand, type PushCommand, parseReport, type Rewrite, rewriteIn } from "../protocol/report.js";
import { dataBand } from "../protocol/sideband.js";
import { asStored } from "../protocol/stored.js";
import { readShallow } from "../shallow/file.js";
import { performerOf } from "./caller.js";
import type { Connection } from "./connection.js";

export interface PushRequest {
	readonly updates: readonly PushCommand[];
	readonly atomic?: boolean | undefined;
	/** For the server's hooks. */
	readonly options?: readonly string[] | undefined;
	readonly thin?: boolean | undefined;
	readonly progress?: boolean | undefined;
	readonly quiet?: boolean | undefined;
}

export interface PushOutcome {
	readonly status: "ok" | "rejected" | "unreported";
	readonly reason?: string | undefined;
	readonly rewrites: readonly Rewrite[];
}

export interface PushResult {
	readonly unpackError?: string | undefined;
	/** The program on the other side has failed after its report. */
	readonly endedBadly?: boolean;
	/** By the ref's name. */
	readonly outcomes: Map<string, PushOutcome>;
}

export async function pushUpdates(
	connection: Connection,
	source: Repository,
	request: PushRequest,
): Promise<PushResult> {
	const { updates, options = [] } = request;
	const chosen = chooseCapabilities(connection, source, request);
	if (updates.length === 0) return { outcomes: new Map() };
	const repo = asStored(source);
	try {
		const [first, ...others] = updates.map(formatCommand);
		const commands: Packet[] = [
			...readShallow(repo).map((id) => `shallow ${id}`),
			...[`${first}\0 ${chosen.join(" ")}`, ...others].map(encodeText),
			FLUSH,
			...(options.length > 0 ? ([...options.map(encodeText), FLUSH] as const) : []),
		];
		const plan = await planFor(connection, repo, request);
		const result = await connection.talk(async () => {
			const reader = await connection.send(commands, plan?.chunks());
			const band = chosen.includes("side-band-64k") && dataBand(reader, (text) => connection.messages.add(text));
			const reports = chosen.some((word) => word.startsWith("report-status"));
			const lines = reports
				? await (band ? new PacketReader(band) : reader).list()
				: ["unpack ok", ...updates.map(({ name }) => `ok ${name}`)];
			// The hooks that run after the refs have moved still have their say.
			while (band && (await band()));
			return resultOf(connection, updates, lines);
		});
		return { ...result, endedBadly: await connection.endsBadly() };
	} finally {
		repo.close();
	}
}

function chooseCapabilities(connection: Connection, repo: Repository, request: PushRequest): string[] {
	const { atomic, options = [], quiet, progress } = request;
	const lacks = (what: string): Error => transportError(`the receiving end does not support ${what}`);
	if (connection.version === 2) throw lacks("pushing in version 0 of the protocol");
	if (connection.format !== repo.format) throw lacks("this repository's hash algorithm");
	if (atomic && !connection.can("atomic")) throw lacks("--atomic push");
	if (options.length > 0 && !connection.can("push-options")) throw lacks("push options");
	if (options.some((option) => /[\0\n]/.test(option))) throw badInput("push options must not have new line characters");
	const wanted = [
		connection.can("report-status-v2") ? "report-status-v2" : "report-status",
		"side-band-64k",
		quiet || !progress ? "quiet" : "",
		atomic ? "atomic" : "",
		options.length > 0 ? "push-options" : "",
	];
	return [...wanted.filter((word) => word && connection.can(word)), ...connection.introduction()];
}

/** Nothing if all the updates are deletions. */
async function planFor(connection: Connection, repo: Repository, request: PushRequest): Promise<PackPlan | undefined> {
	const { caller, advertisement } = connection;
	const wants = request.updates.map(({ newId }) => newId).filter((id) => id !== repo.format.zero);
	if (wants.length === 0) return undefined;
	const progress = caller.stderr && progressOn(caller.stderr, Boolean(request.progress));
	return performerOf(caller)(
		planPack(repo, {
			wants,
			haves: [...advertisement.refs.map(({ id }) => id), ...advertisement.haves],
			shallow: advertisement.shallow.filter((id) => repo.objects.has(id)),
			thin: (request.thin ?? true) && !connection.can("no-thin"),
			offsetDeltas: connection.can("ofs-delta"),
			showWriting: true,
			...(progress && { progress }),
		}),
	);
}

function resultOf(
	{ caller, format }: Connection,
	updates: readonly PushCommand[],
	lines: readonly string[],
): PushResult {
	const { notify } = caller.context;
	const unpack = /^unpack (.*)$/s.exec(lines[0] ?? "")?.[1];
	const entries = parseReport(lines.slice(1));
	if (unpack === undefined || !entries) throw unexpected(lines.join("\n"), "a report on the push");
	if (unpack !== "ok") notify(`error: remote unpack failed: ${printable(unpack)}`);
	const outcomes = new Map<string, PushOutcome>(
		updates.map(({ name }) => [name, { status: "unreported", rewrites: [] }]),
	);
	const isSound = ({ name = "refs/x", oldId = format.zero, newId = format.zero }: Rewrite): boolean =>
		name.startsWith("refs/") && isValidRefName(name) && [oldId, newId].every((id) => parseId(id, format) === id);
	for (const entry of entries) {
		const [earlier, rewrite] = [outcomes.get(entry.name), rewriteIn(entry)];
		if (rewrite && !isSound(rewrite)) throw unexpected(lines.join("\n"), "a report on the push");
		const rewrites = [...(earlier?.rewrites ?? []), ...(rewrite ? [rewrite] : [])];
		const reason = entry.reason && printable(entry.reason);
		if (earlier) outcomes.set(entry.name, { status: reason ? "rejected" : "ok", reason, rewrites });
		else notify(`warning: remote reported status on unknown ref: ${printable(entry.name)}`);
	}
	return { unpackError: unpack === "ok" ? undefined : printable(unpack), outcomes };
}
