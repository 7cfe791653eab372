// Every unit and field, and what is true of each in any calendar.
import { compareNumbers, Millis } from "../internal/integers.js";

/** Their order means nothing: `UNITS` has the facts. */
export const enum Unit {
  Eras,
  Centuries,
  Weekyears,
  Years,
  Months,
  Weeks,
  Days,
  Halfdays,
  Hours,
  Minutes,
  Seconds,
  Millis,
}

/** Their order means nothing: `FIELDS` has the facts. */
export const enum Field {
  Era,
  YearOfEra,
  CenturyOfEra,
  YearOfCentury,
  Year,
  DayOfYear,
  MonthOfYear,
  DayOfMonth,
  WeekyearOfCentury,
  Weekyear,
  WeekOfWeekyear,
  DayOfWeek,
  HalfdayOfDay,
  HourOfHalfday,
  ClockhourOfHalfday,
  ClockhourOfDay,
  HourOfDay,
  MinuteOfDay,
  MinuteOfHour,
  SecondOfDay,
  SecondOfMinute,
  MillisOfDay,
  MillisOfSecond,
}

/**
 * A `"calendar"` unit varies in length, and `millis` is its Gregorian average. A `"days"` unit is a whole number of days,
 * and a `"clock"` unit is a part of one.
 */
export const UNITS = {
  [Unit.Eras]: { name: "eras", millis: 1e300, scale: "calendar" },
  [Unit.Centuries]: { name: "centuries", millis: 3_155_695_200_000, scale: "calendar" },
  [Unit.Weekyears]: { name: "weekyears", millis: 31_556_952_000, scale: "calendar" },
  [Unit.Years]: { name: "years", millis: 31_556_952_000, scale: "calendar" },
  [Unit.Months]: { name: "months", millis: 2_629_746_000, scale: "calendar" },
  [Unit.Weeks]: { name: "weeks", millis: Millis.Week, scale: "days" },
  [Unit.Days]: { name: "days", millis: Millis.Day, scale: "days" },
  [Unit.Halfdays]: { name: "halfdays", millis: 43_200_000, scale: "clock" },
  [Unit.Hours]: { name: "hours", millis: Millis.Hour, scale: "clock" },
  [Unit.Minutes]: { name: "minutes", millis: Millis.Minute, scale: "clock" },
  [Unit.Seconds]: { name: "seconds", millis: Millis.Second, scale: "clock" },
  [Unit.Millis]: { name: "millis", millis: 1, scale: "clock" },
} as const;

/** A field counts its `unit` within its `range`, if it has one. */
export const FIELDS = {
  [Field.Era]: { name: "era", unit: Unit.Eras, range: null },
  [Field.YearOfEra]: { name: "yearOfEra", unit: Unit.Years, range: Unit.Eras },
  [Field.CenturyOfEra]: { name: "centuryOfEra", unit: Unit.Centuries, range: Unit.Eras },
  [Field.YearOfCentury]: { name: "yearOfCentury", unit: Unit.Years, range: Unit.Centuries },
  [Field.Year]: { name: "year", unit: Unit.Years, range: null },
  [Field.DayOfYear]: { name: "dayOfYear", unit: Unit.Days, range: Unit.Years },
  [Field.MonthOfYear]: { name: "monthOfYear", unit: Unit.Months, range: Unit.Years },
  [Field.DayOfMonth]: { name: "dayOfMonth", unit: Unit.Days, range: Unit.Months },
  [Field.WeekyearOfCentury]: { name: "weekyearOfCentury", unit: Unit.Weekyears, range: Unit.Centuries },
  [Field.Weekyear]: { name: "weekyear", unit: Unit.Weekyears, range: null },
  [Field.WeekOfWeekyear]: { name: "weekOfWeekyear", unit: Unit.Weeks, range: Unit.Weekyears },
  [Field.DayOfWeek]: { name: "dayOfWeek", unit: Unit.Days, range: Unit.Weeks },
  [Field.HalfdayOfDay]: { name: "halfdayOfDay", unit: Unit.Halfdays, range: Unit.Days },
  [Field.HourOfHalfday]: { name: "hourOfHalfday", unit: Unit.Hours, range: Unit.Halfdays },
  [Field.ClockhourOfHalfday]: { name: "clockhourOfHalfday", unit: Unit.Hours, range: Unit.Halfdays },
  [Field.ClockhourOfDay]: { name: "clockhourOfDay", unit: Unit.Hours, range: Unit.Days },
  [Field.HourOfDay]: { name: "hourOfDay", unit: Unit.Hours, range: Unit.Days },
  [Field.MinuteOfDay]: { name: "minuteOfDay", unit: Unit.Minutes, range: Unit.Days },
  [Field.MinuteOfHour]: { name: "minuteOfHour", unit: Unit.Minutes, range: Unit.Hours },
  [Field.SecondOfDay]: { name: "secondOfDay", unit: Unit.Seconds, range: Unit.Days },
  [Field.SecondOfMinute]: { name: "secondOfMinute", unit: Unit.Seconds, range: Unit.Minutes },
  [Field.MillisOfDay]: { name: "millisOfDay", unit: Unit.Millis, range: Unit.Days },
  [Field.MillisOfSecond]: { name: "millisOfSecond", unit: Unit.Millis, range: Unit.Seconds },
} as const;

export type UnitName = (typeof UNITS)[Unit]["name"];
export type FieldName = (typeof FIELDS)[Field]["name"];

function keysOf(table: object): number[] {
  return Object.keys(table).map(Number);
}

function namesOf<Name>(table: Record<number, { name: Name }>): Name[] {
  return Object.values(table).map(({ name }: { name: Name }): Name => name);
}

export const ALL_UNITS: readonly Unit[] = /* @__PURE__ */ keysOf(UNITS);
export const ALL_FIELDS: readonly Field[] = /* @__PURE__ */ keysOf(FIELDS);

/** By `Unit` and by `Field`. */
export const UNIT_NAMES: readonly UnitName[] = /* @__PURE__ */ namesOf<UnitName>(UNITS);
export const FIELD_NAMES: readonly FieldName[] = /* @__PURE__ */ namesOf<FieldName>(FIELDS);

/** Weeks and smaller units, apart from a zone's transitions. */
export function hasFixedLength(unit: Unit): boolean {
  return UNITS[unit].scale !== "calendar";
}

/** Half days and smaller units. */
export function isTimeUnit(unit: Unit): boolean {
  return UNITS[unit].scale === "clock";
}

/** Positive if the first is longer. `null`, the range of a field without one, is the longest. */
export function compareUnits(a: Unit | null, b: Unit | null): number {
  if (a === null || b === null) return Number(a === null) - Number(b === null);
  return compareNumbers(UNITS[a].millis, UNITS[b].millis);
}

export function isTimeField(field: Field): boolean {
  return isTimeUnit(FIELDS[field].unit);
}

/** The fields that give a year in full. */
export function isYearField(field: unknown): boolean {
  return field === Field.Year || field === Field.YearOfEra || field === Field.Weekyear;
}
