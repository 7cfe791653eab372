// What the rows of one shape say for and against its rival readings.
import { millisOfDayOf } from "../../internal/civil.js";
import { compareNumbers } from "../../internal/integers.js";
import { readFields } from "../fields/read-fields.js";
import { Fit, isRefusal } from "../fields/refusal.js";
import type { Reading, Rival } from "../grammar/reading.js";
import type { ReadRequest } from "../options.js";

/** The rows that have one spelling. */
export interface Batch {
  readings: readonly Reading[];
  rows: number[];
}

export interface Tally extends Rival {
  /** The rows that are impossible in this reading, but not in all. */
  against: number;
  /** Whether the named locale writes this shape so. */
  isLocal: boolean;
}

export function readingsOfRival(readings: readonly Reading[], { key }: Rival): Reading[] {
  return readings.filter(({ rival }) => rival.key === key);
}

function rivalsIn(batches: readonly Batch[]): Tally[] {
  const tallies = new Map<string, Tally>();
  for (const { rival, isLocal } of batches.flatMap(({ readings }) => readings)) {
    // Spelt out, since a spread is slow enough here to show in a call of `readDate`.
    const { key, order, hasMonthName, isUnusual, isFarFetched } = rival;
    if (!tallies.has(key)) tallies.set(key, { key, order, hasMonthName, isUnusual, isFarFetched, against: 0, isLocal });
    tallies.get(key)!.isLocal ||= isLocal;
  }
  return [...tallies.values()];
}

/** More rows than this add nothing to the look of a series. */
const MOST_ROWS_TO_COMPARE = 3000;

/** One rival's values for the rows that are valid in all, sorted and distinct. */
export interface Dates {
  stamps: number[];
  days: number[];
}

export class Evidence {
  readonly tallies: Tally[];
  readonly size: number;

  constructor(
    private readonly batches: readonly Batch[],
    private readonly texts: readonly string[],
    readonly request: ReadRequest,
  ) {
    this.tallies = rivalsIn(batches);
    this.size = batches.reduce((sum, { rows }) => sum + rows.length, 0);
    if (this.tallies.length > 1) for (const batch of batches) this.count(batch);
  }

  /** A rival has several readings where languages differ over a word. The best counts. */
  private fitOf(readings: readonly Reading[], text: string): Fit {
    let best = Fit.Impossible;
    for (let index = 0; index < readings.length && best !== Fit.Valid; index++) {
      const fields = readFields(readings[index], text, this.request);
      const fit = isRefusal(fields) ? fields.fit : Fit.Valid;
      // A bad time or zone leaves the date as good evidence, though the row will fail.
      if (fit === Fit.Valid || fit === Fit.BadTime) best = Fit.Valid;
      else if (best === Fit.Impossible) best = fit;
    }
    return best;
  }

  /** A day that its month lacks is never evidence. A wrong weekday is, if another usual reading has the right one. */
  private count({ readings, rows }: Batch): void {
    const { tallies, texts } = this;
    const readingsOfEach = tallies.map((tally) => readingsOfRival(readings, tally));
    const fits = tallies.map(() => Fit.Valid);
    for (const row of rows) {
      let isPossible = false;
      let hasRightWeekday = false;
      for (let rival = 0; rival < tallies.length; rival++) {
        fits[rival] = this.fitOf(readingsOfEach[rival], texts[row]);
        isPossible ||= fits[rival] === Fit.Valid;
        hasRightWeekday ||= fits[rival] === Fit.Valid && !tallies[rival].isUnusual;
      }
      // A lone text that no reading makes a date still shows which of them it could have been meant in.
      for (let rival = 0; (isPossible || this.size === 1) && rival < tallies.length; rival++) {
        if (fits[rival] === Fit.Impossible || (fits[rival] === Fit.WrongWeekday && hasRightWeekday))
          tallies[rival].against++;
      }
    }
  }

  /** A long column gives the stamps of its start, and days from all of it. */
  datesOf(rivals: readonly Rival[]): Dates[] {
    const all = this.batches.flatMap(({ readings, rows }) => {
      const own = rivals.map((rival) => readingsOfRival(readings, rival)[0]);
      return own.every(Boolean) ? [{ own, rows }] : [];
    });
    const lastRow = all.reduce((last, { rows }) => Math.max(last, rows.at(-1)!), 0);
    const localsOf = (keeps: (row: number, place: number) => boolean): number[][] =>
      all
        .flatMap(({ own, rows }) => rows.filter(keeps).map((row) => own.map((reading) => this.localOf(reading, row))))
        .filter((locals) => !locals.some(Number.isNaN));
    const stride = Math.ceil(this.size / MOST_ROWS_TO_COMPARE);
    const firstRow = all.reduce((first, { rows }) => Math.min(first, rows[0]), lastRow);
    const first = localsOf((row) => row <= firstRow + (lastRow - firstRow) / stride);
    const spread = stride > 1 ? localsOf((_, place) => place % stride === 0) : first;
    const distinct = (numbers: number[]): number[] => [...new Set(numbers)].sort(compareNumbers);
    return rivals.map((_, rival) => ({
      stamps: distinct(first.map((locals) => locals[rival])),
      days: distinct(spread.map((locals) => locals[rival] - millisOfDayOf(locals[rival]))),
    }));
  }

  private localOf(reading: Reading, row: number): number {
    const fields = readFields(reading, this.texts[row], this.request);
    return isRefusal(fields) ? NaN : fields.local();
  }
}
