/** A push's objects, which wait in quarantine until they are known to be complete. */

import { type ObjectId, PlumbError, type Repository } from "@gitplumb/core/internal";
import { intakeSettings, type Quarantine, receivePack } from "@gitplumb/pack/internal";
import { asStored } from "../../protocol/stored.js";
import { isComplete, newRoots, rootsBehind } from "../../shallow/roots.js";
import type { Push } from "./push.js";

export interface Intake {
	readonly error?: string;
	readonly keepFile?: string | undefined;
}

export async function takePack(push: Push, quarantine: Quarantine, isQuiet: boolean): Promise<Intake> {
	const { repo, peer } = push;
	// What is wrong with its objects is for the client to hear.
	const stored = asStored(quarantine.repo, {}, (line) => void peer.say(`${line}\n`));
	try {
		return await receivePack(stored, () => peer.reader.raw(), {
			...intakeSettings(repo.config, "receive", stored.context.notify),
			fixThin: true,
			shallow: push.shallow,
			keep: `receive-pack on ${repo.context.host.system.hostName()}`,
			progress: isQuiet || !peer.hasBand ? undefined : peer.progress("Resolving deltas"),
			perform: (steps) => peer.perform(steps),
		});
	} catch (error) {
		if (!(error instanceof PlumbError)) throw error;
		await peer.say([...error.details, `fatal: ${error.message}\n`].join("\n"));
		push.refuseAll("unpacker error");
		return { error: error.message.replace(/\n.*/s, "").slice(0, 1000) };
	} finally {
		stored.close();
	}
}

/** Refuses each update whose history has a hole, or would end at a commit that is shallow only for the client. */
export async function checkHistories(push: Push, incoming: Repository): Promise<void> {
	const { peer } = push;
	const repo = asStored(incoming);
	try {
		const updates = push.standing.filter((update) => !push.deletes(update));
		const roots = await peer.perform(newRoots(repo, push.shallow));
		const isWhole = (tips: readonly ObjectId[]): Promise<boolean> => peer.perform(isComplete(repo, tips, roots));
		if (!(await isWhole(updates.map(({ newId }) => newId))))
			for (const update of updates) if (!(await isWhole([update.newId]))) update.refusal = "missing necessary objects";
		const whole = updates.filter(({ refusal }) => refusal === undefined);
		const behind = await peer.perform(
			rootsBehind(
				repo,
				whole.map(({ newId }) => newId),
				roots,
			),
		);
		for (const update of whole) {
			update.roots = behind.get(update.newId);
			if (update.roots && !repo.config.boolean("receive.shallowUpdate")) update.refusal = "shallow update not allowed";
		}
	} finally {
		repo.close();
	}
}
