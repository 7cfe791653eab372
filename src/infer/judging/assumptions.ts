// What was guessed, and for which rows.
import { lazy } from "../../internal/cache.js";
import { show } from "../../internal/errors.js";
import { compareNumbers } from "../../internal/integers.js";
import { Guess } from "../fields/fields.js";
import { isRefusal } from "../fields/refusal.js";
import { fieldsOf, type Reading, type Rival, widthOf } from "../grammar/reading.js";
import type { Assumption } from "../options.js";
import { assumedFor, type Guessed, guessed, guessesIn, guessesOf } from "./guesses.js";
import { answerBy, wholeOrderOf } from "./rows.js";
import type { Verdict } from "./rules.js";
import type { Survey } from "./survey.js";

const COUNTED_MILLIS: Guessed = /* @__PURE__ */ guessed(
  "unit",
  "The digits after the third colon were taken as milliseconds, not as hundredths or frames.",
  "patterns",
  "name a pattern",
);

const widthOfCount = ({ pieces: { fraction } }: Reading): number =>
  fraction?.meaning === "count" ? widthOf(fraction) : 0;

/** One or two digits after a third colon may count anything, unless another row has three. */
export const hasShortCount = (reading: Reading): boolean => widthOfCount(reading) === 1 || widthOfCount(reading) === 2;

function guessOfOrder(sample: string, { rivals: [winner], guess }: Verdict, size: number): Guessed {
  const { key, order } = winner;
  const rivals = (guess?.over ?? []).filter(({ against }) => against < size);
  const differsInType = (rival: Rival): boolean => rival.hasMonthName || fieldsOf(rival) !== fieldsOf(winner);
  const option = order.length < 3 && rivals.some(differsInType) ? "as" : "order";
  const because = guess?.because ?? "the other dates like it can be read in no other way";
  const orders = [winner, ...rivals].filter((rival) => rival.order !== "").map((rival) => wholeOrderOf(rival.order));
  return {
    ...guessed("order", `Dates like ${show(sample)} were read as ${key}, because ${because}.`, option),
    orders: option === "order" ? [...new Set(orders)].filter((each) => each !== undefined) : [],
  };
}

const guessOfShape = (sample: string): Guessed =>
  guessed(
    "shape",
    `Texts like ${show(sample)} may be something else, and were read because the column holds dates.`,
    "patterns",
  );

/** Gathers the rows of each guess. */
export class Assumptions {
  private readonly byMessage: Map<string, Assumption> = new Map();

  add(guess: Guessed, row: number): void {
    if (!this.byMessage.has(guess.message)) this.byMessage.set(guess.message, assumedFor(guess, []));
    this.byMessage.get(guess.message)!.rows.push(row);
  }

  toList(): Assumption[] {
    for (const { rows } of this.byMessage.values()) rows.sort(compareNumbers);
    return [...this.byMessage.values()];
  }
}

/** What was guessed for the rows that were read. */
export function assumptionsOf({ groups, texts, values, guesses, doubted, request }: Survey): Assumption[] {
  const assumptions = new Assumptions();
  function add(guess: Guessed, rows: readonly number[]): void {
    for (const row of rows) if (values[row] !== null) assumptions.add(guess, row);
  }
  for (const { batches, verdict, size } of groups) {
    // In a column, rows are bound to share their order. In a text, that is a guess too.
    const isBorrowed = request.source.mayMixOrders && size > 1 && !verdict.isLocal;
    const firstDoubted = batches.find((batch) => doubted.has(batch));
    const showsMillis = lazy(() => batches.some(({ inUse }) => inUse.some((reading) => widthOfCount(reading) === 3)));
    for (const batch of batches.filter(({ inUse }) => inUse.length > 0)) {
      const { readings, inUse, rows } = batch;
      if (doubted.has(batch)) add(guessOfShape(texts[firstDoubted!.rows[0]]), rows);
      const losers = verdict.guess || isBorrowed ? readings.filter((reading) => !inUse.includes(reading)) : [];
      const disputes = (loser: Reading, row: number): boolean => {
        const result = answerBy(loser, texts[row], request);
        return isRefusal(result) ? !request.source.mayMixOrders || size === 1 : !result.value.equals(values[row]);
      };
      if (losers.length > 0)
        add(
          guessOfOrder(texts[batches[0].rows[0]], verdict, size),
          rows.filter((row) => losers.some((loser) => disputes(loser, row))),
        );
      const said = guessesOf(inUse[0], request);
      for (const guess of said) add(guess, rows);
      for (const row of guesses.size > 0 ? rows : [])
        for (const guess of guessesIn(guesses.get(row) ?? Guess.None, request, said)) add(guess, [row]);
      if (hasShortCount(inUse[0]) && !showsMillis()) add(COUNTED_MILLIS, rows);
    }
  }
  return assumptions.toList();
}
