// The ways to read the tokens of a date, once its time and zone are taken out.
import { isEnglish } from "../internal/locale.js";
import { GREGORIAN, hasGregorianMonths, writtenCalendar } from "./words/calendars.js";
import type { DateLayout } from "./grammar/reading.js";
import type { Dialect } from "./options.js";
import { digitsOf, type Span, type TextToken, widthOf } from "./tokens.js";
import type { DatePart, Era, NumericLayout, Senses, Vocabulary } from "./words/vocabulary.js";

/** A number or the month's name, with what stands around it. */
interface Item {
  token: TextToken;
  /** The marks between it and the item before, or " " for only a space. */
  separator: string;
  /** The words between it and its neighbours. */
  wordsBefore: Senses[];
  wordsAfter: Senses[];
  /** What an ordinal's ending or an apostrophe makes it. */
  mustBe?: DatePart;
}

interface Sorted {
  items: Item[];
  weekday: DateLayout["weekday"];
  era: DateLayout["era"];
  ordinal: Span | null;
}

/** Gives every token a part to play, or `undefined` if one has none. */
function sortTokens(
  tokens: readonly TextToken[],
  monthName: TextToken | undefined,
  vocabulary: Vocabulary,
): Sorted | undefined {
  const sorted: Sorted = { items: [], weekday: null, era: null, ordinal: null };
  let marks = "";
  let words: Senses[] = [];
  for (const [index, token] of tokens.entries()) {
    const { kind, text, start, end, senses } = token;
    const [before, after, last] = [tokens[index - 1], tokens[index + 1], sorted.items.at(-1)];
    const touchesNumber = before?.kind === "number" && !token.followsSpace;
    if (kind === "number" || token === monthName) {
      const mustBe = marks.endsWith("'") && !token.followsSpace ? "Y" : undefined;
      const separator = (mustBe ? marks.slice(0, -1) : marks) || (token.followsSpace || mustBe ? " " : "");
      // A sign or a stop before the date would change it.
      if (!last && separator.trim() && index === marks.length) return undefined;
      sorted.items.push({ token, separator, wordsBefore: words, wordsAfter: [], mustBe });
      marks = "";
      words = [];
    } else if (kind === "mark") {
      const bracketsWeekday = (text === "(" && after?.senses?.weekday) || (text === ")" && before?.senses?.weekday);
      const endsWord =
        text === "." &&
        before?.kind === "word" &&
        (before !== monthName || !after || after.followsSpace || after.kind === "mark");
      if (bracketsWeekday || endsWord || (text === "(" || text === ")" ? vocabulary.marks.has(text) : false)) continue;
      if (!"/-.,_':".includes(text) && !vocabulary.marks.has(text)) return undefined;
      marks += text;
    } else if (senses?.isOrdinal && touchesNumber) {
      last!.mustBe = "D";
      sorted.ordinal = token;
    } else if (
      senses?.weekday &&
      !sorted.weekday &&
      // Inside a date, a word such as the Spanish "mar" is the month.
      !(senses.months && last && tokens.slice(index).some((later: TextToken): boolean => later.kind === "number")) &&
      !(senses.follows && touchesNumber) &&
      !(senses.precedes && after?.kind === "number")
    ) {
      sorted.weekday = { start, end, value: senses.weekday };
    } else if (senses?.isJoiner) {
      words.push(senses);
      last?.wordsAfter.push(senses);
    } else if (senses?.era && !sorted.era) {
      sorted.era = { start, end, ...senses.era };
    } else return undefined;
  }
  return /^[.,]*$/.test(marks) || words.length > 0 ? sorted : undefined;
}

function fitsPart({ token, mustBe }: Item, part: string, takesShortYears: boolean): boolean {
  if (mustBe && mustBe !== part) return false;
  if (token.kind === "word") return part === "M";
  const width = widthOf(token);
  return part === "Y" ? width === 4 || width === 2 || (takesShortYears && width < 4) : width <= 2;
}

/** Words such as 年 and "tháng" say what the number beside them is. */
function agreesWithWords(items: Item[], order: string): boolean {
  const isPlaced = ({ follows, precedes }: Senses, after: number): boolean =>
    (!follows && !precedes) ||
    !!follows?.includes(order[after] as DatePart) ||
    !!precedes?.includes(order[after + 1] as DatePart);
  return (
    items[0].wordsBefore.every((word: Senses): boolean => isPlaced(word, -1)) &&
    items
      .slice(0, -1)
      .every(({ wordsAfter }: Item, index: number): boolean =>
        wordsAfter.every((word: Senses): boolean => isPlaced(word, index)),
      ) &&
    // A word after the date may only lead on to the time.
    items
      .at(-1)!
      .wordsAfter.slice(0, 1)
      .every((word: Senses): boolean => !word.follows || items.length > 2 || isPlaced(word, items.length - 1))
  );
}

interface Scene {
  items: Item[];
  hasClock: boolean;
  hasWeekday: boolean;
  vocabulary: Vocabulary;
  dialect: Dialect;
}

/** The possible orders. A "?" after one makes it unusual. */
function ordersWithName({ items, hasClock, hasWeekday, vocabulary, dialect }: Scene): string[] {
  const [first, second, third] = items;
  // "Mar 21 - Apr 20" is a range, though "mar" is also a weekday.
  const isDashed = (item: Item | undefined): boolean => item?.separator === "-" && item.token.followsSpace;
  if (isDashed(second) !== isDashed(third)) return [];
  const isTight = (item: Item): boolean => /^[-/_.]?$/.test(item.separator) && !item.token.followsSpace;
  if (items.length === 2) {
    const [withDay, withYear] = first.token.kind === "word" ? ["MD", "MY"] : ["DM", "YM"];
    if (hasClock || hasWeekday) return [withDay];
    // Spreadsheets write both the day and the year as in "Aug-17".
    return isTight(second) ? [withDay, withYear] : [withDay, `${withYear}?`];
  }
  const hasFullYear = items.some(
    ({ token, mustBe }: Item): boolean => (widthOf(token) === 4 && token.kind === "number") || mustBe === "Y",
  );
  // "Aug 17-19" is a range of days, and in prose "12 may 10" is no date.
  if (!hasFullYear && isTight(second) !== isTight(third) && third.separator !== ",") return [];
  if (!hasFullYear && dialect.purpose === "search" && !isTight(third) && !hasWeekday) return [];
  if (first.token.kind === "word") return ["MDY"];
  // English prose has "in 2022, 12 may have", but no such dates.
  if (third.token.kind === "word")
    return hasFullYear && !(dialect.purpose === "search" && isEnglish(vocabulary.tag)) ? ["YDM"] : [];
  if (hasFullYear) return ["DMY", "YMD"];
  return dialect.order ? [dialect.order === "YMD" ? "YMD" : "DMY"] : ["DMY", "YMD?"];
}

function ordersOfNumbers({ items, hasClock, vocabulary, dialect }: Scene): string[] {
  const [first, second, third] = items;
  const { separator } = second;
  const hasMarkers = items.some(
    ({ wordsAfter }: Item, index: number): boolean => index < items.length - 1 && wordsAfter.length > 0,
  );
  const [startsWithYear, endsWithYear] = [first, items.at(-1)!].map(({ token }: Item): boolean => widthOf(token) === 4);
  if (items.length === 2) {
    // With a dot it is a decimal number, and two short numbers may be a fraction or a score.
    const isDated =
      hasMarkers || /^[-/]$/.test(separator) || (separator === "." && (hasClock || second.token.followsSpace));
    if (!isDated) return [];
    if (startsWithYear || endsWithYear) return hasClock ? [] : ["YM", "MY"];
    const withDay = dialect.order ? [dialect.order.replace("Y", "")] : ["MD", "DM"];
    if (dialect.wanted === "YearMonth") return dialect.order ? [dialect.order.replace("D", "")] : ["MY", "YM"];
    return hasMarkers || hasClock || dialect.wanted ? withDay : [];
  }
  if (!hasMarkers) {
    const isKnown =
      /^[-/._]$/.test(separator) ||
      (separator === ":" && startsWithYear) ||
      (separator === " " && (startsWithYear || endsWithYear));
    if (third.separator !== separator || !isKnown) return [];
    // In prose, these are versions and lists.
    const isDoubtful =
      separator === " " ||
      (separator === "." && !startsWithYear && !endsWithYear && !hasClock && !dialect.order && !dialect.tag);
    if (dialect.purpose === "search" && isDoubtful) return [];
  }
  if (startsWithYear) {
    const own = vocabulary.layouts.filter(
      (layout: NumericLayout): boolean => layout.separator === separator && layout.order === "YDM",
    );
    return own.length > 0 ? ["YMD", "YDM"] : ["YMD"];
  }
  return dialect.order ? [dialect.order] : ["DMY", "MDY", "YMD"];
}

const NO_DATE: DateLayout = {
  order: "",
  shape: "",
  isUnusual: false,
  isCompact: false,
  year: null,
  month: null,
  day: null,
  namedMonth: 0,
  weekday: null,
  era: null,
  calendar: null,
  isCalendarCertain: false,
  ordinal: null,
};

/** 20220817. Another order needs the option, and so do six digits. */
function compactLayouts(token: TextToken, { order, purpose }: Dialect, base: DateLayout): DateLayout[] {
  const yearWidth = widthOf(token) - 4;
  let orders: string[] = order ? [order] : [];
  if (yearWidth === 4) orders = purpose === "patterns" ? ["YMD", "DMY", "MDY"] : [...new Set(["YMD", ...orders])];
  else if (yearWidth !== 2 || purpose === "search") return [];
  return orders.map((each: string): DateLayout => {
    const spelt = each.replace("Y", "Y".repeat(yearWidth)).replace("M", "MM").replace("D", "DD");
    const spanOf = (part: string): Span => digitsOf(token, spelt.indexOf(part), spelt.lastIndexOf(part) + 1);
    return {
      ...base,
      order: each,
      shape: `compact ${yearWidth}`,
      isCompact: true,
      year: spanOf("Y"),
      month: spanOf("M"),
      day: spanOf("D"),
    };
  });
}

/** A month's name or an era can say which calendar is meant. Otherwise the locale's is a candidate. */
function calendarOfNames(
  monthsOf: string | undefined,
  era: Era | null,
  vocabulary: Vocabulary,
): Pick<DateLayout, "calendar" | "isCalendarCertain"> {
  const own = vocabulary.calendar;
  const named = monthsOf === GREGORIAN && hasGregorianMonths(own) ? undefined : monthsOf;
  const certain = named ?? era?.calendar;
  const id = certain ?? own;
  return {
    calendar: id === GREGORIAN ? null : writtenCalendar(id),
    isCalendarCertain: certain !== undefined,
  };
}

function layoutsOf(sorted: Sorted, monthName: TextToken | undefined, scene: Scene): DateLayout[] {
  const { items, ...words } = sorted;
  const { vocabulary, dialect } = scene;
  const base = { ...NO_DATE, ...words, ...calendarOfNames(undefined, words.era, vocabulary) };
  if (items.length === 1 && !monthName) return compactLayouts(items[0].token, dialect, base);
  if (items.length < 2 || items.length > 3) return [];

  const takesShortYears = words.era !== null || vocabulary.calendar === "roc";
  const symbolOf = ({ token }: Item): string => (token.kind === "word" ? "name" : String(widthOf(token) === 4 ? 4 : 2));
  const shape = items.map(symbolOf).join(items[1].separator);
  return (monthName ? ordersWithName : ordersOfNumbers)(scene).flatMap((marked: string): DateLayout[] => {
    const order = marked.replace("?", "");
    const fits = items.every((item: Item, index: number): boolean => fitsPart(item, order[index], takesShortYears));
    if (!fits || (!monthName && !agreesWithWords(items, order))) return [];
    const spanOf = (part: string): Span | null => items[order.indexOf(part)]?.token ?? null;
    const layout = {
      ...base,
      order,
      shape,
      isUnusual: marked !== order,
      year: spanOf("Y"),
      month: spanOf("M"),
      day: spanOf("D"),
    };
    if ((words.weekday && !layout.day) || (words.era && !layout.year)) return [];
    return (
      monthName?.senses!.months!.map(({ month, calendar }: { month: number; calendar: string }): DateLayout => ({
        ...layout,
        namedMonth: month,
        ...calendarOfNames(calendar, words.era, vocabulary),
      })) ?? [layout]
    );
  });
}

export function dateLayoutsOf(
  tokens: readonly TextToken[],
  hasClock: boolean,
  vocabulary: Vocabulary,
  dialect: Dialect,
): DateLayout[] {
  const monthNames = tokens.filter((token: TextToken): boolean => token.senses?.months !== undefined);
  return [...monthNames, undefined].flatMap((monthName: TextToken | undefined): DateLayout[] => {
    const sorted = sortTokens(tokens, monthName, vocabulary);
    return sorted
      ? layoutsOf(sorted, monthName, {
          items: sorted.items,
          hasClock,
          hasWeekday: sorted.weekday !== null,
          vocabulary,
          dialect,
        })
      : [];
  });
}

/** For `--08-17` and `--0817`, whose digits run from `start` to `end`. */
export function isoMonthDayLayout(start: number, end: number): DateLayout {
  return { ...NO_DATE, order: "MD", shape: "--", month: { start, end: start + 2 }, day: { start: end - 2, end } };
}
