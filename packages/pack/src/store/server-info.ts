import { ownPacks, peel, type Repository, readText, temporaryFile } from "@gitplumb/core/internal";

/** Lists the refs and the packs in two files, for clients of a web server that cannot list directories. */
export function writeServerInfo(repo: Repository, force = false): void {
	const refs = repo.refs.list().flatMap(({ name, id }) => {
		const end = repo.objects.holds(id) ? peel(repo, id)?.id : undefined;
		return end === undefined ? [] : [`${id}\t${name}\n`, end === id ? "" : `${end}\t${name}^{}\n`];
	});
	const packs = ownPacks(repo).map(({ name }) => `P ${name}\n`);
	for (const [name, text] of Object.entries({
		"info/refs": refs.join(""),
		"objects/info/packs": `${packs.join("")}\n`,
	})) {
		const path = repo.gitPath(name);
		if (!force && readText(repo.files, path) === text) continue;
		const file = temporaryFile(repo.storage, `${path}_`);
		try {
			file.write(text);
			file.renameTo(path);
		} finally {
			file.discard();
		}
	}
}
