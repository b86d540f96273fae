/**
 * The folder `rebase-apply`, in which Git keeps an `am` between one command and the next:
 *
 *     0001, 0002, …      the mails                    info, msg, patch   the current one, as mailinfo left it
 *     next, last         two of their numbers         final-commit       its message
 *     threeway, sign, …  the options, as t or f       author-script      its author, as shell variables
 *     abort-safety       where am has left HEAD
 */

import {
	badInput,
	editFile,
	type Repository,
	shellAssignments,
	shellQuote,
	shellUnquote,
	shellWords,
	tidyMessage,
} from "@gitplumb/core/internal";
import { signoffLine, withTrailer } from "@gitplumb/history/internal";
import { infoField } from "../mail/info.js";
import { StateFolder, setMarker } from "../sequence/state.js";

const SETTING =
	/^(threeway|quiet|sign|utf8|keep|messageid|scissors|quoted-cr|apply-opt|dirtyindex|abort-safety|next|last)=(.*)$/s;
const AUTHOR = { NAME: "Author", EMAIL: "Email", DATE: "Date" } as const;

export class AmSession {
	private readonly repo: Repository;
	private readonly folder: StateFolder;

	constructor(repo: Repository) {
		this.repo = repo;
		this.folder = new StateFolder(repo, "rebase-apply");
	}

	/** As shell variables. Before a session has begun, the options are those of the config. */
	describe(): string {
		const { folder, repo } = this;
		const line = (name: string): string | undefined => folder.read(name)?.trim();
		const usual = (key: string): string => (repo.config.boolean(key) ? "t" : "f");
		const [next, last] = [line("next"), line("last")].map((text) => (/^\d+$/.test(text ?? "") ? text : undefined));
		const message = folder.read("final-commit");
		return shellAssignments({
			folder: folder.path,
			session: !repo.files.stat(folder.path) ? "" : line("rebasing") === "" ? "rebase" : next && last ? "am" : "stray",
			next,
			last,
			mail: `${folder.path}/${next?.padStart(4, "0")}`,
			threeway: line("threeway") ?? usual("am.threeWay"),
			messageid: line("messageid") ?? usual("am.messageId"),
			quiet: line("quiet") ?? "f",
			sign: line("sign") ?? "f",
			utf8: line("utf8") ?? "t",
			keep: line("keep") ?? "f",
			scissors: line("scissors"),
			quoted_cr: line("quoted-cr"),
			apply_options: shellWords(line("apply-opt") ?? "")
				.map((word) => ` ${shellQuote(word)}`)
				.join(""),
			was_dirty: line("dirtyindex") !== undefined,
			left_at: line("abort-safety"),
			signs_commits: repo.config.boolean("commit.gpgSign"),
			is_prepared: message !== undefined,
			subject: message?.split("\n", 1)[0],
			...this.author(),
		});
	}

	/** `next` is still to be set. Until then, the folder is only a stray one. */
	begin(mails: readonly string[]): void {
		const { folder, repo } = this;
		repo.files.makeDirectory(folder.path);
		try {
			repo.storage.share(folder.path);
			folder.write("applying", "");
			for (const [i, mail] of mails.entries()) folder.write(`${i + 1}`.padStart(4, "0"), mail);
			this.set(`last=${mails.length}`);
		} catch (error) {
			this.end();
			throw error;
		}
		setMarker(repo, "REBASE_HEAD", undefined);
	}

	set(setting: string): void {
		const [, name, value] = SETTING.exec(setting) ?? [];
		if (name === undefined) throw badInput(`unknown setting: ${setting}`);
		if (name === "dirtyindex" && !value) this.folder.remove(name);
		else this.folder.write(name, value ? `${value}\n` : "");
	}

	/** Makes the author and the message of a commit from what mailinfo has printed and written. */
	prepare(info: string): void {
		const { folder } = this;
		const message = tidyMessage(`${infoField(info, "Subject")}\n\n${folder.read("msg") ?? ""}`);
		const script = Object.entries(AUTHOR).map(
			([name, field]) => `GIT_AUTHOR_${name}=${shellQuote(infoField(info, field))}`,
		);
		folder.write("info", `${info}\n\n`);
		folder.writeLines("author-script", script);
		folder.write("final-commit", message);
	}

	signOff(): void {
		this.folder.write(
			"final-commit",
			withTrailer(this.repo.config, this.folder.read("final-commit") ?? "", signoffLine(this.repo)),
		);
	}

	edit(): void {
		editFile(this.repo.context, this.repo.config, `${this.folder.path}/final-commit`);
	}

	/** In this order, so that a mail is never passed over if this is cut short. */
	advance(): void {
		const { folder, repo } = this;
		folder.remove("final-commit", "author-script", "original-commit");
		this.set(`abort-safety=${repo.refs.resolve("HEAD").id ?? ""}`);
		this.set(`next=${Number(folder.read("next")) + 1}`);
	}

	end(): void {
		const { folder, repo } = this;
		const entries = repo.files.list(folder.path);
		folder.remove("next", ...(entries ?? []).map(({ name }) => name));
		if (entries) repo.files.removeDirectory(folder.path);
	}

	/** The file is never run, since a user may have edited it. */
	private author(): Record<string, string> {
		const lines = this.folder.lines("author-script");
		const values = Object.keys(AUTHOR).map((name) => {
			const start = `GIT_AUTHOR_${name}=`;
			const value = shellUnquote(lines.find((line) => line.startsWith(start))?.slice(start.length) ?? "")?.value;
			return [`author_${name.toLowerCase()}`, value];
		});
		return { ...Object.fromEntries(values), has_author: values.every(([, value]) => value !== undefined) };
	}
}
