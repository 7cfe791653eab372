// Where a year, a day or an hour starts and ends, in any calendar. A "local" is a wall-clock reading, as if it were in UTC.
import { Field, Unit } from "../field/tables.js";
import { epochDayOf } from "../internal/civil.js";
import { floorMod, Millis } from "../internal/integers.js";
import type { Locale } from "../internal/locale.js";
import { daysSinceWeekday, requireWeekRule, type WeekRule } from "../internal/week-rules.js";
import type { Chronology } from "./chronology.js";
import { floorOfField, getField } from "./field-operations.js";
import { isoUtc } from "./iso-chronology.js";
import { addUnits } from "./unit-operations.js";

/** The units that a date has a start and an end of. A thirteenth month belongs to the fourth quarter. */
export type DateUnit = "year" | "quarter" | "month" | "week" | "day";

/** The units that a time of day has a start and an end of. */
export type TimeUnit = "hour" | "minute" | "second";

export const DATE_UNITS: readonly DateUnit[] = ["year", "quarter", "month", "week", "day"];
export const TIME_UNITS: readonly TimeUnit[] = ["hour", "minute", "second"];
export const DATE_AND_TIME_UNITS: readonly (DateUnit | TimeUnit)[] = /* @__PURE__ */ [DATE_UNITS, TIME_UNITS].flat();

const LENGTHS = { week: Millis.Week, day: Millis.Day, hour: Millis.Hour, minute: Millis.Minute, second: Millis.Second };

export function quarterOfMonth(month: number): number {
  return Math.min(4, ((month + 2) / 3) | 0);
}

/** In UTC, and without limits, since the bounds of a value's unit may lie beyond them. */
export function plainCalendarOf(chronology: Chronology): Chronology {
  return chronology.isoZone ? isoUtc() : chronology.withUTC().withoutLimits();
}

export function localStartOf(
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
        localStartOf(calendar, local, "month"),
        Unit.Months,
        quarterOfMonth(month) * 3 - 2 - month,
      );
    }
    case "month":
      return floorOfField(calendar, local, Field.MonthOfYear);
    case "week":
      return (epochDayOf(local) - daysSinceWeekday(local, requireWeekRule(weeks).firstDay)) * Millis.Day;
    default:
      return local - floorMod(local, LENGTHS[unit]);
  }
}

/** The unit's last millisecond. */
export function localEndOf(
  chronology: Chronology,
  local: number,
  unit: DateUnit | TimeUnit,
  weeks?: Locale | WeekRule,
): number {
  const calendar = plainCalendarOf(chronology);
  const start = localStartOf(calendar, local, unit, weeks);
  switch (unit) {
    case "year":
      return addUnits(calendar, start, Unit.Years, 1) - 1;
    case "quarter":
      return getField(calendar, start, Field.MonthOfYear) > 9
        ? localEndOf(calendar, local, "year")
        : addUnits(calendar, start, Unit.Months, 3) - 1;
    case "month":
      return addUnits(calendar, start, Unit.Months, 1) - 1;
    default:
      return start + LENGTHS[unit] - 1;
  }
}
