/** The pages under docs/learn/. Each lesson is played in the playground's shell, so every output on them is real. */

import { LESSONS, type Lesson } from "@gitplumb/learn/internal";
import type { Installation } from "../../packages/playground/src/shell/machine.js";
import { Session } from "../../packages/playground/src/shell/session.js";
import { loadInstallation } from "../playground/installation.js";

const fileOf = (position: number): string => `${`${position + 1}`.padStart(2, "0")}-${LESSONS[position]?.name}.md`;
const linkTo = (position: number): string => `[${LESSONS[position]?.title}](${fileOf(position)})`;
const fenced = (language: string, text: string): string => `\`\`\`${language}\n${text}\`\`\``;

async function transcript(session: Session, lines: readonly string[]): Promise<string> {
	let text = "";
	for (const line of lines) {
		const { output, status } = await session.enter(line);
		// Only a conflict may end a command of a lesson with a failure.
		if (status !== 0 && !output.includes("CONFLICT")) throw new Error(`a lesson's command fails: ${line}\n${output}`);
		text += `$ ${line}\n${output.replace(/[ \t]+$/gm, "").replace(/[^\n]$/, "$&\n")}`;
	}
	return fenced("console", text);
}

async function pageOf(installation: Installation, position: number): Promise<string> {
	const { name, title, goal, setup, steps } = LESSONS[position] as Lesson;
	const session = new Session(installation, async (_, text) => text);
	await session.tutor.begin(position);
	await session.shell.run("export TERM=dumb NO_COLOR=1 COLUMNS=100");
	const parts = [
		`# ${position + 1}. ${title}`,
		goal,
		`To type along, run \`plumb learn ${name}\`.`,
		`<details><summary>How the repository is set up</summary>\n\n${fenced("sh", `plumb init\n${setup.join("\n")}\n`)}\n\n</details>`,
	];
	for (const [i, step] of steps.entries()) {
		parts.push(
			`## Step ${i + 1}`,
			step.text,
			`**Task:** ${step.task}`,
			await transcript(session, step.answer),
			step.moral,
		);
		if (step.look) parts.push(await transcript(session, step.look));
		if (session.tutor.progress.step !== i + 1)
			throw new Error(`${name}: step ${i + 1} is not done by its answer:\n${parts.join("\n")}`);
	}
	parts.push(`${position + 1 < LESSONS.length ? `Next: ${linkTo(position + 1)} · ` : ""}[All lessons](README.md)`);
	return `${parts.join("\n\n")}\n`;
}

/** By their paths. */
export async function lessonPages(): Promise<Record<string, string>> {
	const installation = await loadInstallation();
	const rows = LESSONS.map(({ name }, i) => `| ${i + 1} | ${linkTo(i)} | \`plumb learn ${name}\` |\n`);
	const pages = { "docs/learn/README.md": `| | Lesson | To type along |\n| --: | --- | --- |\n${rows.join("")}` };
	const played = LESSONS.map(async (_, i) => [`docs/learn/${fileOf(i)}`, await pageOf(installation, i)]);
	return { ...pages, ...Object.fromEntries(await Promise.all(played)) };
}
