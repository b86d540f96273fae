/** The `ident` attribute: `$Id$` in a blob becomes `$Id: <the blob's id> $` in the work tree. */

import { fromLatin1, toLatin1 } from "../bytes/bytes.js";
import type { ObjectId } from "../objects/object.js";

export function collapseIdent(bytes: Uint8Array): Uint8Array {
	return fromLatin1(toLatin1(bytes).replace(/\$Id:[^$\n]*\$/g, "$$Id$$"));
}

/** A keyword with spaces inside its value belongs to another version control system, and stays. */
export function expandIdent(bytes: Uint8Array, id: ObjectId): Uint8Array {
	return fromLatin1(toLatin1(bytes).replace(/\$Id(?::[^$\n]?[^$\n ]* ?)?\$/g, () => `$Id: ${id} $`));
}
