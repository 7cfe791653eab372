// Reads one row by the readings that a verdict has left.
import { fail, failureOfError } from "../../text/parse/outcome.js";
import type { Guess } from "../fields/fields.js";
import { readFields } from "../fields/read-fields.js";
import { Fit, isImpossible, isRefusal, mismatch, Refusal } from "../fields/refusal.js";
import { valueOfFields } from "../fields/to-value.js";
import { fieldsOf, isPartOf, type Reading, type Rival } from "../grammar/reading.js";
import type { DateOrder, ReadDateOptions, ReadRequest, RequestedDateValue } from "../options.js";
import { readingsOfRival } from "./evidence.js";
import type { Verdict } from "./rules.js";

export interface Answer {
  /** That of a range is its start. */
  value: RequestedDateValue;
  reading: Reading;
  guesses: Guess;
}

export function answerBy(reading: Reading, text: string, request: ReadRequest): Answer | Refusal {
  const fields = readFields(reading, text, request);
  if (isRefusal(fields)) return fields;
  try {
    const value = valueOfFields(fields, request);
    return isRefusal(value) ? value : { value, reading, guesses: fields.guesses };
  } catch (error) {
    return new Refusal("outOfRange", Fit.BadRow, failureOfError(error));
  }
}

interface Attempt {
  reading: Reading;
  result: Answer | Refusal;
}

const valueOf = ({ result }: Attempt): RequestedDateValue | undefined => (isRefusal(result) ? undefined : result.value);

/** With several readings, a row is read only if they all agree. */
export function readRow(
  text: string,
  readings: readonly Reading[],
  { rivals }: Verdict,
  request: ReadRequest,
): Answer | Refusal {
  if (readings.length === 1 && rivals.length === 1) return answerBy(readings[0], text, request);
  const all = readings.map((reading) => ({ reading, result: answerBy(reading, text, request) }));
  // A weekday that does not fit shows that its language is the wrong one.
  const isWrongLanguage = ({ result, reading }: Attempt): boolean =>
    isRefusal(result) &&
    result.fit === Fit.WrongWeekday &&
    all.some((other) => valueOf(other) && other.reading.rival.key === reading.rival.key);
  const attempts = all.filter((each) => !isWrongLanguage(each));
  const first = attempts.find(valueOf);
  if (!first) {
    const problem = (): string => `the other rows like it have the order ${rivals.map(({ key }) => key).join(" or ")}`;
    return (
      (attempts.find(({ result }) => !isImpossible(result)) ?? attempts[0])?.result ??
      mismatch("otherOrder", Fit.Impossible, 0, problem)
    );
  }
  const absent = rivals.filter((rival) => readingsOfRival(readings, rival).length === 0);
  const agrees = (each: Attempt): boolean =>
    valueOf(first)!.equals(valueOf(each)) && !each.reading.rangeEnd === !first.reading.rangeEnd;
  if (absent.length === 0 && attempts.every(agrees)) return first.result;
  const choices = (): string[] => [
    ...attempts.map((each) => describe(each, rivals)),
    ...absent.map(({ key }) => `no date (${key})`),
  ];
  const note = first.reading.pieces.relative ? ": the language has one word for both" : "";
  const failure = fail("ambiguous", 0, () => `it reads as ${choices().join(" or as ")}${note}`);
  return new Refusal(
    "rivalsDisagree",
    Fit.Valid,
    failure,
    attempts.map((each) => remedyFor(each, attempts, text)),
  );
}

function describe(attempt: Attempt, rivals: Rival[]): string {
  const { rangeEnd, languages, rival } = attempt.reading;
  return rangeEnd ? "a range" : `${valueOf(attempt) ?? "no date"} (${rivals.length === 1 ? languages[0] : rival.key})`;
}

export const ORDERS: readonly DateOrder[] = ["DMY", "MDY", "YMD"];

/** The first whole order that has the parts of one such as "MD". */
export const wholeOrderOf = (order: string): DateOrder | undefined => ORDERS.find((each) => isPartOf(order, each));

/** The option that tells a reading from the others. */
function remedyFor(attempt: Attempt, attempts: Attempt[], text: string): ReadDateOptions {
  const [{ rival, pieces, languages }, value] = [attempt.reading, valueOf(attempt)];
  const others = attempts.filter((each) => each !== attempt).map((each) => each.reading);
  if (others.some((other) => other.rival.key === rival.key)) return { locale: languages[0] };
  if (pieces.offset && others.some(({ rangeEnd }) => rangeEnd))
    return { zone: text.slice(pieces.offset.start, pieces.offset.end) };
  if (value && others.some((other) => fieldsOf(other.rival) !== fieldsOf(rival)))
    return { as: value.constructor as ReadDateOptions["as"] };
  const isOfOrder = others.length === 0 || others.some((other) => other.rival.order !== rival.order);
  const order = isOfOrder ? wholeOrderOf(rival.order) : undefined;
  return order ? { order } : {};
}
