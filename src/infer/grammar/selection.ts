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
  type Rival,
  widthOf,
} from "./reading.js";
import { readingOf } from "./readings.js";

function isVouchedFor({ strength, vouchers }: Reading, dialect: Dialect): boolean {
  if (strength !== "weak") return true;
  if (dialect.source === "named column") return !vouchers.includes("numbers");
  const given: Record<Voucher, unknown> = {
    as: dialect.wanted,
    order: dialect.order,
    locale: dialect.tag,
    numbers: dialect.readsNumbers,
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

/** Whether a reading has the fields of a type. Its year may yet come from `notAfter`. */
function serves({ pieces }: Reading, wanted: WantedType): boolean {
  if (pieces.relative) return true;
  if (wanted === "LocalTime") return (pieces.hour ?? pieces.count) !== null;
  if (wanted === "YearMonth" || wanted === "DateRange") return (pieces.year ?? pieces.count) !== null;
  if (wanted === "MonthDay" || wanted === "Partial") return (pieces.day ?? pieces.count) !== null;
  return isWholeDate(pieces) || pieces.count !== null;
}

function preferring(readings: Reading[], isBetter: (reading: Reading) => boolean): Reading[] {
  return readings.some(isBetter) ? readings.filter(isBetter) : readings;
}

/** Where all weak shapes are vouched for, one counts beside a stronger one only as another order of the same fields. */
function withoutFarFetched(readings: Reading[]): Reading[] {
  const strong = readings.filter(({ strength }) => strength !== "weak").map(({ rival }) => fieldsOf(rival));
  return preferring(readings, ({ rival }) => strong.includes(fieldsOf(rival)));
}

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

function select(all: Reading[], dialect: Dialect): Selection {
  const { order, wanted, readsNumbers, source } = dialect;
  // A named column holds dates, so "09:00-10:00" has an offset there.
  const vouched = all.filter((each) => isVouchedFor(each, dialect) && !(each.rangeEnd && source === "named column"));
  let readings = order ? vouched.filter((each) => obeysOrder(each, order)) : vouched;
  const breaksOrder = readings.length < vouched.length;
  if (source === "named column") readings = withoutFarFetched(readings);
  readings = preferring(readings, ({ calendar }) => !!calendar?.sharesYears);
  // Some layouts cut Minguo 112 to "12", so two digits beside an era are a guess wherever one does.
  readings = preferring(readings, ({ pieces }) => pieces.era !== null && hasTwoDigitYear(pieces));
  if (readsNumbers) readings = preferring(readings, ({ pieces }) => pieces.count !== null);
  if (wanted) readings = preferring(readings, (each) => serves(each, wanted));
  // Beside a name, the order only says at which end a short year stands.
  if (order)
    readings = readings.filter(({ rival }, _, list) => {
      const isYearFirst = (own: Rival): boolean => own.order[0] === "Y";
      const hasMirror = list.some(
        (other) => other.rival.order === [...rival.order].reverse().join("") && other.rival.order.length === 3,
      );
      return !hasMirror || isYearFirst(rival) === (order === "YMD");
    });
  return { readings: merged(readings), unvouched: all.filter((each) => !isVouchedFor(each, dialect)), breaksOrder };
}

/** The vocabularies to try on a text, group by group, until one reads it. */
export function* vocabulariesFor(text: string, { tag, source }: Dialect): Iterable<Vocabulary[]> {
  for (const vocabulary of givenVocabularies(tag)) yield [vocabulary];
  if (tag === undefined && source !== "named column") yield* languageGroupsFor(text);
}

/** The readings that account for the whole of a text. */
export function selectionFor(text: string, dialect: Dialect): Selection {
  const refused: Selection = { readings: [], unvouched: [], breaksOrder: false };
  for (const rule of dialect.source === "named column" ? (["cell", "looseCell"] as const) : (["cell"] as const)) {
    for (const group of vocabulariesFor(text, dialect)) {
      const readings = group.flatMap((vocabulary) => {
        const scene = { text, vocabulary, dialect };
        return matchesOf(rule, scene, 0).flatMap(
          (match) => (match.end === text.length && readingOf(match, 0, scene)) || [],
        );
      });
      const selection = select(readings, dialect);
      if (selection.readings.length > 0) return selection;
      refused.unvouched.push(...selection.unvouched);
      refused.breaksOrder ||= selection.breaksOrder;
    }
  }
  return refused;
}

/** A log's stamp has no year, but a month's name and a time. */
function isFindable({ pieces, inText }: Reading, { order, tag }: Dialect): boolean {
  const { month, day, hour, weekday, count, relative } = pieces;
  const isWhole =
    isWholeDate(pieces) || (count ?? relative) !== null || (!!month?.meaning && day !== null && hour !== null);
  return isWhole && (inText === "always" || (inText === "borne out" && !!(hour ?? weekday ?? order ?? tag)));
}

/** The readings of each stretch at the start of a text that `findDates` may take, the longest first. */
export function leadingReadings(text: string, vocabularies: Vocabulary[], dialect: Dialect): Reading[] {
  const readings = vocabularies.flatMap((vocabulary) => {
    const scene = { text, vocabulary, dialect };
    return matchesOf("stamp", scene, 0)
      .flatMap((match) => readingOf(match, 0, scene) ?? [])
      .filter((reading) => isFindable(reading, dialect));
  });
  return byEnd(readings).flatMap((alike) => select(alike, dialect).readings);
}

/** Those that end together, the longest first. */
export function byEnd(readings: readonly Reading[]): Reading[][] {
  const ends = [...new Set(readings.map(({ end }) => end))].sort((a, b) => b - a);
  return ends.map((end) => readings.filter((reading) => reading.end === end));
}
