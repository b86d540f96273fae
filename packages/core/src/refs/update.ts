/** One requested change to a ref, and the checks that it has to pass. */

import { PlumbError } from "../errors.js";
import type { ObjectId } from "../objects/object.js";
import type { Repository } from "../repository/repository.js";
import { isBranch, isPseudoRef, isSafeRefName, isValidRefName } from "./name.js";
import type { RefValue } from "./store.js";

export interface RefUpdate {
	/** The ref's full name. */
	readonly name: string;
	/** The new value. `null` deletes the ref. Without a value, the ref is only checked. */
	readonly value?: RefValue | null | undefined;
	/** What the ref must hold now. `null` means that it must not exist. */
	readonly expected?: RefValue | null | undefined;
	/** Change a symbolic ref itself, not the ref to which it leads. */
	readonly noDeref?: boolean | undefined;
	/** The reason, for the reflog. */
	readonly message?: string | undefined;
	/** Start a reflog even where `core.logAllRefUpdates` would not. */
	readonly createReflog?: boolean | undefined;
}

export type RejectionReason =
	| "refname conflict"
	| "reference already exists"
	| "reference does not exist"
	| "incorrect old value provided"
	| "invalid new value provided"
	| "expected symref but found regular ref";

/** An update that cannot be made as asked, as opposed to a fault of the system. */
export class RefRejection extends PlumbError {
	readonly reason: RejectionReason;

	constructor(reason: RejectionReason, message: string) {
		super("REF_REJECTED", message);
		this.reason = reason;
	}
}

export function checkRefName({ name, value }: RefUpdate): void {
	if (isPseudoRef(name)) throw new PlumbError("BAD_INPUT", `refusing to update pseudoref '${name}'`);
	if (!(value && "id" in value ? isValidRefName(name) : isSafeRefName(name) || (value && isValidRefName(name)))) {
		throw new PlumbError("BAD_INPUT", `refusing to update ref with bad name '${name}'`);
	}
	if (value && "target" in value && !isValidRefName(value.target)) {
		throw new PlumbError("BAD_INPUT", `Refusing to set '${name}' to invalid ref '${value.target}'`);
	}
}

export function checkNewValue(repo: Repository, name: string, value: RefValue | null | undefined): void {
	if (!value || !("id" in value)) return;
	const type =
		/^[0-9a-f]+$/.test(value.id) && value.id.length === repo.format.hexLength && repo.objects.info(value.id)?.type;
	const reject = (what: string): RefRejection =>
		new RefRejection("invalid new value provided", `trying to write ${what}`);
	if (!type) throw reject(`ref '${name}' with nonexistent object ${value.id}`);
	if (type !== "commit" && isBranch(name)) throw reject(`non-commit object ${value.id} to branch '${name}'`);
}

/** A ref as it was found under its lock. */
export interface FoundRef {
	readonly name: string;
	readonly value: RefValue | undefined;
	/** What it resolves to. */
	readonly id: ObjectId | undefined;
}

/** `asked` is the name in the request, which may be a symbolic ref that led here. */
export function checkOldValue(asked: string, expected: RefValue | null | undefined, found: FoundRef): void {
	const reject = (reason: RejectionReason, problem: string): RefRejection =>
		new RefRejection(reason, `cannot lock ref '${asked}': ${problem}`);
	const { value, id } = found;
	if (expected === undefined) return;
	if (expected === null) {
		if (value)
			throw reject("reference already exists", id ? "reference already exists" : "dangling symref already exists");
	} else if (!value) throw reject("reference does not exist", `unable to resolve reference '${found.name}'`);
	else if ("id" in expected) {
		if (id === undefined) throw reject("reference does not exist", `reference is missing but expected ${expected.id}`);
		if (id !== expected.id) throw reject("incorrect old value provided", `is at ${id} but expected ${expected.id}`);
	} else if (!("target" in value)) {
		throw reject(
			"expected symref but found regular ref",
			`expected symref with target '${expected.target}': but is a regular ref`,
		);
	} else if (value.target !== expected.target) {
		const message = `verifying symref target: '${asked}': is at ${value.target} but expected ${expected.target}`;
		throw new RefRejection("incorrect old value provided", message);
	}
}

/** A reflog's message is one line. */
export function normalizeLogMessage(message: string): string {
	return message.replace(/[ \t\r\n]+/g, " ").replace(/^ | $/g, "");
}

/** Whether a ref that has no reflog gets one without being asked. */
export function startsLog(repo: Repository, name: string): boolean {
	const setting = repo.config.booleanOr("core.logAllRefUpdates", "always") ?? !repo.isBare;
	return setting === "always" || (setting && /^(HEAD$|refs\/(heads|remotes|notes)\/)/.test(name));
}
