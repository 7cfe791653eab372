// The mode that `import "kalends/strict"` turns on, and all that it says. Each place that supplies one of Joda-Time's
// defaults asks here first, so nothing is checked on the way to an answer that needs none.
import { IllegalArgumentError, unsupported } from "./errors.js";

/** By what the call relies on. Each names what to write instead. */
const REFUSALS = {
  nullAsNow: "null is not the present: check for null first, or write Instant.now()",
  nullAsZero: "null is not an empty amount: check for null first, or write Duration.ZERO or Period.ZERO",
  nullAsNoFields: "null has no fields to set: check for null before you call withFields",
  noArguments: "a constructor without arguments is not the present: write Instant.now(), or the class's now(zone)",
  noZone: `this call needs a zone: pass one, such as "Europe/Paris", or DateTimeZone.getDefault() for the host's`,
  nowWithoutZone: `now needs a zone: write now("Europe/Paris"), now(DateTimeZone.getDefault()) for the host's, or Instant.now()`,
  calendarWithoutZone: "a chronology needs a zone: write getInstance(zone), or getInstanceUTC() for local values",
  sourceWithoutZone:
    "a number, a Date or an Instant has no zone: name one, as in new LocalDate(date, zone) or instant.toDateTime(zone)",
  argumentWithoutZone: "this call needs a zone: give it new DateTime(value, zone) in place of the bare instant",
  textWithoutZone:
    "the text names no zone: write new DateTime(text, zone), or DateTime.parse(text) if it has an offset to keep",
  intervalWithoutZone:
    "the interval has no zone: keep its offset with Interval.parseWithOffset(text), or write new Interval(text, ISOChronology.getInstance(zone))",
  endlessWithoutZone:
    'an interval without ends has no offset to keep: write new Interval("../..", ISOChronology.getInstanceUTC())',
  emptyWithoutZone: "an interval needs its ends and a zone: write new MutableInterval(0, 0, zone)",
  formatterWithoutZone: "the formatter has no zone: call withZone(zone)",
  offsetWithoutZone: "the formatter has no zone: call withZone(zone), or withOffsetParsed() to keep the text's offset",
  periodWithoutZone:
    "a period's days need a zone: call toPeriod() of an interval, or pass a chronology, such as ISOChronology.getInstanceUTC() for days of 24 hours",
  relativeWithoutZone: "an Instant has no zone in which to count days: write toDateTime(zone).toRelative()",
  noBase: "the present depends on a zone: write toRelative({ base }), with the class's now(zone) as the base",
  optionWithoutZone: 'a date in the options has no zone to tell its day in: set the option "zone"',
  eventsWithoutZone:
    "whole days and times without a zone, in the window or in the file, need one: write readEvents(text, { zone })",
  bareNumber: "a number is no amount: name its unit, as in { seconds: 14 } or Duration.millis(14)",
  ignoredUnit: (unit: string) =>
    `the value has no ${unit}, so those of the period would be ignored: leave them out, or add the period to a LocalDateTime`,
  mistakenPattern: (mistake: string) => `this pattern is not printed, because ${mistake}`,
  partOfValue: (part: string) =>
    `the text must spell out the whole value, but has no ${part}: add it, or parse the type that the text has, such as YearMonth or LocalDate, and convert that`,
  noOffset: "the text has no offset or zone: add one, or name the zone that it is from, as in new DateTime(text, zone)",
  endOfDay: "a LocalTime cannot hold 24:00: write 00:00, or use TimeRange.parse for hours that end at midnight",
  localAsNumber:
    "a local value is no number: compare it with isBefore or compareTo, and show it with toLocaleString, not through Intl",
} as const;

export type StrictRule = keyof typeof REFUSALS;

/** An ordinary `IllegalArgumentError` to a program. A reader tells it from a value out of range. */
export class StrictModeError extends IllegalArgumentError {
  /** As a part of a sentence. */
  describeProblem(): string {
    return this.message[0].toLowerCase() + this.message.slice(1);
  }
}

let isOn: boolean = false;

export function enterStrictMode(): void {
  isOn = true;
}

export function isStrictMode(): boolean {
  return isOn;
}

/** For the calls that return their failures. */
export function strictProblem(rule: StrictRule, detail: string = ""): string {
  const refusal = REFUSALS[rule];
  return `in strict mode, ${typeof refusal === "string" ? refusal : refusal(detail)}`;
}

const asSentence = (problem: string): string => problem[0].toUpperCase() + problem.slice(1);

export function refuseIfStrict(rule: StrictRule, detail?: string): void {
  if (isOn) throw new StrictModeError(asSentence(strictProblem(rule, detail)));
}

/** Gives what Joda-Time supplies for a `null`, unless the mode is on. */
export function unlessStrict<T>(rule: StrictRule, supplied: T): T {
  refuseIfStrict(rule);
  return supplied;
}

/** The number behind `<` and `>` of a local value. */
export function numberOfLocalValue(rank: number): number {
  return isOn ? unsupported(asSentence(strictProblem("localAsNumber"))) : rank;
}

/**
 * Empty, until the declarations of `kalends/strict` add to it. The types of parameters narrow by it.
 * A program has no use for it.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type
export interface StrictMode {}
