// Every way to read a spelling. This looks at no digit's value: evidence.ts and fields.ts do that.
import { show } from "../internal/errors.js";
import type { DateLayout, Reading } from "./grammar/reading.js";
import { type ClockMatch, clocksIn } from "./clocks.js";
import { dateLayoutsOf, isoMonthDayLayout } from "./date-layouts.js";
import { hasTwoDigitYear } from "./fields/fields.js";
import { ENGLISH, givenVocabularies, vocabulariesWithWordAt } from "./words/languages.js";
import type { Dialect } from "./options.js";
import { isAttachedMark, isNumber, type Span, type TextToken, tokensOf, widthOf } from "./tokens.js";
import type { Vocabulary } from "./words/vocabulary.js";
import { zoneTextAt } from "./zone-text.js";

/** The readings, or else where the text stops making sense. */
export interface Candidates {
  readings: Reading[];
  position: number;
  problem: string;
}

function readingOf(id: string, extent: Span, tag: string, parts: Partial<Reading>): Reading {
  return { id, date: null, clock: null, zone: null, machine: null, languages: [tag], extent, ...parts };
}

export const isWholeDate = (date: DateLayout | null): boolean => date?.order.length === 3;

/** 20220817074510 is a date and a time. */
function withLongNumbersSplit(tokens: TextToken[]): TextToken[] {
  return tokens.flatMap((token: TextToken): TextToken[] =>
    isNumber(token, 12) || isNumber(token, 14)
      ? [
          { ...token, end: token.start + 8 },
          { ...token, start: token.start + 8, followsSpace: false },
        ]
      : [token],
  );
}

const PAIRS = ["[]", "()", '""', "''"];

function unwrapped(tokens: TextToken[]): TextToken[] {
  return tokens.length > 2 && PAIRS.includes(tokens[0].text + tokens.at(-1)!.text) ? tokens.slice(1, -1) : tokens;
}

/** Leaves out the joining words and marks at both ends, but keeps a word that belongs to a number, such as 日. */
function extentOf(tokens: readonly TextToken[], timeEnd: number): Span {
  const counts = ({ kind, senses }: TextToken, index: number): boolean =>
    kind === "number" ||
    (kind === "word" &&
      (!senses?.isJoiner ||
        !!senses.weekday ||
        !!senses.months ||
        (!!senses.follows && tokens[index - 1]?.kind === "number" && !tokens[index].followsSpace)));
  const meaningful = tokens.filter(counts);
  return { start: meaningful[0]?.start ?? 0, end: Math.max(meaningful.at(-1)?.end ?? 0, timeEnd) };
}

/** Drops what joins the date to the time from the date's side of it. They are tight if no space or word parts them. */
function withoutJoint(
  before: TextToken[],
  after: TextToken[],
  clockStart: TextToken,
): { tokens: TextToken[]; isTight: boolean } {
  const joint = before.at(-1);
  const isJoint =
    joint !== undefined &&
    (/^[Tt]$/.test(joint.text) ||
      (joint.kind === "mark" && "-_:@/|·–".includes(joint.text)) ||
      (joint.text === "." && !clockStart.followsSpace));
  const isTight =
    joint !== undefined && joint.kind !== "word" && !clockStart.followsSpace && clockStart.kind === "number";
  const head = isJoint ? before.slice(0, -1) : before;
  // After a leading time, a comma or a dash leads on to the date.
  const tail =
    head.length === 0 && /^[,\-–]$/.test(after[0]?.text ?? "") && after[1]?.followsSpace ? after.slice(1) : after;
  return { tokens: [...head, ...tail], isTight };
}

function timedReadings(
  text: string,
  tokens: TextToken[],
  match: ClockMatch,
  vocabulary: Vocabulary,
  dialect: Dialect,
): Reading[] {
  const { clock, from, to, needs } = match;
  const { tag } = vocabulary;
  const clockEnd = tokens[to - 1].end;

  let zone = zoneTextAt(text, clockEnd, tag, dialect);
  // A month or a weekday after the time is no zone, even if one is called that.
  const following = tokens[to];
  if (zone?.name?.start === following?.start && (following?.senses?.months ?? following?.senses?.weekday)) zone = null;
  const timeEnd = zone?.end ?? clockEnd;
  const after = tokens.filter(({ start }: TextToken): boolean => start >= timeEnd);
  if (tokens.some(({ start, end }: TextToken): boolean => start < timeEnd && end > timeEnd)) return [];
  // A number that touches the time through a mark is more of it, or a second time.
  if (
    after[0] &&
    !after[0].followsSpace &&
    after[0].kind === "mark" &&
    after[1]?.kind === "number" &&
    !after[1].followsSpace
  )
    return [];

  const { tokens: rest, isTight } = withoutJoint(tokens.slice(0, from), after, tokens[from]);
  const extent = extentOf(tokens, timeEnd);
  if (rest.every(({ senses }: TextToken): boolean => !!senses?.isJoiner && !senses.weekday) && !(isTight && from > 0))
    return needs === "nothing" ? [readingOf("time", extent, tag, { clock, zone })] : [];

  const hasNumbersAfter = after.some(({ kind }: TextToken): boolean => kind === "number");
  // "10:00-11:00" is a range, except in ISO's own form.
  const mayBeRange = zone !== null && !clock.second && text[clockEnd] === "-";
  // "2022-08-17,10.50" is a date and a price.
  if (tokens[from - 1]?.text === "," && isTight && !isAttachedMark(tokens[from + 1], ":")) return [];
  return dateLayoutsOf(rest, true, vocabulary, dialect).flatMap((date: DateLayout): Reading[] => {
    if ((isTight || needs === "whole date before") && (!isWholeDate(date) || hasNumbersAfter)) return [];
    // In "Aug 17 07:45:10", the hour is no year that a colon joins to the time.
    if (isTight && hasTwoDigitYear(date) && text[date.year!.start - 1] === " ") return [];
    if (mayBeRange && (date.order !== "YMD" || date.namedMonth > 0)) return [];
    // Only the year may come after the time, as in "Wed Aug 17 07:45:10 2022".
    const straddles = hasNumbersAfter && date.month!.start < clockEnd;
    if (
      straddles &&
      !(date.year && date.year.start >= timeEnd && widthOf(date.year) === 4 && date.day!.start < clockEnd)
    )
      return [];
    return [readingOf(date.order, extent, tag, { date, clock, zone })];
  });
}

/** A date with a zone but no time: "2022-08-17+05:00", "17 Aug 2022 UTC". */
function zonedDateReadings(text: string, tokens: TextToken[], vocabulary: Vocabulary, dialect: Dialect): Reading[] {
  return tokens.flatMap((token: TextToken, index: number): Reading[] => {
    const mayStartZone =
      index > 0 &&
      tokens[index - 1].kind === "number" &&
      (token.kind === "word" ? !token.senses : /^[+-]$/.test(token.text));
    const zone = mayStartZone ? zoneTextAt(text, token.start, vocabulary.tag, dialect) : null;
    if (!zone || zone.end !== tokens.at(-1)!.end) return [];
    // Only XML's form of an offset is sure not to be a further number.
    const isOffset = token.kind === "mark";
    if (isOffset && !/^(\+\d\d:?\d\d|-\d\d:\d\d)$/.test(text.slice(zone.start, zone.end))) return [];
    return dateLayoutsOf(tokens.slice(0, index), false, vocabulary, dialect)
      .filter((date: DateLayout): boolean => isWholeDate(date) && (token.text !== "-" || date.shape === "4-2-2"))
      .map((date: DateLayout): Reading =>
        readingOf(isOffset ? `${date.order} and an offset` : date.order, extentOf(tokens, zone.end), vocabulary.tag, {
          date,
          zone,
        }),
      );
  });
}

function readingsIn(text: string, vocabulary: Vocabulary, dialect: Dialect): Reading[] {
  const all = withLongNumbersSplit(tokensOf(text, vocabulary));
  const tokens = dialect.purpose === "search" ? all : unwrapped(all);
  const readings = [
    ...dateLayoutsOf(tokens, false, vocabulary, dialect).map((date: DateLayout): Reading =>
      readingOf(date.order, extentOf(tokens, 0), vocabulary.tag, { date }),
    ),
    ...zonedDateReadings(text, tokens, vocabulary, dialect),
    ...clocksIn(tokens, vocabulary, dialect).flatMap((match: ClockMatch): Reading[] =>
      timedReadings(text, tokens, match, vocabulary, dialect),
    ),
  ];
  // In "2022-08-17-05:00", XML's offset is the usual reading, and a time the unusual one.
  if (!readings.some(({ id }: Reading): boolean => id.endsWith("offset"))) return readings;
  return readings.map((reading: Reading): Reading =>
    reading.clock ? { ...reading, date: { ...reading.date!, isUnusual: true } } : reading,
  );
}

/** Keeps those that find the most of a date and give the wanted type, and joins those that only differ in language. */
function bestOf(all: Reading[], { wanted }: Dialect): Reading[] {
  const keep = (readings: Reading[], isBetter: (reading: Reading) => boolean): Reading[] =>
    readings.some(isBetter) ? readings.filter(isBetter) : readings;
  let readings = keep(all, ({ date }: Reading): boolean => isWholeDate(date));
  if (wanted)
    readings = keep(readings, ({ date }: Reading): boolean => !!(wanted === "YearMonth" ? date?.year : date?.day));
  const distinct = new Map<string, Reading>();
  for (const reading of readings) {
    const { id, date, clock, zone } = reading;
    const meaning = [
      id,
      date?.namedMonth,
      date?.month?.start,
      date?.weekday?.value,
      date?.era?.base,
      date?.calendar?.yearOf(2000),
      clock?.hour?.start,
      clock?.minute?.start,
      clock?.halfday?.hours,
      zone?.name?.zone.meanings,
    ];
    const twin = distinct.get(meaning.join());
    if (twin) twin.languages.push(...reading.languages);
    else distinct.set(meaning.join(), reading);
  }
  return [...distinct.values()];
}

/** What the value types' own parse reads as a whole date, beyond the forms above: weeks, ordinal days, brackets. */
const ISO_START =
  /^\s*(?:(?:\d{4}|[+-]\d{4,6})(?:-\d\d?-\d\d?|-?W\d\d-?\d|-\d{3})|\d{7,8}(?=[T[]))(?:$|\s*$|[T[]|\s+\d)/i;
const ISO_END = /^(?:(?:T|\s+)[\d:.,]*\s*(?:Z|UTC|GMT|[+\-−][\d:.]+)?)?(?:\[[^\]]+\])*\s*$/i;

function machineFormOf(text: string, { numbers, purpose }: Dialect): Reading["machine"] {
  if (numbers && purpose === "read" && /^\s*[+-]?\d+(\.\d+)?\s*$/.test(text)) return numbers;
  return /^\s*\\?\/Date\(-?\d{1,15}([+-]\d{4})?\)\\?\/\s*$/.test(text) ? "dotnet" : null;
}

function looksLikeIso(text: string, isSearch: boolean): boolean {
  const rest = text.replace(/^\s*[+-]?\d[\dW-]*/i, "");
  // In prose, a number after a date is no hour, and "2022-229" no day.
  if (isSearch && !/^T\d|\[/i.test(rest) && !/^\d{4}-?W\d\d-?\d$/.test(text)) return false;
  return ISO_START.test(text) && ISO_END.test(rest) && !/^\s+\d+[.,]/.test(rest);
}

export function candidatesOf(text: string, dialect: Dialect): Candidates {
  const whole = { start: 0, end: text.length };
  const found = (readings: Reading[]): Candidates => ({ readings, position: 0, problem: "" });
  const machine = machineFormOf(text, dialect);
  if (machine) return found([readingOf(machine, whole, ENGLISH, { machine })]);
  if (!/\d/.test(text) && !/noon|mid/i.test(text))
    return { readings: [], position: 0, problem: "expected a date or a time" };
  // ISO's "--08-17" has a sign in front, which the layouts refuse.
  const monthDay = /^(\s*--)(\d\d)-?(\d\d)\s*$/.exec(text);
  if (monthDay)
    return found([
      readingOf("MD", whole, ENGLISH, { date: isoMonthDayLayout(monthDay[1].length, text.trimEnd().length) }),
    ]);

  const given = givenVocabularies(dialect.tag);
  for (const vocabulary of given) {
    const readings = readingsIn(text, vocabulary, dialect);
    if (readings.length > 0) return found(bestOf(readings, dialect));
  }
  if (looksLikeIso(text, dialect.purpose === "search"))
    return found([readingOf("iso", whole, ENGLISH, { machine: "iso" })]);

  const words = tokensOf(text, given[0]).filter(({ kind }: TextToken): boolean => kind === "word");
  const unknown = words.find(({ senses, text: word }: TextToken): boolean => !senses && !/^(T|Z|UTC|GMT)$/.test(word));
  const clue = unknown ?? (words.length > 1 ? words[0] : undefined);
  // A pattern can hold another language's joining words as literals, but not its names.
  const takesJoiners = dialect.purpose === "patterns" && unknown !== undefined;
  const others = clue && (dialect.findsLanguage || takesJoiners) ? vocabulariesWithWordAt(text, clue.start) : [];
  // Two letters beside a date of numbers are a weekday somewhere, but "ca." and the Polish "do" change its meaning.
  const isConvincing = ({ date }: Reading): boolean =>
    words.length > 1 || !date?.weekday || widthOf(date.weekday) > 2 || !/[a-z]/i.test(clue!.text);
  const readings = others
    .flatMap((vocabulary: Vocabulary): Reading[] => readingsIn(text, vocabulary, dialect))
    .filter(isConvincing)
    .filter(({ date }: Reading): boolean => !takesJoiners || !(date?.namedMonth || date?.weekday || date?.era));
  if (readings.length > 0) return found(bestOf(readings, dialect));
  if (unknown && others.length === 0)
    return {
      readings,
      position: unknown.start,
      problem: `${show(unknown.text)} is no known name of a month, a day or a zone`,
    };
  const problem =
    /^[\s\d.+-]+$/.test(text) && !/\d[-.]\d+[-.]\d|\d-\d/.test(text)
      ? 'a number is a date only as yyyyMMdd, or with the option "numbers"'
      : "expected one date, one time, or both, and nothing else";
  return { readings, position: 0, problem };
}
