/** A host that tells of every change to a file, and of every program that it starts. No write can go round it. */

import { type Files, type Host, joinPath, normalizePath, unlessRefused } from "@gitplumb/core/internal";
import type { FileEvent, Happening } from "./events.js";

type Tell = (event: Happening) => void;

export function watchedHost(host: Host, tell: Tell): Host {
	const { programs } = host;
	return {
		...host,
		files: watchedFiles(host.files, tell),
		programs: {
			...programs,
			run(call, streams) {
				const result = programs.run(call, streams);
				tell({ event: "program", args: [call.program, ...call.args], status: result.status });
				return result;
			},
			converse(call) {
				tell({ event: "program", args: [call.program, ...call.args] });
				return programs.converse(call);
			},
		},
	};
}

/** Every member is spelled out, so that the compiler points here when `Files` gains a way to write. */
function watchedFiles(files: Files, tell: Tell): Files {
	/** One file has one name in the events, however the path to it was put together. */
	const normal = (path: string): string => normalizePath(path) ?? path;
	const kindOf = (path: string): string | undefined => unlessRefused(() => files.lstat(path))?.kind;
	const telling = <Result>(action: FileEvent["action"], path: string, work: () => Result): Result => {
		const kind = action === "create" ? undefined : kindOf(path);
		const result = work();
		if (kind !== "directory") tell({ event: "file", action, path: normal(path), existed: kind !== undefined });
		return result;
	};
	const tellRenamed = (from: string, path: string, existed: boolean): void => {
		const inside = kindOf(path) === "directory" ? (unlessRefused(() => files.list(path)) ?? []) : undefined;
		if (!inside) tell({ event: "file", action: "rename", path: normal(path), existed, from: normal(from) });
		for (const { name } of inside ?? []) tellRenamed(joinPath(from, name), joinPath(path, name), false);
	};
	return {
		stat: (path) => files.stat(path),
		lstat: (path) => files.lstat(path),
		read: (path) => files.read(path),
		list: (path) => files.list(path),
		readLink: (path) => files.readLink(path),
		realPath: (path) => files.realPath(path),
		isExecutable: (path) => files.isExecutable(path),
		open: (path) => files.open(path),
		makeDirectory: (path) => files.makeDirectory(path),
		removeDirectory: (path) => files.removeDirectory(path),
		create: (path, permissions) => telling("create", path, () => files.create(path, permissions)),
		makeLink: (target, path) => telling("create", path, () => files.makeLink(target, path)),
		makeHardLink: (existing, path) => telling("create", path, () => files.makeHardLink(existing, path)),
		append: (path) => telling("append", path, () => files.append(path)),
		truncate: (path, size) => telling("truncate", path, () => files.truncate(path, size)),
		remove: (path) => telling("remove", path, () => files.remove(path)),
		setPermissions: (path, permissions) => telling("chmod", path, () => files.setPermissions(path, permissions)),
		touch: (path, seconds) => telling("touch", path, () => files.touch(path, seconds)),
		diskUsage: (path) => files.diskUsage(path),
		rename(from, to): void {
			const existed = kindOf(to) !== undefined;
			files.rename(from, to);
			tellRenamed(from, to, existed);
		},
	};
}
