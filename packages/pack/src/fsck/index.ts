import type { Repository } from "@gitplumb/core";
import { finish } from "@gitplumb/core/internal";
import { Report } from "./report.js";
import { checkRepository } from "./steps.js";

export interface FsckOptions {
	/** List all that nothing reaches, and not only its tips. */
	readonly unreachable?: boolean | undefined;
	/** Take warnings for errors. */
	readonly strict?: boolean | undefined;
	/** Neither hash nor judge the objects. */
	readonly connectivityOnly?: boolean | undefined;
}

export interface FsckResult {
	/** Dangling objects and warnings do not count against it. */
	readonly isSound: boolean;
	/** The lines that `fsck` prints, such as `missing blob <id>`. */
	readonly findings: readonly string[];
}

/** Checks that every object is whole and well formed, and that all that is reached is there. */
export function fsck(repo: Repository, { unreachable, strict, connectivityOnly }: FsckOptions = {}): FsckResult {
	const findings: string[] = [];
	const note = (line: string): void => void findings.push(line);
	const report = new Report(note, note);
	finish(checkRepository(repo, report, { unreachable, strict, connectivityOnly }));
	return { isSound: report.status === 0, findings };
}
