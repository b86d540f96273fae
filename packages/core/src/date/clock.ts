/** Moments, time zones and the calendar. Git records a moment as seconds since 1970 and a zone. */

import type { Context } from "../context.js";

export interface Timestamp {
	/** Seconds since 1970, in UTC. */
	readonly seconds: number;
	/** Hours and minutes east of UTC, such as `+0530`. */
	readonly zone: string;
}

export interface Clock {
	readonly now: number;
	/** Minutes east of UTC in the user's time zone, at that moment. */
	offsetAt(seconds: number): number;
}

/** What a calendar and a wall clock show. Months count from 1. */
export interface WallTime {
	year: number;
	month: number;
	day: number;
	hour: number;
	minute: number;
	second: number;
}

export const DAY = 86400;
export const MONTHS = "January February March April May June July August September October November December".split(
	" ",
);
export const WEEKDAYS = "Sunday Monday Tuesday Wednesday Thursday Friday Saturday".split(" ");

export function clockOf({ env, host }: Context): Clock {
	// A POSIX zone such as `IST-5:30` counts westwards. JavaScript knows only zones with a place's name.
	const [, sign, hours, minutes = "0"] = /^(?:[A-Za-z]{3,}|<[^>]+>)([+-]?)(\d+)(?::(\d+))?$/.exec(env.TZ ?? "") ?? [];
	const fixed = (sign === "-" ? 1 : -1) * (Number(hours) * 60 + Number(minutes));
	return {
		// Git's own way to stop the clock for relative dates, which lets tests compare the two exactly.
		now: env.GIT_TEST_DATE_NOW ? Number(env.GIT_TEST_DATE_NOW) : host.system.now(),
		offsetAt: (seconds) => (hours === undefined ? host.system.utcOffset(seconds) : fixed),
	};
}

export function formatZone(minutes: number): string {
	const size = Math.abs(minutes);
	return (minutes < 0 ? "-" : "+") + String(Math.floor(size / 60) * 100 + (size % 60)).padStart(4, "0");
}

export function zoneMinutes(zone: string): number {
	const number = Number.parseInt(zone, 10) || 0;
	return Math.trunc(number / 100) * 60 + (number % 100);
}

export function localTimestamp(clock: Clock, seconds: number): Timestamp {
	return { seconds, zone: formatZone(clock.offsetAt(seconds)) };
}

export function wallTime(seconds: number, offset: number): WallTime & { weekday: number } {
	const date = new Date((seconds + offset * 60) * 1000);
	return {
		year: date.getUTCFullYear(),
		month: date.getUTCMonth() + 1,
		day: date.getUTCDate(),
		hour: date.getUTCHours(),
		minute: date.getUTCMinutes(),
		second: date.getUTCSeconds(),
		weekday: date.getUTCDay(),
	};
}

/** The moment at which a clock in UTC shows this. Fields may overflow into the next larger one. */
export function utcSeconds({ year, month, day, hour, minute, second }: WallTime): number {
	return Date.UTC(year, month - 1, day, hour, minute, second) / 1000;
}

/** The offset in force when the user's own clock shows `wall`. */
export function offsetOfWallTime(clock: Clock, wall: WallTime): number {
	const asUtc = utcSeconds(wall);
	return clock.offsetAt(asUtc - clock.offsetAt(asUtc - DAY) * 60);
}
