/** `--graph`: a supply of rows, to be put in front of the lines that describe each commit. */

import { attempt, type CommitNode, parseColor, type Repository } from "@gitplumb/core/internal";
import { isSettled, type Junction, layOut } from "./layout.js";
import {
	type Approach,
	armedParents,
	commitRow,
	drift,
	forkRow,
	straightRow,
	waitingRow,
	wideningRow,
} from "./rows.js";

const HUES = ["red", "green", "yellow", "blue", "magenta", "cyan"];

export function graphColors({ config, context }: Repository): string[] {
	const names = config.string("log.graphColors")?.replace(/,$/, "").split(",") ?? [
		...HUES,
		...HUES.map((hue) => `bold ${hue}`),
	];
	const colors: string[] = [];
	for (const name of names) {
		if (!attempt(() => colors.push(parseColor(name))))
			context.notify(`warning: ignored invalid color '${name}' in log.graphColors`);
	}
	return colors;
}

/** The rows that a commit still needs, by kind. Further ones are straight. */
type Due = "gap" | "widening" | "commit" | "fork" | "drift";

export class Graph {
	private readonly colors: readonly string[];
	private colorsUsed = 0;
	private junction: Junction = layOutNothing();
	private courses: Junction["courses"] = [];
	private due: Due[] = [];
	private symbol = "*";
	private approach: Approach = {};
	private straight: string | undefined;

	constructor(colors: readonly string[]) {
		this.colors = colors;
	}

	/** The number of columns in each row of the present commit. */
	get width(): number {
		return this.junction.width;
	}

	/** Moves on to the next commit. `parents` are those that will be listed. */
	advance(commit: CommitNode, parents: readonly CommitNode[], symbol: string): void {
		const { colors } = this;
		const junction = layOut(this.junction.below, commit, parents, (isFresh) => {
			if (isFresh) this.colorsUsed++;
			return colors[(this.colorsUsed - 1) % colors.length] ?? "";
		});
		const hasNeighbours = junction.lane < junction.above.length - 1;
		this.due = [
			// The last commit was not shown after all.
			...(this.due.length > 0 ? (["gap"] as const) : []),
			...new Array<Due>(hasNeighbours ? 2 * armedParents(junction) : 0).fill("widening"),
			"commit",
			...(parents.length > 1 ? (["fork"] as const) : []),
			...(isSettled(junction.courses) ? [] : (["drift"] as const)),
		];
		this.junction = junction;
		this.courses = junction.courses;
		this.symbol = symbol;
		this.straight = undefined;
	}

	/** Whether the commit's own row is still to come. */
	get isBeforeCommit(): boolean {
		return this.due.includes("commit");
	}

	/** Whether the lines have come to rest, so that the next commit can follow. */
	get isDone(): boolean {
		return this.due.length === 0;
	}

	/** The start of an empty line, or of a line of a diff. It is never the commit's own row. */
	padding(): string {
		if (this.due[0] !== "commit") return this.next();
		this.approach = {};
		return waitingRow(this.junction).toString();
	}

	next(): string {
		const { junction, approach, due } = this;
		const kind = due.shift();
		if (kind) this.approach = {};
		switch (kind) {
			case "gap":
				return "...".padEnd(junction.width);
			case "widening":
				return wideningRow(junction, 2 * armedParents(junction) - 1 - due.indexOf("commit"), approach).toString();
			case "commit":
				return commitRow(junction, this.symbol, approach).toString();
			case "fork":
				this.approach = { pushedAfter: junction.lane, isSpreading: junction.spread > 0 };
				return forkRow(junction).toString();
			case "drift": {
				const { row, drawn, courses } = drift(junction, this.courses);
				this.courses = courses;
				this.approach = { drifting: drawn };
				if (!isSettled(courses)) due.push("drift");
				return row.toString();
			}
			case undefined:
				this.straight ??= straightRow(junction.below, junction.width).toString();
				return this.straight;
		}
	}
}

function layOutNothing(): Junction {
	return { above: [], below: [], lane: 0, parents: [], leansLeft: false, spread: 0, width: 0, courses: [] };
}
