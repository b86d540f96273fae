import { attempt, findObject, type ObjectId, type Repository, type Steps } from "@gitplumb/core/internal";
import { Severities } from "../check/severity.js";
import { Promises } from "../reach/promises.js";
import { verifyGraph } from "../store/graph-files.js";
import { withInventory } from "../store/inventory.js";
import { Census } from "./census.js";
import {
	Connectivity,
	type ConnectivityOptions,
	type Root,
	rootsOfIndexes,
	rootsOfLogs,
	rootsOfRefs,
} from "./connectivity.js";
import { ObjectScan, type ScanOptions } from "./objects.js";
import { checkRefFiles } from "./refs.js";
import { Damage, type Report } from "./report.js";

export interface CheckOptions extends ScanOptions, ConnectivityOptions {
	/** Start from these, in place of the refs, reflogs and indexes. */
	readonly heads?: readonly string[] | undefined;
	readonly cache?: boolean | undefined;
	readonly reflogs?: boolean | undefined;
	readonly references?: boolean | undefined;
	readonly strict?: boolean | undefined;
}

export function* checkRepository(repo: Repository, report: Report, options: CheckOptions): Steps<void> {
	const { heads = [] } = options;
	const severities = new Severities(options.strict ?? false).configure(repo.config, "fsck");
	if (options.references !== false) checkRefFiles(repo, severities, report);
	const named = heads.flatMap((name): Root | [] => {
		const id = findObject(repo, name)?.id;
		if (!id) report.error("object", `invalid parameter: expected sha1, got '${name}'`);
		return id ? { id, name, ifAbsent: ["object", `${id}: object missing`] } : [];
	});
	// The roots are read before the objects, so that what another process adds meanwhile does not seem to be missing.
	const refs = heads.length > 0 ? named : [...rootsOfRefs(repo)];
	const logs = heads.length === 0 && options.reflogs !== false && !options.lostFound ? [...rootsOfLogs(repo)] : [];
	const staged = heads.length === 0 || options.cache ? [...rootsOfIndexes(repo)] : [];
	yield* withInventory(repo, function* (inventory) {
		const census = new Census(repo);
		const promises = new Promises(inventory);
		const isPromised = (id: ObjectId): boolean => {
			let covers = false;
			attempt(() => {
				covers = promises.covers(id);
			});
			return covers;
		};
		yield* new ObjectScan(census, inventory, severities, report, options).run(isPromised);
		// Without a single sound ref, everything would be listed as unreachable.
		const settings = { ...options };
		const connectivity = new Connectivity(census, report, settings, isPromised);
		const soundRefs = refs.filter((root) => connectivity.addRoot(root));
		for (const root of logs.concat(staged)) yield void connectivity.addRoot(root);
		if (soundRefs.length === 0) {
			report.notify("notice: No default references");
			settings.unreachable = false;
		}
		yield* connectivity.run();
	});
	yield* verifyGraph(repo, (problem) => {
		report.notify(problem);
		report.status |= Damage.commitGraph;
	});
}
