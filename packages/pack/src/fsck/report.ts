/** Where the findings of a check go, and what they add up to. */

/** The bits of Git's exit status. */
export const Damage = { object: 1, reachable: 2, pack: 4, refs: 8, commitGraph: 16 } as const;

export class Report {
	status = 0;
	/** For standard output: what is missing, dangling or unreachable. */
	readonly print: (line: string) => void;
	/** For standard error. */
	readonly notify: (line: string) => void;
	readonly isVerbose: boolean;

	constructor(print: (line: string) => void, notify: (line: string) => void, isVerbose = false) {
		this.print = print;
		this.notify = notify;
		this.isVerbose = isVerbose;
	}

	error(damage: keyof typeof Damage, message: string): void {
		this.notify(`error: ${message}`);
		this.status |= Damage[damage];
	}
}
