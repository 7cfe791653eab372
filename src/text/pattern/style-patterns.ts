// The patterns of a locale's short, medium, long and full styles, read off what Intl prints for a sample.
import { halfdayNames, monthNames, weekdayNames } from "../../field/names.js";
import { Field } from "../../field/tables.js";
import { memoize } from "../../internal/cache.js";
import { expected } from "../../internal/errors.js";
import { intlFormat, intlPart, localeTag } from "../../intl/locale.js";
import { dayPeriodAt, dayPeriodOfHour, saveDayPeriod } from "../elements/day-period.js";
import { parseZoneName } from "../elements/zone-name.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { parseSteps } from "../parse/parse-steps.js";
import { printSteps } from "../print/print-steps.js";
import { compileJodaPattern } from "./joda-pattern.js";
import { quoteLiteral } from "./pattern-tokens.js";
import { type Step, step, StepKind, type Subject, valueOf } from "./step.js";

const STYLES: Readonly<Record<string, Intl.DateTimeFormatOptions["dateStyle"]>> = {
  S: "short",
  M: "medium",
  L: "long",
  F: "full",
};

/** Wednesday 2004-09-01 03:04:05 UTC: every number has one digit unless it is padded, and the names have short forms. */
const SAMPLE = 1_094_007_845_000;

export function requireStyle(style: unknown): string {
  return typeof style === "string" && /^[SMLF-]{2}$/.test(style) && style !== "--"
    ? style
    : expected('a style of two of the letters S, M, L, F and -, such as "M-"', style);
}

/** The key is the style and then the locale's tag. */
export const stylePattern = /* @__PURE__ */ memoize(200, (key: string): string => {
  const tag = key.slice(2);
  const format = intlFormat(tag, { dateStyle: STYLES[key[0]], timeStyle: STYLES[key[1]] });
  const hour = { h11: "K", h12: "h", h23: "H", h24: "k" }[
    (format.resolvedOptions() as { hourCycle?: "h11" }).hourCycle ?? "h23"
  ];
  const numbers: Record<string, string | undefined> = {
    hour,
    year: "y",
    month: "M",
    day: "d",
    minute: "m",
    second: "s",
  };

  function lettersFor({ type, value }: Intl.DateTimeFormatPart): string {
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
  }
  return format.formatToParts(SAMPLE).map(lettersFor).join("");
});

/** Whether the style has words such as 晚上 in place of AM and PM, as in Taiwan. */
function printsDayPeriods(key: string): boolean {
  const tag = key.slice(2);
  const word = intlPart(intlFormat(tag, { timeStyle: STYLES[key[1]] }), SAMPLE, "dayPeriod");
  return word !== halfdayNames(tag).long[0] && word === dayPeriodOfHour(3, tag);
}

function dayPeriodStep(halfday: Step): Step {
  const hour = { ...halfday, field: Field.HourOfDay };
  return {
    ...halfday,
    print: (subject: Subject): string => dayPeriodOfHour(valueOf(hour, subject), localeTag(subject.locale)),
    parse(bucket: DateTimeParserBucket, text: string, start: number): number {
      const period = bucket.isStrict ? dayPeriodAt(text, start, bucket.getLocale()) : undefined;
      return period ? saveDayPeriod(period, bucket, start) : parseSteps([halfday], bucket, text, start);
    },
  };
}

const styleSteps = /* @__PURE__ */ memoize(200, (key: string): Step[] =>
  compileJodaPattern(stylePattern(key)).map((current: Step): Step => {
    // Otherwise "03.04.21" would be read as the year 21.
    if (current.kind === StepKind.Number && current.field === Field.Year) return { ...current, min: 4, smartMin: 4 };
    if (current.field === Field.HalfdayOfDay && printsDayPeriods(key)) return dayPeriodStep(current);
    if (current.kind !== StepKind.ZoneName) return current;
    const parse = (bucket: DateTimeParserBucket, text: string, position: number): number =>
      parseZoneName(current, bucket, text, position, { anyZone: true });
    return { ...current, parse };
  }),
);

/** Finds the pattern only when it knows the locale. */
export function styleStep(style: string): Step {
  return step(StepKind.Custom, {
    max: 80,
    print: (subject: Subject): string => printSteps(styleSteps(style + localeTag(subject.locale)), subject),
    parse: (bucket: DateTimeParserBucket, text: string, position: number): number =>
      parseSteps(styleSteps(style + bucket.getLocale()), bucket, text, position),
  });
}
