// The generic field model: every unit and field of a calendar, from the starts of its years and the lengths of its months.
import type { DateTimeField } from "../../field/date-time-field.js";
import { calendarUnit, type DurationField, preciseUnit, scaledUnit } from "../../field/duration-field.js";
import { eraNames, type FieldNames, halfdayNames, monthNames, plainNames, weekdayNames } from "../../field/names.js";
import { type FieldRules, preciseField, renumberedField, RuledField } from "../../field/ruled-field.js";
import {
  ALL_FIELDS,
  ALL_UNITS,
  Field,
  FIELD_NAMES,
  FIELDS,
  hasFixedLength,
  isTimeField,
  Unit,
  UNIT_NAMES,
  UNITS,
} from "../../field/tables.js";
import { fieldType } from "../../field/types.js";
import { memoizeLast } from "../../internal/cache.js";
import { dayOfWeekOf, epochDayOf, firstWeekStart, millisOfDayOf } from "../../internal/civil.js";
import { IllegalFieldValueError, inMonth } from "../../internal/errors.js";
import { floorMod, Millis, outOfRange } from "../../internal/integers.js";
import type { ChronologyFields } from "../assembled-chronology.js";

/**
 * The arithmetic of a calendar. Days are counted from 1970-01-01 (ISO), months from 1, and years run through 0.
 * The functions must answer for any year within the range of `Date`, and for a year beyond it on each side.
 */
export interface CalendarRules {
  /** The number of months, the same in every year. */
  monthsInYear: number;
  /** The average length of a year, in days. */
  averageDaysInYear: number;
  /** What `months().getUnitMillis()` is to report, in days. By default, an even share of the year. */
  averageDaysInMonth?: number;
  /** The day on which a year starts. */
  firstDayOfYear(year: number): number;
  /** The length of a month. */
  daysInMonth(year: number, month: number): number;
  /** The abbreviation of the calendar's only era. Without it, the eras are BC and AD. */
  era?: string;
  /** A month's name in a locale. Without it, months are shown as numbers. */
  monthName?(month: number, locale: string, width: "long" | "short"): string;
}

interface CalendarDate {
  year: number;
  month: number;
  day: number;
}

/** Enough years to show a calendar's shortest and longest months. */
const YEARS_TO_SAMPLE = 40;

function assembleTime(fields: ChronologyFields): void {
  for (const unit of ALL_UNITS.filter(hasFixedLength)) fields[UNIT_NAMES[unit]] = preciseUnit(unit, UNITS[unit].millis);
  const clockFaces: Partial<Record<Field, number>> = { [Field.ClockhourOfDay]: 24, [Field.ClockhourOfHalfday]: 12 };
  for (const field of ALL_FIELDS.filter(isTimeField)) {
    const { unit, range } = FIELDS[field];
    const first = clockFaces[field] ?? 0;
    const names = field === Field.HalfdayOfDay ? halfdayNames : undefined;
    fields[FIELD_NAMES[field]] = preciseField(
      field,
      fields[UNIT_NAMES[unit]],
      fields[UNIT_NAMES[range!]],
      first,
      names,
    );
  }
}

/** Adds a field whose units follow from its type. */
export function define(
  fields: ChronologyFields,
  field: Field,
  rules: Omit<FieldRules, "field" | "unit" | "range">,
): void {
  fields[FIELD_NAMES[field]] = new RuledField({ ...identityOf(fields, field), ...rules });
}

export function identityOf(fields: ChronologyFields, field: Field): Pick<FieldRules, "field" | "unit" | "range"> {
  const { unit, range } = fieldType(field);
  return { field, unit: fields[UNIT_NAMES[unit]], range: range === null ? null : fields[UNIT_NAMES[range]] };
}

export function assembleCalendar(
  fields: ChronologyFields,
  rules: CalendarRules,
  minDaysInFirstWeek: number = 4,
  names: FieldRules["names"] = monthNames,
): void {
  const { monthsInYear, averageDaysInYear, averageDaysInMonth = averageDaysInYear / monthsInYear } = rules;
  const yearMillis = Math.round(averageDaysInYear * Millis.Day);
  const yearZero = rules.firstDayOfYear(0);
  const yearStart = (year: number): number =>
    Math.abs(year) * averageDaysInYear > 1.1e8 + Math.abs(yearZero) ? outOfRange() : rules.firstDayOfYear(year);
  const weekyearStart = (year: number): number => firstWeekStart(yearStart(year), minDaysInFirstWeek);
  const daysInYear = (year: number): number => yearStart(year + 1) - yearStart(year);
  const weeksIn = (year: number): number => (weekyearStart(year + 1) - weekyearStart(year)) / 7;
  const dayFloor = (instant: number): number => instant - millisOfDayOf(instant);

  function yearBy(start: (year: number) => number, instant: number): number {
    const day = epochDayOf(instant);
    let year = Math.floor((day - yearZero) / averageDaysInYear);
    while (start(year) > day) year--;
    while (start(year + 1) <= day) year++;
    return year;
  }
  const yearAt = (instant: number): number => dateAt(instant).year;
  const weekyearAt = (instant: number): number => yearBy(weekyearStart, instant);

  /** One operation asks about the same day many times. */
  const dateOfDay = memoizeLast((epochDay: number): CalendarDate => {
    const year = yearBy(yearStart, epochDay * Millis.Day);
    let month = 1;
    let day = epochDay - yearStart(year) + 1;
    for (; month < monthsInYear && day > rules.daysInMonth(year, month); month++) day -= rules.daysInMonth(year, month);
    return { year, month, day };
  });
  const dateAt = (instant: number): CalendarDate => dateOfDay(epochDayOf(instant));

  function monthCount(instant: number): number {
    const { year, month } = dateAt(instant);
    return year * monthsInYear + month - 1;
  }

  function addMonths(instant: number, months: number): number {
    const count = monthCount(instant) + months;
    const year = Math.floor(count / monthsInYear);
    const month = count - year * monthsInYear + 1;
    let day = yearStart(year) + Math.min(dateAt(instant).day, rules.daysInMonth(year, month)) - 1;
    for (let earlier = 1; earlier < month; earlier++) day += rules.daysInMonth(year, earlier);
    return day * Millis.Day + millisOfDayOf(instant);
  }

  function addWeekyears(instant: number, amount: number): number {
    const year = weekyearAt(instant);
    const elapsed = instant - weekyearStart(year) * Millis.Day;
    const lacksWeek = elapsed >= weeksIn(year + amount) * Millis.Week;
    return weekyearStart(year + amount) * Millis.Day + elapsed - (lacksWeek ? Millis.Week : 0);
  }

  const sampled = (measure: (year: number) => number): number[] =>
    Array.from({ length: YEARS_TO_SAMPLE }, (_: unknown, year: number): number => measure(year + 1));
  const monthLengths = Array.from({ length: monthsInYear }, (_: unknown, month: number): number[] =>
    sampled((year: number): number => rules.daysInMonth(year, month + 1)),
  );
  const usualLengths = monthLengths.map((lengths: number[]): number => Math.min(...lengths));
  const usualYear = Math.min(...sampled(daysInYear));
  const isLeapDay = (instant: number): boolean => dateAt(instant).day > usualLengths[dateAt(instant).month - 1];
  const daysInMonthAt = (instant: number): number => rules.daysInMonth(yearAt(instant), dateAt(instant).month);
  const yearBounds = { min: yearAt(-Millis.Max), max: yearAt(Millis.Max) };

  assembleTime(fields);
  fields.months = calendarUnit(Unit.Months, Math.round(averageDaysInMonth * Millis.Day), monthCount, addMonths);
  fields.years = calendarUnit(Unit.Years, yearMillis, yearAt, (instant: number, years: number): number =>
    addMonths(instant, years * monthsInYear),
  );
  fields.weekyears = calendarUnit(Unit.Weekyears, yearMillis, weekyearAt, addWeekyears);

  define(fields, Field.Year, {
    ...yearBounds,
    get: yearAt,
    floor: (instant: number): number => yearStart(yearAt(instant)) * Millis.Day,
    leapAmount: (instant: number): number => daysInYear(yearAt(instant)) - usualYear,
    leapUnit: fields.days,
  });
  define(fields, Field.MonthOfYear, {
    min: 1,
    max: monthsInYear,
    names,
    get: (instant: number): number => dateAt(instant).month,
    floor: (instant: number): number => dayFloor(instant) - (dateAt(instant).day - 1) * Millis.Day,
    leapAmount: (instant: number): number => daysInMonthAt(instant) - usualLengths[dateAt(instant).month - 1],
    leapUnit: fields.days,
  });
  define(fields, Field.DayOfMonth, {
    min: 1,
    max: Math.max(...monthLengths.flat()),
    maxAt: daysInMonthAt,
    // Set here, so that the error can say which month is too short.
    checksValue: true,
    set(instant: number, value: number): number {
      const { year, month, day } = dateAt(instant);
      const max = rules.daysInMonth(year, month);
      if (value >= 1 && value <= max) return instant + (value - day) * Millis.Day;
      throw new IllegalFieldValueError(
        fieldType(Field.DayOfMonth),
        value,
        1,
        max,
        inMonth(fields.year.get(instant), month),
      );
    },
    get: (instant: number): number => dateAt(instant).day,
    floor: dayFloor,
    isLeap: isLeapDay,
  });
  define(fields, Field.DayOfYear, {
    min: 1,
    max: Math.max(...sampled(daysInYear)),
    maxAt: (instant: number): number => daysInYear(yearAt(instant)),
    get: (instant: number): number => epochDayOf(instant) - yearStart(yearAt(instant)) + 1,
    floor: dayFloor,
    isLeap: isLeapDay,
  });
  define(fields, Field.Weekyear, {
    ...yearBounds,
    get: weekyearAt,
    floor: (instant: number): number => weekyearStart(weekyearAt(instant)) * Millis.Day,
    leapAmount: (instant: number): number => weeksIn(weekyearAt(instant)) - 52,
    leapUnit: fields.weeks,
  });
  define(fields, Field.WeekOfWeekyear, {
    min: 1,
    max: Math.max(53, ...sampled(weeksIn)),
    maxAt: (instant: number): number => weeksIn(weekyearAt(instant)),
    get: (instant: number): number => Math.floor((epochDayOf(instant) - weekyearStart(weekyearAt(instant))) / 7) + 1,
    floor: (instant: number): number => dayFloor(instant) - (dayOfWeekOf(epochDayOf(instant)) - 1) * Millis.Day,
  });
  define(fields, Field.DayOfWeek, {
    min: 1,
    max: 7,
    names: weekdayNames,
    get: (instant: number): number => dayOfWeekOf(epochDayOf(instant)),
    floor: dayFloor,
  });
  assembleEras(fields, rules.era);
  assembleCenturies(fields, fields.yearOfEra, 1);
}

/** Derives the era and the year of the era from a year that runs through 0. */
export function assembleEras(fields: ChronologyFields, onlyEra: string | undefined): void {
  const { year } = fields;
  const era = (instant: number): number => (onlyEra || year.get(instant) > 0 ? 1 : 0);
  const boundary = onlyEra ? -Millis.Max : year.roundFloor(year.set(0, 1));
  const onlyName = plainNames(["", onlyEra!], [["", "1"]]);
  define(fields, Field.Era, {
    min: onlyEra ? 1 : 0,
    max: 1,
    names: onlyEra ? (): FieldNames => onlyName : eraNames,
    get: era,
    set: (instant: number, value: number): number =>
      value === era(instant) ? instant : year.set(instant, -year.get(instant)),
    floor: (instant: number): number => (era(instant) ? boundary : -Millis.Max),
    ceiling: (instant: number): number => (era(instant) ? Millis.Max : boundary),
  });
  const inEra = (value: number, current: number): number => (current > 0 ? value : 1 - value);
  fields.yearOfEra = renumberedField(year, (value: number): number => inEra(value, value), inEra, {
    ...identityOf(fields, Field.YearOfEra),
    ...NO_LEAP,
    min: 1,
    addWrapped: (instant: number, amount: number): number => year.addWrapField(instant, amount),
  });
}

const NO_LEAP: Partial<FieldRules> = { isLeap: undefined, leapAmount: undefined, leapUnit: null };

/** Derives centuries from `years`. They start with the year that ends in `first`: 0 in ISO, 1 elsewhere. */
export function assembleCenturies(fields: ChronologyFields, years: DateTimeField, first: number): void {
  const centuryOf = (year: number): number => Math.floor((year - first) / 100) + first;
  const inCentury = (year: number): number => floorMod(year - first, 100) + first;
  const centuries: DurationField = (fields.centuries = scaledUnit(Unit.Centuries, fields.years, 100));
  const withinCentury = (field: Field, base: DateTimeField, numberOf: (year: number) => number): DateTimeField =>
    renumberedField(base, numberOf, (value: number, year: number): number => year - numberOf(year) + value, {
      ...identityOf(fields, field),
      ...NO_LEAP,
      min: first,
      max: 99 + first,
      add: undefined,
    });
  fields.yearOfCentury = withinCentury(Field.YearOfCentury, years, inCentury);
  // Joda-Time's numbering: ISO counts plain years here, and the other calendars count one more than the weekyear.
  fields.weekyearOfCentury = withinCentury(
    Field.WeekyearOfCentury,
    first ? fields.weekyear : years,
    (year: number): number => inCentury(year + first),
  );
  const { yearOfCentury } = fields;
  fields.centuryOfEra = renumberedField(
    years,
    centuryOf,
    (value: number, year: number): number => (value - first) * 100 + inCentury(year),
    {
      ...identityOf(fields, Field.CenturyOfEra),
      ...NO_LEAP,
      min: first,
      max: centuryOf(years.getMaximumValue()),
      add: (instant: number, amount: number): number => centuries.add(instant, amount),
      floor: (instant: number): number => years.roundFloor(yearOfCentury.set(instant, first)),
      ceiling: undefined,
      remainder: undefined,
    },
  );
}
