// The numbers beside a date that look like its time or its offset, but may be an amount or another date.
import { memoize } from "../../internal/cache.js";
import { unicodeRegExp } from "../../internal/unicode.js";
import { Fields, numberIn } from "../fields/fields.js";
import { readClockInto } from "../fields/time-fields.js";
import { hasZone, type Pieces, type Reading, type Span, widthOf } from "../grammar/reading.js";
import type { Dialect } from "../options.js";
import { vocabularyOf } from "../words/vocabulary.js";
import { matchAt } from "../words/zone-words.js";

const CURRENCIES =
  "AED|ARS|AUD|BGN|BRL|BTC|CAD|CHF|CLP|CNY|COP|CZK|DKK|EGP|ETH|EUR|GBP|HKD|HRK|HUF|IDR|ILS|INR|ISK|JPY|KRW|MXN|MYR|NGN|NOK|NZD|PHP|PLN|RON|RSD|RUB|SAR|SEK|SGD|THB|TRY|TWD|UAH|USD|VND|ZAR|CR|DR|[Ee]ur(?:os?)?|[Dd]ollars?|[Pp]ounds?|[Kk]r|Fr|zł|Kč|Ft|lei|руб|грн";
const UNITS = "[kmµ]?g|[kcm]?m[23²³]?|m?[lL]|mi|lbs?|oz|[kM]?Wh?|[kKMGT]i?B|[Ll]it(?:er|re)s?|pcs|Stk|Std|min|sec|ms|t";
const measure = /* @__PURE__ */ unicodeRegExp(
  `\\s{0,2}(?:[\\p{Sc}%‰°円元]|(?:${CURRENCIES}|${UNITS})(?![\\p{L}.:=]\\p{L}?)|(?:${CURRENCIES}|${UNITS})\\.(?!\\p{L}))`,
  "y",
);

/** Whether the number that ends here has decimals, a currency or a unit. */
export function isAmountAt(text: string, end: number): boolean {
  return matchAt(/[.,]\d/y, text, end) !== undefined || matchAt(measure(), text, end) !== undefined;
}

/** What the last number of a stretch is, if it is written like a clock or an offset, but without their colon. */
export type Neighbour = "time" | "amount" | "date" | "bare" | "open";

const hasLeadingZero = (text: string, hours: Span): boolean => widthOf(hours) === 2 && text[hours.start] === "0";

function neighbourOfOffset(text: string, { pieces: { offset, hour }, end }: Reading): Neighbour {
  const { hours, minutes } = offset!.meaning;
  if (text[hours.end] === ":" || hasLeadingZero(text, hours)) return "time";
  if (isAmountAt(text, end)) return "amount";
  // Mail has its offset after a time, in four digits.
  return hour && minutes ? "time" : "open";
}

/** A clock of three numbers with stops or dashes has the shape of a date. */
function neighbourOfTriple(text: string, { year, month, hour, minute, second }: Pieces): Neighbour {
  const [first, middle, last] = [hour!, minute!, second!].map((piece) => numberIn(text, piece));
  const isDate = middle >= 1 && first >= 1 && ((middle <= 12 && first <= 31) || (first <= 12 && middle <= 31));
  if (!isDate || !year || month!.meaning || text[month!.end] !== text[hour!.end]) return "time";
  if (widthOf(year) === 2 || (year.start > month!.start && Math.abs((numberIn(text, year) % 100) - last) <= 1))
    return "date";
  return year.start > month!.start ? "open" : "time";
}

const writesDottedClocks = /* @__PURE__ */ memoize(100, (tag: string): boolean =>
  vocabularyOf(tag)
    .printer({ timeStyle: "short" })(0)
    .some(({ value }) => value === "."),
);

export function neighbourIn(text: string, reading: Reading, { tag }: Dialect): Neighbour {
  const { pieces, end, rangeEnd } = reading;
  const { hour, minute, second, offset, partOfDay, fraction } = pieces;
  if (offset?.end === end && hasLooseOffset(text, pieces)) return neighbourOfOffset(text, reading);
  if (!hour || !minute || rangeEnd || partOfDay || fraction || hasZone(pieces) || !/[-._]/.test(text[hour.end]))
    return "time";
  const before = text.slice(0, hour.start);
  if (second) return /\s$/.test(before) && second.end === end ? neighbourOfTriple(text, pieces) : "time";
  // A word for hours may also follow their number, as on a time sheet.
  if (minute.end < end)
    return /^\s?(h|hrs|hours)$/i.test(text.slice(minute.end, end)) && !hasLeadingZero(text, hour) ? "open" : "time";
  if (!/\s$/.test(before)) return "time";
  // "01.09." is also a day without its year.
  if (hasLeadingZero(text, hour)) return matchAt(/(?<=\.(?:0[1-9]|1[0-2]))\. /y, text, end) ? "open" : "time";
  const isClock = !readClockInto(new Fields(), pieces, text);
  if (isAmountAt(text, end)) return "amount";
  if (!/\d\W+$/.test(before) || (tag !== undefined && writesDottedClocks(tag))) return "time";
  return isClock ? "bare" : "amount";
}

/** Whether a dotted number that no clock has follows a date, such as 117.50. */
export const hasDottedAmountAt = (text: string, end: number): boolean =>
  matchAt(/,?\s+[+\-−]?\d[\d,']{2,}\.\d\d(?![.\d])/y, text, end) !== undefined;

/** Whether a blank parts the last offset from the rest, so that it may as well be an amount. */
export function hasLooseOffset(text: string, { offset, secondOffset }: Pieces): boolean {
  const last = secondOffset ?? offset;
  return last !== null && /^\s[+\-−]/.test(text.slice(last.start - 1));
}
