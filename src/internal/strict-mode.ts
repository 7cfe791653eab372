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
  sourceWithoutZone: "a number, a Date or an Instant has no zone: pass one after it, as in new LocalDate(date, zone)",
  argumentWithoutZone: "this call needs a zone: give it new DateTime(value, zone) in place of the bare instant",
  textWithoutZone: "the text names no zone: pass one after it, or keep its offset with DateTime.parse(text)",
  intervalWithoutZone:
    "the interval has no zone: keep its offset with parseWithOffset(text), or write new Interval(text, ISOChronology.getInstance(zone))",
  formatterWithoutZone:
    "the formatter has no zone: call withZone(zone), or withOffsetParsed() to keep the text's offset",
  periodWithoutZone:
    "a period's days need a zone: pass ISOChronology.getInstance(zone) as well, or call toPeriod() of the interval or duration",
  relativeWithoutZone: "an Instant has no zone in which to count days: write toDateTime(zone).toRelative()",
  noBase: "the present depends on a zone: write toRelative({ base }), with the class's now(zone) as the base",
  optionWithoutZone: 'a Date or an Instant in the options has no zone to tell its day in: set the option "zone"',
  bareNumber: "a number is no amount: name its unit, as in { seconds: 14 } or Duration.millis(14)",
  ignoredUnit: (unit: string) =>
    `the value has no ${unit}, so those of the period would be ignored: leave them out, or add the period to a LocalDateTime`,
  mistakenPattern: (mistake: string) => `this pattern is not printed, because ${mistake}`,
  partOfValue: (part: string) =>
    `the text must spell out the whole value, but has no ${part}: add it, or read the text with DateTimeFormat.forPattern`,
  noOffset:
    "the text has no offset or zone: add one, or write LocalDateTime.parse(text).toDateTime(zone) with the zone that it is from",
  endOfDay: "a LocalTime cannot hold 24:00: write 00:00, or use TimeRange.parse for hours that end at midnight",
  localAsNumber:
    "a local value is no number: compare it with isBefore or compareTo, and show it with toLocaleString, not through Intl",
} as const;

export type StrictRule = keyof typeof REFUSALS;

/** An ordinary `IllegalArgumentError` to a program. A reader tells it from a value out of range. */
export class StrictModeError extends IllegalArgumentError {}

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
