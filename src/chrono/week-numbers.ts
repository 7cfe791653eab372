// Weeks and weekdays on a wall clock, in any calendar. A "local" is a wall-clock time in milliseconds, as if it were in UTC.
import { Field } from "../field/tables.js";
import { illegal } from "../internal/errors.js";
import { Millis, requireInteger } from "../internal/integers.js";
import type { Locale } from "../intl/locale.js";
import { requireWeekRule, type WeekRule } from "../intl/week-rules.js";
import type { Chronology } from "./chronology.js";
import { daysApart, daysInWeekOf, daysSinceWeekdayIn, requireUsualWeek } from "./days.js";
import { getDateField, localOf } from "./field-operations.js";
import { localEndOf, localStartOf, plainCalendarOf } from "./unit-bounds.js";

/** The day of the wall-clock time's week that decides which year the week belongs to. */
function decidingDay(chronology: Chronology, instant: number, weeks: Locale | WeekRule): number {
  const local = localOf(chronology, instant);
  requireUsualWeek(chronology, local, "A week rule");
  const { firstDay, minimalDays } = requireWeekRule(weeks);
  return local + (7 - minimalDays - daysSinceWeekdayIn(chronology, local, firstDay)) * Millis.Day;
}

export function weekyearAt(chronology: Chronology, instant: number, weeks: Locale | WeekRule | undefined): number {
  if (weeks === undefined) return getDateField(chronology, instant, Field.Weekyear);
  return getDateField(plainCalendarOf(chronology), decidingDay(chronology, instant, weeks), Field.Year);
}

export function weekOfWeekyearAt(
  chronology: Chronology,
  instant: number,
  weeks: Locale | WeekRule | undefined,
): number {
  if (weeks === undefined) return getDateField(chronology, instant, Field.WeekOfWeekyear);
  const day = decidingDay(chronology, instant, weeks);
  return Math.ceil(getDateField(plainCalendarOf(chronology), day, Field.DayOfYear) / 7);
}

/** The days to the `ordinal`th such weekday of the wall-clock time's month, or from its end if that is negative. */
export function daysToWeekdayInMonth(chronology: Chronology, local: number, ordinal: number, weekday: number): number {
  const [first, last] = [localStartOf(chronology, local, "month"), localEndOf(chronology, local, "month")];
  const length = daysInWeekOf(chronology);
  const lastDay = daysApart(chronology, first, last);
  const day =
    requireInteger(ordinal) > 0
      ? daysToWeekday(chronology, first, weekday, "nextOrSame") + (ordinal - 1) * length
      : lastDay + daysToWeekday(chronology, last, weekday, "previousOrSame") + (ordinal + 1) * length;
  if (day < 0 || day > lastDay)
    illegal(`The month has no weekday ${weekday} with the ordinal ${ordinal}; count from 1, or from -1 for the last`);
  return day - daysApart(chronology, first, local);
}

/** The values' methods that move to a weekday. */
export type WeekdayMove = "next" | "nextOrSame" | "previous" | "previousOrSame";

/** Negative for a move back. */
export function daysToWeekday(chronology: Chronology, local: number, weekday: number, move: WeekdayMove): number {
  const length = daysInWeekOf(chronology);
  const since = daysSinceWeekdayIn(chronology, local, weekday);
  if (since === 0 && (move === "nextOrSame" || move === "previousOrSame")) return 0;
  return move === "next" || move === "nextOrSame" ? length - since : -(since || length);
}
