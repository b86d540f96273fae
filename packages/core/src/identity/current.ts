/** The user's identity now: from the environment, else the config, else the machine's own records. */

import type { Config } from "../config/config.js";
import { accountOf } from "../config/values.js";
import type { Context } from "../context.js";
import { clockOf, localTimestamp, type Timestamp } from "../date/clock.js";
import { parseDate } from "../date/parse.js";
import { badInput, PlumbError } from "../errors.js";
import { readText, unlessRefused } from "../host/files.js";
import { cleanIdentityPart, type Identity } from "./identity.js";

export type Role = "author" | "committer";

interface Settings {
	readonly context: Context;
	readonly config: Config;
}

const ADVICE = [
	"",
	"*** Please tell me who you are.",
	"",
	"Set your name and email address for every repository, or leave out --global for this one:",
	"",
	'  plumb config --global user.name "Your Name"',
	'  plumb config --global user.email "you@example.com"',
	"",
];

/** `"strict"` refuses a poor guess, as a commit must. A reflog takes whatever there is. */
export function currentIdentity({ context, config }: Settings, role: Role, rigor: "strict" | "lenient"): Identity {
	const { env, host } = context;
	context.observer?.({ kind: "identity-used", role });
	const given = (field: string): string | undefined =>
		env[`GIT_${role}_${field}`.toUpperCase()] ?? (config.string(`${role}.${field}`) || config.string(`user.${field}`));
	const refuseIf = (condition: boolean | undefined, message: string): void => {
		const heading = `${role === "author" ? "Author" : "Committer"} identity unknown`;
		if (condition && rigor === "strict") throw new PlumbError("NO_IDENTITY", message, [heading, ...ADVICE]);
	};

	let email = given("email");
	if (email === undefined) {
		refuseIf(config.boolean("user.useConfigOnly"), "no email was given and auto-detection is disabled");
		email = env.EMAIL || `${host.system.userName()}@${mailDomain(context)}`;
		refuseIf(email.endsWith(".(none)"), `unable to auto-detect email address (got '${email}')`);
	}
	let name = given("name");
	if (name === undefined) {
		refuseIf(config.boolean("user.useConfigOnly"), "no name was given and auto-detection is disabled");
		name = fullName(context);
	}
	refuseIf(name === "", `empty ident name (for <${email}>) not allowed`);
	if (rigor === "strict" && cleanIdentityPart(name) === "") {
		throw new PlumbError("NO_IDENTITY", `name consists only of disallowed characters: ${name}`);
	}
	const date = env[`GIT_${role.toUpperCase()}_DATE`];
	return {
		name: cleanIdentityPart(name || host.system.userName()),
		email: cleanIdentityPart(email),
		...momentOf(context, date),
	};
}

function momentOf(context: Context, date: string | undefined): Timestamp {
	const clock = clockOf(context);
	const moment = date ? parseDate(date, clock) : localTimestamp(clock, context.host.system.now());
	if (!moment) throw badInput(`invalid date format: ${date}`);
	return moment;
}

function mailDomain({ host }: Context): string {
	const configured = unlessRefused(() => readText(host.files, "/etc/mailname"))?.split("\n", 1)[0];
	const machine = host.system.hostName();
	return configured ?? (machine.includes(".") ? machine : `${machine}.(none)`);
}

/** In an account's full name, `&` stands for the login name with a capital letter. */
function fullName(context: Context): string {
	const login = context.host.system.userName();
	const description = accountOf(context, login)?.[4]?.split(",", 1)[0] ?? login;
	return description.replaceAll("&", login.charAt(0).toUpperCase() + login.slice(1)).trim();
}
