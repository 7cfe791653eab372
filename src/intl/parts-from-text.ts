// Takes the text of a format apart, for a host whose formatToParts cannot be believed. The layout is learnt from one date
// whose fields all differ, and must hold for a second.
import { endsWord, hasCase } from "../internal/unicode.js";
import type { DateOptions, Part } from "./date-format.js";
import { hostLacks } from "./host.js";

type Printer = (millis: number) => string;

interface Sample {
  millis: number;
  /** The type of each number that may be shown. */
  numbers: Readonly<Record<number, string | undefined>>;
}

// prettier-ignore
const SAMPLES: readonly Sample[] = [
  { millis: 2_016_287_217_000, numbers: { 2033: "year", 33: "year", 11: "month", 22: "day", 15: "hour", 3: "hour", 46: "minute", 57: "second" } },
  { millis: 2_244_010_026_000, numbers: { 2041: "year", 41: "year", 2: "month", 9: "day", 8: "hour", 7: "minute", 6: "second" } },
];

const NAMED_PARTS = ["weekday", "month", "era", "timeZoneName"] as const;
const WIDTHS = ["long", "short", "narrow"] as const;

/** Beside fewer fields, an era or a zone may bring a word for "year" or "at" with it. */
const WHOLE_DATE: DateOptions = { year: "numeric", month: "long", day: "numeric" };
const CLOCK: DateOptions = { hour: "2-digit", minute: "2-digit", second: "2-digit", hourCycle: "h23" };

export const lacksParts = (): never => hostLacks("an Intl.DateTimeFormat whose formatToParts works");

/** What a text has between the start and the end that it shares with a shorter one. */
function insertionIn(longer: string, shorter: string): string {
  let shared = 0;
  while (shared < shorter.length && longer[shared] === shorter[shared]) shared++;
  return longer.endsWith(shorter.slice(shared)) ? longer.slice(shared, shared + longer.length - shorter.length) : "";
}

/** The names that a format may show at an instant, longest first, each from a format that shows little else. */
function namesAt(millis: number, options: DateOptions, printerOf: (options: DateOptions) => Printer): Part[] {
  const { timeZone, calendar, numberingSystem, dateStyle, timeStyle, dayPeriod } = options;
  const print = (fields: DateOptions): string => printerOf({ timeZone, calendar, numberingSystem, ...fields })(millis);
  function nameBeside(type: "era" | "timeZoneName", width: string): string {
    const base = type === "era" ? WHOLE_DATE : CLOCK;
    const added = insertionIn(print({ ...base, [type]: width }), print(base));
    // Some calendars show their era unasked.
    const name = added || type !== "era" ? added : print({ year: "numeric" }).replace(/\d+/, "");
    return name.replace(/^[\s,،]+|[\s,،]+$/g, "");
  }
  const names: Part[] = [];
  for (const type of NAMED_PARTS) {
    const style = type === "timeZoneName" ? timeStyle : type !== "era" && dateStyle;
    for (const width of style ? WIDTHS.slice(0, 2) : WIDTHS.filter((each) => each === options[type])) {
      const isAlone = type === "weekday" || type === "month";
      const value = isAlone ? print({ [type]: width }) : nameBeside(type, width);
      if (!isAlone || !/\d/.test(value)) names.push({ type, value });
      // Whether the word in "tháng 3" belongs to the month cannot be told.
      else if ([...value].some(hasCase)) lacksParts();
    }
  }
  if (timeStyle || options.hour) {
    const clock = print({ hour: "numeric", minute: "numeric", hourCycle: "h12", dayPeriod });
    names.push({ type: "dayPeriod", value: clock.replace(/\d+\D+\d+/, "").trim() });
  }
  return names.filter(({ value }) => value).sort((a, b) => b.value.length - a.value.length);
}

function split(text: string, names: readonly Part[], typeOf: (digits: string) => string): Part[] {
  const parts: Part[] = [];
  for (let at = 0; at < text.length;) {
    const isWord = ({ value }: Part): boolean =>
      text.startsWith(value, at) && endsWord(text, at) && endsWord(text, at + value.length);
    const digits = /^\d+/.exec(text.slice(at))?.[0];
    const part =
      names.find(isWord) ?? (digits ? { type: typeOf(digits), value: digits } : { type: "literal", value: text[at] });
    if (part.type === "literal" && parts.at(-1)?.type === "literal") parts.at(-1)!.value += part.value;
    else parts.push({ ...part });
    at += part.value.length;
  }
  return parts;
}

function patternOf({ type, value }: Part): string {
  if (type === "literal") return `(${value.replace(/[^\w\s]/g, "\\$&")})`;
  return /^\d+$/.test(value) ? "(\\d+)" : "(.+?)";
}

/** Gives the function that takes a text of the format apart. */
export function partsFromText(
  print: Printer,
  options: DateOptions,
  printerOf: (options: DateOptions) => Printer,
): (text: string) => Part[] {
  const [layout, second] = SAMPLES.map(({ millis, numbers }) => {
    // The year may be another calendar's.
    const year = /\d+/.exec(
      printerOf({ calendar: options.calendar, year: "numeric", numberingSystem: "latn" })(millis),
    )?.[0];
    const typeOf = (digits: string): string => (digits === year ? "year" : (numbers[Number(digits)] ?? lacksParts()));
    return split(print(millis), namesAt(millis, options, printerOf), typeOf);
  });
  const describe = (parts: Part[]): string => parts.map((part) => part.type + patternOf(part)).join("");
  const isAsked = (type: keyof DateOptions): boolean =>
    !!options[type] || (type === "timeZoneName" && /long|full/.test(options.timeStyle ?? ""));
  const isShown = (type: keyof DateOptions): boolean => !isAsked(type) || layout.some((part) => part.type === type);
  if (describe(layout) !== describe(second) || !NAMED_PARTS.every(isShown)) lacksParts();
  const pattern = new RegExp(`^${layout.map(patternOf).join("")}$`);
  return (text) => {
    const match = pattern.exec(text) ?? lacksParts();
    return layout.map(({ type }, index) => ({ type, value: match[index + 1] }));
  };
}
