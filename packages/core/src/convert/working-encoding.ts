/** `working-tree-encoding`: a file is stored as UTF-8, and has another encoding in the work tree. */

import { equalBytes } from "../bytes/bytes.js";
import { badInput } from "../errors.js";
import type { Repository } from "../repository/repository.js";
import { decodeText, encodeText, hasRawBytes } from "../text/encoding.js";
import type { AttributeValue } from "./attributes.js";
import { byteOrderMark, decodeCharset, encodeCharset, isUtf8, unicodeForm } from "./charset.js";

export function workingEncoding(value: AttributeValue): string | undefined {
	if (value === true) throw badInput("true/false are no valid working-tree-encodings");
	return value && !isUtf8(value) ? value : undefined;
}

export function toUtf8({ config }: Repository, path: string, bytes: Uint8Array, encoding: string): Uint8Array {
	const form = unicodeForm(encoding);
	const hasMark = form && byteOrderMark(bytes, form.width) !== undefined;
	if (form && !form.writesBom && hasMark) throw badInput(`BOM is prohibited in '${path}' if encoded as ${encoding}`);
	if (form && !form.order && !hasMark) throw badInput(`BOM is required in '${path}' if encoded as ${encoding}`);
	const text = decodeCharset(bytes, encoding);
	if (text === undefined) throw badInput(`failed to encode '${path}' from ${encoding} to UTF-8`);
	const checked = (config.string("core.checkRoundtripEncoding") ?? "SHIFT-JIS").toLowerCase().split(/[\s,]+/);
	if (
		checked.includes(encoding.toLowerCase()) &&
		!equalBytes(encodeCharset(text, encoding) ?? new Uint8Array(), bytes)
	) {
		throw badInput(`encoding '${path}' from ${encoding} to UTF-8 and back is not the same`);
	}
	return encodeText(text);
}

export function fromUtf8(path: string, bytes: Uint8Array, encoding: string): Uint8Array {
	const text = decodeText(bytes);
	const encoded = hasRawBytes(text) ? undefined : encodeCharset(text, encoding);
	if (!encoded) throw badInput(`failed to encode '${path}' from UTF-8 to ${encoding}`);
	return encoded;
}
