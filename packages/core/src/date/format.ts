/** Dates in the styles that `--date` offers. */

import { badInput } from "../errors.js";
import { type Clock, DAY, localTimestamp, MONTHS, type Timestamp, WEEKDAYS, wallTime, zoneMinutes } from "./clock.js";
import { strftime } from "./strftime.js";

export interface DateStyle {
	readonly kind: "default" | "relative" | "human" | "iso" | "iso-strict" | "rfc" | "short" | "raw" | "unix" | "format";
	/** Whether to show the user's own time zone in place of the recorded one. */
	readonly local?: boolean;
	/** For `format`, the pattern as strftime(3) takes it. */
	readonly pattern?: string;
}

const STYLE =
	/^(default|relative|human|iso(?:8601)?(?:-strict)?|rfc(?:2822)?|short|raw|unix|format)(-local)?(?::(.*))?$/s;

export function parseDateStyle(text: string, isTerminal = false): DateStyle {
	const name = text.startsWith("auto:") ? (isTerminal ? text.slice("auto:".length) : "default") : text;
	const [, word, local, pattern] = STYLE.exec(name === "local" ? "default-local" : name) ?? [];
	if (word === "format" && pattern === undefined) throw badInput(`date format missing colon separator: ${text}`);
	if (word === undefined || (word !== "format" && pattern !== undefined)) throw badInput(`unknown date format ${text}`);
	return { kind: word.replace(/\d+/, "") as DateStyle["kind"], local: local !== undefined, pattern: pattern ?? "" };
}

export function formatDate(recorded: Timestamp, style: DateStyle, clock: Clock): string {
	const isOnCalendar = !Number.isNaN(wallTime(recorded.seconds, zoneMinutes(recorded.zone)).year);
	const moment = isOnCalendar ? recorded : { seconds: 0, zone: "+0000" };
	const time = style.local ? localTimestamp(clock, moment.seconds) : moment;
	switch (style.kind) {
		case "relative":
			return relativeDate(clock.now - recorded.seconds);
		case "human":
			return humanDate(time, clock);
		case "unix":
			return `${recorded.seconds}`;
		case "raw":
			return `${recorded.seconds} ${strftime("%z", time)}`;
		case "short":
			return strftime("%F", time);
		case "iso":
			return strftime("%F %T %z", time);
		case "iso-strict":
			return (
				strftime("%FT%T", time) + (zoneMinutes(time.zone) === 0 ? "Z" : strftime("%z", time).replace(/\d\d$/, ":$&"))
			);
		case "rfc":
			return strftime("%a, %-d %b %Y %T %z", time);
		case "format":
			return strftime(style.pattern ?? "", time);
		case "default":
			return usualDate(time, !style.local);
	}
}

/** `%a %b %-d %T %Y %z`, spelled out because a log needs it for every commit. */
function usualDate({ seconds, zone }: Timestamp, showsZone: boolean): string {
	const { weekday, month, day, hour, minute, second, year } = wallTime(seconds, zoneMinutes(zone));
	const two = (number: number): string => (number < 10 ? `0${number}` : `${number}`);
	const date = `${WEEKDAYS[weekday]?.slice(0, 3)} ${MONTHS[month - 1]?.slice(0, 3)} ${day}`;
	const text = `${date} ${two(hour)}:${two(minute)}:${two(second)} ${year}`;
	if (!showsZone) return text;
	return `${text} ${/^(?!-0000)[+-]\d{4}$/.test(zone) ? zone : strftime("%z", { seconds, zone })}`;
}

function relativeDate(seconds: number): string {
	const count = (number: number, unit: string): string => `${number} ${unit}${number === 1 ? "" : "s"}`;
	const minutes = Math.round(seconds / 60);
	const hours = Math.round(minutes / 60);
	const days = Math.round(hours / 24);
	if (seconds < 0) return "in the future";
	if (seconds < 90) return `${count(seconds, "second")} ago`;
	if (minutes < 90) return `${count(minutes, "minute")} ago`;
	if (hours < 36) return `${count(hours, "hour")} ago`;
	if (days < 14) return `${count(days, "day")} ago`;
	if (days < 70) return `${count(Math.round(days / 7), "week")} ago`;
	if (days < 365) return `${count(Math.round(days / 30), "month")} ago`;
	if (days >= 5 * 365) return `${count(Math.floor((days + 183) / 365), "year")} ago`;
	const months = Math.round((days * 12) / 365);
	return `${count(Math.floor(months / 12), "year")}${months % 12 ? `, ${count(months % 12, "month")}` : ""} ago`;
}

/** The nearer the date, the less of it needs saying. */
function humanDate(time: Timestamp, clock: Clock): string {
	const offset = zoneMinutes(time.zone);
	const then = wallTime(time.seconds, offset);
	const now = wallTime(clock.now, clock.offsetAt(clock.now));
	if (then.year !== now.year) return strftime("%b %-d %Y", time);
	const age = then.month === now.month ? (now.day - then.day) * DAY : -1;
	if (age === 0) return relativeDate(clock.now - time.seconds);
	if (age < 0 || age >= 5 * DAY) return strftime("%a %b %-d %H:%M", time);
	return strftime(`%a %H:%M${offset === clock.offsetAt(clock.now) ? "" : " %z"}`, time);
}
