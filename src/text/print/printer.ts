// The direct path for printing in ISO. A run of steps that depends on one small number, such as the minute of the day,
// is printed by the generic path once for each value and then remembered; a date and time costs a few concatenations.
import type { Chronology } from "../../chrono/chronology.js";
import { zoneOf } from "../../chrono/field-operations.js";
import { Field } from "../../field/types.js";
import { memoize } from "../../internal/cache.js";
import {
  dateOfEpochDay,
  dayOfWeekOf,
  epochDayOf,
  LEAP_YEAR_START,
  millisOfDayOf,
  yearOf,
} from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import { localeTag } from "../../internal/locale.js";
import type { ReadablePartial } from "../../values/interfaces.js";
import { isFractionOfSecond } from "../elements/fraction.js";
import { Kind, type Step } from "../pattern/step.js";
import { printSteps } from "./print-steps.js";

/** The small numbers. Each has an index into a run's texts, where 0 means "do not remember". */
const enum Key {
  None,
  Year,
  MonthAndDay,
  Weekday,
  Minute,
  Second,
  Milli,
  Offset,
}

/** Sets of keys that a value has. */
export const enum Has {
  Nothing = 0,
  Date = 0b1111,
  Time = 0b111_0001,
  DateAndTime = Date | Time,
  Everything = 0b1111_1111,
}

const KEY_SIZES = [1, 401, 416, 8, 1441, 61, 1001, 194];
const FIRST_REMEMBERED_YEAR = 1800;
const QUARTER_HOUR = 900_000;

interface Run {
  key: Key;
  steps: Step[];
  texts: (string | undefined)[];
}

function keyOf(current: Step): Key {
  const { kind, field } = current;
  if (kind === Kind.Offset) return Key.Offset;
  if (kind > Kind.Offset || kind === Kind.Literal || current.derive) return Key.None;
  if (kind === Kind.Fraction) return isFractionOfSecond(current) ? Key.Milli : Key.None;
  if (field <= Field.Year) return Key.Year;
  if (field === Field.MonthOfYear || field === Field.DayOfMonth) return Key.MonthAndDay;
  if (field === Field.DayOfWeek) return Key.Weekday;
  if (field >= Field.HalfdayOfDay && field <= Field.MinuteOfHour) return Key.Minute;
  return field === Field.SecondOfMinute ? Key.Second : field === Field.MillisOfSecond ? Key.Milli : Key.None;
}

const isField = (current: Step): boolean => current.kind !== Kind.Literal;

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

function indexOf(key: Key, epochDay: number, date: number, millisOfDay: number, offset: number): number {
  switch (key) {
    case Key.Year: {
      const index = yearOf(date) - FIRST_REMEMBERED_YEAR;
      return index > 0 && index <= 400 ? index : 0;
    }
    case Key.MonthAndDay:
      return date & 511;
    case Key.Weekday:
      return dayOfWeekOf(epochDay);
    case Key.Minute:
      return ((millisOfDay / Millis.Minute) | 0) + 1;
    case Key.Second:
      return (((millisOfDay / Millis.Second) | 0) % 60) + 1;
    case Key.Milli:
      return (millisOfDay % 1000) + 1;
    case Key.Offset:
      return offset % QUARTER_HOUR === 0 && Math.abs(offset) < Millis.Day ? ((offset / QUARTER_HOUR) | 0) + 97 : 0;
    default:
      return 0;
  }
}

/** `millis` is an instant or, with a `partial`, its wall-clock reading, or NaN if it keeps none. */
export type Printer = (
  chronology: Chronology,
  millis: number,
  locale: string | null,
  partial: ReadablePartial | null,
  has: Has,
) => string;

export function createPrinter(steps: readonly Step[]): Printer {
  const needs = steps.reduce((set: number, current: Step): number => set | (1 << keyOf(current)), 1);
  const hasNames = steps.some((current: Step): boolean => current.kind === Kind.Name);
  const runsIn = memoize(16, (): Run[] => splitIntoRuns(steps));
  let recentTag: string | undefined;
  let recentRuns: Run[];

  return (
    chronology: Chronology,
    millis: number,
    locale: string | null,
    partial: ReadablePartial | null,
    has: Has,
  ): string => {
    const offset = partial ? 0 : zoneOf(chronology).offsetAt(millis);
    const local = millis + offset;
    if (chronology.isoZone === undefined || needs & ~has)
      return printGenerically(steps, chronology, local, offset, locale, partial);
    const tag = hasNames ? (locale ?? localeTag()) : "";
    if (tag !== recentTag) recentRuns = runsIn((recentTag = tag));
    const runs = recentRuns;
    const epochDay = epochDayOf(local);
    const date = dateOfEpochDay(epochDay);
    const millisOfDay = millisOfDayOf(local);
    let text = "";
    for (let position = 0; position < runs.length; position++) {
      const run = runs[position];
      const index = indexOf(run.key, epochDay, date, millisOfDay, offset);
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

function printGenerically(
  steps: readonly Step[],
  chronology: Chronology,
  local: number,
  offset: number,
  locale: string | null,
  partial: ReadablePartial | null,
): string {
  if (Number.isNaN(local)) {
    // Fractions and the fields of java.time are worked out from a reading. Only the latter need a leap year.
    if (steps.some((current: Step): boolean => current.kind === Kind.Fraction)) local = chronology.set(partial!, 0);
    else if (steps.some((current: Step): boolean => !!(current.derive ?? current.print)))
      local = chronology.set(partial!, LEAP_YEAR_START);
  }
  return printSteps(steps, {
    local,
    offset,
    locale,
    partial,
    calendar: chronology.withUTC(),
    zone: partial ? null : zoneOf(chronology),
  });
}
