// Which year a text means, and in which calendar.
import { dateOfEpochDay, dayOfWeekOf, epochDayOfDate, isIsoDate, yearOf } from "../../internal/civil.js";
import { floorMod } from "../../internal/integers.js";
import type { WrittenCalendar } from "../words/calendars.js";

export const FIRST_PLAUSIBLE_YEAR = 1600;
export const LAST_PLAUSIBLE_YEAR = 2100;

/** Databases write 9999 for "never". */
export const isPlausibleYear = (year: number): boolean =>
  (year >= FIRST_PLAUSIBLE_YEAR && year <= LAST_PLAUSIBLE_YEAR) || year === 9999;

export interface FarCalendar {
  name: string;
  locale: string;
}

const BUDDHIST: FarCalendar = { name: "Buddhist", locale: "th" };
const PERSIAN: FarCalendar = { name: "Persian", locale: "fa" };

/** Thailand and Iran write their own years in plain numbers. These are our years 1900 to 2100. */
export function farCalendarOf(year: number): FarCalendar | undefined {
  if (year >= 2443 && year <= 2643) return BUDDHIST;
  return year >= 1279 && year <= 1479 ? PERSIAN : undefined;
}

/** A month and a day as they are written. */
export interface WrittenDay {
  month: number;
  day: number;
  /** In a calendar with leap months, it may take the place of the number. */
  code?: string;
}

export function epochDayIn(
  calendar: WrittenCalendar | null,
  year: number,
  { month, day, code }: WrittenDay,
): number | undefined {
  if (calendar) return calendar.epochDayOf(year, month, day, code);
  return isIsoDate(year, month, day) ? epochDayOfDate(year, month, day) : undefined;
}

export const yearOfDay = (epochDay: number): number => yearOf(dateOfEpochDay(epochDay));

/**
 * The year that is so far into a cycle, such as a century: the latest up to `lastDay`, or else one of those up to 19 years
 * ahead.
 */
export function yearInCycle(
  place: number,
  cycle: number,
  written: WrittenDay,
  calendar: WrittenCalendar | null,
  lastDay: number | undefined,
  thisYear: number,
): number {
  const limit = lastDay === undefined ? thisYear : yearOfDay(lastDay);
  const latest = (calendar ? calendar.yearOf(limit) : limit) + (lastDay === undefined ? 19 : 1);
  const year = latest - floorMod(latest - place, cycle);
  if (lastDay === undefined) return year;
  const epochDay = epochDayIn(calendar, year, written) ?? epochDayIn(calendar, year, { month: written.month, day: 1 });
  return (epochDay ?? Infinity) > lastDay ? year - cycle : year;
}

/** The calendar repeats after 28 years, or 40 across a century. */
const YEARS_TO_SEARCH = 40;

/** The latest year in which a month has the day, on the weekday if there is one. */
export function latestYearOf(
  written: WrittenDay,
  calendar: WrittenCalendar | null,
  weekday: number | null | undefined,
  lastDay: number,
): number | undefined {
  const latest = calendar ? calendar.yearOf(yearOfDay(lastDay)) + 1 : yearOfDay(lastDay);
  for (let year = latest; year >= latest - YEARS_TO_SEARCH; year--) {
    const epochDay = epochDayIn(calendar, year, written);
    if (epochDay !== undefined && epochDay <= lastDay && (!weekday || weekday === dayOfWeekOf(epochDay))) return year;
  }
  return undefined;
}

/** The year of a calendar in which the day falls within an ISO year. Without one, the day will be refused. */
export function yearWithin(isoYear: number, written: WrittenDay, calendar: WrittenCalendar | null): number {
  if (!calendar) return isoYear;
  const near = calendar.yearOf(isoYear);
  const isWithin = (year: number): boolean => {
    const epochDay = epochDayIn(calendar, year, written);
    return epochDay !== undefined && yearOfDay(epochDay) === isoYear;
  };
  return [near + 1, near, near - 1].find(isWithin) ?? near;
}
