// A survey of a column, in four steps. Each works on the result of the one before.
import { memoizeWeakly } from "../../internal/cache.js";
import { Guess } from "../fields/fields.js";
import { epochUnitOfColumn } from "../fields/numbers.js";
import { Fit, isRefusal } from "../fields/refusal.js";
import type { Reading } from "../grammar/reading.js";
import { withAsciiDigits } from "../grammar/spelling-cache.js";
import { LONGEST_DATE, type Spelling, spellingsFor } from "../grammar/spellings.js";
import type { ReadRequest, RequestedDateValue } from "../options.js";
import { ENGLISH } from "../words/vocabulary.js";
import { type Batch, Evidence, readingsOfRival } from "./evidence.js";
import { type Objections, objectionsIn } from "./objections.js";
import { readRow } from "./rows.js";
import { type Verdict, verdictOn } from "./rules.js";

/** The rows of one shape. */
export interface Group<B extends Batch = Batch> {
  batches: B[];
  size: number;
}

export interface Grouping<G extends Group = Group> {
  /** The cells, with ASCII digits. Only a row in a group is sure to be a string. */
  texts: string[];
  groups: G[];
  /** How many cells hold digits. */
  withDigits: number;
  request: ReadRequest;
}

export interface JudgedBatch extends Batch {
  /** The readings that the verdict has left. */
  inUse: Reading[];
}

export interface JudgedGroup extends Group<JudgedBatch> {
  verdict: Verdict;
}

export interface ReadGroup extends JudgedGroup {
  /** The rows that fit a reading, also if they are ambiguous; those that none could make a date; and those that are all zeros. */
  counts: Record<"fitting" | "impossible" | "placeholders", number>;
}

export interface ReadColumn extends Grouping<ReadGroup> {
  /** The value of each row, or `null`. */
  values: (RequestedDateValue | null)[];
  /** By row, what its digits left open. */
  guesses: Map<number, Guess>;
}

export type Survey = ReadColumn & Objections;

/** Databases write zeros for a missing date. */
const isPlaceholder = (text: string): boolean => !/[1-9]/.test(text);

/** Sorts the rows by shape. `spellingOf` gives a row's readings, and a row without a spelling is passed over. */
export function group(
  texts: string[],
  spellingOf: (row: number) => Spelling | undefined,
  request: ReadRequest,
): Grouping {
  const groups = new Map<string, Group>();
  const batches = new Map<Spelling, Batch>();
  let withDigits = 0;
  for (let row = 0; row < texts.length; row++) {
    const spelling = spellingOf(row);
    if (spelling?.hasDigits) withDigits++;
    if (!spelling?.readings.length) continue;
    const batch = batches.get(spelling) ?? { readings: spelling.readings, rows: [] };
    if (batch.rows.push(row) > 1) continue;
    batches.set(spelling, batch);
    if (!groups.has(spelling.shape)) groups.set(spelling.shape, { batches: [], size: 0 });
    groups.get(spelling.shape)!.batches.push(batch);
  }
  for (const each of groups.values()) for (const { rows } of each.batches) each.size += rows.length;
  settleLanguage([...batches.values()]);
  return { texts, groups: [...groups.values()], withDigits, request: withEpochUnit(request, batches.values(), texts) };
}

/** Where languages disagree over a name, the other rows' names may tell which one it is. */
function settleLanguage(batches: Batch[]): void {
  // English reads its own names without asking the others, so such a row rules none out.
  const foreign = batches
    .filter(({ readings }) => !readings.some(({ languages }) => languages.includes(ENGLISH)))
    .map(({ readings }) => readings.flatMap(({ languages }) => languages));
  const shared = foreign[0]?.filter((tag) => foreign.every((languages) => languages.includes(tag))) ?? [];
  for (const batch of shared.length > 0 ? batches : []) {
    const kept = batch.readings.filter(({ languages }) => languages.some((tag) => shared.includes(tag)));
    if (kept.length > 0) batch.readings = kept;
  }
}

function withEpochUnit(request: ReadRequest, batches: Iterable<Batch>, texts: string[]): ReadRequest {
  if (request.numbers !== "epoch") return request;
  const counts = [...batches].filter(({ readings }) => readings[0].pieces.count?.meaning === "by option");
  const numbers = counts.flatMap(({ rows }) => rows.map((row) => texts[row])).filter((text) => !isPlaceholder(text));
  return { ...request, epochUnit: epochUnitOfColumn(numbers) };
}

/** Decides among each group's rival readings. */
export function judge({ texts, groups, withDigits, request }: Grouping): Grouping<JudgedGroup> {
  function judged({ batches, size }: Group): JudgedGroup {
    const verdict = verdictOn(new Evidence(batches, texts, request));
    const inUseOf = (readings: readonly Reading[]): Reading[] =>
      verdict.rivals.length === 1
        ? readingsOfRival(readings, verdict.rivals[0])
        : verdict.rivals.flatMap((rival) => readingsOfRival(readings, rival));
    return {
      size,
      verdict,
      batches: batches.map(({ readings, rows }) => ({ readings, rows, inUse: inUseOf(readings) })),
    };
  }
  const result: JudgedGroup[] = [];
  for (const together of groups.map(judged)) {
    const { rivals } = together.verdict;
    const isAgreed = rivals.length === 1 && rivals[0].against === 0;
    if (isAgreed || together.size === 1 || !request.source.mayMixOrders) result.push(together);
    else
      for (const { readings, rows } of together.batches)
        for (const row of rows) result.push(judged({ batches: [{ readings, rows: [row] }], size: 1 }));
  }
  return { texts, groups: result, withDigits, request };
}

/** Reads each row by its group's verdict. */
export function read({ texts, groups, withDigits, request }: Grouping<JudgedGroup>): ReadColumn {
  const values = new Array<RequestedDateValue | null>(texts.length).fill(null);
  const guesses = new Map<number, Guess>();
  const readGroups = groups.map(({ batches, size, verdict }): ReadGroup => {
    const counts = { fitting: 0, impossible: 0, placeholders: 0 };
    for (const { inUse, rows } of batches) {
      for (const row of rows) {
        const result = readRow(texts[row], inUse, verdict, request);
        if (!isRefusal(result)) {
          values[row] = result.value;
          if (result.guesses !== Guess.None) guesses.set(row, result.guesses);
        }
        if (!isRefusal(result) || result.fit === Fit.Valid || result.remedies.length > 0) counts.fitting++;
        else if (isPlaceholder(texts[row])) counts.placeholders++;
        else if (result.fit === Fit.Impossible) counts.impossible++;
      }
    }
    return { batches, size, verdict, counts };
  });
  return { texts, groups: readGroups, withDigits, request, values, guesses };
}

/** Takes back the values that the rest of the column speaks against. */
export function object(column: ReadColumn): Survey {
  const { texts, groups, withDigits, request, values, guesses } = column;
  const { objections, doubted } = objectionsIn(column);
  const kept = objections.size > 0 ? values.slice() : values;
  for (const { rows } of objections.keys()) for (const row of rows) kept[row] = null;
  return { texts, groups, withDigits, request, values: kept, guesses, objections, doubted };
}

export const surveyOf = (column: Grouping): Survey => object(read(judge(column)));

/** Of cells that each hold one date. */
export function surveyCells(cells: ArrayLike<unknown>, request: ReadRequest): Survey {
  const spellings = spellingsFor(request);
  const texts: string[] = Array.prototype.slice.call(cells);
  function spellingOf(row: number): Spelling | undefined {
    if (typeof texts[row] !== "string" || texts[row].length > LONGEST_DATE) return undefined;
    const known = spellings.known(texts[row]);
    if (!known) texts[row] = withAsciiDigits(texts[row]);
    return known ?? spellings.of(texts[row]);
  }
  return surveyOf(group(texts, spellingOf, request));
}

/** By row, its group and its batch. Only a failure has a use for this. */
export const placesIn = /* @__PURE__ */ memoizeWeakly(({ groups, texts }: Survey) => {
  const places = new Array<[ReadGroup, JudgedBatch] | undefined>(texts.length);
  for (const each of groups) {
    for (const place of each.batches.map((batch): [ReadGroup, JudgedBatch] => [each, batch]))
      for (const row of place[1].rows) places[row] = place;
  }
  return places;
});
