/** The dispatcher: `plumb [<options>] <command> [<arguments>]`. The command runs in this same process. */

import { USAGE_STATUS, UsageError } from "@gitplumb/cli";
import { exitWith, thisLaunch } from "@gitplumb/cli/node";
import { encodeText } from "@gitplumb/core/internal";
import { fs, nodeFiles } from "@gitplumb/core/internal/node";
import { commandNames, loadBinary } from "./binaries.js";
import { applyGlobalOptions } from "./global-options.js";
import { unknownCommandMessage } from "./suggest.js";
import { USAGE } from "./usage.js";

function refuse(message: string, status: number): never {
	fs.writeSync(2, encodeText(message));
	return process.exit(status);
}

try {
	const launch = applyGlobalOptions(thisLaunch(), nodeFiles);
	const [name, ...args] = launch.args;
	if (name === undefined) refuse(`${USAGE}\nSee 'plumb help' for the commands.\n`, 1);
	const binary = loadBinary(name) ?? refuse(unknownCommandMessage(name, commandNames()), 1);
	void binary.start({ ...launch, args });
} catch (error) {
	if (error instanceof UsageError) refuse(`${error.message}\n${USAGE}`, USAGE_STATUS);
	exitWith(error);
}
