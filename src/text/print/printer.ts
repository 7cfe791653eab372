// Prints fast. A run of steps that depends on one small number, such as the minute of the day,
// is printed by the generic path once for each value and then remembered; a date and time costs a few concatenations.
import type { Chronology } from "../../chrono/chronology.js";
import type { DateArithmetic } from "../../chrono/date-arithmetic.js";
import { datesOn, zoneOf } from "../../chrono/wall-clock-parts.js";
import { type PartialFields, setFieldsOf } from "../../field/contracts.js";
import { Field, FIELDS, Unit } from "../../field/tables.js";
import { memoize, memoizeWeakly } from "../../internal/cache.js";
import { dayOfWeekOf, epochDayOf, LEAP_YEAR_START, millisOfDayOf } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import { localeTag } from "../../intl/locale.js";
import { isFractionOfSecond } from "../elements/fraction.js";
import { showsField, type Step, StepKind } from "../pattern/step.js";
import { printSteps } from "./print-steps.js";

/** The small numbers. Each has an index into a run's texts, where 0 means "do not remember". */
const enum CacheKey {
  None,
  Year,
  MonthAndDay,
  Weekday,
  Minute,
  Second,
  Milli,
  Offset,
}

/** What a value has to print, as a set of cache keys. */
export const enum PrintableParts {
  /** A partial whose fields have to be asked for one by one. */
  Unknown = 0,
  Date = (1 << CacheKey.None) | (1 << CacheKey.Year) | (1 << CacheKey.MonthAndDay) | (1 << CacheKey.Weekday),
  Time = (1 << CacheKey.None) | (1 << CacheKey.Minute) | (1 << CacheKey.Second) | (1 << CacheKey.Milli),
  DateAndTime = Date | Time,
  Everything = DateAndTime | (1 << CacheKey.Offset),
}

const KEY_SIZES: Readonly<Record<CacheKey, number>> = {
  [CacheKey.None]: 1,
  [CacheKey.Year]: 401,
  [CacheKey.MonthAndDay]: 448,
  [CacheKey.Weekday]: 8,
  [CacheKey.Minute]: 1441,
  [CacheKey.Second]: 61,
  [CacheKey.Milli]: 1001,
  [CacheKey.Offset]: 194,
};
/** 1800-01-01. The 400 years after it are remembered. */
const FIRST_REMEMBERED_DAY = -62_091;
const QUARTER_HOUR = 900_000;

interface Run {
  key: CacheKey;
  steps: Step[];
  texts: (string | undefined)[];
}

/** What a pattern has printed in one calendar and locale. */
interface RememberedTexts {
  dates: DateArithmetic;
  tag: string;
  runs: Run[];
  firstYear: number;
}

function keyOf(current: Step): CacheKey {
  if (current.kind === StepKind.Offset) return CacheKey.Offset;
  if (!showsField(current) || current.derive || typeof current.field !== "number") return CacheKey.None;
  if (current.kind === StepKind.Fraction) return isFractionOfSecond(current) ? CacheKey.Milli : CacheKey.None;
  switch (FIELDS[current.field].unit) {
    case Unit.Eras:
    case Unit.Centuries:
    case Unit.Years:
      return CacheKey.Year;
    case Unit.Halfdays:
    case Unit.Hours:
    case Unit.Minutes:
      return CacheKey.Minute;
  }
  return KEYS_OF_FIELDS[current.field] ?? CacheKey.None;
}

const KEYS_OF_FIELDS: Partial<Record<Field, CacheKey>> = {
  [Field.MonthOfYear]: CacheKey.MonthAndDay,
  [Field.DayOfMonth]: CacheKey.MonthAndDay,
  [Field.DayOfWeek]: CacheKey.Weekday,
  [Field.SecondOfMinute]: CacheKey.Second,
  [Field.MillisOfSecond]: CacheKey.Milli,
};

const isField = (current: Step): boolean => current.kind !== StepKind.Literal;

function splitIntoRuns(steps: readonly Step[]): Run[] {
  const runs: Run[] = [];
  for (const current of steps) {
    const last = runs.at(-1);
    // A literal joins the run before it or, at the start, the one after it.
    const key = isField(current) ? keyOf(current) : (last?.key ?? keyOf(steps.find(isField) ?? current));
    if (key === last?.key) last.steps.push(current);
    else runs.push({ key, steps: [current], texts: new Array<string | undefined>(KEY_SIZES[key]) });
  }
  return runs;
}

function indexOf(
  key: CacheKey,
  epochDay: number,
  yearIndex: number,
  dayIndex: number,
  millisOfDay: number,
  offset: number,
): number {
  switch (key) {
    case CacheKey.Year:
      return yearIndex > 0 && yearIndex <= 400 ? yearIndex : 0;
    case CacheKey.MonthAndDay:
      return dayIndex;
    case CacheKey.Weekday:
      return dayOfWeekOf(epochDay);
    case CacheKey.Minute:
      return ((millisOfDay / Millis.Minute) | 0) + 1;
    case CacheKey.Second:
      return (((millisOfDay / Millis.Second) | 0) % 60) + 1;
    case CacheKey.Milli:
      return (millisOfDay % 1000) + 1;
    case CacheKey.Offset:
      return offset % QUARTER_HOUR === 0 && Math.abs(offset) < Millis.Day ? ((offset / QUARTER_HOUR) | 0) + 97 : 0;
    default:
      return 0;
  }
}

/** `millis` is an instant or, with a `partial`, its wall-clock time, which is ignored for `Unknown` parts. */
export type Printer = (
  chronology: Chronology,
  millis: number,
  locale: string | null,
  partial: PartialFields | null,
  parts: PrintableParts,
) => string;

export function createPrinter(steps: readonly Step[]): Printer {
  const needs = steps.reduce((set: number, current: Step): number => set | (1 << keyOf(current)), 1);
  const hasNames = steps.some((current: Step): boolean => current.kind === StepKind.Name);
  const textsIn = memoizeWeakly((dates: DateArithmetic) =>
    memoize(16, (tag: string): RememberedTexts => ({
      dates,
      tag,
      runs: splitIntoRuns(steps),
      firstYear: dates.dateOf(FIRST_REMEMBERED_DAY).year,
    })),
  );
  let last: RememberedTexts | undefined;

  return (
    chronology: Chronology,
    millis: number,
    locale: string | null,
    partial: PartialFields | null,
    parts: PrintableParts,
  ): string => {
    const offset = partial ? 0 : zoneOf(chronology).$offsetAt(millis);
    const local = millis + offset;
    const epochDay = epochDayOf(local);
    const dates = datesOn(chronology, epochDay);
    if (dates === undefined || needs & ~parts) {
      const shown = parts === PrintableParts.Unknown ? localOf(partial!, chronology, steps) : local;
      return printGenerically(steps, chronology, shown, offset, locale, partial);
    }
    const tag = hasNames ? (locale ?? localeTag()) : "";
    if (last?.tag !== tag || last.dates !== dates) last = textsIn(dates)(tag);
    // Taken now, since a user's calendar or zone may print with this pattern in turn.
    const { runs, firstYear } = last;
    const { year, month, day } = dates.dateOf(epochDay);
    // An era may begin within a year, and a month's name may go by its code rather than its number.
    const yearIndex = dates.rules.eraList ? 0 : year - firstYear;
    const dayIndex = month <= 13 && day <= 31 && !(hasNames && dates.hasLeapMonths) ? month * 32 + day : 0;
    const millisOfDay = millisOfDayOf(local);
    let text = "";
    for (let position = 0; position < runs.length; position++) {
      const run = runs[position];
      const index = indexOf(run.key, epochDay, yearIndex, dayIndex, millisOfDay, offset);
      let piece = run.texts[index];
      if (piece === undefined) {
        piece = printGenerically(run.steps, chronology, local, offset, locale, partial);
        if (index > 0) run.texts[index] = piece;
      }
      text += piece;
    }
    return text;
  };
}

/** Fractions and the fields of java.time are worked out from a wall-clock time. Only the latter need a leap year. */
function localOf(partial: PartialFields, chronology: Chronology, steps: readonly Step[]): number {
  const hasFraction = steps.some((current: Step): boolean => current.kind === StepKind.Fraction);
  if (hasFraction) return setFieldsOf(partial, chronology, 0);
  return steps.some((current: Step): boolean => !!(current.derive ?? current.print))
    ? setFieldsOf(partial, chronology, LEAP_YEAR_START)
    : 0;
}

function printGenerically(
  steps: readonly Step[],
  chronology: Chronology,
  local: number,
  offset: number,
  locale: string | null,
  partial: PartialFields | null,
): string {
  return printSteps(steps, {
    local,
    offset,
    locale,
    partial,
    calendar: chronology.withUTC(),
    zone: partial ? null : zoneOf(chronology),
  });
}
