// From a bucket's fields to a wall-clock reading.
import type { DateTimeField } from "../field/date-time-field.js";
import type { DurationField } from "../field/duration-field.js";
import { Field, FIELD_NAMES, isTimeField } from "../field/types.js";
import { dayOfWeekOf, epochDayOfDate, isIsoDate } from "../internal/civil.js";
import { describeFieldValue } from "../internal/errors.js";
import { compareNumbers, Millis } from "../internal/integers.js";
import type { DateTimeParserBucket } from "./bucket.js";
import { withinLimits } from "./instants.js";
import { fail } from "./reading.js";
import { DEFAULT_YEAR } from "./settings.js";

/** From the direct path: these fields need the generic one. */
export const UNDECIDED = Infinity;

/** The direct path, for the usual fields in ISO. It gives NaN for text to refuse, but does not say why. */
export function resolveUsualFields({ count, fields, values, overrides, settings }: DateTimeParserBucket): number {
  let seen = 0;
  let year = 1970;
  let month = 1;
  let day = 1;
  let weekday = 0;
  let time = 0;
  let isValid = true;
  for (let index = 0; index < count; index++) {
    const value = values[index];
    const field = fields[index] === Field.YearOfEra && value > 0 ? Field.Year : fields[index];
    if (seen & (1 << field) || overrides[index] !== null || (value < 0 && field !== Field.Year)) return UNDECIDED;
    seen |= 1 << field;
    if (field === Field.Year) year = value;
    else if (field === Field.MonthOfYear) month = value;
    else if (field === Field.DayOfMonth) day = value;
    else if (field === Field.DayOfWeek) weekday = value;
    else if (TIME_UNITS[field] === 0) return UNDECIDED;
    else if (field === Field.ClockhourOfHalfday && value === 0) isValid = false;
    else if (value > TIME_MAXIMUMS[field]) isValid = false;
    else if (field !== Field.ClockhourOfHalfday || value < 12) time += value * TIME_UNITS[field];
  }
  const date = seen & DATE_AND_WEEKDAY;
  if (date === MONTH_AND_DAY) year = settings.defaultYear ?? DEFAULT_YEAR;
  else if (
    date !== DATE &&
    date !== DATE_AND_WEEKDAY &&
    date !== 0 &&
    date !== YEAR_AND_MONTH &&
    date !== 1 << Field.Year
  )
    return UNDECIDED;
  if (seen & (1 << Field.HourOfDay) && seen & HALFDAY_CLOCK) return UNDECIDED;
  if (!isValid || !isIsoDate(year, month, day)) return NaN;
  const epochDay = epochDayOfDate(year, month, day);
  return date === DATE_AND_WEEKDAY && weekday !== dayOfWeekOf(epochDay) ? NaN : epochDay * Millis.Day + time;
}

const YEAR_AND_MONTH = (1 << Field.Year) | (1 << Field.MonthOfYear);
const MONTH_AND_DAY = (1 << Field.MonthOfYear) | (1 << Field.DayOfMonth);
const DATE = YEAR_AND_MONTH | (1 << Field.DayOfMonth);
const DATE_AND_WEEKDAY = DATE | (1 << Field.DayOfWeek);
const HALFDAY_CLOCK = (1 << Field.HalfdayOfDay) | (1 << Field.ClockhourOfHalfday);

// By `Field`: the half day, its clock hour, and the hour, minute, second and millisecond.
const TIME_UNITS = [
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  0,
  43_200_000,
  0,
  Millis.Hour,
  0,
  Millis.Hour,
  0,
  Millis.Minute,
  0,
  Millis.Second,
  0,
  1,
];
const TIME_MAXIMUMS = [0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1, 0, 12, 0, 23, 0, 59, 0, 59, 0, 999];

interface Entry {
  field: DateTimeField;
  value: number;
  position: number;
  /** It does not set the date, but must agree with it. */
  isCheck: boolean;
}

function lengthOf(unit: DurationField | null): number {
  return unit?.isSupported() ? unit.getUnitMillis() : Infinity;
}

function largestFirst({ field: a }: Entry, { field: b }: Entry): number {
  return (
    compareNumbers(lengthOf(b.getRangeDurationField()), lengthOf(a.getRangeDurationField())) ||
    compareNumbers(lengthOf(b.getDurationField()), lengthOf(a.getDurationField()))
  );
}

function entriesOf(bucket: DateTimeParserBucket, isLenient: boolean): Entry[] {
  const calendar = bucket.getChronology().withoutLimits();
  const fields = bucket.fields.slice(0, bucket.count);
  // A quarter, for one, only borrows the month's type.
  const isBorrowed = (index: number): boolean =>
    (bucket.overrides[index]?.getName() ?? FIELD_NAMES[fields[index]]) !== FIELD_NAMES[fields[index]];
  const has = (wanted: Field): boolean =>
    fields.some((field: Field, index: number): boolean => field === wanted && !isBorrowed(index));
  const hasFullDate =
    !isLenient && (has(Field.Year) || has(Field.YearOfEra)) && has(Field.MonthOfYear) && has(Field.DayOfMonth);
  const entries = fields.map((field: Field, index: number): Entry => {
    const override = bucket.overrides[index];
    const namesDayAgain =
      field === Field.DayOfYear || (field >= Field.Weekyear && field <= Field.DayOfWeek) || isBorrowed(index);
    return {
      field: override ?? calendar[FIELD_NAMES[field]](),
      value: bucket.values[index],
      position: bucket.positions[index],
      isCheck: hasFullDate && namesDayAgain,
    };
  });
  return entries.sort(largestFirst);
}

/** The generic path. Fields that are valid and agree mean the same at any strictness. */
export function resolveFields(bucket: DateTimeParserBucket, resets: boolean): number {
  const local = setFields(bucket, resets, false);
  const isDated = bucket.hasSaved((field: Field): boolean => !isTimeField(field));
  const result = Number.isNaN(local) && bucket.isLenient ? setFields(bucket, resets, true) : local;
  return isDated ? withinLimits(bucket.getChronology(), result) : result;
}

/** Sets the fields largest first, then checks that each still holds. */
function setFields(bucket: DateTimeParserBucket, resets: boolean, isLenient: boolean): number {
  const calendar = bucket.getChronology().withoutLimits();
  const entries = entriesOf(bucket, isLenient);
  const setters = entries.filter((entry: Entry): boolean => !entry.isCheck);
  const largest = setters.length ? lengthOf(setters[0].field.getDurationField()) : 0;
  if (largest >= Millis.Day && largest < calendar.years().getUnitMillis()) {
    setters.unshift({
      field: calendar.year(),
      value: bucket.settings.defaultYear ?? DEFAULT_YEAR,
      position: 0,
      isCheck: false,
    });
  }
  const unclear = entries.find((entry: Entry): boolean => Number.isNaN(entry.value));
  if (unclear)
    return fail("ambiguous", unclear.position, `the name stands for several values of ${unclear.field.getName()}`);

  let local = bucket.base;
  let hasRolled = false;
  // A smaller field can disturb a larger one, as a weekday can change the year, so a second pass sets them again.
  for (let pass = 0; pass < (resets && !hasRolled ? 2 : 1); pass++) {
    for (const entry of setters) {
      const { field, value, position } = entry;
      try {
        const [min, max] = [field.getMinimumValue(local), field.getMaximumValue(local)];
        const rolls = value < min || value > max;
        if (rolls && !field.isLenient() && (!isLenient || !field.getRangeDurationField()))
          return refuseValue(entry, min, max);
        if (rolls) local = field.add(field.set(local, min), value - min);
        else if (field.get(local) !== value) local = field.set(local, value);
        hasRolled ||= rolls;
        // The first era has no start.
        const hasFloor = field.getType().index !== Field.Era || value > min;
        if (resets && hasFloor && (pass === 0 || entry === setters.at(-1))) local = field.roundFloor(local);
      } catch (error) {
        // Only a calendar with holes or a first year, or the very end of the range, gets here.
        return fail("out-of-range", position, (error as Error).message);
      }
    }
  }
  if (isLenient || hasRolled) return local;
  for (const entry of entries) {
    const { field, value, position } = entry;
    const actual = field.get(local);
    if (actual === value) continue;
    if (value < field.getMinimumValue() || value > field.getMaximumValue())
      return refuseValue(entry, field.getMinimumValue(), field.getMaximumValue());
    const [given, implied] = [value, actual].map((number: number): string =>
      field.getValueAsText(number, bucket.getLocale()),
    );
    return fail("conflict", position, `${field.getName()} is ${given} here, but ${implied} by the other fields`);
  }
  return local;
}

function refuseValue({ field, value, position }: Entry, min: number, max: number): number {
  return fail("out-of-range", position, describeFieldValue(field.getName(), value, min, max));
}
