/**
 * Puts a finished pack in its place. Readers take a pack to exist once its index does, so the index comes last, and
 * the marks that protect the pack come before the pack itself.
 */

import {
	attempt,
	type Config,
	dirname,
	type Files,
	isFileError,
	type PendingFile,
	PlumbError,
	removeIfPresent,
	type Storage,
	temporaryFile,
	toBytes,
	withFile,
} from "@gitplumb/core/internal";
import { DEFAULT_INDEX_VERSION, type IndexVersion, type PackTables } from "../format/tables.js";

export interface TableSettings {
	readonly indexVersion: IndexVersion;
	readonly reverseIndex: boolean;
}

export interface Installation extends TableSettings {
	/** The pack under its temporary name. Without it, the pack is in place already. */
	readonly file?: PendingFile | undefined;
	readonly packPath: string;
	readonly indexPath: string;
	/** The texts of the `.keep` and `.promisor` files. */
	readonly keep?: string | undefined;
	readonly promisor?: string | undefined;
	/** A time for each entry makes it a cruft pack. */
	readonly mtimes?: readonly number[] | undefined;
}

export function tableSettings(config: Config): TableSettings {
	const number = config.integer("pack.indexVersion") ?? 2;
	if (number !== 1 && number !== 2) throw new PlumbError("BAD_CONFIG", `bad pack.indexVersion=${number}`);
	return {
		indexVersion: { ...DEFAULT_INDEX_VERSION, number },
		reverseIndex: config.boolean("pack.writeReverseIndex") ?? true,
	};
}

/** Returns the path of the `.keep` file, if this call made one. */
export function installPack(storage: Storage, tables: PackTables, installation: Installation): string | undefined {
	const { file, packPath, indexPath, keep, promisor, mtimes } = installation;
	const stem = packPath.replace(/\.pack$/, "");
	const pending: [file: PendingFile, path: string][] = [];
	const prepare = (kind: string, path: string, bytes: Uint8Array): void => {
		const table = temporaryFile(storage, `${dirname(path)}/tmp_${kind}_`, {
			permissions: 0o444,
			component: "pack-metadata",
		});
		pending.push([table, path]);
		table.write(bytes);
	};
	let keepPath: string | undefined;
	try {
		if (file) pending.push([file, packPath]);
		if (mtimes) prepare("mtimes", `${stem}.mtimes`, tables.mtimes(mtimes));
		if (installation.reverseIndex && indexPath.endsWith(".idx"))
			prepare("rev", indexPath.replace(/\.idx$/, ".rev"), tables.reverseIndex());
		prepare("idx", indexPath, tables.index(installation.indexVersion));
		for (const [written] of pending) written.close();
		if (keep !== undefined && createMark(storage, `${stem}.keep`, keep)) keepPath = `${stem}.keep`;
		if (promisor !== undefined) createMark(storage, `${stem}.promisor`, promisor);
		// A cruft pack of just these objects may be there already, and its times would let them expire.
		if (file && !mtimes) removeIfPresent(storage.files, `${stem}.mtimes`);
		for (const [written, path] of pending) written.renameTo(path);
		return keepPath;
	} catch (error) {
		attempt(() => keepPath !== undefined && storage.files.remove(keepPath));
		throw error;
	} finally {
		for (const [written] of pending) written.discard();
	}
}

/** False if it is there already. */
function createMark(storage: Storage, path: string, text: string): boolean {
	try {
		withFile(storage.files.create(path, 0o666), (file) => file.write(toBytes(text.replace(/[^\n]$/, "$&\n"))));
	} catch (error) {
		if (isFileError(error, "EEXIST")) return false;
		throw error;
	}
	storage.share(path);
	return true;
}

/** Makes a file, or the renames in a directory, last. Some systems cannot, and then there is nothing more to be done. */
export function syncPath(files: Files, path: string): void {
	try {
		withFile(files.open(path), (file) => file.sync());
	} catch (error) {
		if (!isFileError(error, "EINVAL", "EISDIR", "EPERM", "EACCES", "EBADF", "ENOTSUP", "ENOENT")) throw error;
	}
}
