// Decides among the rival readings of the rows that have one shape.
import { lazy } from "../../internal/cache.js";
import { millisOfDayOf } from "../../internal/civil.js";
import { compareNumbers } from "../../internal/integers.js";
import type { Reading } from "../grammar/reading.js";
import { Fields, Fit, readDateInto, readFieldsInto } from "../fields/fields.js";
import { ENGLISH } from "../words/languages.js";
import type { Request } from "../options.js";
import { isFarShorter, isMoreRegular, isRegular, looksShorter, SHORTEST_SERIES } from "./series.js";
import { type NumericLayout, vocabularyOf } from "../words/vocabulary.js";

export interface Rows {
  /** The indexes, into the two lists, of the rows of this shape. */
  indexes: number[];
  texts: readonly string[];
  readings: readonly (readonly Reading[])[];
}

export interface Verdict {
  /** The ids of the readings that remain. With none, the shape is no date. */
  ids: string[];
  /** Why the one that remains is only a guess. */
  guess?: string;
}

/** The rows that speak against a reading, since they are impossible in it but not in all. */
interface Tally {
  id: string;
  isUnusual: boolean;
  against: number;
}

export function readingWithId(readings: readonly Reading[], id: string): Reading | undefined {
  for (let index = 0; index < readings.length; index++) if (readings[index].id === id) return readings[index];
  return undefined;
}

function rivalsIn({ indexes, readings }: Rows): Tally[] {
  const tallies: Tally[] = [];
  let last: readonly Reading[] | undefined;
  for (const row of indexes) {
    if (readings[row] === last) continue;
    last = readings[row];
    for (const { id, date } of last) {
      if (!tallies.some((tally: Tally): boolean => tally.id === id))
        tallies.push({ id, isUnusual: !!date?.isUnusual, against: 0 });
    }
  }
  return tallies;
}

function fitOf(reading: Reading | undefined, text: string, request: Request, fields: Fields): Fit {
  if (!reading) return Fit.Impossible;
  // Only the date tells readings apart, unless they differ over what follows it.
  return reading.date && (reading.clock || !reading.zone)
    ? readDateInto(fields, reading.date, text, request)
    : readFieldsInto(fields, reading, text, request);
}

/** A day that its month lacks is never evidence. A wrong weekday is, if another usual reading has the right one. */
function countEvidence(tallies: Tally[], { indexes, texts, readings }: Rows, request: Request): void {
  const fields = new Fields();
  const fits = tallies.map((): Fit => Fit.Valid);
  for (const row of indexes) {
    let isPossible = false;
    let hasRightWeekday = false;
    for (let rival = 0; rival < tallies.length; rival++) {
      const fit = fitOf(readingWithId(readings[row], tallies[rival].id), texts[row], request, fields);
      fits[rival] = fit;
      isPossible ||= fit === Fit.Valid;
      hasRightWeekday ||= fit === Fit.Valid && !tallies[rival].isUnusual;
    }
    // A row that no reading makes a date is bad, but it still shows which of them it could have been meant in.
    const counts = isPossible || indexes.length === 1;
    for (let rival = 0; counts && rival < tallies.length; rival++) {
      if (fits[rival] === Fit.Impossible || (fits[rival] === Fit.WrongWeekday && hasRightWeekday))
        tallies[rival].against++;
    }
  }
}

/** More rows than this add nothing to the look of a series. */
const MOST_ROWS_TO_COMPARE = 3000;

interface Dates {
  stamps: number[];
  days: number[];
}

/** Each reading's dates, from the rows that are valid in all. A long column gives its start, and rows from all of it. */
function datesOf(ids: string[], { indexes, texts, readings }: Rows, request: Request): Dates[] {
  const fields = new Fields();
  const stride = Math.ceil(indexes.length / MOST_ROWS_TO_COMPARE);
  const localsOf = (rows: number[]): number[][] =>
    rows
      .map((row: number): number[] =>
        ids.flatMap((id: string): number[] => {
          const reading = readingWithId(readings[row], id);
          return reading && readFieldsInto(fields, reading, texts[row], request) === Fit.Valid ? [fields.local()] : [];
        }),
      )
      .filter((locals: number[]): boolean => locals.length === ids.length);
  const first = localsOf(indexes.slice(0, MOST_ROWS_TO_COMPARE));
  const spread =
    stride > 1 ? localsOf(indexes.filter((_: number, place: number): boolean => place % stride === 0)) : first;
  const distinct = (numbers: number[]): number[] => [...new Set(numbers)].sort(compareNumbers);
  return ids.map((_: string, rival: number): Dates => ({
    stamps: distinct(first.map((locals: number[]): number => locals[rival])),
    days: distinct(spread.map((locals: number[]): number => locals[rival] - millisOfDayOf(locals[rival]))),
  }));
}

/** How the rivals' dates compare. They are worked out on first use. */
class Comparison {
  private readonly dates: () => Dates[];

  constructor(
    private readonly ids: string[],
    rows: Rows,
    request: Request,
  ) {
    this.dates = lazy((): Dates[] => datesOf(ids, rows, request));
  }

  private beats(id: string, rivals: string[], test: (own: Dates, rival: Dates) => boolean): boolean {
    const datesBy = (each: string): Dates => this.dates()[this.ids.indexOf(each)];
    return rivals.every((rival: string): boolean => rival === id || test(datesBy(id), datesBy(rival)));
  }

  isBestSeries(id: string, rivals: string[]): boolean {
    return this.beats(id, rivals, isBetterSeries);
  }

  isShortest(id: string, rivals: string[]): boolean {
    return this.beats(
      id,
      rivals,
      (own: Dates, rival: Dates): boolean =>
        isBetterSeries(own, rival) || (isFarShorter(own.days, rival.days) && !isBetterSeries(rival, own)),
    );
  }

  castsDoubtOn(id: string, rival: string): boolean {
    return this.beats(
      id,
      [rival],
      (own: Dates, theirs: Dates): boolean => looksShorter(own.days, theirs.days) && !isRegular(theirs.stamps),
    );
  }

  looksShorter(id: string, rival: string): boolean {
    return this.beats(id, [rival], (own: Dates, theirs: Dates): boolean => looksShorter(own.days, theirs.days));
  }
}

const isBetterSeries = (own: Dates, rival: Dates): boolean => isMoreRegular(own.stamps, rival.stamps);

/** The order that the locale writes with this separator, or else in its short style. */
function orderOfLocale({ tag, purpose }: Request, shape: string): string | undefined {
  if (tag === undefined || tag === ENGLISH || purpose === "patterns" || shape.includes("name")) return undefined;
  const { layouts } = vocabularyOf(tag);
  const startsWithYear = shape.startsWith("4");
  const alike = layouts.filter(
    ({ order, separator }: NumericLayout): boolean =>
      shape.includes(separator) && (!startsWithYear || order[0] === "Y"),
  );
  return (alike[0] ?? layouts[0])?.order;
}

/** Whether an order such as "MD" is another one without some of its parts. */
function isPartOf(id: string, order: string | undefined): boolean {
  return order?.replace(/./g, (part: string): string => (id.includes(part) ? part : "")) === id;
}

const idsOf = (tallies: Tally[]): string[] => tallies.map(({ id }: Tally): string => id);

export function weigh(shape: string, rows: Rows, request: Request): Verdict {
  const tallies = rivalsIn(rows);
  if (tallies.length === 1) return { ids: [tallies[0].id] };
  countEvidence(tallies, rows, request);
  const size = rows.indexes.length;

  // A few rows against the best reading are bad rows. More mean that the column mixes two.
  const least = Math.min(...tallies.map(({ against }: Tally): number => against));
  const isRuledOut = ({ against }: Tally): boolean => against > least && against >= least * (least === 1 ? 3 : 10);
  const standing = tallies.filter((tally: Tally): boolean => !isRuledOut(tally));

  const ids = idsOf(standing);

  if (ids.length === 1 && size < SHORTEST_SERIES) return { ids };

  // One bad row must not overturn what all the others show.
  const barelyOut = idsOf(
    tallies.filter((tally: Tally): boolean => isRuledOut(tally) && tally.against <= Math.max(1, size / 10)),
  );
  const all = [...ids, ...barelyOut];
  const comparison = size >= SHORTEST_SERIES ? new Comparison(all, rows, request) : undefined;
  const asSeries = "the dates then form a regular series";
  const despiteBadRows = barelyOut.find((id: string): boolean => !!comparison?.isBestSeries(id, all));
  if (despiteBadRows) return { ids: [despiteBadRows], guess: asSeries };
  const doubts = barelyOut.filter((id: string): boolean =>
    ids.every((rival: string): boolean => !!comparison?.castsDoubtOn(id, rival)),
  );
  if (doubts.length > 0) return { ids: [...ids, ...doubts] };
  if (ids.length === 1) return { ids };

  const byLocale = standing.find(
    ({ id, against }: Tally): boolean => against === 0 && isPartOf(id, orderOfLocale(request, shape)),
  );
  if (byLocale) return { ids: [byLocale.id] };
  const regular = ids.find((id: string): boolean => !!comparison?.isBestSeries(id, ids));
  if (regular) return { ids: [regular], guess: asSeries };
  const short = ids.find((id: string): boolean => !!comparison?.isShortest(id, ids));
  if (short) return { ids: [short], guess: "the dates then span far less time" };

  const [usual, ...others] = idsOf(standing.filter(({ isUnusual }: Tally): boolean => !isUnusual));
  const isDoubted = (id: string): boolean => id !== usual && id.length > 2 && !!comparison?.looksShorter(id, usual);
  if (!usual || others.length > 0 || ids.some(isDoubted)) return { ids };
  // Nobody takes "August 17" for a year, but a whole column might be.
  return { ids: [usual], guess: size > 1 || usual.length > 2 ? "that is the usual order" : undefined };
}
