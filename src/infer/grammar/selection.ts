// Which of a text's readings the options let stand.
import type { DateOrder, Dialect, WantedType } from "../options.js";
import { givenVocabularies, languageGroupsFor } from "../words/languages.js";
import type { Vocabulary } from "../words/vocabulary.js";
import { matchesOf } from "./grammar.js";
import type { InText, Strength, Voucher } from "./production.js";
import {
  fieldsOf,
  hasTwoDigitYear,
  isPartOf,
  isWholeDate,
  type Piece,
  type Pieces,
  type Reading,
  widthOf,
} from "./reading.js";
import { readingOf } from "./readings.js";

/** By default, `holdsDates` counts as the dialect has it. */
export function isVouchedFor(
  { strength, vouchers }: Reading,
  dialect: Dialect,
  holdsDates: boolean = dialect.source.holdsDates,
): boolean {
  if (strength !== "weak") return true;
  if (dialect.source.seeksPatterns) return !vouchers.includes("numbers");
  const given: Record<Voucher, unknown> = {
    as: dialect.wanted,
    order: dialect.order,
    locale: dialect.tag,
    numbers: dialect.readsNumbers,
    holdsDates,
  };
  return vouchers.some((voucher) => given[voucher]);
}

/** The order binds numbers, unless a whole year comes first or leaves only the month. */
function obeysOrder({ pieces, rival: { order } }: Reading, wanted: DateOrder): boolean {
  const { year, month, day } = pieces;
  const hasWholeYear = year !== null && widthOf(year) > 2;
  const isFree = !month || month.meaning !== null || (hasWholeYear && (!day || order === "YMD"));
  return isFree || isPartOf(order, wanted);
}

/** Whether a reading has the fields of a type. */
function serves({ pieces }: Reading, wanted: WantedType, givesYear: boolean): boolean {
  if (pieces.relative) return true;
  if (wanted === "LocalTime") return (pieces.hour ?? pieces.count) !== null;
  if (wanted === "YearMonth" || wanted === "DateRange") return (pieces.year ?? pieces.count) !== null;
  if (wanted === "MonthDay" || wanted === "Partial") return (pieces.day ?? pieces.count) !== null;
  return isWholeDate(pieces) || (givesYear && pieces.day !== null) || pieces.count !== null;
}

interface Preference {
  name: string;
  /** Whether a reading is better than those for which this is false. Where none is, all stay. */
  prefers(reading: Reading, dialect: Dialect, all: readonly Reading[]): boolean;
}

const isMirrorOf = ({ rival: a }: Reading, { rival: b }: Reading): boolean =>
  a.order.length === 3 && a.order === [...b.order].reverse().join("");

/** They narrow the readings in turn. */
export const PREFERENCES: readonly Preference[] = [
  {
    // Where all weak shapes are vouched for, one counts beside a stronger one only as another order of the same fields.
    name: "nothingFarFetched",
    prefers: ({ rival }, { source }, all) =>
      source.holdsDates && all.some((other) => other.strength !== "weak" && fieldsOf(other.rival) === fieldsOf(rival)),
  },
  { name: "layoutOfLunarCalendar", prefers: ({ calendar }) => !!calendar?.sharesYears },
  // Some layouts cut Minguo 112 to "12", so two digits beside an era are a guess wherever one does.
  { name: "cutYearOfEra", prefers: ({ pieces }) => pieces.era !== null && hasTwoDigitYear(pieces) },
  { name: "numberAsAsked", prefers: ({ pieces }, { readsNumbers }) => readsNumbers && pieces.count !== null },
  { name: "wantedType", prefers: (reading, { wanted, givesYear }) => !!wanted && serves(reading, wanted, givesYear) },
  {
    // Beside a name, the order only says at which end a short year stands.
    name: "yearAtItsEnd",
    prefers: (reading, { order }, all) =>
      !!order &&
      (!all.some((other) => isMirrorOf(other, reading)) || (reading.rival.order[0] === "Y") === (order === "YMD")),
  },
];

const STRENGTHS: readonly Strength[] = ["weak", "likely", "sure"];
const IN_TEXT: readonly InText[] = ["never", "borne out", "always"];
const better = <T>(scale: readonly T[], a: T, b: T): T => (scale.indexOf(a) >= scale.indexOf(b) ? a : b);

function meaningOf({ pieces, rangeEnd, end, calendar }: Reading): string {
  const said = (own: Pieces | undefined): unknown[] =>
    Object.entries(own ?? {}).map(
      ([role, piece]) => role !== "ordinal" && piece && (saidBy(role, piece, own!) ?? piece.start),
    );
  return JSON.stringify([end, calendar?.yearOf(2000), said(pieces), said(rangeEnd?.pieces)]);
}

/** What a word says, where another word for it would do as well. */
function saidBy(role: string, { meaning }: Piece, { month, zoneName }: Pieces): unknown {
  if (role === "month") return month!.meaning && (month!.meaning.code ?? -month!.meaning.month);
  if (role === "zoneName") return zoneName!.meaning.name;
  return role === "year" || role === "offset" || meaning === null ? undefined : [meaning];
}

/** Readings that say the same become one, which is as strong as the strongest. */
function merged(readings: Reading[]): Reading[] {
  const distinct = new Map<string, Reading>();
  for (const reading of readings) {
    const meaning = meaningOf(reading);
    const twin = distinct.get(meaning) ?? reading;
    distinct.set(meaning, {
      ...(better(STRENGTHS, twin.strength, reading.strength) === twin.strength ? twin : reading),
      inText: better(IN_TEXT, twin.inText, reading.inText),
      isLocal: twin.isLocal || reading.isLocal,
      languages: [...new Set([...twin.languages, ...reading.languages])],
    });
  }
  return [...distinct.values()];
}

export interface Selection {
  readings: Reading[];
  /** The weak ones that no option vouches for. */
  unvouched: Reading[];
  /** Whether the option `order` ruled some out. */
  breaksOrder: boolean;
}

export function select(all: Reading[], dialect: Dialect): Selection {
  const { order, source } = dialect;
  // For a pattern, "09:00-10:00" has an offset.
  const vouched = all.filter((each) => isVouchedFor(each, dialect) && !(each.rangeEnd && source.seeksPatterns));
  const ordered = order ? vouched.filter((each) => obeysOrder(each, order)) : vouched;
  const preferred = PREFERENCES.reduce((readings, { prefers }) => {
    const better = readings.filter((reading) => prefers(reading, dialect, readings));
    return better.length > 0 ? better : readings;
  }, ordered);
  return {
    readings: merged(preferred),
    unvouched: all.filter((each) => !isVouchedFor(each, dialect)),
    breaksOrder: ordered.length < vouched.length,
  };
}

/** The vocabularies to try on a text, group by group, until one reads it. */
function* vocabulariesFor(text: string, { tag, source }: Dialect): Iterable<Vocabulary[]> {
  for (const vocabulary of givenVocabularies(tag)) yield [vocabulary];
  if (tag === undefined && !source.seeksPatterns) yield* languageGroupsFor(text);
}

/** The readings that account for the whole of a text. */
export function selectionFor(text: string, dialect: Dialect): Selection {
  const refused: Selection = { readings: [], unvouched: [], breaksOrder: false };
  for (const rule of dialect.source.rules) {
    for (const group of vocabulariesFor(text, dialect)) {
      const readings = group.flatMap((vocabulary) => {
        const { matches, scene } = matchesOf(rule, text, vocabulary, dialect);
        return matches.flatMap((match) => (match.end === text.length && readingOf(match, scene)) || []);
      });
      const selection = select(readings, dialect);
      if (selection.readings.length > 0) return selection;
      refused.unvouched.push(...selection.unvouched);
      refused.breaksOrder ||= selection.breaksOrder;
    }
  }
  return refused;
}
