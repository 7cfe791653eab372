// Weeks and weekdays on a wall clock, in any calendar. A "local" is a wall-clock time in milliseconds, as if it were in UTC.
import { Field } from "../field/tables.js";
import { epochDayOf } from "../internal/civil.js";
import { illegal } from "../internal/errors.js";
import { Millis, requireInteger } from "../internal/integers.js";
import type { Locale } from "../intl/locale.js";
import { daysSinceWeekday, daysUntilWeekday, requireWeekRule, type WeekRule } from "../intl/week-rules.js";
import type { Chronology } from "./chronology.js";
import { getDateField, localOf } from "./field-operations.js";
import { localEndOf, localStartOf, plainCalendarOf } from "./unit-bounds.js";

/** The day of the wall-clock time's week that decides which year the week belongs to. */
function decidingDay(local: number, weeks: Locale | WeekRule): number {
  const { firstDay, minimalDays } = requireWeekRule(weeks);
  return local + (7 - minimalDays - daysSinceWeekday(local, firstDay)) * Millis.Day;
}

export function weekyearAt(chronology: Chronology, instant: number, weeks: Locale | WeekRule | undefined): number {
  if (weeks === undefined) return getDateField(chronology, instant, Field.Weekyear);
  return getDateField(plainCalendarOf(chronology), decidingDay(localOf(chronology, instant), weeks), Field.Year);
}

export function weekOfWeekyearAt(
  chronology: Chronology,
  instant: number,
  weeks: Locale | WeekRule | undefined,
): number {
  if (weeks === undefined) return getDateField(chronology, instant, Field.WeekOfWeekyear);
  const day = decidingDay(localOf(chronology, instant), weeks);
  return Math.ceil(getDateField(plainCalendarOf(chronology), day, Field.DayOfYear) / 7);
}

/** The days to the `ordinal`th such weekday of the wall-clock time's month, or from its end if that is negative. */
export function daysToWeekdayInMonth(chronology: Chronology, local: number, ordinal: number, weekday: number): number {
  const [first, last] = [localStartOf(chronology, local, "month"), localEndOf(chronology, local, "month")];
  const day =
    requireInteger(ordinal) > 0
      ? epochDayOf(first) + daysUntilWeekday(first, weekday) + (ordinal - 1) * 7
      : epochDayOf(last) - daysSinceWeekday(last, weekday) + (ordinal + 1) * 7;
  if (day < epochDayOf(first) || day > epochDayOf(last))
    illegal(`The month has no weekday ${weekday} with the ordinal ${ordinal}; count from 1, or from -1 for the last`);
  return day - epochDayOf(local);
}
