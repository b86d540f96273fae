/** The lesson beside the terminal: what was just learned, and what to do now. */

import { LESSONS, type Step, type Tutor } from "@gitplumb/learn/internal";
import { button, byId, element, marked } from "./dom.js";

type Submit = (line: string) => void;

const paragraphs = (text: string): HTMLElement[] => text.split("\n\n").map((part) => element("p", "", ...marked(part)));

export class LessonPanel {
	private readonly tutor: Tutor;
	private readonly submit: Submit;
	private readonly status = element("p", "status");
	private readonly choice = byId<HTMLSelectElement>("lessons");
	private shown: Step | "finished" | undefined;

	constructor(tutor: Tutor, submit: Submit) {
		this.tutor = tutor;
		this.submit = submit;
		this.status.role = "status";
		// A hint or an answer may unfold below the panel's edge.
		const reveal = ({ target }: Event): void =>
			(target as Element).closest(".present > [open]")?.scrollIntoView({ block: "nearest" });
		byId("lesson").addEventListener("toggle", reveal, { capture: true });
		this.choice.append(...LESSONS.map(({ name, title }, i) => new Option(`${i + 1}. ${title}`, name)));
		// The arrow keys change a closed list's value, so that alone must not throw the learner's work away.
		this.choice.addEventListener("change", () => this.labelButton());
		byId("choice").addEventListener("submit", (event) => {
			event.preventDefault();
			submit(`lesson ${this.choice.value}`);
		});
	}

	update(isNewLesson: boolean): void {
		const { lesson, step, progress } = this.tutor;
		const finding = progress.finding ?? "";
		if (this.status.dataset.finding !== finding) this.status.replaceChildren("Not yet: ", ...marked(finding));
		this.status.dataset.finding = finding;
		if (!isNewLesson && this.shown === (step ?? "finished")) return;
		this.shown = step ?? "finished";
		this.choice.value = lesson.name;
		this.labelButton();
		const done = lesson.steps.slice(0, progress.step).map((each, i) => this.doneStep(each, i));
		const last = step ? this.presentStep(step) : this.ending();
		const heading = [
			element("p", "eyebrow", `Lesson ${progress.lesson + 1} of ${LESSONS.length}`),
			element("h2", "", lesson.title),
		];
		byId("lesson").replaceChildren(...heading, ...paragraphs(lesson.goal), ...done, last);
		byId("lesson").scrollTop = 0;
		if (done.length > 0) for (const part of [last, done.at(-1)]) part?.scrollIntoView({ block: "nearest" });
	}

	private labelButton(): void {
		const isOther = this.choice.value !== this.tutor.lesson.name;
		byId("go").textContent = isOther ? "Start" : "Restart";
		byId("go").classList.toggle("primary", isOther);
	}

	private doneStep({ moral, look }: Step, position: number): HTMLElement {
		const showing = look ? [element("p", "aside", "See for yourself:"), ...this.commands(look)] : [];
		const card = element(
			"details",
			"card done",
			element("summary", "", `✓ Step ${position + 1}`),
			...paragraphs(moral),
			...showing,
		);
		card.open = position === this.tutor.progress.step - 1;
		return card;
	}

	private presentStep({ text, task, hint, answer }: Step): HTMLElement {
		const { progress, lesson } = this.tutor;
		return element(
			"div",
			"card present",
			element("h3", "", `Step ${progress.step + 1} of ${lesson.steps.length}`),
			...paragraphs(text),
			element("p", "task", ...marked(task)),
			this.status,
			element("details", "", element("summary", "", "Hint"), ...paragraphs(hint)),
			element("details", "", element("summary", "", "Answer"), ...this.commands(answer)),
		);
	}

	private ending(): HTMLElement {
		const following = LESSONS[this.tutor.progress.lesson + 1];
		return element(
			"div",
			"card finished",
			element("h3", "", "Lesson finished"),
			element(
				"p",
				"",
				following ? "Look around for as long as you like." : "That was the last one. The terminal is yours.",
			),
			following ? button("primary", `Next: ${following.title}`, () => this.submit("next")) : "",
		);
	}

	private commands(lines: readonly string[]): HTMLElement[] {
		return lines.map((line) =>
			Object.assign(
				button("command", line, () => this.submit(line)),
				{ title: "Run this" },
			),
		);
	}
}
