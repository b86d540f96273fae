/** Works out, in memory, what the patches make of each path. Nothing is changed here. */

import {
	badInput,
	isRegularMode,
	isValidIndexPath,
	leadingDirectories,
	Mode,
	NO_BYTES,
	PlumbError,
	type Steps,
} from "@gitplumb/core/internal";
import { type FilePatch, pathOf } from "./model.js";
import type { Patched, Patcher, PatchSettings } from "./patcher.js";
import type { Target, Version } from "./target.js";
import { expectsCrlf } from "./whitespace.js";

export interface Result extends Version, Patched {
	readonly isNew: boolean;
}

function isSameKind(a: number, b: number): boolean {
	return a === b || (isRegularMode(a) && isRegularMode(b));
}

function vacates({ oldPath, newPath, origin }: FilePatch): boolean {
	return oldPath !== undefined && oldPath !== newPath && origin !== "copy";
}

export class Plan {
	/** `undefined` for a path that goes. */
	readonly results: Map<string, Result | undefined> = new Map();
	private readonly target: Target;
	private readonly patcher: Patcher;
	private readonly settings: PatchSettings;
	private readonly say: (line: string) => void;
	/** The paths that some patch gives up. Another may take them first, as when two files trade names. */
	private readonly vacated: Set<string | undefined>;
	private readonly newLinks: Set<string | undefined>;

	constructor(
		target: Target,
		patches: readonly FilePatch[],
		patcher: Patcher,
		settings: PatchSettings,
		say: (line: string) => void,
	) {
		this.target = target;
		this.patcher = patcher;
		this.settings = settings;
		this.say = say;
		this.vacated = new Set(patches.filter(vacates).map(({ oldPath }) => oldPath));
		this.newLinks = new Set(patches.filter(({ newMode }) => newMode === Mode.symlink).map(({ newPath }) => newPath));
	}

	/** Throws `BAD_INPUT` if the patch does not fit, and the plan is then as it was. */
	*add(given: FilePatch): Steps<Patched> {
		this.checkPaths(given);
		const old = yield* this.oldVersion(given);
		const patch = old ? given : { ...given, oldPath: undefined };
		const { oldPath, newPath } = patch;
		const mode = patch.newMode ?? old?.mode ?? Mode.file;
		if (old && !isSameKind(old.mode, mode)) {
			const complaint = `new mode (${mode.toString(8)}) of ${newPath} does not match old mode (${old.mode.toString(8)})`;
			throw badInput(oldPath === newPath ? complaint : `${complaint} of ${oldPath}`);
		}
		const rival = newPath !== undefined && (!old || patch.origin) ? yield* this.occupant(newPath) : undefined;
		const patched = this.newContent(patch, mode, old, rival);
		if (newPath === undefined && patched.data.length > 0 && !patched.rejected?.length)
			throw badInput("removal patch leaves file contents").causing(`${oldPath}: patch does not apply`);
		if (newPath !== undefined) this.checkWayTo(newPath, mode);

		const isTakenOver = patch.origin !== undefined && this.results.get(oldPath as string)?.isNew;
		if (vacates(patch) && !isTakenOver && !(newPath === undefined && patched.data.length > 0))
			this.results.set(oldPath as string, undefined);
		if (newPath === undefined) return patched;
		const isNew = oldPath !== newPath || (this.results.get(newPath)?.isNew ?? false);
		this.results.set(newPath, { ...patched, mode, isNew });
		return patched;
	}

	private checkPaths({ oldPath, newPath, oldMode = 0, newMode = oldMode }: FilePatch): void {
		for (const [path, mode] of [
			[oldPath, 0],
			[newPath, newMode],
		] as const)
			if (path !== undefined && !isValidIndexPath(this.target, path, mode)) throw new InvalidPath(path);
	}

	private *oldVersion(patch: FilePatch): Steps<Version | undefined> {
		const { target, results } = this;
		const { oldPath, oldMode, origin, hunks } = patch;
		if (oldPath === undefined) return undefined;
		// The patches of one diff come in any order, so a rename or copy starts from the file as it was.
		const isPlanned = results.has(oldPath) && !origin;
		const old = isPlanned ? results.get(oldPath) : yield* target.read(oldPath, oldMode, expectsCrlf(patch));
		if (!old) {
			if (isPlanned) throw badInput(`path ${oldPath} has been renamed/deleted`);
			const onlyAdds = hunks.length === 1 && hunks[0]?.lines.every(({ sign }) => sign === "+");
			if (patch.isPlain && onlyAdds) return undefined;
			if (target.usesIndex) throw badInput(`${oldPath}: does not exist in index`);
			if (![...leadingDirectories(oldPath)].some((directory) => target.isLink(directory)))
				throw badInput(`${oldPath}: No such file or directory`);
			throw badInput(`reading from '${oldPath}' beyond a symbolic link`).causing(`${oldPath}: patch does not apply`);
		}
		if (oldMode !== undefined && !isSameKind(old.mode, oldMode)) throw badInput(`${oldPath}: wrong type`);
		if (oldMode !== undefined && old.mode !== oldMode)
			this.say(`warning: ${oldPath} has type ${old.mode.toString(8)}, expected ${oldMode.toString(8)}`);
		return old;
	}

	/** A file that is where a new one is to go. Only a three-way merge can deal with that. */
	private *occupant(path: string): Steps<Version | undefined> {
		const { target, results } = this;
		if (this.vacated.has(path)) return undefined;
		const entries = target.usesIndex ? target.index.stagesOf(path) : [];
		const isStaged = entries.some(({ intentToAdd }) => !intentToAdd);
		const isOnDisk = target.usesFiles && (target.look(path)?.kind ?? "directory") !== "directory";
		if (!isStaged && !isOnDisk) return undefined;
		if (!this.settings.threeWay)
			throw badInput(`${path}: already exists in ${isStaged ? "index" : "working directory"}`);
		const version = results.get(path) ?? (yield* target.read(path, undefined, false));
		if (!version) throw badInput(`${path}: does not exist in index`).causing(`${path}: patch does not apply`);
		return version;
	}

	private newContent(patch: FilePatch, mode: number, old: Version | undefined, rival: Version | undefined): Patched {
		const { patcher, target } = this;
		// Without the index, all that there is of a submodule is its directory.
		if (old?.mode === Mode.gitlink && !target.usesIndex) return { data: NO_BYTES };
		if (!this.settings.threeWay) return patcher.direct(patch, old?.data ?? NO_BYTES);
		const ours = old ?? rival;
		const isMergeable = ours && !(old && rival) && patch.newPath !== undefined && mode !== Mode.gitlink;
		const isPureRename = patch.origin === "rename" && patch.hunks.length === 0 && !patch.binary;
		const merged = isMergeable && !isPureRename ? patcher.merged(patch, ours.data) : undefined;
		if (merged) return merged;
		if (rival) throw badInput(`${pathOf(patch)}: already exists in index`);
		this.say("Falling back to direct application...");
		return patcher.direct(patch, old?.data ?? NO_BYTES);
	}

	private checkWayTo(path: string, mode: number): void {
		const { target, results, newLinks } = this;
		for (const directory of leadingDirectories(path)) {
			const willBeLink = newLinks.has(directory) || results.get(directory)?.mode === Mode.symlink;
			if (willBeLink || (target.isLink(directory) && !this.vacated.has(directory)))
				throw badInput(`affected file '${path}' is beyond a symbolic link`);
		}
		if (mode === Mode.directory || !isValidIndexPath(target, path, mode)) throw new InvalidPath(path);
	}
}

/** A patch that reaches for `.git`, or out of the work tree, is not merely one that does not fit. */
export class InvalidPath extends PlumbError {
	constructor(path: string) {
		super("BAD_INPUT", `invalid path '${path}'`);
	}
}
