// The ranges of a week and of single dates, between a user's options and plain data.
import { expected, illegal } from "../../internal/errors.js";
import { floorMod } from "../../internal/integers.js";
import { isPlainObject, listOf } from "../../internal/objects.js";
import { TimeRange } from "../index.js";
import { epochDayOfDateOrText, isoTextOfDay } from "./holidays.js";

/** The ranges that start on one day, as values or as text such as `"09:00/17:00"`. */
export type Shifts = Iterable<TimeRange | string>;

const WEEKDAYS: readonly string[] = ["monday", "tuesday", "wednesday", "thursday", "friday", "saturday", "sunday"];

/** In order, and without repeats. */
function keptShifts(shifts: Shifts, day: string): TimeRange[] {
  const ranges = listOf(shifts, `ranges for ${day}, such as ["09:00/17:00"]`).map((range: unknown): TimeRange => {
    if (range instanceof TimeRange) return range;
    return typeof range === "string" ? TimeRange.parse(range) : expected(`a TimeRange or its text for ${day}`, range);
  });
  return ranges
    .sort((a, b) => a.startOfRange - b.startOfRange || a.lengthOfRange - b.lengthOfRange)
    .filter((range, index) => !range.equals(ranges[index - 1]));
}

function entriesOf(option: unknown, what: string): [string, Shifts][] {
  if (!isPlainObject(option)) return expected(what, option);
  return Object.entries(option).filter(([, shifts]) => shifts !== undefined);
}

/** Monday is 0. A run may pass the end of the week, as "saturday-tuesday" does. */
function weekdaysIn(key: string): number[] {
  const ends = key.split("-").map((name) => WEEKDAYS.indexOf(name));
  if (ends.length > 2 || ends.includes(-1))
    expected('a weekday such as "monday", or a run such as "monday-friday"', key);
  return Array.from({ length: floorMod(ends.at(-1)! - ends[0], 7) + 1 }, (_, index) => (ends[0] + index) % 7);
}

/** Seven lists, from Monday on. */
export function keptWeek(week: unknown): TimeRange[][] {
  const kept: TimeRange[][] = WEEKDAYS.map(() => []);
  const keys: string[] = [];
  for (const [key, shifts] of entriesOf(week, 'a week such as { "monday-friday": ["09:00/17:00"] }')) {
    const ranges = keptShifts(shifts, key);
    for (const day of weekdaysIn(key)) {
      if (keys[day])
        illegal(`The week names ${WEEKDAYS[day]} twice, in "${keys[day]}" and in "${key}"; name each day once`);
      [keys[day], kept[day]] = [key, ranges];
    }
  }
  return kept;
}

/** By ISO text, in order. */
export function keptDates(dates: unknown): Record<string, TimeRange[]> {
  return Object.fromEntries(
    entriesOf(dates, 'dates such as { "2024-12-24": ["09:00/12:00"] }')
      .map(([key, shifts]): [number, TimeRange[]] => [epochDayOfDateOrText(key), keptShifts(shifts, key)])
      .sort(([a], [b]) => a - b)
      .map(([day, shifts]) => [isoTextOfDay(day), shifts]),
  );
}

/** Neighbours with the same ranges become a run. */
export function weekAsText(week: readonly (readonly TimeRange[])[]): Record<string, string[]> {
  const runs: Record<string, string[]> = {};
  for (let first = 0, last = 0; first < 7; first = ++last) {
    while (last < 6 && week[last + 1].join() === week[first].join()) last++;
    if (week[first].length > 0)
      runs[WEEKDAYS[first] + (last > first ? `-${WEEKDAYS[last]}` : "")] = week[first].map(String);
  }
  return runs;
}
