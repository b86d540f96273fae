/** What the instructions of `--stdin` mean. */

import {
	badInput,
	isSpace,
	isValidRefName,
	type RefUpdate,
	type RefValue,
	type Repository,
} from "@gitplumb/core/internal";
import type { FieldReader } from "./fields.js";
import { valueNamed } from "./values.js";

export type Control = "start" | "prepare" | "commit" | "abort";
export type Instruction = { readonly control: Control } | { readonly verb: string; readonly update: RefUpdate };

type Change = Pick<RefUpdate, "value" | "expected">;

const VERB = /^(?:((?:symref-)?(?:update|create|delete|verify)|option) |(start|prepare|commit|abort)[\n\0]$)/;

export class InstructionReader {
	private readonly repo: Repository;
	private readonly fields: FieldReader;
	private readonly alwaysNoDeref: boolean;
	/** The verb and the ref, with which messages begin. */
	private subject = "";

	constructor(repo: Repository, fields: FieldReader, noDeref: boolean) {
		this.repo = repo;
		this.fields = fields;
		this.alwaysNoDeref = noDeref;
	}

	async *read(): AsyncIterable<Instruction> {
		const { fields } = this;
		let noDeref = this.alwaysNoDeref;
		for (let record = await fields.begin(); record !== undefined; record = await fields.begin()) {
			const shown = record.replace(/\0$/, "");
			if (record === fields.terminator) throw badInput("empty command in input");
			if (isSpace(record[0])) throw badInput(`whitespace before command: ${shown}`);
			const [, verb, control] = VERB.exec(record) ?? [];
			if (control !== undefined) yield { control: control as Control };
			else if (verb === undefined) throw badInput(`unknown command: ${shown}`);
			else if (verb === "option") {
				if (record !== `option no-deref${fields.terminator}`)
					throw badInput(`option unknown: ${shown.slice("option ".length)}`);
				noDeref = true;
			} else {
				yield { verb, update: await this.update(verb, noDeref) };
				noDeref = this.alwaysNoDeref;
			}
		}
	}

	private async update(verb: string, noDeref: boolean): Promise<RefUpdate> {
		if (!noDeref && (verb === "symref-delete" || verb === "symref-verify"))
			throw badInput(`${verb}: cannot operate with deref mode`);
		const name = checkedName(this.fields.first(verb.length + 1));
		if (name === undefined) throw badInput(`${verb}: missing <ref>`);
		this.subject = `${verb} ${name}`;
		const change = verb.startsWith("symref-") ? await this.symbolicChange(verb) : await this.plainChange(verb);
		this.fields.end(this.subject);
		return { name, noDeref, ...change };
	}

	private async plainChange(verb: string): Promise<Change> {
		if (verb === "verify") return { expected: (await this.object("<old-oid>")) ?? null };
		if (verb === "delete") {
			const expected = await this.object("<old-oid>");
			if (expected === null) throw this.fault("zero <old-oid>");
			return { value: null, expected };
		}
		const value = await this.object("<new-oid>", verb === "update");
		if (value === undefined) throw this.fault("missing <new-oid>");
		if (verb === "update") return { value, expected: await this.object("<old-oid>") };
		if (value === null) throw this.fault("zero <new-oid>");
		return { value, expected: null };
	}

	private async symbolicChange(verb: string): Promise<Change> {
		const name = checkedName(await this.fields.next(this.subject));
		const target = name === undefined ? undefined : { target: name };
		if (verb === "symref-verify") return { expected: target ?? null };
		if (verb === "symref-delete") return { value: null, expected: target };
		if (!target) throw this.fault("missing <new-target>");
		return { value: target, expected: verb === "symref-create" ? null : await this.oldSymbolicValue() };
	}

	private async oldSymbolicValue(): Promise<RefValue | null | undefined> {
		// With -z, a record that has a space or is a verb begins the next instruction.
		const kind = await this.fields.next(this.subject, /^(?!(start|prepare|commit|abort)$)[^ ]*$/);
		if (kind === undefined) return undefined;
		const text = await this.fields.next(this.subject, kind === "" ? /^$/ : undefined);
		if (kind === "" && !text) return undefined;
		if (!text) throw this.fault("expected old value");
		if (kind !== "ref" && kind !== "oid") throw this.fault(`invalid arg '${kind}' for old value`);
		const value = kind === "oid" ? valueNamed(this.repo, text) : isValidRefName(text) ? { target: text } : undefined;
		if (value === undefined) throw this.fault(`invalid ${kind}: ${text}`);
		return value;
	}

	/** `null` stands for zeros, and nothing for a field that is left out. */
	private async object(label: string, emptyIsZero = false): Promise<RefValue | null | undefined> {
		const text = await this.fields.next(this.subject);
		if (text) {
			const value = valueNamed(this.repo, text);
			if (value === undefined) throw this.fault(`invalid ${label}: ${text}`);
			return value;
		}
		if (this.fields.terminator === "\n" && !this.fields.isCutShort()) return text === undefined ? undefined : null;
		if (text === undefined) throw this.fault(`unexpected end of input when reading ${label}`);
		if (emptyIsZero) this.repo.context.notify(`warning: ${this.subject}: missing ${label}, treating as zero`);
		return emptyIsZero ? null : undefined;
	}

	private fault(problem: string): Error {
		return badInput(`${this.subject}: ${problem}`);
	}
}

function checkedName(name: string | undefined): string | undefined {
	if (name && !isValidRefName(name)) throw badInput(`invalid ref format: ${name}`);
	return name || undefined;
}
