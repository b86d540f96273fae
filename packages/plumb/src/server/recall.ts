/**
 * Opening a repository is half of a small call. So the server remembers what it saw on the way, and on the next
 * call only looks at the same files again. If all of them are as they were, so are the location and the config.
 */

import {
	type Config,
	type Context,
	equalBytes,
	type FileStat,
	type Files,
	findRepository,
	isSameVersion,
	Repository,
} from "@gitplumb/core/internal";

/** Whether one thing is still as it was seen. */
type Check = () => boolean;

/** A file's times may be this coarse, so a younger file can change again without showing it. */
const SETTLED_SECONDS = 2;

interface Memory {
	readonly context: Context;
	readonly checks: readonly Check[];
	readonly location: Repository["location"];
	readonly config: Config;
}

export class RepositoryRecall {
	private readonly files: Files;
	private last: Memory | undefined;

	constructor(files: Files) {
		this.files = files;
	}

	/** The context's directory is a real path. */
	open(context: Context): Repository {
		const { last } = this;
		if (last?.context.env === context.env && last.context.cwd === context.cwd && allHold(last.checks)) {
			return new Repository(context, last.location, last.config);
		}
		const witness = new Witness(this.files, context);
		const notify = (line: string): void => {
			witness.spoil();
			context.notify(line);
		};
		const { location, config } = findRepository({
			...context,
			notify,
			host: { ...context.host, files: witness.files },
		});
		this.last = { context, checks: witness.checks(), location, config };
		return new Repository(context, location, config);
	}
}

function allHold(checks: readonly Check[]): boolean {
	try {
		return checks.every((check) => check());
	} catch {
		return false;
	}
}

/** Discovery asks only what a file is, whose it is and where it lies. */
function isSameKind(a: FileStat | undefined, b: FileStat | undefined): boolean {
	return a?.kind === b?.kind && a?.uid === b?.uid && a?.dev === b?.dev;
}

/** Files that note how each answer can be checked. One `lstat` vouches for all that was asked about a plain path. */
class Witness {
	readonly files: Files;
	private readonly real: Files;
	private readonly now: number;
	private readonly seen = new Map<string, { readonly stat: FileStat | undefined; wasRead: boolean }>();
	private readonly others: Check[] = [];

	constructor(real: Files, { host, cwd }: Context) {
		this.real = real;
		this.now = host.system.now();
		const noting =
			<Answer>(
				look: (path: string) => Answer,
				isSame: (a: Answer, b: Answer) => boolean,
				isVouched: (path: string, answer: Answer) => boolean,
			) =>
			(path: string): Answer => {
				try {
					this.note(path);
					const answer = look(path);
					if (!isVouched(path, answer)) this.others.push(() => isSame(look(path), answer));
					return answer;
				} catch (error) {
					this.spoil();
					throw error;
				}
			};
		const isPlain = (path: string): boolean => this.seen.get(path)?.stat?.kind !== "symlink";
		const never = (): boolean => false;
		this.files = {
			...real,
			lstat: noting(real.lstat, isSameKind, () => true),
			stat: noting(real.stat, isSameKind, isPlain),
			read: noting(
				real.read,
				(a, b) => (a && b ? equalBytes(a, b) : a === b),
				(path) => isPlain(path) && this.noteRead(path),
			),
			realPath: noting(
				real.realPath,
				Object.is,
				(path, answer) => path === answer && [cwd, `${cwd}/.git`].includes(path),
			),
			readLink: noting(real.readLink, Object.is, never),
			list: noting(real.list, never, never),
			open: noting(real.open, never, () => this.spoil()),
		};
	}

	/** For what no check would notice. */
	spoil(): true {
		this.others.unshift(() => false);
		return true;
	}

	checks(): Check[] {
		const looks = [...this.seen].map(([path, { stat, wasRead }]) => (): boolean => {
			const present = this.real.lstat(path);
			return isSameKind(present, stat) && (!wasRead || isSameVersion(present, stat));
		});
		return [...this.others, ...looks];
	}

	private note(path: string): void {
		if (!this.seen.has(path)) this.seen.set(path, { stat: this.real.lstat(path), wasRead: false });
	}

	/** Returns whether the file's times will show a change. */
	private noteRead(path: string): boolean {
		const seen = this.seen.get(path);
		if (seen) seen.wasRead = true;
		return (seen?.stat?.ctime ?? 0) < this.now - SETTLED_SECONDS;
	}
}
