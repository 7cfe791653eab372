// Numbers, units, lists and relative times in words.
import { lazy, memoize } from "../internal/cache.js";
import { unicodeRegExp, withoutDirectionMarks } from "../internal/unicode.js";
import type { Part } from "./date-format.js";
import { findInIntl, hostLacks, requireInIntl } from "./host.js";
import { isEnglish, wordsLocaleOf } from "./locale.js";

export interface AmountFormat {
  text(amount: number): string;
  parts(amount: number): Part[];
}

/** React Native on iOS has no `formatToParts` for numbers. Only the runs of digits are told from the rest then. */
function digitsApart(text: string): Part[] {
  return text.split(digitRuns()).map((value, index) => ({ type: index % 2 ? "integer" : "literal", value }));
}

const digitRuns = /* @__PURE__ */ unicodeRegExp("(\\p{Nd}+)");

function numberFormat(tag: string, options: Intl.NumberFormatOptions): AmountFormat {
  const format = new (requireInIntl("NumberFormat"))(wordsLocaleOf(tag), options);
  return {
    text: (amount) => format.format(amount),
    parts: (amount) => format.formatToParts?.(amount) ?? digitsApart(format.format(amount)),
  };
}

const hasUnits = /* @__PURE__ */ lazy((): boolean => {
  const Format = requireInIntl("NumberFormat");
  try {
    return new Format("en", { style: "unit", unit: "day", unitDisplay: "long" }).format(2) === "2 days";
  } catch {
    return false;
  }
});

export function unitFormat(tag: string, unit: string, width: string, options?: Intl.NumberFormatOptions): AmountFormat {
  if (!hasUnits()) hostLacks('the style "unit" of Intl.NumberFormat');
  return numberFormat(tag, { style: "unit", unit, unitDisplay: width as "long", ...options });
}

/** A locale with digits of its own has marks of its own too, and others beside ASCII digits. */
export function numberMarksOf(tag: string): { groups: string; decimals: string } {
  const marks = [{}, { numberingSystem: "latn" }].map((options) =>
    withoutDirectionMarks(numberFormat(tag, options).text(1_234_567.5)).split(digitRuns()),
  );
  // The text ends in a mark for groups, three digits, the mark for decimals, and one digit.
  return { groups: marks.map((each) => each.at(-5)).join(""), decimals: marks.map((each) => each.at(-3)).join("") };
}

/** The plural form of a count. Without `PluralRules`, each count is a form of its own. */
export function pluralFormsOf(tag: string): (count: number) => string {
  const Rules = findInIntl("PluralRules");
  const rules = Rules && new Rules(wordsLocaleOf(tag));
  return (count) => rules?.select(count) ?? String(count);
}

export interface ListFormat {
  format(items: string[]): string;
  formatToParts(items: string[]): Part[];
}

function plainListFormat(separator: string, lastSeparator: string): ListFormat {
  const formatToParts = (items: string[]): Part[] =>
    items
      .flatMap((value, index) => [
        { type: "literal", value: index === items.length - 1 ? lastSeparator : separator },
        { type: "element", value },
      ])
      .slice(1);
  return {
    formatToParts,
    format: (items) =>
      formatToParts(items)
        .map(({ value }) => value)
        .join(""),
  };
}

/** English lists have no comma before "and", as in Joda-Time. Without `ListFormat`, other languages have only commas. */
export const listFormat = /* @__PURE__ */ memoize(100, (locale: string): ListFormat => {
  const [Format, tag] = [findInIntl("ListFormat"), wordsLocaleOf(locale)];
  return Format ? new Format(isEnglish(tag) ? "en-GB" : tag) : plainListFormat(", ", isEnglish(tag) ? " and " : ", ");
});

/** A list of the parts of one amount, such as "1h 30m". The key is the locale's tag, a blank and the width. */
export const unitListFormat = /* @__PURE__ */ memoize(100, (key: string): ListFormat => {
  const [Format, [tag, style]] = [findInIntl("ListFormat"), key.split(" ")];
  const separator = style === "narrow" ? " " : ", ";
  return Format
    ? new Format(wordsLocaleOf(tag), { type: "unit", style: style as "long" })
    : plainListFormat(separator, separator);
});

export function relativeTimeFormat(tag: string, numeric: string, style: string): Intl.RelativeTimeFormat {
  return new (requireInIntl("RelativeTimeFormat"))(tag, { numeric, style } as Intl.RelativeTimeFormatOptions);
}
