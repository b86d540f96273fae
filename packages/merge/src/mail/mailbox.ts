/**
 * Many messages in one place. An mbox is one file, in which each message begins with a line such as
 *
 *     From <sender> Mon Sep 17 00:00:00 2001
 *
 * and a Maildir has a file for each, in `cur/` and `new/`.
 */

import {
	badInput,
	type Context,
	compareText,
	decodeText,
	isDirectory,
	PlumbError,
	resolvePath,
	splitLines,
} from "@gitplumb/core/internal";

export interface MailsplitOptions {
	/** Take a text that does not begin with a `From ` line for one message. */
	readonly allowBare?: boolean | undefined;
	/** Leave CRLF as it is. */
	readonly keepCr?: boolean | undefined;
	/** Take one `>` from each line that was given one lest it pass for a `From ` line. */
	readonly mboxrd?: boolean | undefined;
}

/** Prose may begin with the same word, so the line needs a time of day and a year as well. */
function isSeparator(line: string): boolean {
	if (!line.startsWith("From ") || line.length < 20) return false;
	const year = /\d.\d\d:\d\d *(\d+)[^:]*$/.exec(line)?.[1];
	return Number(year) > 90;
}

export function splitMbox(text: string, { allowBare, keepCr, mboxrd }: MailsplitOptions): string[] {
	const lines = splitLines(text.replace(/^[ \t\r\n]+/, ""));
	const isBare = lines[0] !== undefined && !isSeparator(lines[0]);
	if (isBare && !allowBare) throw badInput("corrupt mailbox");
	const messages: string[][] = [];
	for (const [i, line] of lines.entries()) {
		if (i === 0 || (!isBare && isSeparator(line))) messages.push([]);
		const unquoted = mboxrd && /^>+From /.test(line) ? line.slice(1) : line;
		messages.at(-1)?.push(!keepCr && unquoted.endsWith("\r\n") ? `${unquoted.slice(0, -2)}\n` : unquoted);
	}
	return messages.map((message) => message.join(""));
}

export function readMailFile({ host, cwd }: Context, name: string): string {
	const bytes = host.files.read(resolvePath(cwd, name));
	if (!bytes) throw new PlumbError("IO", `could not open '${name}' for reading: No such file or directory`);
	return decodeText(bytes);
}

/** The messages of an mbox or a Maildir. */
export function readMailbox(context: Context, name: string, options: MailsplitOptions): string[] {
	const { files } = context.host;
	if (!isDirectory(files, resolvePath(context.cwd, name))) {
		const messages = splitMbox(readMailFile(context, name), options);
		if (messages.length === 0) throw badInput(`empty mbox: '${name}'`);
		return messages;
	}
	const paths = ["cur", "new"].flatMap((folder) =>
		(files.list(resolvePath(context.cwd, `${name}/${folder}`)) ?? [])
			.filter((entry) => !entry.name.startsWith("."))
			.map((entry) => `${name}/${folder}/${entry.name}`),
	);
	// Their names begin with the time of delivery, as a number of any length.
	const key = (path: string): string => path.replace(/\d+/g, (digits) => digits.padStart(20, "0"));
	return paths
		.sort((a, b) => compareText(key(a), key(b)))
		.flatMap((path) => splitMbox(readMailFile(context, path), { ...options, allowBare: true }));
}
