/**
 * An annotated tag gives another object a name and a message.
 *
 *     object <id>
 *     type <that object's type>
 *     tag <name>
 *     tagger <name> <<email>> <seconds> <zone>      absent from the oldest tags
 *
 *     <message, ending in the signature if there is one>
 */

import { corrupt } from "../errors.js";
import { type Identity, parseIdentity } from "../identity/identity.js";
import { type HeadedText, headerValue, parseHeaders } from "./headers.js";
import { type IdFormat, isObjectType, type ObjectId, type ObjectType, parseId } from "./object.js";

export interface Tag extends HeadedText {
	readonly object: ObjectId;
	readonly type: ObjectType;
	readonly name: string;
	readonly tagger: Identity | undefined;
}

export function parseTag(data: Uint8Array, format: IdFormat): Tag {
	const text = parseHeaders(data);
	const [id, type, name] = ["object", "type", "tag"].map((wanted, i) => {
		const header = text.headers[i];
		if (header?.name !== wanted || header.value === undefined) throw corrupt(`no '${wanted}' line`);
		return header.value;
	}) as [string, string, string];
	const object = parseId(id, format);
	if (!object) throw corrupt("bad object pointer");
	if (!isObjectType(type)) throw corrupt(`unknown tag type '${type}'`);
	return { ...text, object, type, name, tagger: parseIdentity(headerValue(text, "tagger") ?? "") };
}
