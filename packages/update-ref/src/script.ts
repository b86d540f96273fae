/**
 * Carries out the instructions of `--stdin`.
 *
 *     open --start--> started --prepare--> prepared --commit or abort--> closed --start--> started
 *
 * At the end of the input an open transaction is committed, and a started or prepared one is aborted.
 */

import type { Call } from "@gitplumb/cli";
import { badInput, PlumbError, RefTransaction, type RefUpdate, type RefValue } from "@gitplumb/core/internal";
import type { Control, Instruction } from "./instructions.js";

export interface ScriptSettings extends Pick<RefUpdate, "message" | "createReflog"> {
	/** Go on without the updates that are rejected, and list those. */
	readonly partial: boolean | undefined;
}

type Io = Pick<Call, "repo" | "stdout" | "perform" | "context">;

export class Script {
	private readonly call: Io;
	private readonly settings: ScriptSettings;
	private readonly creations = new WeakSet<RefUpdate>();
	private transaction: RefTransaction;
	private state: "open" | "started" | "prepared" | "closed" = "open";

	constructor(call: Io, settings: ScriptSettings) {
		this.call = call;
		this.settings = settings;
		this.transaction = new RefTransaction(call.repo, settings);
	}

	async run(instructions: AsyncIterable<Instruction>): Promise<void> {
		const { message, createReflog } = this.settings;
		try {
			for await (const instruction of instructions) {
				this.checkAllowed("control" in instruction ? instruction.control : undefined);
				if ("control" in instruction) await this.control(instruction.control);
				else {
					const update = { ...instruction.update, message, createReflog };
					if (instruction.verb === "create") this.creations.add(update);
					this.transaction.add(update);
				}
			}
			if (this.state === "open") await this.commit();
			else if (this.state !== "closed") this.transaction.abort();
		} finally {
			this.transaction.release();
		}
	}

	private checkAllowed(control: Control | undefined): void {
		const { state } = this;
		if (state === "started" && control === "start") throw badInput("cannot restart ongoing transaction");
		if (state === "prepared" && control !== "commit" && control !== "abort")
			throw badInput("prepared transactions can only be closed");
		if (state === "closed" && control !== "start") throw badInput("transaction is closed");
	}

	private async control(control: Control): Promise<void> {
		try {
			if (control === "prepare") await this.call.perform(this.transaction.prepare());
			else if (control === "commit") await this.commit();
			else if (control === "abort") this.transaction.abort();
			else if (this.state === "closed") this.transaction = new RefTransaction(this.call.repo, this.settings);
		} catch (error) {
			throw error instanceof PlumbError ? error.within(control) : error;
		}
		this.state = control === "start" ? "started" : control === "prepare" ? "prepared" : "closed";
		this.call.stdout.line(`${control}: ok`);
		this.call.stdout.flush();
	}

	private async commit(): Promise<void> {
		const { repo, stdout, context } = this.call;
		await this.call.perform(this.transaction.prepare());
		this.transaction.commit();
		const spell = (value: RefValue | null | undefined): string =>
			value === undefined ? "(null)" : value && "id" in value ? value.id : repo.format.zero;
		for (const { name, update, error } of this.transaction.rejected) {
			context.notify(`error: ${error.message}`);
			// Git turns a bad new value down before a `create` has been given its old value of zeros.
			const isEarly = error.reason === "invalid new value provided" && this.creations.has(update);
			const expected = isEarly ? undefined : update.expected;
			stdout.line(`rejected ${name} ${spell(update.value)} ${spell(expected)} ${error.reason}`);
		}
	}
}
