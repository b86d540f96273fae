import { type Repository, unlessRefused } from "@gitplumb/core/internal";

/** Whether any of these events may have a hook. If not, a script can spare itself the calls that would run them. */
export function hasHooks(repo: Repository, events: readonly string[]): boolean {
	const isFile = (event: string): unknown => unlessRefused(() => repo.files.stat(repo.gitPath(`hooks/${event}`)));
	return repo.config.entries.some(({ key }) => key.startsWith("hook.")) || events.some(isFile);
}
