// Where a year, a day or an hour starts and ends, in any calendar. A "local" is a wall-clock time, as if it were in UTC.
import { Field, Unit } from "../field/tables.js";
import { epochDayOf } from "../internal/civil.js";
import { expected } from "../internal/errors.js";
import { floorMod, Millis } from "../internal/integers.js";
import type { Locale } from "../intl/locale.js";
import { requireWeekRule, type WeekRule } from "../intl/week-rules.js";
import type { Chronology } from "./chronology.js";
import { daysSinceWeekdayIn, dayStartAfter, dayStartOf, hasKnownDays } from "./days.js";
import { floorOfField, getField, maximumOfField } from "./field-operations.js";
import { calendarOf, isoUtc } from "./iso-chronology.js";
import { addUnits } from "./unit-operations.js";
import { datesOn, wallClockAt } from "./wall-clock-parts.js";

/** The units that a date has a start and an end of. A thirteenth month belongs to the fourth quarter. */
export type DateUnit = "year" | "quarter" | "month" | "week" | "day";

/** The units that a time of day has a start and an end of. */
export type TimeUnit = "hour" | "minute" | "second";

export const DATE_UNITS: readonly DateUnit[] = ["year", "quarter", "month", "week", "day"];
export const TIME_UNITS: readonly TimeUnit[] = ["hour", "minute", "second"];
export const DATE_AND_TIME_UNITS: readonly (DateUnit | TimeUnit)[] = /* @__PURE__ */ [DATE_UNITS, TIME_UNITS].flat();

/** Each is so many of a unit of the chronology. */
export const STEPS: Readonly<Record<DateUnit | TimeUnit, [unit: Unit, size: number]>> = {
  year: [Unit.Years, 1],
  quarter: [Unit.Months, 3],
  month: [Unit.Months, 1],
  week: [Unit.Weeks, 1],
  day: [Unit.Days, 1],
  hour: [Unit.Hours, 1],
  minute: [Unit.Minutes, 1],
  second: [Unit.Seconds, 1],
};

const LENGTHS = { week: Millis.Week, day: Millis.Day, hour: Millis.Hour, minute: Millis.Minute, second: Millis.Second };

const CLOCK_FIELDS = { hour: Field.HourOfDay, minute: Field.MinuteOfHour, second: Field.SecondOfMinute };

export function quarterOfMonth(month: number): number {
  return Math.min(4, ((month + 2) / 3) | 0);
}

/** In UTC, and without limits, since the bounds of a value's unit may lie beyond them. */
export function plainCalendarOf(chronology: Chronology): Chronology {
  return chronology.$isoZone ? isoUtc() : chronology.withUTC().$withoutLimits();
}

export function localFloorOf(
  chronology: Chronology,
  local: number,
  unit: DateUnit | TimeUnit,
  weeks?: Locale | WeekRule,
): number {
  const calendar = plainCalendarOf(chronology);
  switch (unit) {
    case "year":
      return floorOfField(calendar, local, Field.Year);
    case "quarter": {
      const month = getField(calendar, local, Field.MonthOfYear);
      return addUnits(
        calendar,
        localFloorOf(calendar, local, "month"),
        Unit.Months,
        quarterOfMonth(month) * 3 - 2 - month,
      );
    }
    case "month":
      return floorOfField(calendar, local, Field.MonthOfYear);
    case "week":
      return dayStartAfter(calendar, local, 0 - daysSinceWeekdayIn(calendar, local, requireWeekRule(weeks).firstDay));
    default:
      if (hasKnownDays(calendar)) return local - floorMod(local, LENGTHS[unit]);
      return unit === "day" ? dayStartOf(calendar, local) : floorOfField(calendar, local, CLOCK_FIELDS[unit]);
  }
}

/** The months from the one that a wall-clock time lies in to the first of the next unit. */
function monthsLeftIn(calendar: Chronology, local: number, unit: "year" | "quarter" | "month"): number {
  if (unit === "month") return 1;
  const month = getField(calendar, local, Field.MonthOfYear);
  const endsYear = unit === "year" || month > 9;
  return (endsYear ? maximumOfField(calendar, local, Field.MonthOfYear) : quarterOfMonth(month) * 3) - month + 1;
}

/** It touches no day outside the unit, since the range or the calendar may end there. */
function endOfMonths(calendar: Chronology, local: number, unit: "year" | "quarter" | "month"): number {
  const inLastMonth = addUnits(calendar, local, Unit.Months, monthsLeftIn(calendar, local, unit) - 1);
  const { dates, epochDay } = wallClockAt(calendar, inLastMonth);
  if (dates) {
    const { year, month, day } = dates.dateOf(epochDay);
    return (epochDay - day + dates.daysInMonth(year, month) + 1) * Millis.Day - 1;
  }
  return calendar.monthOfYear().roundCeiling(inLastMonth + 1) - 1;
}

function endOfUnitFrom(calendar: Chronology, start: number, unit: keyof typeof LENGTHS): number {
  return (hasKnownDays(calendar) ? start + LENGTHS[unit] : addUnits(calendar, start, STEPS[unit][0], 1)) - 1;
}

/** Throws if the calendar does not reach that far, since no getter would work on the result. */
export function withinCalendar(chronology: Chronology, local: number): number {
  if (!datesOn(chronology, epochDayOf(local))) chronology.withUTC().year().get(local);
  return local;
}

/** The calendar that a local value is to be moved to. `null` is ISO, but the argument may not be left out. */
export function calendarHaving(chronology: unknown, local: number): Chronology {
  const calendar = calendarOf(chronology === undefined ? expected("a Chronology", chronology) : chronology);
  withinCalendar(calendar, local);
  return calendar;
}

export function localStartOf(
  chronology: Chronology,
  local: number,
  unit: DateUnit | TimeUnit,
  weeks?: Locale | WeekRule,
): number {
  return withinCalendar(chronology, localFloorOf(chronology, local, unit, weeks));
}

/** The unit's last millisecond. */
export function localEndOf(
  chronology: Chronology,
  local: number,
  unit: DateUnit | TimeUnit,
  weeks?: Locale | WeekRule,
): number {
  const end =
    unit === "year" || unit === "quarter" || unit === "month"
      ? endOfMonths(plainCalendarOf(chronology), local, unit)
      : endOfUnitFrom(plainCalendarOf(chronology), localFloorOf(chronology, local, unit, weeks), unit);
  return withinCalendar(chronology, end);
}
