/** Leads through the lessons: it knows where the learner is, looks at the repository, and says what comes next. */

import { badInput, type Context, findRepository, PlumbError } from "@gitplumb/core/internal";
import { LESSONS } from "../lessons/all.js";
import { printable } from "../printable.js";
import { lessonEnvironment, PROJECT, setupScript } from "./home.js";
import type { Lesson, Step } from "./lesson.js";
import { Scene } from "./scene.js";

/** All that a tutor remembers. */
export interface Progress {
	lesson: number;
	/** One past the last, once the lesson is finished. */
	step: number;
	/** What was amiss at the last look. */
	finding?: string | undefined;
	/** Whether the hint has been given for that. */
	isHinted?: boolean | undefined;
}

export interface Remark {
	readonly kind: "title" | "step" | "text" | "task" | "done" | "finished" | "pending" | "hint" | "command" | "line";
	readonly text: string;
}

/** What the learner can say to the tutor. */
export const TUTOR_WORDS = {
	hint: "get a nudge",
	answer: "see one way to do the task",
	task: "read the task again",
	restart: "begin this lesson anew",
	next: "go to the next lesson",
	lessons: "list the lessons",
	lesson: "go to one, by its number or name",
} as const;

export type TutorWord = keyof typeof TUTOR_WORDS;

export function isTutorWord(word: string): word is TutorWord {
	return Object.hasOwn(TUTOR_WORDS, word);
}

export function findLesson(wanted: string): number {
	const position = LESSONS.findIndex(({ name }, i) => name === wanted || `${i + 1}` === wanted);
	if (position < 0)
		throw badInput(
			`there is no lesson '${printable(wanted)}': give a number from 1 to ${LESSONS.length}, or a name from 'plumb learn --list'`,
		);
	return position;
}

export function listLessons(): string[] {
	return LESSONS.map(({ name, title }, i) => `${`${i + 1}`.padStart(2)}  ${name.padEnd(18)}${title}`);
}

/** Runs a script of shell in that context, and fails if it does. */
export type ScriptRunner = (script: string, context: Context) => Promise<void>;

export class Tutor {
	progress: Progress;
	private readonly home: string;
	private readonly context: Context;
	private readonly runScript: ScriptRunner;

	constructor(outer: Context, home: string, runScript: ScriptRunner, progress: Progress = { lesson: 0, step: 0 }) {
		this.home = home;
		this.context = { ...outer, cwd: `${home}/${PROJECT}`, env: lessonEnvironment(home, outer.env), notify(): void {} };
		this.runScript = runScript;
		this.progress = progress;
	}

	get lesson(): Lesson {
		return LESSONS[this.progress.lesson] as Lesson;
	}

	get step(): Step | undefined {
		return this.lesson.steps[this.progress.step];
	}

	async begin(position: number): Promise<Remark[]> {
		await this.runScript(setupScript(this.home, LESSONS[position] as Lesson), { ...this.context, cwd: "/" });
		this.progress = { lesson: position, step: 0 };
		this.progress.finding = this.examine();
		return [
			{ kind: "title", text: `Lesson ${position + 1} of ${LESSONS.length}: ${this.lesson.title}` },
			{ kind: "text", text: this.lesson.goal },
			...this.present(),
		];
	}

	/** After each line that the learner has typed. One that failed, went astray or tried in vain earns the hint. */
	review(hasFailed: boolean, typed = ""): Remark[] {
		const remarks: Remark[] = [];
		const before = this.progress;
		let finding = this.examine();
		for (let { step } = this; step && finding === undefined; step = this.step) {
			remarks.push({ kind: "done", text: step.moral });
			if (step.look) remarks.push({ kind: "line", text: "See for yourself:" }, ...step.look.map(asCommand));
			this.progress = { lesson: before.lesson, step: this.progress.step + 1 };
			finding = this.progress.finding = this.examine();
		}
		if (remarks.length > 0) return [...remarks, ...this.present()];
		if (!this.step || finding === undefined) return [];
		const isNew = finding !== before.finding;
		const decisive = /plumb (?:--explain |-C \S+ )*(\S+)/.exec(this.step.answer.at(-1) ?? "")?.[1];
		const isAttempt = typed.split(/[\s();|]/).some((word) => word === decisive);
		const hints = (hasFailed || isNew || isAttempt) && !before.isHinted;
		this.progress = { ...before, finding, isHinted: hints || before.isHinted };
		return [{ kind: "pending", text: finding }, ...(hints ? [{ kind: "hint", text: this.step.hint } as const] : [])];
	}

	async obey(word: TutorWord, operand?: string): Promise<Remark[]> {
		const { step, progress } = this;
		if (word === "restart") return this.begin(progress.lesson);
		if (word === "lesson" && operand !== undefined) return this.begin(findLesson(operand));
		if (word === "next" && progress.lesson + 1 < LESSONS.length) return this.begin(progress.lesson + 1);
		if (word === "next") return [{ kind: "text", text: "This is the last lesson. Type `lessons` for the list." }];
		if (word === "lesson" || word === "lessons")
			return [
				...listLessons().map((text) => ({ kind: "line", text }) as const),
				{ kind: "text", text: "Type `lesson 3` or `lesson reset` to go to one." },
			];
		if (!step || word === "task") return this.present();
		return word === "hint" ? [{ kind: "hint", text: step.hint }] : step.answer.map(asCommand);
	}

	private present(): Remark[] {
		const { step, lesson, progress } = this;
		if (step)
			return [
				{ kind: "step", text: `Step ${progress.step + 1} of ${lesson.steps.length}` },
				{ kind: "text", text: step.text },
				{ kind: "task", text: step.task },
			];
		const following = LESSONS[progress.lesson + 1];
		const onward = following ? `Look around, or type \`next\` for “${following.title}”.` : "It was the last one.";
		return [{ kind: "finished", text: `Lesson finished. ${onward}` }];
	}

	/** What keeps the present step from being done. */
	private examine(): string | undefined {
		const { step } = this;
		if (!step) return undefined;
		try {
			// Naming the directory keeps a repository further up from standing in for one that was deleted.
			const env = { ...this.context.env, GIT_DIR: `${this.context.cwd}/.git` };
			const repo = findRepository({ ...this.context, env });
			try {
				return step.check(new Scene(repo));
			} finally {
				repo.close();
			}
		} catch (error) {
			if (!(error instanceof PlumbError)) throw error;
			return `The repository cannot be read (${printable(error.message)}). Type \`restart\` for a new one.`;
		}
	}
}

function asCommand(text: string): Remark {
	return { kind: "command", text };
}
