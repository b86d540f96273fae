/** Which pushes would make the remote lose something. These are refused before anything is sent. */

import { isAncestor, peelTo, type Repository } from "@gitplumb/core/internal";
import { route } from "../remotes/refspec.js";
import type { Remote } from "../remotes/remote.js";
import { type Lease, leaseFor, onceIncluded } from "./lease.js";
import type { Push, Refusal } from "./match.js";

export interface Permissions {
	readonly force?: boolean | undefined;
	readonly leases?: readonly Lease[] | undefined;
	/** Whose remote-tracking branches a lease without an id goes by. */
	readonly remote?: Remote | undefined;
	readonly ifIncludes?: boolean | undefined;
}

export function judgePushes(repo: Repository, pushes: readonly Push[], permissions: Permissions): void {
	for (const push of pushes) {
		if (push.source !== undefined && push.oldId === push.newId) {
			push.state = "up to date";
			continue;
		}
		const lease = leaseFor(permissions.leases ?? [], push.name);
		const breach = lease && breachOf(repo, push, lease, permissions);
		const objection = breach ?? lossBy(repo, push);
		if (objection === undefined) continue;
		if (permissions.force || push.force || (lease && !breach)) push.wasForced = true;
		else Object.assign(push, { state: "rejected", reason: objection });
	}
}

function breachOf(repo: Repository, push: Push, lease: Lease, permissions: Permissions): Refusal | undefined {
	const tracking = lease.id === undefined && route(permissions.remote?.fetch ?? [], push.name);
	const tracked = tracking ? repo.refs.resolve(tracking.destination).id : undefined;
	if (push.oldId !== (lease.id ?? tracked ?? repo.format.zero)) return "stale info";
	const isUnseen = permissions.ifIncludes && tracked && !onceIncluded(repo, push.source ?? push.name, tracked);
	return isUnseen ? "remote ref updated since checkout" : undefined;
}

function lossBy(repo: Repository, { name, oldId, newId }: Push): Refusal | undefined {
	if (oldId === repo.format.zero || newId === repo.format.zero) return undefined;
	if (name.startsWith("refs/tags/")) return "already exists";
	if (!repo.objects.has(oldId)) return "fetch first";
	const [old, next] = [oldId, newId].map((id) => peelTo(repo, id, "commit"));
	if (!old || !next) return "needs force";
	return isAncestor(repo, old, next) ? undefined : "non-fast-forward";
}
