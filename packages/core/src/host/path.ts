/** Paths as text, with `/` between their parts on every platform. Nothing here touches a file. */

const WINDOWS_ROOT = /^(?:[A-Za-z]:\/|\/\/[^/]+\/[^/]+\/?)/;

/** `/`, `C:/` or `//server/share/` for an absolute path, and the empty string for a relative one. */
export function rootOf(path: string): string {
	return WINDOWS_ROOT.exec(path)?.[0] ?? (path.startsWith("/") ? "/" : "");
}

/** Whether `path` stands alone. Drive letters count only where `base`, an absolute path, has one too. */
export function isAbsolute(path: string, base: string): boolean {
	return path.startsWith("/") || (rootOf(base).length > 1 && /^(?:[A-Za-z]:)?[\\/]/.test(path));
}

export function joinPath(directory: string, name: string): string {
	return directory === "" || directory.endsWith("/") ? directory + name : `${directory}/${name}`;
}

/** Makes `path` absolute. It keeps `..`, which only the file system can resolve past a symbolic link. */
export function resolvePath(base: string, path: string): string {
	if (path === ".") return base;
	const slashed = rootOf(base).length > 1 ? path.replaceAll("\\", "/") : path.replace(/^\/+/, "/");
	return isAbsolute(slashed, base) ? slashed : joinPath(base, slashed);
}

export function dirname(path: string): string {
	const root = rootOf(path);
	const slash = path.lastIndexOf("/");
	return slash < root.length ? root : path.slice(0, slash);
}

export function basename(path: string): string {
	return path.slice(path.lastIndexOf("/") + 1);
}

/** Removes `.`, `..` and doubled slashes, but keeps a final slash. Nothing if `..` climbs out. */
export function normalizePath(path: string): string | undefined {
	const root = rootOf(path);
	const parts: string[] = [];
	for (const part of path.slice(root.length).split("/")) {
		if (part === "..") {
			if (parts.pop() === undefined) return undefined;
		} else if (part !== "" && part !== ".") parts.push(part);
	}
	return root + parts.join("/") + (parts.length > 0 && /\/\.{0,2}$/.test(path) ? "/" : "");
}

/** The part of `path` below `directory`: empty for the directory itself, nothing if it lies outside. */
export function pathWithin(directory: string, path: string): string | undefined {
	if (path === directory) return "";
	const prefix = joinPath(directory, "");
	return path.startsWith(prefix) ? path.slice(prefix.length) : undefined;
}

/** How to reach `path` from `directory`. Both are normal, and both absolute or both relative. */
export function relativePath(directory: string, path: string): string {
	if (rootOf(directory) !== rootOf(path)) return path;
	const from = directory.split("/").filter((part) => part !== "");
	const to = path.slice(path.startsWith("/") ? 1 : 0).split("/");
	let shared = 0;
	while (shared < from.length && from[shared] === to[shared]) shared++;
	return "../".repeat(from.length - shared) + to.slice(shared).join("/") || "./";
}

/** `a` and `a/b` for `a/b/c`. */
export function* leadingDirectories(path: string): Iterable<string> {
	for (let slash = path.indexOf("/"); slash >= 0; slash = path.indexOf("/", slash + 1)) yield path.slice(0, slash);
}
