// Reads texts by the option `patterns`. Each row stands alone, and obeys the other options as any row does.
import { failureOfError } from "../../text/parse/outcome.js";
import { unreadable } from "../../text/parse/reading.js";
import { readWithin } from "../fields/read-fields.js";
import { Fit, isRefusal, Refusal } from "../fields/refusal.js";
import { valueOfFields } from "../fields/to-value.js";
import { isPartOf } from "../grammar/reading.js";
import { CENTURY, type Guessed, guessesIn } from "../judging/guesses.js";
import { ORDERS } from "../judging/rows.js";
import type { ReadRequest, RequestedDateValue } from "../options.js";
import { type FieldsReader, fieldsReaderOf, type PatternFields, patternOf } from "./pattern-fields.js";

export interface PatternAnswer {
  value: RequestedDateValue;
  pattern: string;
  guesses: Guessed[];
}

/** Without `explains`, a refusal does not say why. */
export type PatternReader = (cell: unknown, explains: boolean) => PatternAnswer | Refusal;

/** Where patterns disagree over a text, the option `order` chooses among them. */
function orderedReaderOf(texts: readonly string[], request: ReadRequest): FieldsReader {
  const patterns = texts.map((text) => patternOf(text, request));
  const { order } = request;
  const inOrder = order ? patterns.filter((pattern) => isPartOf(pattern.order, order)) : [];
  const byAll = fieldsReaderOf(patterns, request);
  const byOrder = inOrder.length > 0 && fieldsReaderOf(inOrder, request);
  return (text, lastDay, explains) => {
    const result = byAll(text, lastDay, explains);
    if (!isRefusal(result) || result.reason !== "ambiguous") return result;
    if (byOrder) return byOrder(text, lastDay, explains);
    return new Refusal(
      result.rule,
      result.fit,
      result,
      ORDERS.map((each) => ({ order: each })),
    );
  };
}

export function patternReaderOf(texts: readonly string[], request: ReadRequest): PatternReader {
  const readFields = orderedReaderOf(texts, request);
  const { notAfter } = request;

  function answerOf({ pattern, fields }: PatternFields): PatternAnswer | Refusal {
    const value = valueOfFields(fields, request);
    if (isRefusal(value)) return value;
    const said = pattern.hasTwoDigitYear && !notAfter ? [CENTURY] : [];
    return { value, pattern: pattern.text, guesses: [...said, ...guessesIn(fields.guesses, request)] };
  }

  return (cell, explains) => {
    const unfit = unreadable(cell);
    if (unfit) return new Refusal("unreadable", Fit.Impossible, unfit);
    const readUpTo = (lastDay: number | undefined): PatternFields | Refusal =>
      readFields(cell as string, lastDay, explains);
    try {
      const found = notAfter ? readWithin(notAfter, true, readUpTo, ({ fields }) => fields) : readUpTo(undefined);
      return isRefusal(found) ? found : answerOf(found);
    } catch (error) {
      return new Refusal("outOfRange", Fit.BadRow, failureOfError(error));
    }
  };
}
