import type { PartialFields } from "../../field/contracts.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import { isLeapCode, ordinaryCode } from "../../field/month-codes.js";
import type { FieldNames } from "../../field/names.js";
import { derivedField, RuledField } from "../../field/ruled-field.js";
import { Field } from "../../field/tables.js";
import { memoize } from "../../internal/cache.js";
import { IllegalFieldValueError } from "../../internal/errors.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import type { RuledArithmetic } from "../calendars/ruled-arithmetic.js";
import { identityOf } from "./calendar-fields.js";

// What the fields of a calendar with leap months have beyond those of the others.

/** A month with a name of its own. An ordinary month may have another in a leap year, as Adar has. */
interface NamedMonth {
  code: string;
  isOfLeapYear: boolean;
  long: string;
  short: string;
}

/** The ordinary months come first, in order. */
function namedMonthsOf(dates: RuledArithmetic, tag: string): NamedMonth[] {
  const months = new Map<string, NamedMonth>();
  const years = [...dates.sampleYears()].sort((a, b) => Number(dates.isLeapYear(a)) - Number(dates.isLeapYear(b)));
  for (const year of years) {
    const isOfLeapYear = dates.isLeapYear(year);
    dates.codesOf(year).forEach((code, index) => {
      if (months.has(`${code} ${isOfLeapYear}`)) return;
      const [long, short] = (["long", "short"] as const).map((width) =>
        dates.rules.monthName!(index + 1, tag, width, year),
      );
      months.set(`${code} ${isOfLeapYear}`, { code, isOfLeapYear, long, short });
    });
  }
  const isNew = ({ code, isOfLeapYear, long }: NamedMonth): boolean =>
    !isOfLeapYear || months.get(`${code} false`)?.long !== long;
  return [...months.values()].filter(isNew);
}

/** Its values count the named months. `undefined` if a name stands for several, as a number does. */
function fieldOfNames(fields: ChronologyFields, dates: RuledArithmetic, tag: string): DateTimeField | undefined {
  const { year, monthOfYear } = fields;
  const months = namedMonthsOf(dates, tag);
  if (new Set(months.map(({ long }) => long)).size < months.length) return undefined;
  const names = {
    long: ["", ...months.map(({ long }) => long)],
    short: ["", ...months.map(({ short }) => short)],
    others: [],
    numbered: false,
  };
  function valueOf(code: string, isLeapYear: boolean): number {
    const own = months.findIndex((month) => month.code === code && month.isOfLeapYear === isLeapYear);
    return (own < 0 ? months.findIndex((month) => month.code === code) : own) + 1;
  }
  const valueOn = (number: number, month: number): number =>
    valueOf(dates.codesOf(number)[month - 1], dates.isLeapYear(number));
  return new RuledField({
    ...identityOf(fields, Field.MonthOfYear),
    min: 1,
    max: months.length,
    names: () => names,
    get: (instant) => valueOn(year.get(instant), monthOfYear.get(instant)),
    floor: (instant) => monthOfYear.roundFloor(instant),
    set(instant: number, value: number): number {
      const { code, long } = months[value - 1];
      const month = dates.codesOf(year.get(instant)).indexOf(code) + 1;
      if (month > 0) return monthOfYear.set(instant, month);
      throw new IllegalFieldValueError(
        monthOfYear.getType(),
        long,
        null,
        null,
        `the year ${year.get(instant)} has no such month`,
      );
    },
    inPartial(partial: PartialFields): number {
      const month = partial.get(monthOfYear.getType());
      if (partial.isSupported(year.getType())) return valueOn(partial.get(year.getType()), month);
      return valueOf(partial.monthCode ?? ordinaryCode(Math.min(month, dates.monthsInYear)), false);
    },
  });
}

export function assembleLeapMonths(fields: ChronologyFields, dates: RuledArithmetic): void {
  const plain = { ...fields };
  const isInLeapMonth = (instant: number): boolean =>
    isLeapCode(dates.codesOf(plain.year.get(instant))[plain.monthOfYear.get(instant) - 1]);
  const named = memoize(100, (tag: string) => (dates.rules.monthName && fieldOfNames(plain, dates, tag)) ?? null);
  // Without a year, a number is that of an ordinary month.
  const names = memoize(100, (tag: string): FieldNames | null => {
    const all = named(tag)?.$namesIn(tag);
    const ordinary = (list: readonly string[]): string[] => list.slice(0, dates.monthsInYear + 1);
    return all ? { long: ordinary(all.long), short: ordinary(all.short), others: [], numbered: true } : null;
  });
  fields.year = derivedField(plain.year, {
    isLeap: undefined,
    leapAmount: (instant) => dates.monthsIn(plain.year.get(instant)) - dates.monthsInYear,
    leapUnit: fields.months,
  });
  fields.monthOfYear = derivedField(plain.monthOfYear, {
    isLeap: undefined,
    leapAmount: (instant) => Number(isInLeapMonth(instant)),
    leapUnit: fields.months,
    names: (tag) => names(tag) ?? undefined,
    byName: (tag) => named(tag) ?? undefined,
  });
  for (const name of ["dayOfMonth", "dayOfYear"] as const)
    fields[name] = derivedField(plain[name], { isLeap: isInLeapMonth });
}
