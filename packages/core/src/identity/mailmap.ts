/**
 * gitmailmap(5): the proper names and addresses of people who committed under others.
 *
 *     Proper Name <commit@address>
 *     Proper Name <proper@address> Commit Name <commit@address>       either name may be left out
 */

import { readText, unlessRefused } from "../host/files.js";
import { resolvePath } from "../host/path.js";
import type { Repository } from "../repository/repository.js";
import { findObject } from "../revision/resolve.js";
import { decodeText, encodeText, lowerAscii, trim } from "../text/encoding.js";
import { parseIdentity } from "./identity.js";

interface Person {
	readonly name: string;
	readonly email: string;
}

export class Mailmap {
	/** By the old address, or by that and the old name. An empty field stays as it was. */
	private readonly people = new Map<string, Person>();

	add(text: string): void {
		for (const line of text.split("\n")) {
			const match = /^(?!#)([^<]*)<([^>]+)>(?:([^<]*)<([^>]*)>)?/.exec(line);
			if (!match) continue;
			const [, name = "", email = "", oldName = "", oldEmail] = match;
			const key = keyOf({ name: trim(oldName), email: oldEmail ?? email });
			const earlier = trim(oldName) === "" ? this.people.get(key) : undefined;
			this.people.set(key, {
				name: trim(name) || (earlier?.name ?? ""),
				email: oldEmail === undefined ? (earlier?.email ?? "") : email,
			});
		}
	}

	map<Who extends Person>(who: Who): Who {
		const proper = this.people.get(keyOf(who)) ?? this.people.get(keyOf({ name: "", email: who.email }));
		return proper ? { ...who, name: proper.name || who.name, email: proper.email || who.email } : who;
	}

	/** A commit or tag as it would read had its people used their proper names. */
	rewrite(object: Uint8Array): Uint8Array {
		const text = decodeText(object);
		const headEnd = text.includes("\n\n") ? text.indexOf("\n\n") : text.length;
		const head = text
			.slice(0, headEnd)
			.replace(/(?<=(?:^|\n)(?:author|committer|tagger) )[^<\n]*<[^>\n]*>/g, (person) => {
				const before = parseIdentity(person) as Person;
				const after = this.map(before);
				return after === before ? person : `${after.name} <${after.email}>`;
			});
		return encodeText(head + text.slice(headEnd));
	}
}

function keyOf({ name, email }: Person): string {
	return lowerAscii(`${email}\0${name}`);
}

export function readMailmap(repo: Repository): Mailmap {
	const mailmap = new Mailmap();
	const addFile = (path: string): void => mailmap.add(unlessRefused(() => readText(repo.files, path)) ?? "");
	const tracked = resolvePath(repo.context.cwd, ".mailmap");
	// A link in the work tree could point anywhere, and came from whoever wrote the history.
	if (!repo.isBare && repo.files.lstat(tracked)?.kind === "file") addFile(tracked);
	const blob = repo.config.string("mailmap.blob") ?? (repo.isBare ? "HEAD:.mailmap" : undefined);
	const id = blob ? findObject(repo, blob)?.id : undefined;
	if (id && repo.objects.info(id)?.type === "blob") mailmap.add(decodeText(repo.objects.read(id).data));
	else if (id) repo.context.notify(`error: mailmap is not a blob: ${blob}`);
	const file = repo.config.path("mailmap.file");
	if (file) addFile(resolvePath(repo.context.cwd, file));
	return mailmap;
}
