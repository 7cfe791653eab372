// The public field objects: every unit and field of a calendar, from its arithmetic on days.
import type { DateTimeField } from "../../field/date-time-field.js";
import { calendarUnit, type DurationField, preciseUnit, scaledUnit } from "../../field/duration-field.js";
import { eraNames, halfdayNames, monthNames, namesOfOnlyEra, weekdayNames } from "../../field/names.js";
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
import { epochDayOf, millisOfDayOf } from "../../internal/civil.js";
import { IllegalFieldValueError, inMonth } from "../../internal/errors.js";
import { floorMod, Millis } from "../../internal/integers.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import type { CalendarDate } from "../calendar-rules.js";
import type { DateArithmetic } from "../date-arithmetic.js";
import { DAY_FIELDS } from "../day-fields.js";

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
  const { unit, range } = FIELDS[field];
  return { field, unit: fields[UNIT_NAMES[unit]], range: range === null ? null : fields[UNIT_NAMES[range]] };
}

/** Adds a field whose value is that of the whole day. */
function defineDayField(
  fields: ChronologyFields,
  dates: DateArithmetic,
  field: Field,
  rules: Partial<FieldRules> & { max: number },
): void {
  const own = DAY_FIELDS[field]!;
  define(fields, field, {
    min: 1,
    get: (instant: number): number => own.get(dates, epochDayOf(instant)),
    maxAt: (instant: number): number => own.max(dates, epochDayOf(instant)),
    floor: (instant: number): number => own.floor(dates, epochDayOf(instant)) * Millis.Day,
    ...rules,
  });
}

export function assembleCalendar(
  fields: ChronologyFields,
  dates: DateArithmetic,
  names: FieldRules["names"] = monthNames,
): void {
  const { rules } = dates;
  const { monthsInYear, averageDaysInYear, averageDaysInMonth = averageDaysInYear / monthsInYear } = rules;
  const yearMillis = Math.round(averageDaysInYear * Millis.Day);
  const dateAt = (instant: number): CalendarDate => dates.dateOf(epochDayOf(instant));
  const yearAt = (instant: number): number => dateAt(instant).year;
  const weekyearAt = (instant: number): number => dates.weekyearOf(epochDayOf(instant));
  const monthCount = (instant: number): number => dates.monthsBefore(yearAt(instant)) + dateAt(instant).month;
  const addMonths = (instant: number, months: number): number =>
    dates.addMonths(epochDayOf(instant), months) * Millis.Day + millisOfDayOf(instant);
  const addWeekyears = (instant: number, amount: number): number =>
    dates.addWeekyears(epochDayOf(instant), amount) * Millis.Day + millisOfDayOf(instant);

  const years = dates.sampleYears();
  const mostMonths = Math.max(...years.map((year) => dates.monthsIn(year)));
  const monthLengths = Array.from({ length: mostMonths }, (_, index) =>
    years.filter((year) => index < dates.monthsIn(year)).map((year) => dates.daysInMonth(year, index + 1)),
  );
  const usualLengths = monthLengths.map((lengths: number[]): number => Math.min(...lengths));
  const isLeapDay = (instant: number): boolean => dateAt(instant).day > usualLengths[dateAt(instant).month - 1];
  const yearBounds = { min: rules.supportedDates?.first.year ?? yearAt(-Millis.Max), max: dates.lastYear };

  assembleTime(fields);
  fields.months = calendarUnit(Unit.Months, Math.round(averageDaysInMonth * Millis.Day), monthCount, addMonths);
  fields.years = calendarUnit(
    Unit.Years,
    yearMillis,
    yearAt,
    (instant, amount) => dates.addYears(epochDayOf(instant), amount) * Millis.Day + millisOfDayOf(instant),
  );
  fields.weekyears = calendarUnit(Unit.Weekyears, yearMillis, weekyearAt, addWeekyears);

  defineDayField(fields, dates, Field.Year, {
    ...yearBounds,
    leapAmount: (instant: number): number => dates.daysInYear(yearAt(instant)) - dates.shortestYear,
    leapUnit: fields.days,
  });
  defineDayField(fields, dates, Field.MonthOfYear, {
    max: mostMonths,
    names,
    leapAmount(instant: number): number {
      const { year, month } = dateAt(instant);
      return dates.daysInMonth(year, month) - usualLengths[month - 1];
    },
    leapUnit: fields.days,
  });
  defineDayField(fields, dates, Field.DayOfMonth, {
    max: Math.max(...monthLengths.flat()),
    // Set here, so that the error can say which month is too short.
    checksValue: true,
    set(instant: number, value: number): number {
      const { year, month, day } = dateAt(instant);
      const max = dates.daysInMonth(year, month);
      if (value >= 1 && value <= max) return instant + (value - day) * Millis.Day;
      throw new IllegalFieldValueError(
        fieldType(Field.DayOfMonth),
        value,
        1,
        max,
        inMonth(fields.year.get(instant), month),
      );
    },
    isLeap: isLeapDay,
  });
  defineDayField(fields, dates, Field.DayOfYear, {
    max: Math.max(...years.map((year) => dates.daysInYear(year))),
    isLeap: isLeapDay,
  });
  defineDayField(fields, dates, Field.Weekyear, {
    ...yearBounds,
    leapAmount: (instant: number): number => dates.weeksIn(weekyearAt(instant)) - 52,
    leapUnit: fields.weeks,
  });
  defineDayField(fields, dates, Field.WeekOfWeekyear, {
    max: Math.max(53, ...years.map((year) => dates.weeksIn(year))),
  });
  defineDayField(fields, dates, Field.DayOfWeek, { max: 7, names: weekdayNames });
  assembleEras(fields, rules.era);
  assembleCenturies(fields, fields.yearOfEra, 1);
}

/** Derives the era and the year of the era from a year that runs through 0. */
export function assembleEras(fields: ChronologyFields, onlyEra: string | undefined): void {
  const { year } = fields;
  const era = (instant: number): number => (onlyEra || year.get(instant) > 0 ? 1 : 0);
  const boundary = onlyEra || year.getMinimumValue() > 1 ? -Millis.Max : year.roundFloor(year.set(0, 1));

  define(fields, Field.Era, {
    min: onlyEra ? 1 : 0,
    max: 1,
    names: onlyEra ? namesOfOnlyEra(onlyEra) : eraNames,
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
