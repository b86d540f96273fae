/**
 * Has the system's scheduler run `maintenance` in every registered repository. The entries have the names that Git
 * gives its own, so there is only ever one schedule, and either program can stop it.
 */

import {
	badInput,
	type Context,
	decodeText,
	dirname,
	isAbsolute,
	isFileError,
	PlumbError,
	type ProgramResult,
	programCall,
	removeIfPresent,
	replaceFile,
	Storage,
	shellQuote,
	withScratchFile,
} from "@gitplumb/core/internal";

const FREQUENCIES = ["hourly", "daily", "weekly"] as const;
const REGION = /^# BEGIN GIT MAINTENANCE SCHEDULE\n.*?^# END GIT MAINTENANCE SCHEDULE$\n?/gms;

interface Machine {
	readonly context: Context;
	/** Nothing if the scheduler's program is not there. */
	run(...args: string[]): ProgramResult | undefined;
}

interface Job {
	readonly minute: number;
	/** A scheduler's own PATH has neither Node nor plumb. */
	readonly path: string;
	/** The program and its arguments, but for the last, which gives the frequency. */
	readonly words: readonly string[];
}

interface Scheduler {
	readonly program: string;
	isThere(machine: Machine): boolean;
	/** Without a job, it ends the schedule. */
	set(machine: Machine, job?: Job): void;
}

function must(result: ProgramResult | undefined, program: string): void {
	if (result?.status === 0) return;
	const said = decodeText(result?.stderr ?? new Uint8Array()).trimEnd();
	throw new PlumbError("PROGRAM_FAILED", `failed to run '${program}'`, said ? [said] : []);
}

function setFile({ context }: Machine, path: string, text: string | undefined): void {
	if (text === undefined) removeIfPresent(context.host.files, path);
	else replaceFile(new Storage(context), path, text, { makeDirectories: true });
}

function homeOf({ context }: Machine): string {
	if (!context.env.HOME) throw badInput("$HOME not set");
	return context.env.HOME;
}

const crontab: Scheduler = {
	program: "crontab",
	isThere: (machine) => machine.run("-l") !== undefined,
	set(machine, job) {
		const listed = machine.run("-l");
		// Only a table that does not exist yet may be taken for empty, or the user's own entries would be lost.
		if (!listed || !/^$|no crontab|no such file/i.test(decodeText(listed.stderr))) must(listed, "crontab");
		const old = decodeText((listed as ProgramResult).stdout);
		const others = old.replace(REGION, "").replace(/[^\n]$/, "$&\n");
		if (!job && old.search(REGION) < 0) return;
		const command = job && `PATH=${[job.path, ...job.words].map(quoted).join(" ")}`.replaceAll("%", "\\%");
		const times = { hourly: "1-23 * * *", daily: "0 * * 1-6", weekly: "0 * * 0" };
		const region = [
			"# BEGIN GIT MAINTENANCE SCHEDULE",
			"# `plumb maintenance start` wrote these lines, and will replace any change to them.",
			...FREQUENCIES.map((frequency) => `${job?.minute} ${times[frequency]} ${command} --schedule=${frequency}`),
			"# END GIT MAINTENANCE SCHEDULE\n",
		];
		const table = others + (job ? region.join("\n") : "");
		must(withScratchFile(machine.context, "crontab", table, machine.run), "crontab");
	},
};

function quoted(word: string): string {
	return /^[\w/.:=-]+$/.test(word) ? word : shellQuote(word);
}

const systemd: Scheduler = {
	program: "systemctl",
	isThere: (machine) => machine.run("--user", "list-timers")?.status === 0,
	set(machine, job) {
		const units = `${machine.context.env.XDG_CONFIG_HOME || `${homeOf(machine)}/.config`}/systemd/user`;
		const timerOf = (frequency: string): string => `git-maintenance@${frequency}.timer`;
		const word = (text: string): string => `"${text.replace(/["\\]/g, "\\$&").replaceAll("%", "%%")}"`;
		const start = job?.words.map((text) => word(text).replaceAll("$", "$$$$")).join(" ");
		const description = "[Unit]\nDescription=Tidy Git repositories\n\n";
		const times = { hourly: "*-*-* 1..23", daily: "Tue..Sun *-*-* 0", weekly: "Mon 0" };
		if (!job) for (const frequency of FREQUENCIES) machine.run("--user", "disable", "--now", timerOf(frequency));
		const service = `Type=oneshot\nEnvironment=${word(`PATH=${job?.path}`)}\nExecStart=${start} --schedule=%i\n`;
		setFile(machine, `${units}/git-maintenance@.service`, job && `${description}[Service]\n${service}`);
		for (const frequency of FREQUENCIES) {
			const timer = `OnCalendar=${times[frequency]}:${`${job?.minute}`.padStart(2, "0")}:00\nPersistent=true\n`;
			const text = `${description}[Timer]\n${timer}\n[Install]\nWantedBy=timers.target\n`;
			setFile(machine, `${units}/${timerOf(frequency)}`, job && text);
			if (job) must(machine.run("--user", "enable", "--now", timerOf(frequency)), "systemctl");
		}
	},
};

const launchd: Scheduler = {
	program: "launchctl",
	isThere: ({ context }) => context.host.system.platform === "macos",
	set(machine, job) {
		const domain = `gui/${machine.context.host.system.userId()}`;
		const string = (text: string): string =>
			`<string>${text.replace(/[&<>]/g, (c) => `&#${c.charCodeAt(0)};`)}</string>`;
		const range = (first: number, last: number): number[] =>
			Array.from({ length: last - first + 1 }, (_, i) => first + i);
		const times = {
			hourly: range(1, 23).map((Hour) => ({ Hour })),
			daily: range(1, 6).map((Weekday) => ({ Weekday, Hour: 0 })),
			weekly: [{ Weekday: 0, Hour: 0 }],
		};
		const moment = (time: object): string => {
			const fields = Object.entries({ ...time, Minute: job?.minute });
			return `<dict>${fields.map(([key, value]) => `<key>${key}</key><integer>${value}</integer>`).join("")}</dict>`;
		};
		for (const frequency of FREQUENCIES) {
			const label = `org.git-scm.git.${frequency}`;
			const path = `${homeOf(machine)}/Library/LaunchAgents/${label}.plist`;
			const lines = job && [
				'<?xml version="1.0" encoding="UTF-8"?>\n<plist version="1.0"><dict>',
				`<key>Label</key>${string(label)}`,
				`<key>EnvironmentVariables</key><dict><key>PATH</key>${string(job.path)}</dict>`,
				`<key>ProgramArguments</key><array>${[...job.words, `--schedule=${frequency}`].map(string).join("")}</array>`,
				`<key>StartCalendarInterval</key><array>\n${times[frequency].map(moment).join("\n")}\n</array>`,
				"</dict></plist>\n",
			];
			machine.run("bootout", domain, path);
			setFile(machine, path, lines?.join("\n"));
			if (job) must(machine.run("bootstrap", domain, path), "launchctl");
		}
	},
};

const SCHEDULERS: ReadonlyMap<string, Scheduler> = new Map([
	["launchctl", launchd],
	["systemd-timer", systemd],
	["crontab", crontab],
]);

/** As in Git, `GIT_TEST_MAINT_SCHEDULER=<program>:<stand-in>,...` hides every scheduler but those that it names. */
function available(context: Context): Map<string, (job?: Job) => void> {
	const standIns = context.env.GIT_TEST_MAINT_SCHEDULER?.split(",");
	const found = new Map<string, (job?: Job) => void>();
	for (const [name, scheduler] of SCHEDULERS) {
		const standIn = standIns?.find((pair) => pair.startsWith(`${scheduler.program}:`))?.replace(/^.*?:/, "");
		const [program = scheduler.program, ...words] = standIn?.split(" ") ?? [];
		const run: Machine["run"] = (...args) => {
			try {
				const call = programCall(context, program, [...words, ...args]);
				return context.host.programs.run(call, { stdout: "capture", stderr: "capture" });
			} catch (error) {
				if (!isFileError(error, "ENOENT", "EACCES")) throw error;
				return undefined;
			}
		};
		if (standIns ? standIn : scheduler.isThere({ context, run }))
			found.set(name, (job) => scheduler.set({ context, run }, job));
	}
	return found;
}

export function startSchedule(context: Context, wanted: string): void {
	const schedulers = available(context);
	const spelled = { cron: "crontab", systemd: "systemd-timer" }[wanted] ?? wanted;
	const name = spelled === "auto" ? [...schedulers.keys()][0] : spelled;
	if (name === undefined) throw badInput("neither systemd timers nor crontab are available");
	if (name === "schtasks") throw new PlumbError("UNSUPPORTED", "the scheduler 'schtasks' is not supported by plumb");
	if (!SCHEDULERS.has(name)) throw badInput(`unrecognized --scheduler argument '${wanted}'`);
	const set = schedulers.get(name);
	if (!set) throw badInput(`${name} scheduler is not available`);
	const [plumb, node] = [onPath(context, "plumb"), onPath(context, "node")];
	const path = [...new Set([dirname(node), "/usr/local/bin", "/usr/bin", "/bin"])].join(":");
	const words = [plumb, "for-each-repo", "--keep-going", "--config=maintenance.repo", "maintenance", "run"];
	// Each machine has a minute of its own, so that they do not all ask a server at once.
	set({ minute: Math.floor(Math.random() * 60), path, words });
	for (const [other, end] of schedulers) if (other !== name) end();
}

export function stopSchedule(context: Context): void {
	for (const end of available(context).values()) end();
}

function onPath({ env, host, cwd }: Context, name: string): string {
	const paths = (env.PATH ?? "").split(":").map((directory) => `${directory}/${name}`);
	const found = paths.find((path) => isAbsolute(path, cwd) && !path.includes("\n") && host.files.isExecutable(path));
	if (!found) throw badInput(`cannot find ${name} on the PATH`);
	return found;
}
