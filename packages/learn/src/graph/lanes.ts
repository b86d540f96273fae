/** The lines that join commits to their parents, in a terminal's left margin. Each lane waits for one commit. */

export class Lanes {
	private readonly waitingFor: (string | undefined)[] = [];

	/** The margin of a line on which nothing happens. */
	passing(): string {
		return this.row(-1, "");
	}

	/** The margins for a commit: where lanes join before it, its own line, and where they part after it. */
	visit(commit: string, parents: readonly string[]): { join?: string; own: string; fork?: string } {
		const { waitingFor } = this;
		const [lane = this.freeLane(0), ...joining] = waitingFor.flatMap((id, i) => (id === commit ? i : []));
		const join = joining.length > 0 && this.connect(lane, joining, "┴╯");
		for (const other of joining) waitingFor[other] = undefined;
		waitingFor[lane] = parents[0];
		const own = this.row(lane, "●");
		const parting = parents.slice(1).map((parent) => {
			const other = this.freeLane(lane + 1);
			waitingFor[other] = parent;
			return other;
		});
		return { own, ...(join && { join }), ...(parting.length > 0 && { fork: this.connect(lane, parting, "┬╮") }) };
	}

	private freeLane(from: number): number {
		return this.waitingFor[from] === undefined ? from : this.freeLane(from + 1);
	}

	private row(lane: number, mark: string): string {
		return Array.from(this.waitingFor, (id, i) => (i === lane ? mark : id ? "│" : " "))
			.join(" ")
			.trimEnd();
	}

	/** `marks` has the character for a lane on the way, and that for the last. */
	private connect(lane: number, others: readonly number[], marks: string): string {
		const last = others.at(-1) ?? lane;
		const cell = (id: string | undefined, i: number): string => {
			if (i < lane || i > last) return id ? "│ " : "  ";
			if (i === last) return `${marks[1]} `;
			return `${i === lane ? "├" : others.includes(i) ? marks[0] : id ? "┼" : "─"}─`;
		};
		return Array.from(this.waitingFor, cell).join("").trimEnd();
	}
}
