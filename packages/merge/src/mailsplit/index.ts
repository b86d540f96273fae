import { decodeText } from "@gitplumb/core/internal";
import { type MailsplitOptions, splitMbox } from "../mail/mailbox.js";

export type { MailsplitOptions };

/** The messages of an mbox. */
export function mailsplit(mbox: string | Uint8Array, options: MailsplitOptions = {}): string[] {
	return splitMbox(typeof mbox === "string" ? mbox : decodeText(mbox), options);
}
