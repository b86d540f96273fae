import type { Input } from "@gitplumb/cli";
import { badInput } from "@gitplumb/core/internal";
import { type Credential, parseCredential } from "./credential.js";

/** It ends at an empty line, since the program that writes it may keep its end of the pipe open. */
export async function readCredential(stdin: Input): Promise<Credential> {
	const lines: string[] = [];
	for await (const line of stdin.records("\n")) {
		if (line === "") break;
		lines.push(line);
	}
	const { credential, isSound } = parseCredential(lines.join("\n"));
	if (!isSound) throw badInput("unable to read credential from stdin: a line has no '='");
	return credential;
}
