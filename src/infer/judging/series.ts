// What the dates of a column say about their reading, beyond being valid. Dates are wall-clock readings, sorted and distinct.
import {
  dateOfEpochDay,
  dayOf,
  daysInMonth,
  epochDayOf,
  millisOfDayOf,
  monthOf,
  type PackedDate,
  yearOf,
} from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";

/** Fewer dates than this are regular by chance too often. */
export const SHORTEST_SERIES = 4;

const dateOfLocal = (local: number): PackedDate => dateOfEpochDay(epochDayOf(local));
const endsMonth = (date: PackedDate): boolean => dayOf(date) === daysInMonth(yearOf(date), monthOf(date));

/** Whole months count as such, whatever their lengths. A day that a month lacks is its last. */
function stepBetween(from: number, to: number): string {
  const [a, b] = [dateOfLocal(from), dateOfLocal(to)];
  const months = (yearOf(b) - yearOf(a)) * 12 + monthOf(b) - monthOf(a);
  const keepsDay =
    dayOf(a) === dayOf(b) ||
    (endsMonth(dayOf(a) < dayOf(b) ? a : b) && Math.min(dayOf(a), dayOf(b)) >= 28 && to - from > 27 * Millis.Day);
  return keepsDay && months > 0 && millisOfDayOf(from) === millisOfDayOf(to) ? `${months} months` : String(to - from);
}

/** How many steps differ from the commonest. Four weeks can also be a month, so both ways are counted. */
function breaksIn(dates: readonly number[]): number {
  const counts = new Map<string, number>();
  for (let index = 1; index < dates.length; index++) {
    for (const step of new Set([stepBetween(dates[index - 1], dates[index]), String(dates[index] - dates[index - 1])]))
      counts.set(step, (counts.get(step) ?? 0) + 1);
  }
  return dates.length - 1 - Math.max(0, ...counts.values());
}

export const isRegular = (dates: readonly number[]): boolean =>
  dates.length >= SHORTEST_SERIES && breaksIn(dates) <= (dates.length - 1) / 4;

/** Whether the dates are a regular series, and the rival's break it more than twice as often. */
export function isMoreRegular(dates: readonly number[], rival: readonly number[]): boolean {
  return isRegular(dates) && breaksIn(rival) > 2 * breaksIn(dates);
}

/** A span this many times as long counts, if chance would give it less than once in e^9 times. */
const LEAST_RATIO = 2.5;
const LEAST_LOG_ODDS = 9;

const spanOf = (days: readonly number[]): number => days.at(-1)! - days[0] + Millis.Day;

/** Monthly data looks short when its constant day is read as the month or the year. */
function keepsToEndsOfMonths(days: readonly number[]): boolean {
  const dates = days.map(dateOfLocal);
  return dates.every(endsMonth) || dates.every((date: PackedDate): boolean => dayOf(date) === 1);
}

/** Whether the days lie closer together than chance explains. That is enough to doubt the rival, not to rule it out. */
export function looksShorter(days: readonly number[], rival: readonly number[]): boolean {
  const ratio = spanOf(rival) / spanOf(days);
  const isWide = ratio >= LEAST_RATIO && (days.length - 2) * Math.log(ratio) >= LEAST_LOG_ODDS;
  return isWide && (isRegular(days) || !keepsToEndsOfMonths(rival));
}

/** Every day from the first of a month to its last. Read the other way, these are one day in each of 28 to 31 years. */
function isWholeMonth(days: readonly number[]): boolean {
  const [first, last] = [dateOfLocal(days[0]), dateOfLocal(days.at(-1)!)];
  return (
    dayOf(first) === 1 && endsMonth(last) && days.length === dayOf(last) && spanOf(days) === days.length * Millis.Day
  );
}

/** Whether the days look shorter, and no habit such as monthly billing would explain the rival's. */
export function isFarShorter(days: readonly number[], rival: readonly number[]): boolean {
  if (days.length > 0 && isWholeMonth(days)) return !isWholeMonth(rival);
  if (!looksShorter(days, rival) || isRegular(rival) || keepsToEndsOfMonths(rival)) return false;
  const theirDays = new Set(rival.map((local) => dayOf(dateOfLocal(local))));
  if (theirDays.size === 1 && spanOf(days) <= 12 * Millis.Day) return false;
  // A rival that keeps to the first days of each month stands, unless the margin is very wide.
  return spanOf(rival) >= 8 * spanOf(days) || Math.max(...theirDays) > 15;
}
