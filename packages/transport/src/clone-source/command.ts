import { badUsage, type Command, defineCommand, flag } from "@gitplumb/cli";
import { badInput, type Context, isAbsolute, joinPath, PlumbError, resolvePath } from "@gitplumb/core/internal";
import { displayUrl } from "../address/url.js";
import { isBundle, localRepository } from "../cloning/source.js";

/** The last part of an address that means something to people: `project` for `host:group/project.git/`. */
function directoryFor(address: string, isBare: boolean): string {
	const path = displayUrl(address)
		.replace(/^[^/]*:\/\//, "")
		.replace(/^[^/]*@/s, "")
		.replace(/[/\s]+$/, "")
		.replace(/(?<=.)\/+\.git$/s, "");
	const last = (path.includes("/") ? path : path.replace(/:\d*$/, "")).replace(/^.*[/:]/s, "");
	const name = last
		.replace(/\.git$/, "")
		.replace(/[^!-~\x80-\uffff]+/g, " ")
		.trim();
	if (name === "")
		throw badInput("No directory name could be guessed.\nPlease specify a directory on the command line");
	return isBare ? `${name}.git` : name;
}

/** A path is made absolute, since later fetches start in another directory. */
function urlFor(context: Context, address: string): string {
	const { cwd, env, host } = context;
	if (localRepository(context, address) !== undefined) {
		const here = env.PWD?.startsWith("/") && host.files.realPath(env.PWD) === host.files.realPath(cwd) ? env.PWD : cwd;
		return isAbsolute(address, cwd) ? address : joinPath(here, address);
	}
	if (address.includes(":")) return address;
	if (isBundle(context, resolvePath(cwd, address)))
		throw new PlumbError("UNSUPPORTED", `'${address}' is a bundle, which plumb cannot clone from`);
	throw badInput(`repository '${address}' does not exist`);
}

export const command: Command = defineCommand({
	name: "clone-source",
	summary: "Print the URL under which a clone remembers its source",
	usage: ["[--name [--bare]] <repository>"],
	internal: true,
	standalone: true,
	options: { name: flag("print a name for the clone's directory"), bare: flag("for a bare one") },
	run({ options, operands: [address, extra], context, stdout }) {
		if (address === undefined || extra !== undefined) throw badUsage();
		stdout.line(options.name ? directoryFor(address, options.bare ?? false) : urlFor(context, address));
	},
});
