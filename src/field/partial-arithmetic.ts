// Arithmetic on a partial's values, which stand largest field first.
import { memoize, memoizeWeakly } from "../internal/cache.js";
import { ArithmeticError, illegal } from "../internal/errors.js";
import { floorMod, requireInteger } from "../internal/integers.js";
import type { FieldSource, PartialFields } from "./contracts.js";
import type { DateTimeField } from "./date-time-field.js";
import { leapMonthsOf, longestMonthsOf, numberInCode, ordinaryCode } from "./month-codes.js";
import { Field, FIELDS, Unit } from "./tables.js";
import { fieldIn, requireField } from "./types.js";

/** Long enough to hold a leap year and a 53-week year. */
const YEARS_TO_SAMPLE = 8;

/** By month, the most days that it has in any year. */
const longestMonthIn = /* @__PURE__ */ memoizeWeakly((calendar: FieldSource): ((month: number) => number) =>
  memoize(100, (month: number): number => {
    const lengthIn = (_: unknown, years: number): number =>
      calendar.dayOfMonth().getMaximumValue(calendar.monthOfYear().set(calendar.year().add(0, years), month));
    return Math.max(...Array.from({ length: YEARS_TO_SAMPLE }, lengthIn));
  }),
);

function hasVaryingMaximum(field: DateTimeField, partial: PartialFields): boolean {
  const index = field.getType().$index;
  if (index === Field.MonthOfYear) return leapMonthsOf(partial.getChronology()) !== undefined;
  return index === Field.DayOfMonth || index === Field.DayOfYear || index === Field.WeekOfWeekyear;
}

/** A leap month stays one for as long as its number does. */
export function codeAfterChange({ monthCode }: PartialFields, month: number): string {
  return monthCode !== undefined && numberInCode(monthCode) === month ? monthCode : ordinaryCode(month);
}

/** Call it before the value at `index` changes. If that is the year, the month after it keeps its code. */
function keepMonthCode(partial: PartialFields, index: number, values: number[], year: number): void {
  const table = leapMonthsOf(partial.getChronology());
  const isAt = (place: number, field: Field): boolean =>
    place < partial.size() && partial.getFieldType(place).$index === field;
  if (table && isAt(index, Field.Year) && isAt(index + 1, Field.MonthOfYear))
    values[index + 1] = table.placeOf(year, table.codesOf(values[index])[values[index + 1] - 1]);
}

/** The greatest value that the larger fields of the partial allow. */
export function maximumInPartial(field: DateTimeField, partial: PartialFields, values?: number[]): number {
  const given = (wanted: Field): number | undefined => {
    for (let index = 0; index < partial.size(); index++) {
      if (partial.getFieldType(index).$index === wanted) return values ? values[index] : partial.getValue(index);
    }
    return undefined;
  };
  if (!hasVaryingMaximum(field, partial)) return field.getMaximumValue();
  const { range } = FIELDS[field.getType().$index!];
  const chronology = partial.getChronology().$withoutLimits();
  const years = range === Unit.Weekyears ? chronology.weekyear() : chronology.year();
  const year = given(range === Unit.Weekyears ? Field.Weekyear : Field.Year);
  const month = given(Field.MonthOfYear);
  const table = chronology.$monthTable;
  if (partial.monthCode !== undefined && range === Unit.Years) return table!.monthsInYear;
  if ((range === Unit.Months ? month : year) === undefined) return field.getMaximumValue();
  if (year === undefined) {
    if (!table) return longestMonthIn(chronology)(month!);
    // Without a year or a code, a number may be that of any month.
    if (table.hasLeapMonths && partial.monthCode === undefined) return field.getMaximumValue();
    return longestMonthsOf(table)(codeAfterChange(partial, month!));
  }
  const inYear = years.set(0, year);
  const instant = range === Unit.Months ? chronology.monthOfYear().set(inYear, month!) : inYear;
  return fieldIn(chronology, requireField(field.getType())).getMaximumValue(instant);
}

/** Stores a checked value, and pulls each smaller field into its new range. */
export function setInPartial(partial: PartialFields, index: number, values: number[], value: number): number[] {
  keepMonthCode(partial, index, values, value);
  values[index] = value;
  for (let smaller = index + 1; smaller < partial.size(); smaller++) {
    values[smaller] = Math.min(values[smaller], maximumInPartial(partial.getField(smaller), partial, values));
  }
  return values;
}

export function addInPartial(
  partial: PartialFields,
  index: number,
  values: number[],
  amount: number,
  wraps: boolean,
): number[] {
  const result = [...values];
  carry(partial, index, result, requireInteger(amount), wraps);
  const sum = result[index];
  result[index] = values[index];
  return Object.assign(values, setInPartial(partial, index, result, sum));
}

function carry(partial: PartialFields, index: number, values: number[], amount: number, wraps: boolean): void {
  const field = partial.getField(index);
  const type = field.getType();
  const min = field.getMinimumValue();
  const size = (): number => maximumInPartial(field, partial, values) - min + 1;
  const overflow = (rounds: number): void => {
    if (index > 0) {
      if (
        !partial
          .getFieldType(index - 1)
          .getDurationType()
          .equals(type.getRangeDurationType())
      )
        illegal(`Cannot carry from ${type} into ${partial.getFieldType(index - 1)}`);
      carry(partial, index - 1, values, rounds, wraps);
    } else if (!wraps && type.$index !== Field.MonthOfYear) {
      illegal(`The sum is beyond the range of ${type}, the largest field`);
    }
  };
  if (type.getRangeDurationType() === null && type.$index !== Field.Era && !wraps) {
    // The field itself knows whether its calendar has a year zero.
    const years = fieldIn(partial.getChronology().$withoutLimits(), requireField(type));
    values[index] = years.get(years.add(years.set(0, values[index]), amount));
    return;
  }
  let position = values[index] - min + amount;
  if (index > 0 && hasVaryingMaximum(field, partial)) {
    if (Math.abs(amount) > 1e7)
      throw new ArithmeticError(`Cannot add more than ten million to the ${type} of a partial`);
    for (; position < 0; position += size()) overflow(-1);
    for (; position >= size(); overflow(1)) position -= size();
  } else if (position < 0 || position >= size()) {
    overflow(Math.floor(position / size()));
    position = floorMod(position, size());
  }
  values[index] = min + position;
}
