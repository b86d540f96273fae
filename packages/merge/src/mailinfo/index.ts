import { decodeText } from "@gitplumb/core/internal";
import { type Letter, type MailinfoOptions, readLetter } from "../mail/letter.js";

export type { Letter, MailinfoOptions };

/** Takes a mail apart into the author, the message and the patch of a commit. */
export function mailinfo(mail: string | Uint8Array, options: MailinfoOptions = {}): Letter {
	return readLetter(typeof mail === "string" ? mail : decodeText(mail), options);
}
