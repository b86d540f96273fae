import type { Config } from "../config/config.js";
import type { Context } from "../context.js";
import { PlumbError } from "../errors.js";
import { shellCall } from "./call.js";

/** The user's editor, as a line of shell. Nothing on a terminal too simple for the default one. */
export function chosenEditor({ env }: Context, config: Config): string | undefined {
	const isDumb = (env.TERM ?? "dumb") === "dumb";
	return (
		env.GIT_EDITOR ??
		config.string("core.editor") ??
		(isDumb ? undefined : env.VISUAL) ??
		env.EDITOR ??
		(isDumb ? undefined : "vi")
	);
}

/** Returns once the user has left the editor. */
export function editFile(context: Context, config: Config, path: string): void {
	const editor = chosenEditor(context, config);
	if (editor === undefined) throw new PlumbError("PROGRAM_FAILED", "Terminal is dumb, but EDITOR unset");
	if (editor === ":") return;
	const { status } = context.host.programs.run(shellCall(context, editor, [path]), {
		input: "inherit",
		stdout: "inherit",
	});
	if (status !== 0) throw new PlumbError("PROGRAM_FAILED", `there was a problem with the editor '${editor}'`);
}
