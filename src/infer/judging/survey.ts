// Sorts a column's rows by shape, has each shape's readings judged, and reads every row by its verdict.
import { lazy } from "../../internal/cache.js";
import { Fit, Guess } from "../fields/fields.js";
import { epochUnitOfColumn } from "../fields/numbers.js";
import type { Reading } from "../grammar/reading.js";
import { withAsciiDigits } from "../grammar/spelling-cache.js";
import { LONGEST_DATE, type Spelling, spellingsFor, type SpellingSource } from "../grammar/spellings.js";
import { fail, failAs, lastFailure, refuseUnreadable } from "../last-failure.js";
import type { Assumption, ReadDateOptions, ReadRequest, RequestedDateValue } from "../options.js";
import { ENGLISH } from "../words/vocabulary.js";
import { Assumptions, guessesIn, guessesOf, guessOfOrder } from "./assumptions.js";
import { type Batch, Evidence, readingsOfRival } from "./evidence.js";
import { objectionsTo } from "./objections.js";
import { adviseVouchers, explainMismatch } from "./refusals.js";
import { RowReader } from "./row-reader.js";
import { type Verdict, verdictOn } from "./rules.js";

/** The rows of one spelling, and what became of them. */
export interface JudgedBatch extends Batch {
  /** The readings that the verdict has left. */
  inUse: Reading[];
  /** Why none of its rows is read, though they are valid. */
  refusal: string | undefined;
}

/** The rows of one shape. */
export interface Group {
  batches: JudgedBatch[];
  size: number;
  verdict: Verdict;
  /** The rows that no reading left could make a date. */
  impossible: number;
}

/** Databases write zeros for a missing date. */
const isPlaceholder = (text: string): boolean => !/[1-9]/.test(text);

/** Where languages disagree over a name, the other rows' names may tell which one it is. */
function settleLanguage(batches: JudgedBatch[]): void {
  // English reads its own names without asking the others, so such a row rules none out.
  const foreign = batches
    .map(({ readings }) => readings.flatMap(({ languages }) => languages))
    .filter((languages) => !languages.includes(ENGLISH));
  const shared = foreign[0]?.filter((tag) => foreign.every((languages) => languages.includes(tag))) ?? [];
  for (const batch of shared.length > 0 ? batches : []) {
    const kept = batch.readings.filter(({ languages }) => languages.some((tag) => shared.includes(tag)));
    if (kept.length > 0) batch.readings = kept;
  }
}

export class Survey {
  /** The cells, with ASCII digits. Only a row with readings is sure to be a string. */
  readonly texts: string[];
  readonly groups: Group[];
  /** The value of each row, or `null`. */
  readonly values: (RequestedDateValue | null)[];
  readonly request: ReadRequest;

  private readonly reader: RowReader;
  /** By row, what its digits left open. */
  private readonly guesses = new Map<number, Guess>();
  private readonly placeOf = new Map<readonly Reading[], [Group, JudgedBatch]>();
  private readonly readingsOfRow: (readonly Reading[] | undefined)[];
  private withDigits = 0;

  /** `spellings` gives a text's readings, by default those that account for the whole of it. */
  constructor(
    cells: ArrayLike<unknown>,
    request: ReadRequest,
    private readonly spellings: SpellingSource = spellingsFor(request),
  ) {
    this.texts = Array.prototype.slice.call(cells);
    this.values = new Array(cells.length).fill(null);
    this.readingsOfRow = new Array(cells.length);
    this.groups = this.sortRows();
    this.request = this.withEpochUnit(request);
    this.reader = new RowReader(this.request);
    settleLanguage(this.groups.flatMap(({ batches }) => batches));
    let fitting = 0;
    for (const group of this.groups) {
      group.verdict = verdictOn(new Evidence(group.batches, this.texts, this.request));
      for (const batch of group.batches) fitting += this.readBatch(batch, group);
    }
    const company = { request, texts: this.texts, groups: this.groups, withDigits: this.withDigits, fitting };
    for (const group of this.groups) {
      const objectionTo = objectionsTo(group, company);
      for (const batch of group.batches) {
        batch.refusal = objectionTo(batch.inUse);
        if (batch.refusal) for (const row of batch.rows) this.values[row] = null;
      }
    }
  }

  private sortRows(): Group[] {
    const { texts, spellings, placeOf } = this;
    const groups = new Map<string, Group>();
    let last: Spelling | undefined;
    let rows: number[] = [];
    for (let row = 0; row < texts.length; row++) {
      const cell: unknown = texts[row];
      if (typeof cell !== "string" || cell.length > LONGEST_DATE) continue;
      let spelling = spellings.known(cell);
      if (!spelling) {
        texts[row] = withAsciiDigits(cell);
        spelling = spellings.of(texts[row]);
      }
      const { readings, shape, hasDigits } = spelling;
      if (hasDigits) this.withDigits++;
      if (readings.length === 0) continue;
      if (spelling !== last) {
        if (!groups.has(shape)) groups.set(shape, { batches: [], size: 0, verdict: { rivals: [] }, impossible: 0 });
        if (!placeOf.has(readings)) {
          const batch: JudgedBatch = { readings, rows: [], inUse: [], refusal: undefined };
          groups.get(shape)!.batches.push(batch);
          placeOf.set(readings, [groups.get(shape)!, batch]);
        }
        last = spelling;
        rows = placeOf.get(readings)![1].rows;
      }
      rows.push(row);
      this.readingsOfRow[row] = readings;
    }
    for (const group of groups.values()) for (const batch of group.batches) group.size += batch.rows.length;
    return [...groups.values()];
  }

  private withEpochUnit(request: ReadRequest): ReadRequest {
    if (request.numbers !== "epoch") return request;
    const batches = this.groups
      .flatMap((group) => group.batches)
      .filter(({ readings }) => readings[0].pieces.count?.meaning === "by option");
    const numbers = batches
      .flatMap(({ rows }) => rows.map((row) => this.texts[row]))
      .filter((text) => !isPlaceholder(text));
    return { ...request, epochUnit: epochUnitOfColumn(numbers) };
  }

  /** Gives the number of rows that fit a reading, also if they are ambiguous. */
  private readBatch(batch: JudgedBatch, group: Group): number {
    const { texts, reader, values } = this;
    const { verdict } = group;
    const inUse = verdict.rivals.flatMap((rival) => readingsOfRival(batch.readings, rival));
    const isRange = inUse.length > 0 && inUse.every(({ rangeEnd }) => rangeEnd) && this.request.source !== "text";
    batch.inUse = inUse;
    let fitting = 0;
    for (const row of batch.rows) {
      const value = reader.read(texts[row], inUse, verdict);
      if (value && !isRange) values[row] = value;
      if (value && reader.fields.guesses !== Guess.None) this.guesses.set(row, reader.fields.guesses);
      if (reader.lastFit === Fit.Valid || reader.remedies.length > 0) fitting++;
      else if (isPlaceholder(texts[row])) this.withDigits--;
      else if (reader.lastFit === Fit.Impossible) group.impossible++;
    }
    return fitting;
  }

  rowsRead({ rows }: Batch): number[] {
    return rows.filter((row) => this.values[row] !== null);
  }

  /** Whether a rival that lost would have given the row the same value. */
  private isUndisputed(row: number, losers: Reading[]): boolean {
    return (
      losers.length > 0 &&
      losers.every((reading) => this.values[row]!.equals(this.reader.valueBy(reading, this.texts[row])))
    );
  }

  /** What was guessed for the rows that were read. */
  assumptions(): Assumption[] {
    const assumptions = new Assumptions();
    for (const { batches, verdict } of this.groups) {
      const orderGuess = verdict.guess && guessOfOrder(this.texts[batches[0].rows[0]], verdict);
      for (const batch of batches) {
        const rows = lazy(() => this.rowsRead(batch));
        const losers = batch.readings.filter((reading) => !batch.inUse.includes(reading));
        if (orderGuess && losers.length > 0)
          assumptions.add(
            orderGuess,
            rows().filter((row) => !this.isUndisputed(row, losers)),
          );
        for (const guessed of batch.inUse[0] ? guessesOf(batch.inUse[0], this.request) : [])
          assumptions.add(guessed, rows());
      }
    }
    for (const [row, bits] of this.guesses)
      for (const guessed of this.values[row] ? guessesIn(bits) : []) assumptions.add(guessed, [row]);
    return assumptions.toList();
  }

  /** Reports why a row has no value, and gives the options of which each might settle that. `cell` is what the caller gave. */
  explain(row: number, cell: unknown): readonly ReadDateOptions[] {
    const [group, batch] = this.placeOf.get(this.readingsOfRow[row]!) ?? [];
    if (typeof cell === "string" && cell.length > LONGEST_DATE)
      fail("too-long", LONGEST_DATE, `no date has more than ${LONGEST_DATE} characters`);
    else if (refuseUnreadable(cell)) return [];
    else if (!group || !batch) explainMismatch(this.texts[row], this.spellings.of(this.texts[row]), this.request);
    else if (!this.reader.read(this.texts[row], batch.inUse, group.verdict)) return this.explainBadRow(this.texts[row]);
    else fail("mismatch", 0, batch.refusal ?? "it is a range: findDates gives both of its ends");
    return [];
  }

  /** The row has just failed. If it can be no date in its strong readings, it may be meant in a weak one. */
  private explainBadRow(text: string): readonly ReadDateOptions[] {
    const failure = lastFailure();
    const selection = this.spellings.of(text);
    // A number is always open to the option "numbers", which says nothing about this one.
    const unvouched = selection.unvouched.filter(({ pieces }) => pieces.count === null);
    if (this.reader.lastFit !== Fit.Impossible || !adviseVouchers(text, { ...selection, unvouched }, this.request))
      failAs(failure);
    return this.reader.remedies;
  }
}
