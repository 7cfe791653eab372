// The dates of Internet protocols. Their grammars are fixed, so no locale or strictness changes them.
import { isoIn } from "../chrono/iso-chronology.js";
import { Field } from "../field/tables.js";
import { lazy } from "../internal/cache.js";
import { now } from "../internal/clock.js";
import { illegal } from "../internal/errors.js";
import { floorMod, Millis, requireInBounds } from "../internal/integers.js";
import type { DateTimeParserBucket } from "../text/parse/bucket.js";
import { MAX_LENGTH } from "../text/parse/reading.js";
import { patternPrinter } from "../text/pattern/joda-pattern.js";
import { step, type Step, StepKind, type Subject } from "../text/pattern/step.js";
import { PrintableParts } from "../text/print/printer.js";
import { fixedZone } from "../zone/date-time-zone.js";
import { offsetOfText } from "../zone/offset-text.js";
import { type DateTimeFormatter, formatterOf } from "./date-time-formatter.js";
import { layoutOf } from "./layout.js";

type Groups = Record<string, string | undefined>;

const WEEKDAYS = "mon tue wed thu fri sat sun";
const MONTHS = "jan feb mar apr may jun jul aug sep oct nov dec";
const TIME = "(?<hour>\\d\\d):(?<minute>\\d\\d)";
const SECOND = ":(?<second>\\d\\d)";

/** From 1, or 0 for an unknown name. */
const numberOfName = (names: string, name: string): number => names.split(" ").indexOf(name.toLowerCase()) + 1;

/** `undefined` if it is out of range. */
function offsetOfZone(zone: string): number | undefined {
  const named = /^([ECMP])([SD])T$/.exec(zone.toUpperCase());
  if (named) return ((named[2] === "D" ? -4 : -5) - "ECMP".indexOf(named[1])) * Millis.Hour;
  return /\d/.test(zone) ? offsetOfText(zone) : 0;
}

/** Saves a match's fields. Gives `false` if one of its names is unknown. */
function saveGroups(
  bucket: DateTimeParserBucket,
  groups: Groups,
  start: number,
  fullYear: (digits: string) => number,
): boolean {
  const { weekday, year, month, day, hour, minute, second, fraction = "", zone = "Z" } = groups;
  const save = (field: Field, value: number): void => bucket.$push(field, value, start, null);
  if (!bucket.getChronology().$isoZone)
    illegal("This format has only the ISO calendar; change the chronology after parsing");

  const monthOfYear = /\d/.test(month!) ? Number(month) : numberOfName(MONTHS, month!) || undefined;
  const dayOfWeek = weekday ? numberOfName(WEEKDAYS, weekday.slice(0, 3)) : undefined;
  const offset = offsetOfZone(zone);
  if (monthOfYear === undefined || dayOfWeek === 0 || offset === undefined) return false;
  if (dayOfWeek) save(Field.DayOfWeek, dayOfWeek);
  save(Field.Year, year!.length < 4 ? fullYear(year!) : Number(year));
  save(Field.MonthOfYear, monthOfYear);
  save(Field.DayOfMonth, Number(day));
  save(Field.HourOfDay, Number(hour));
  save(Field.MinuteOfHour, Number(minute));
  // A leap second reads as :59. Only the last minute of a day in UTC can have one.
  const utcTime = floorMod((Number(hour) * 60 + Number(minute)) * Millis.Minute - offset, Millis.Day);
  save(Field.SecondOfMinute, second === "60" && utcTime === Millis.Day - Millis.Minute ? 59 : Number(second ?? 0));
  save(Field.MillisOfSecond, Number(fraction.padEnd(3, "0").slice(0, 3)));
  bucket.setOffset(offset);
  return true;
}

interface Protocol {
  pattern: string;
  /** Whether it prints in UTC, and not at the value's offset. */
  isUtc?: boolean;
  forms: RegExp[];
  /** Rewrites the text, to one of the same length, before the forms see it. */
  prepare?: (text: string, isSearch: boolean) => string;
  fullYear?: (digits: string) => number;
}

function protocolFormatter({ pattern, isUtc, forms, prepare, fullYear = Number }: Protocol): DateTimeFormatter {
  const printer = patternPrinter(pattern);
  const printAt = (instant: number, offset: number): string =>
    printer(isoIn(fixedZone(offset)), instant, "en-US", null, PrintableParts.Everything).replace("+00:00", "Z");
  const print = ({ local, offset, partial }: Subject): string => {
    if (partial) illegal("This format needs an instant; convert the value with toDateTime");
    // The protocols have no seconds in an offset, and years of four digits.
    const shownOffset = isUtc || offset % Millis.Minute !== 0 ? 0 : offset;
    requireInBounds("year", new Date(local - offset + shownOffset).getUTCFullYear(), 0, 9999);
    return printAt(local - offset, shownOffset);
  };
  const example = printAt(0, 0);
  const parse = (bucket: DateTimeParserBucket, text: string, start: number): number => {
    const rest = text.slice(start, start + MAX_LENGTH);
    const prepared = prepare ? prepare(rest, bucket.$searchStart >= 0) : rest;
    for (const form of forms) {
      form.lastIndex = 0;
      const match = form.exec(prepared);
      if (match && saveGroups(bucket, match.groups!, start, fullYear)) return start + match[0].length;
    }
    return bucket.$mismatch(steps[0], start);
  };
  const steps: Step[] = [step(StepKind.Custom, { print, parse, text: example, max: example.length })];
  return formatterOf({ ...layoutOf(steps, steps), isAlwaysStrict: true, printsInUtc: isUtc });
}

export const rfc3339Formatter = /* @__PURE__ */ lazy((): DateTimeFormatter =>
  protocolFormatter({
    pattern: "yyyy-MM-dd'T'HH:mm:ss.SSSZZ",
    forms: [
      new RegExp(
        `(?<year>\\d{4})-(?<month>\\d\\d)-(?<day>\\d\\d)[T ]${TIME}${SECOND}(?:\\.(?<fraction>\\d+))?(?<zone>Z|[+-]\\d\\d:\\d\\d)`,
        "iy",
      ),
    ],
  }),
);

/** HTTP's names have their letter case fixed. */
const NAME = "[A-Z][a-z]{2}";

export const httpDateFormatter = /* @__PURE__ */ lazy((): DateTimeFormatter =>
  protocolFormatter({
    pattern: "EEE, dd MMM yyyy HH:mm:ss 'GMT'",
    isUtc: true,
    forms: [
      `(?<weekday>${NAME}), (?<day>\\d\\d) (?<month>${NAME}) (?<year>\\d{4}) ${TIME}${SECOND} GMT`,
      `(?<weekday>(?:Mon|Tues|Wednes|Thurs|Fri|Satur|Sun)day|${NAME}), (?<day>\\d\\d)-(?<month>${NAME})-(?<year>\\d{4}|\\d\\d) ${TIME}${SECOND} GMT`,
      `(?<weekday>${NAME}) (?<month>${NAME}) (?<day>[ \\d]\\d) ${TIME}${SECOND} (?<year>\\d{4})`,
    ].map((form) => new RegExp(form, "y")),
    // No more than 50 years ahead.
    fullYear(digits: string): number {
      const latest = new Date(now()).getUTCFullYear() + 50;
      return latest - floorMod(latest - Number(digits), 100);
    },
  }),
);

/** Stands for each character of a comment. */
const COMMENT = "\ufffe";

/** Comments nest to any depth and may quote their brackets, which no regular expression follows. */
function withCommentsMasked(text: string): string {
  let masked = "";
  let depth = 0;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === "(" && depth++ === 0) masked += text.slice(masked.length, index);
    else if (text[index] === "\\" && depth > 0) index++;
    else if (text[index] === ")" && depth > 0 && --depth === 0) masked = masked.padEnd(index + 1, COMMENT);
  }
  return masked + text.slice(masked.length);
}

/** In a search, a date does not start with a blank or a comment. */
function prepareMail(text: string, isSearch: boolean): string {
  if (text.includes(COMMENT) || (isSearch && !/^\w/.test(text))) return "";
  return text.includes("(") ? withCommentsMasked(text) : text;
}

export const mailDateFormatter = /* @__PURE__ */ lazy((): DateTimeFormatter => {
  // A line may be folded before any blank.
  const gap = `(?:(?:\\r?\\n)?[ \\t]|${COMMENT})*`;
  const parts = [
    `(?:(?<weekday>[a-z]{3})${gap},${gap})?(?<day>\\d\\d?)`,
    "(?<month>[a-z]{3})",
    "(?<year>\\d{2,6})",
    "(?<hour>\\d\\d)",
    ":",
    `(?<minute>\\d\\d)(?:${gap}:${gap}(?<second>\\d\\d))?`,
    "(?<zone>(?<=[ \\t])[+-]\\d{4}|UTC?|GMT|[ECMP][SD]T|[A-IK-Z])\\b",
  ].join(gap);
  return protocolFormatter({
    pattern: "EEE, dd MMM yyyy HH:mm:ss Z",
    // Blanks after the date belong to it only at the end of the text, so that a search leaves them.
    forms: [new RegExp(`${gap}${parts}(?:${gap}$|${gap}(?<=${COMMENT}))?`, "iy")],
    prepare: prepareMail,
    fullYear: (digits) => Number(digits) + (digits.length === 2 && digits < "50" ? 2000 : 1900),
  });
});
