// The generic path from a bucket's fields to a wall-clock time, in any calendar.
import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import type { DurationField } from "../../field/duration-field.js";
import { Field, FIELD_NAMES } from "../../field/tables.js";
import { fieldIn, type FieldKey, isWithinDay, unitOfField } from "../../field/types.js";
import { describeFieldValue } from "../../internal/errors.js";
import { compareNumbers, Millis } from "../../internal/integers.js";
import { SEVERAL_VALUES } from "../elements/name.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { fail, type Failure, failureOfError, hasFailed } from "../parse/outcome.js";
import { hasManyEras } from "../pattern/step.js";
import { DEFAULT_YEAR } from "../settings.js";
import { boundsAround, describeRefusal, startOfUnit } from "./field-bounds.js";
import { withinLimits } from "./instants.js";

/** What a saved field does. */
const enum Role {
  Sets,
  /** It names the day again, and must agree with the date. */
  Checks,
  /** It would name the day again, but the text gives too little of the date to check it by. */
  Unverifiable,
}

interface Entry {
  field: DateTimeField;
  value: number;
  position: number;
  role: Role;
}

function lengthOf(unit: DurationField | null): number {
  return unit?.isSupported() ? unit.getUnitMillis() : Number.MAX_VALUE;
}

const lengthOfDay = (calendar: Chronology): number => calendar.days().getUnitMillis() || Millis.Day;

function largestFirst({ field: a }: Entry, { field: b }: Entry): number {
  return (
    compareNumbers(lengthOf(b.getRangeDurationField()), lengthOf(a.getRangeDurationField())) ||
    compareNumbers(lengthOf(b.getDurationField()), lengthOf(a.getDurationField()))
  );
}

const YEAR_PARTS: FieldKey[] = [Field.Year, Field.YearOfEra, Field.YearOfCentury, Field.Weekyear];
const NAME_THE_DAY_AGAIN: FieldKey[] = [Field.DayOfYear, Field.Weekyear, Field.WeekOfWeekyear, Field.DayOfWeek];

function entriesOf(bucket: DateTimeParserBucket, isLenient: boolean): Entry[] {
  const calendar = bucket.getChronology().$withoutLimits();
  const types = bucket.$fields.slice(0, bucket.$count);
  const fields = types.map(
    (type: FieldKey, index: number): DateTimeField => bucket.$overrides[index] ?? fieldIn(calendar, type),
  );
  // A quarter, for one, only borrows the month's type, and a user's own is checked in the same way.
  const isBorrowed = (index: number): boolean =>
    typeof types[index] !== "number" || fields[index].getName() !== FIELD_NAMES[types[index]];
  const has = (wanted: FieldKey): boolean =>
    types.some((type: FieldKey, index: number): boolean => type === wanted && !isBorrowed(index));

  const hasMonthAndDay = has(Field.MonthOfYear) && has(Field.DayOfMonth);
  const hasFullDate = hasMonthAndDay && (has(Field.Year) || has(Field.YearOfEra));
  const knowsYear = YEAR_PARTS.some(has) || bucket.$settings.defaultYear !== null;
  const knowsMonth = has(Field.MonthOfYear) || has(Field.DayOfYear) || has(Field.WeekOfWeekyear);

  function roleOf(type: FieldKey, index: number): Role {
    if (
      isLenient ||
      isWithinDay(unitOfField(type), calendar) ||
      !(NAME_THE_DAY_AGAIN.includes(type) || isBorrowed(index))
    )
      return Role.Sets;
    if (hasFullDate) return Role.Checks;
    if (hasMonthAndDay && !knowsYear) return type === Field.MonthOfYear ? Role.Checks : Role.Unverifiable;
    const isBesideDay = type === Field.DayOfWeek && (has(Field.DayOfMonth) || has(Field.DayOfYear));
    return isBesideDay && !(knowsYear && knowsMonth) ? Role.Unverifiable : Role.Sets;
  }

  const entries = types.map((type: FieldKey, index: number): Entry => ({
    field: fields[index],
    value: bucket.$values[index],
    position: bucket.$positions[index],
    role: roleOf(type, index),
  }));
  return entries.sort(largestFirst);
}

/** Fields that are valid and agree mean the same at any strictness. */
export function resolveFields(bucket: DateTimeParserBucket, resets: boolean): number | Failure {
  const entries = entriesOf(bucket, false);
  const yearOfEra = resets && !bucket.$isLenient ? yearWithoutEraIn(entries, bucket) : undefined;
  if (yearOfEra) return fail("ambiguous", yearOfEra.position, "this calendar has several eras: add G to the pattern");
  let local = setFields(entries, bucket, resets, false);
  if (hasFailed(local)) local = inSomeYear(entries, bucket, resets) ?? local;
  const byYear = hasFailed(local) ? withWeekyearAsYear(entries, bucket.getChronology()) : undefined;
  if (byYear) local = setFields(byYear, bucket, resets, false);
  const isDated = bucket.$hasSaved(
    (field: FieldKey): boolean => !isWithinDay(unitOfField(field), bucket.getChronology()),
  );
  const result =
    hasFailed(local) && bucket.$isLenient ? setFields(entriesOf(bucket, true), bucket, resets, true) : local;
  return isDated ? withinLimits(bucket.getChronology(), result) : result;
}

/** Where there are only two eras, a year is of the later. */
function yearWithoutEraIn(entries: Entry[], bucket: DateTimeParserBucket): Entry | undefined {
  const entry = entries.find(({ field }) => field.getType().$index === Field.YearOfEra);
  const isOpen = entry && !bucket.$hasSaved((field) => field === Field.Era || field === Field.Year);
  return isOpen && hasManyEras(bucket.getChronology()) ? entry : undefined;
}

/** For text without a year. The default one is an ISO leap year, but another calendar may lack it, or the month or day in it. */
function inSomeYear(entries: Entry[], bucket: DateTimeParserBucket, resets: boolean): number | undefined {
  const monthTable = bucket.getChronology().$monthTable;
  if (
    !monthTable ||
    bucket.$isLenient ||
    bucket.$settings.defaultYear !== null ||
    bucket.$hasSaved((field) => YEAR_PARTS.includes(field))
  )
    return undefined;
  const field = bucket.getChronology().$withoutLimits().year();
  // A number without a year is that of an ordinary month, so the years without leap months come first.
  const years = [...monthTable.sampleYears()].sort(
    (a, b) => monthTable.codesOf(a).length - monthTable.codesOf(b).length,
  );
  for (const value of years) {
    const local = setFields([{ field, value, position: 0, role: Role.Sets }, ...entries], bucket, resets, false);
    if (!hasFailed(local)) return local;
  }
  return undefined;
}

/** A weekyear that starts in December leads a month astray. The month is then sought in the year of that number. */
function withWeekyearAsYear(entries: Entry[], calendar: Chronology): Entry[] | undefined {
  const setterOf = (type: FieldKey): Entry | undefined =>
    entries.find(({ field, role }: Entry): boolean => role === Role.Sets && field.getType().$index === type);
  const weekyear = setterOf(Field.Weekyear);
  if (!weekyear || !(setterOf(Field.MonthOfYear) ?? setterOf(Field.DayOfYear)) || setterOf(Field.WeekOfWeekyear))
    return undefined;
  const checked = entries.map((entry: Entry): Entry => (entry === weekyear ? { ...entry, role: Role.Checks } : entry));
  return [{ ...weekyear, field: calendar.$withoutLimits().year() }, ...checked];
}

/** Sets the fields largest first, then checks that each still holds. */
function setFields(
  entries: Entry[],
  bucket: DateTimeParserBucket,
  resets: boolean,
  isLenient: boolean,
): number | Failure {
  const calendar = bucket.getChronology().$withoutLimits();
  const setters = entries.filter((entry: Entry): boolean => entry.role === Role.Sets);
  const largest = setters.length ? lengthOf(setters[0].field.getDurationField()) : 0;
  if (largest >= lengthOfDay(calendar) && largest < calendar.years().getUnitMillis()) {
    setters.unshift({
      field: calendar.year(),
      value: bucket.$settings.defaultYear ?? DEFAULT_YEAR,
      position: 0,
      role: Role.Sets,
    });
  }
  const unclear = entries.find((entry: Entry): boolean => entry.value === SEVERAL_VALUES);
  if (unclear)
    return fail("ambiguous", unclear.position, `the name stands for several values of ${unclear.field.getName()}`);

  let local = bucket.$base;
  let hasRolled = false;
  // A smaller field can disturb a larger one, as a weekday can change the year, so a second pass sets them again.
  for (let pass = 0; pass < (resets && !hasRolled ? 2 : 1); pass++) {
    for (const entry of setters) {
      const { field, value, position } = entry;
      try {
        const [min, max] = boundsAround(field, local, value);
        const rolls = value < min || value > max;
        if (rolls && !field.isLenient() && (!isLenient || !field.getRangeDurationField()))
          return fail("out-of-range", position, (): string => describeRefusal(field, value, min, max, calendar, local));
        if (rolls) local = field.add(field.set(local, min), value - min);
        else if (field.get(local) !== value) local = field.set(local, value);
        hasRolled ||= rolls;
        // The first era has no start.
        const hasFloor = field.getType().$index !== Field.Era || value > min;
        if (resets && hasFloor && (pass === 0 || entry === setters.at(-1))) local = startOfUnit(field, local);
      } catch (error) {
        // Only a calendar with holes or a first year, or the very end of the range, gets here.
        return failureOfError(error, position);
      }
    }
  }
  return isLenient || hasRolled ? local : unlessContradicted(entries, local, bucket);
}

/** A day's number and its week's differ by one from year to year, and its weekday can be any. */
function fitsSomeYear({ field, value }: Entry, actual: number): boolean {
  const distance = Math.abs(actual - value);
  const { $index } = field.getType();
  return $index === Field.DayOfWeek || distance <= 1 || ($index === Field.WeekOfWeekyear && distance >= 51);
}

function unlessContradicted(entries: Entry[], local: number, bucket: DateTimeParserBucket): number | Failure {
  for (const entry of entries) {
    const { field, value, position } = entry;
    const actual = field.get(local);
    if (actual === value) continue;
    const [min, max] = [field.getMinimumValue(), field.getMaximumValue()];
    if (value < min || value > max)
      return fail("out-of-range", position, describeFieldValue(field.getName(), value, min, max));
    if (entry.role === Role.Unverifiable && fitsSomeYear(entry, actual)) continue;
    const tag = bucket.getLocale();
    const nameOf = (number: number): string => field.getValueAsText(number, tag);
    return fail(
      "conflict",
      position,
      (): string => `${field.getName()} is ${nameOf(value)} here, but ${nameOf(actual)} by the other fields`,
    );
  }
  return local;
}
