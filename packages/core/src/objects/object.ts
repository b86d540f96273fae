/**
 * An object is a type and some bytes. Its id is the hash of both:
 *
 *     <type> SP <size in decimal> NUL <content>
 */

import { fromLatin1 } from "../bytes/bytes.js";
import type { Content } from "../bytes/content.js";
import { badInput } from "../errors.js";
import type { Hash, Host } from "../host/host.js";

/** An object's full name, in lower-case hexadecimal: 40 digits for SHA-1, 64 for SHA-256. */
export type ObjectId = string;

export type ObjectType = "blob" | "tree" | "commit" | "tag";

export type ObjectFormat = "sha1" | "sha256";

export interface ObjectInfo {
	readonly type: ObjectType;
	/** The length of the content, in bytes. */
	readonly size: number;
}

export interface GitObject {
	readonly type: ObjectType;
	readonly data: Uint8Array;
}

/** An object whose content is read on demand if it is large. */
export type ObjectContent = Content & { readonly type: ObjectType };

/** What follows from a repository's choice of hash. */
export interface IdFormat {
	readonly name: ObjectFormat;
	readonly byteLength: number;
	readonly hexLength: number;
	/** Stands for "no object". */
	readonly zero: ObjectId;
	/** Every repository has this tree, stored or not. */
	readonly emptyTree: ObjectId;
	readonly emptyBlob: ObjectId;
}

export const ID_FORMATS: Readonly<Record<ObjectFormat, IdFormat>> = {
	sha1: {
		name: "sha1",
		byteLength: 20,
		hexLength: 40,
		zero: "0".repeat(40),
		emptyTree: "4b825dc642cb6eb9a060e54bf8d69288fbee4904",
		emptyBlob: "e69de29bb2d1d6434b8b29ae775ad8c2e48c5391",
	},
	sha256: {
		name: "sha256",
		byteLength: 32,
		hexLength: 64,
		zero: "0".repeat(64),
		emptyTree: "6ef19b41225c5369f1c104d45d8d85efa9b057b53b14b4b9b939dd74decc5321",
		emptyBlob: "473a0f4c3be8a93681a267e3b1e9a7dcda1185436fe141f7749120a303721813",
	},
};

export function isObjectFormat(name: string): name is ObjectFormat {
	return name === "sha1" || name === "sha256";
}

export function isObjectType(name: string): name is ObjectType {
	return name === "blob" || name === "tree" || name === "commit" || name === "tag";
}

export function parseObjectType(name: string): ObjectType {
	if (!isObjectType(name)) throw badInput(`invalid object type "${name}"`);
	return name;
}

export function isHex(text: string): boolean {
	return /^[0-9a-f]+$/i.test(text);
}

/** The id that `text` spells in full, in either case. */
export function parseId(text: string, format: IdFormat): ObjectId | undefined {
	return text.length === format.hexLength && isHex(text) ? text.toLowerCase() : undefined;
}

export function objectHeader(type: ObjectType, size: number): Uint8Array {
	return fromLatin1(`${type} ${size}\0`);
}

/** A hash that has taken the object's header, and waits for its content. */
export type StartHash = (type: ObjectType, size: number) => Hash;

export function objectHasher(host: Host, format: IdFormat): StartHash {
	return (type, size) => {
		const hash = host.createHash(format.name);
		hash.update(objectHeader(type, size));
		return hash;
	};
}

export function checksum(host: Host, format: IdFormat, data: Uint8Array): string {
	const hash = host.createHash(format.name);
	hash.update(data);
	return hash.hex();
}
