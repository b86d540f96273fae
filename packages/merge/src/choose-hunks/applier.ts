/** Takes the chosen hunks to where the purpose wants them. */

import type { Call } from "@gitplumb/cli";
import { Application } from "../patch/application.js";
import type { FilePatch } from "../patch/model.js";
import type { Purpose } from "./modes.js";
import { type FileChoice, type Piece, patchOf } from "./pieces.js";
import { plainPiece, type Screen } from "./screen.js";

export class Applier {
	private readonly call: Pick<Call, "repo" | "perform" | "stdout">;
	private readonly purpose: Purpose;
	private readonly screen: Screen;
	private readonly unidiffZero: boolean;

	constructor(call: Applier["call"], purpose: Purpose, screen: Screen, unidiffZero: boolean) {
		this.call = call;
		this.purpose = purpose;
		this.screen = screen;
		this.unidiffZero = unidiffZero;
	}

	/** Whether all those pieces would apply. */
	fits(file: FileChoice, pieces: readonly Piece[]): Promise<boolean> {
		const { destination, undoes } = this.purpose;
		return this.attempt(patchOf(file, pieces, undoes), destination === "index" ? "index" : "files", true);
	}

	/** Returns false if it fails to. */
	async apply(file: FileChoice): Promise<boolean> {
		const { screen } = this;
		const { destination, undoes } = this.purpose;
		const chosen = file.pieces.filter(({ answer }) => answer === "y");
		if (chosen.length === 0) return true;
		const patch = patchOf(file, chosen, undoes);
		if (destination !== "both") return this.attempt(patch, destination, false);
		const [fitsIndex, fitsFiles] = [await this.attempt(patch, "index", true), await this.attempt(patch, "files", true)];
		if (fitsIndex && fitsFiles)
			return (await this.attempt(patch, "index", false)) && this.attempt(patch, "files", false);
		if (fitsIndex) screen.write(file.header.join("") + chosen.map(plainPiece).join(""));
		else {
			screen.say("error", "The selected hunks do not apply to the index!");
			if (await screen.confirm("Apply them to the worktree anyway? ")) return this.attempt(patch, "files", false);
			screen.say("error", "Nothing was applied.\n");
		}
		return true;
	}

	private async attempt(patch: FilePatch, destination: "index" | "files", check: boolean): Promise<boolean> {
		const { repo, perform, stdout } = this.call;
		stdout.flush();
		const application = new Application(
			repo,
			{ destination, check, unidiffZero: this.unidiffZero },
			repo.context.notify,
		);
		application.inspect([patch], "<stdin>");
		const { failed } = await perform(application.apply([patch]));
		const complaint = application.whitespace.conclude(!check);
		if (complaint) repo.context.notify(`error: ${complaint}`);
		return !failed && !complaint;
	}
}
