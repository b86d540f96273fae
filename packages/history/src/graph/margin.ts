/** What stands at the start of each line of a log: the text of `--line-prefix`, and a row of the graph. */

import type { Graph } from "./graph.js";

export class Margin {
	readonly graph: Graph | undefined;
	private readonly prefix: string;

	constructor(graph: Graph | undefined, prefix = "") {
		this.graph = graph;
		this.prefix = prefix;
	}

	/** For a commit's first line. The graph may need some lines of its own before that. */
	opening(): string {
		let rows = this.next();
		while (this.graph?.isBeforeCommit) rows += `\n${this.next()}`;
		return rows;
	}

	next(): string {
		return this.prefix + (this.graph?.next() ?? "");
	}

	/** For an empty line, or a line of a diff. */
	padding(): string {
		return this.prefix + (this.graph?.padding() ?? "");
	}

	/** The text with a margin on each line but the first, and then the rows that the graph still needs. */
	beside(text: string): string {
		if (!this.graph && this.prefix === "") return text;
		let result = text.replace(/\n(?!$)/g, () => `\n${this.next()}`);
		while (this.graph?.isDone === false) result += text.endsWith("\n") ? `${this.next()}\n` : `\n${this.next()}`;
		return result;
	}
}
