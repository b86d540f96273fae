import type { Repository, Steps } from "@gitplumb/core/internal";
import type { Entries } from "./entries.js";
import { readBase } from "./indexer.js";
import { DeltaResolver } from "./resolver.js";

/** Stores each object of a scanned pack as a loose one, unless the repository has it. */
export function* unpack(repo: Repository, path: string, entries: Entries): Steps<void> {
	const file = repo.files.open(path);
	try {
		yield* new DeltaResolver(repo.context.host, repo.format, file, entries, {
			outside: (id) => readBase(repo, id),
			*visit(_, type, content) {
				yield* repo.objects.store(type, content());
			},
		}).run();
	} finally {
		file.close();
	}
}
