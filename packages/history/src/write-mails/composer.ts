/** The text of each mail. */

import {
	type Commit,
	clockOf,
	currentIdentity,
	decodeText,
	type ObjectId,
	type Repository,
	readCommit,
} from "@gitplumb/core/internal";
import { type Change, Differ, type DiffFormat, DiffPrinter, type DiffSettings } from "@gitplumb/diff/internal";
import type { CommitFormat } from "../format/commit-format.js";
import { formatEmail, type MailExtras } from "../format/email.js";
import type { ShownCommit } from "../format/style.js";
import { Draft } from "./draft.js";
import type { Series } from "./series.js";
import type { MailingSettings } from "./settings.js";

/** What a mail is, within its series. */
export interface Envelope {
	/** For the line that begins it in a mailbox. */
	readonly id: ObjectId;
	/** What goes before the subject. Nothing if that is to be kept as it is. */
	readonly tag: string | undefined;
	readonly fileName: string;
	/** What follows the diff. */
	readonly postscript: string;
}

export class Composer {
	private readonly repo: Repository;
	private readonly settings: MailingSettings;
	private readonly format: CommitFormat;
	private readonly differ: Differ;
	/** The mails that the next one answers, the nearest last. */
	private readonly references: string[];

	constructor(settings: MailingSettings, format: CommitFormat, diff: DiffSettings, inReplyTo: string | undefined) {
		this.repo = format.style.repo;
		this.settings = settings;
		this.format = format;
		this.differ = new Differ(this.repo, diff);
		this.references = inReplyTo === undefined ? [] : [inReplyTo];
	}

	cover(envelope: Envelope, message: string, list: string, { commits, origin }: Series): Uint8Array {
		const { repo, format, settings } = this;
		const { commit: tip } = commits.at(-1) as ShownCommit;
		const committer = currentIdentity(repo, "committer", "lenient");
		const author = {
			...committer,
			name: settings.sender?.name ?? committer.name,
			email: settings.sender?.email ?? committer.email,
		};
		const is8Bit = commits.some(({ id }) => repo.objects.read(id).data.some((byte) => byte > 0x7f));
		const text = this.letter("cover", envelope, { ...tip, author, message }, { is8Bit });
		const draft = new Draft();
		draft.write(format.encode(`${text}\n${list}`));
		if (origin) {
			this.print(draft, this.differ.trees(readCommit(repo, origin).tree, tip.tree, undefined), "stat", "summary");
			draft.write("\n");
		}
		draft.write(envelope.postscript + this.signature());
		return draft.bytes();
	}

	patch(envelope: Envelope, { id, commit }: ShownCommit, { paths }: Series): Uint8Array {
		const { repo, differ, format, settings } = this;
		const { attachment, sender, namesAuthor, signsOff } = settings;
		const [parent] = readCommit(repo, id).parents;
		const changes = differ.trees(parent && readCommit(repo, parent).tree, commit.tree, paths);
		const formats = [...differ.settings.formats].filter((name) => name !== "patch");
		const notes = settings.notes?.headed(id) ?? "";
		const delimiter = `\n--${attachment?.boundary}`;
		const parts = attachment && [
			"MIME-Version: 1.0",
			`Content-Type: multipart/mixed; boundary="${attachment.boundary}"`,
			`\nThis is a multi-part message in MIME format.${delimiter}`,
			"Content-Type: text/plain; charset=UTF-8; format=fixed\nContent-Transfer-Encoding: 8bit\n",
		];
		const draft = new Draft();
		draft.write(
			format.encode(
				this.letter(id, envelope, commit, { sender, namesAuthor, signsOff, parts }) + (notes && `---\n${notes}`),
			),
		);
		if (changes.length > 0) {
			draft.write(formats.includes("stat") && !notes ? "---\n" : "\n");
			if (this.print(draft, changes, ...formats)) {
				draft.write("\n");
				if (attachment) draft.write(`${delimiter}\n${partHeaders(envelope.fileName, attachment.disposition)}\n`);
			}
			this.print(draft, changes, "patch");
		}
		draft.write(envelope.postscript + (attachment ? `${delimiter}--\n\n\n` : this.signature()));
		return draft.bytes();
	}

	/** How one tree differs from another. */
	patchBetween(before: ObjectId, after: ObjectId): string {
		const draft = new Draft();
		this.print(draft, this.differ.trees(before, after, undefined), "patch");
		return decodeText(draft.bytes());
	}

	/** Returns whether that came to anything. */
	private print(draft: Draft, changes: readonly Change[], ...formats: DiffFormat[]): boolean {
		const { settings } = this.differ;
		const usual = settings.formats;
		settings.formats = new Set(formats);
		new DiffPrinter(this.differ, draft).print(changes);
		settings.formats = usual;
		return formats.length > 0;
	}

	private letter(name: string, { id, tag }: Envelope, commit: Commit, extras: Partial<MailExtras>): string {
		const { format, settings } = this;
		const layout = { ...format.settings, quotesFrom: settings.quotesFrom, charset: format.settings.encoding };
		const text = formatEmail(layout, format.style, commit, {
			tag: tag ?? "",
			keepsSubject: tag === undefined,
			headers: settings.headers,
			encodesHeaders: settings.encodesHeaders,
			...extras,
		});
		return `From ${id} Mon Sep 17 00:00:00 2001\n${this.threadHeaders(name)}${text}`;
	}

	private threadHeaders(name: string): string {
		const { references, repo } = this;
		const { thread } = this.settings;
		const all = references.map((each) => `<${each}>`);
		const replies = all.length > 0 ? `In-Reply-To: ${all.at(-1)}\nReferences: ${all.join("\n\t")}\n` : "";
		if (!thread) return replies;
		const own = `${name}.${clockOf(repo.context).now}.git.${currentIdentity(repo, "committer", "strict").email}`;
		if (thread === "deep" || name === "cover" || references.length === 0) references.push(own);
		return `Message-ID: <${own}>\n${replies}`;
	}

	private signature(): string {
		const { signature } = this.settings;
		return signature && `-- \n${signature.replace(/\n$/, "")}\n\n`;
	}
}

function partHeaders(name: string, disposition: string): string {
	return `Content-Type: text/x-patch; name="${name}"
Content-Transfer-Encoding: 8bit
Content-Disposition: ${disposition}; filename="${name}"
`;
}
