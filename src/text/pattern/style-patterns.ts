// The patterns of a locale's short, medium, long and full styles, read off what Intl prints for a sample.
import type { Chronology } from "../../chrono/chronology.js";
import { isoUtc } from "../../chrono/iso-chronology.js";
import { halfdayNames, monthNames, weekdayNames } from "../../field/names.js";
import { Field } from "../../field/tables.js";
import { memoize, memoizeWeakly } from "../../internal/cache.js";
import { expected, show } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { GREGORIAN } from "../../intl/calendar-support.js";
import { type DateFormat, type Part, partOf } from "../../intl/date-format.js";
import { hostLacks } from "../../intl/host.js";
import { localeTag } from "../../intl/locale.js";
import { dayPeriodAt, dayPeriodOfHour, saveDayPeriod } from "../elements/day-period.js";
import { parseZoneName } from "../elements/zone-name.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { parseSteps } from "../parse/parse-steps.js";
import { printSteps } from "../print/print-steps.js";
import { PrintableParts } from "../print/printer.js";
import { calendarStepsIn } from "./calendar-styles.js";
import { compileJodaPattern, patternPrinter } from "./joda-pattern.js";
import { quoteLiteral } from "./pattern-tokens.js";
import { type Step, step, StepKind, type Subject, valueOf } from "./step.js";
import { styleFormatOf } from "./style-formats.js";

/** Wednesday 2004-09-01 03:04:05 UTC: every number has one digit unless it is padded, and the names have short forms. */
const SAMPLE = 1_094_007_845_000;

export function requireStyle(style: unknown): string {
  return typeof style === "string" && /^[SMLF-]{2}$/.test(style) && style !== "--"
    ? style
    : expected('a style of two of the letters S, M, L, F and -, such as "M-"', style);
}

/** Saturday 2024-03-16 21:47:38 UTC, on which a pattern must print what Intl does. */
const SECOND_SAMPLE = 1_710_625_658_000;

/** A clock may run from 0 or from 1, and to 12 or to 24. */
function hourLetterOf(format: DateFormat): string {
  const [midnight, evening] = [0, 21].map((hour) => Number(partOf(format, hour * Millis.Hour, "hour")));
  if (evening === 21) return midnight === 0 ? "H" : "k";
  return midnight === 0 ? "K" : "h";
}

/** The key is the style and then the locale's tag. */
export const stylePattern = /* @__PURE__ */ memoize(200, (key: string): string => {
  const format = styleFormatOf(key, GREGORIAN);
  const pattern = format.parts(SAMPLE).map(lettersIn(key, format)).join("");
  // Names may be inflected otherwise than alone, but each number must be in its place.
  const numbersIn = (text: string): string | undefined => text.match(/\d+/g)?.join();
  const printed = patternPrinter(pattern)(isoUtc(), SECOND_SAMPLE, key.slice(2), null, PrintableParts.Everything);
  if (numbersIn(printed) !== numbersIn(format.text(SECOND_SAMPLE)))
    hostLacks(
      `a layout in Intl.DateTimeFormat for the locale ${show(key.slice(2))} that a pattern can follow`,
      "name a pattern",
    );
  return pattern;
});

/** Gives the pattern letters for a part of a style's text. */
function lettersIn(key: string, format: DateFormat): (part: Part) => string {
  const tag = key.slice(2);
  const hour = hourLetterOf(format);
  const numbers: Record<string, string | undefined> = {
    hour,
    year: "y",
    month: "M",
    day: "d",
    minute: "m",
    second: "s",
  };

  return ({ type, value }) => {
    if (type === "weekday")
      return value === weekdayNames(tag).short[3] && value !== weekdayNames(tag).long[3] ? "EEE" : "EEEE";
    if (type === "month" && !/^\d+$/.test(value)) {
      const { long, short } = monthNames(tag);
      return (long[9] === short[9] || ![long[9], short[9]].includes(value) ? "LF".includes(key[0]) : value === long[9])
        ? "MMMM"
        : "MMM";
    }
    if (type === "timeZoneName") return key[1] === "F" ? "zzzz" : "z";
    if (type === "dayPeriod") return "a";
    if (type === "era") return "G";
    if (type === "year" && value.length > 2) return "y";
    // Hosts differ over a narrow space before AM and PM. The JVM's is plain.
    return numbers[type]?.repeat(value.length) ?? quoteLiteral(value.replaceAll("\u202f", " "));
  };
}

/** Whether the style has words such as 晚上 in place of AM and PM, as in Taiwan. */
function printsDayPeriods(key: string): boolean {
  const tag = key.slice(2);
  const word = partOf(styleFormatOf(`-${key.slice(1)}`, GREGORIAN), SAMPLE, "dayPeriod");
  return word !== halfdayNames(tag).long[0] && word === dayPeriodOfHour(3, tag);
}

function dayPeriodStep(halfday: Step): Step {
  const hour = { ...halfday, field: Field.HourOfDay };
  return {
    ...halfday,
    print: (subject: Subject): string => dayPeriodOfHour(valueOf(hour, subject), localeTag(subject.locale)),
    parse(bucket: DateTimeParserBucket, text: string, start: number): number {
      const period = bucket.$isStrict ? dayPeriodAt(text, start, bucket.getLocale()) : undefined;
      return period ? saveDayPeriod(period, bucket, start) : parseSteps([halfday], bucket, text, start);
    },
  };
}

function stepsOfPattern(pattern: string, key: string): Step[] {
  return compileJodaPattern(pattern).map((current: Step): Step => {
    // Otherwise "03.04.21" would be read as the year 21.
    if (current.kind === StepKind.Number && current.field === Field.Year) return { ...current, min: 4, smartMin: 4 };
    if (current.field === Field.HalfdayOfDay && printsDayPeriods(key)) return dayPeriodStep(current);
    if (current.kind !== StepKind.ZoneName) return current;
    const parse = (bucket: DateTimeParserBucket, text: string, position: number): number =>
      parseZoneName(current, bucket, text, position, { anyZone: true });
    return { ...current, parse };
  });
}

const usualSteps = /* @__PURE__ */ memoize(200, (key: string): Step[] => stepsOfPattern(stylePattern(key), key));

/** A calendar that Intl has too gets its own layout, with its eras and leap months. */
const stepsInCalendar = /* @__PURE__ */ memoizeWeakly((calendar: Chronology) =>
  memoize(50, (key: string): Step[] => {
    const format = styleFormatOf(key, calendar.$calendarKey!);
    const [parts, lettersFor] = [format.parts(SAMPLE), lettersIn(key, format)];
    const stepsOfDate = calendarStepsIn(calendar, key, format, parts);
    return parts.flatMap((part) => stepsOfDate(part) ?? stepsOfPattern(lettersFor(part), key));
  }),
);

function styleSteps(style: string, tag: string, calendar: Chronology): Step[] {
  const hasOwnLayout = calendar.$hostCalendar !== undefined && style[0] !== "-";
  return (hasOwnLayout ? stepsInCalendar(calendar) : usualSteps)(style + tag);
}

/** Finds the pattern only when it knows the locale. */
export function styleStep(style: string): Step {
  return step(StepKind.Custom, {
    max: 80,
    print: (subject: Subject): string =>
      printSteps(styleSteps(style, localeTag(subject.locale), subject.calendar), subject),
    parse: (bucket: DateTimeParserBucket, text: string, position: number): number =>
      parseSteps(styleSteps(style, bucket.getLocale(), bucket.getChronology()), bucket, text, position),
  });
}
