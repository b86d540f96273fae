/** The options that change how the index is stored, not what it holds. They act after all the others. */

import type { Call } from "@gitplumb/cli";
import { askMonitor, badInput, type Index, isIndexVersion, monitorSetting } from "@gitplumb/core/internal";
import type { options } from "./options.js";

export function changeLayout(call: Call<typeof options>, index: Index, report: (line: string) => void): void {
	const { repo, options: chosen, context } = call;
	const warnIf = (condition: boolean, key: string, state: string, wish: string): void => {
		if (condition) context.notify(`warning: ${key} is ${state} it, if you really want to ${wish}`);
	};
	const contradicts = (key: string, wanted: boolean, feature: string): void =>
		warnIf(
			repo.config.booleanOr(key, "keep") === !wanted,
			key,
			`set to ${!wanted}; remove or change`,
			`${wanted ? "enable" : "disable"} ${feature}`,
		);

	const version = chosen["index-version"];
	if (chosen["show-index-version"]) call.stdout.line(`${index.version}`);
	else if (version) {
		if (!isIndexVersion(version)) throw badInput(`index-version ${version} not in range: 2..4`);
		report(`index-version: was ${index.version}, set to ${version}`);
		index.changed ||= version !== index.version;
		index.version = version;
	}

	const split = chosen["split-index"];
	if (split !== undefined) {
		contradicts("core.splitIndex", split, "split index");
		index.changed ||= split || index.shared !== undefined;
		index.shared = split ? "new" : undefined;
	}

	const cached = chosen["force-untracked-cache"] || chosen["untracked-cache"];
	if (cached !== undefined) {
		contradicts("core.untrackedCache", cached, "the untracked cache");
		report(cached ? `Untracked cache enabled for '${repo.requireWorkTree()}'` : "Untracked cache disabled");
		index.changed ||= cached !== index.hasUntrackedCache;
		index.hasUntrackedCache = cached;
	}

	if (chosen.fsmonitor !== undefined) {
		const isConfigured = monitorSetting(repo) !== false;
		const state = isConfigured ? "set; remove" : "unset; set";
		if (isConfigured !== chosen.fsmonitor)
			context.notify(
				`warning: core.fsmonitor is ${state} it if you really want to ${isConfigured ? "disable" : "enable"} fsmonitor`,
			);
		report(`fsmonitor ${chosen.fsmonitor ? "enabled" : "disabled"}`);
		index.monitorMarks = chosen.fsmonitor ? (index.monitorMarks ?? askMonitor(repo, undefined)) : undefined;
		index.changed ||= index.timestamp > 0;
	}
}
