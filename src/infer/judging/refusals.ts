// The errors of the reader: why a text has no reading, and the values that an ambiguous one may have.
import { type DateTimeParseError, show } from "../../internal/errors.js";
import { isEnglish } from "../../intl/locale.js";
import { anyLetter } from "../../internal/unicode.js";
import { fail, lastFailure } from "../last-failure.js";
import { stacklessError } from "../../text/parse/reading.js";
import { Fields, Fit } from "../fields/fields.js";
import { readFieldsInto } from "../fields/read-fields.js";
import type { Selection } from "../grammar/selection.js";
import { spellingsFor } from "../grammar/spellings.js";
import type { DateValue, ReadDateOptions, ReadRequest, RequestedDateValue } from "../options.js";
import { foreignWordsIn } from "../words/languages.js";

/** One value that an ambiguous text may have. */
export interface DateCandidate<T = DateValue, Options = ReadDateOptions> {
  /** What the text is under these options. */
  value: T;
  /** The options of the call, with those added that select this value. */
  options: Options;
}

/** Why a text was refused. */
export interface ReadDateError<T = DateValue, Options = ReadDateOptions> extends DateTimeParseError {
  /** If the reason is `"ambiguous"`, the values to let a user choose from. Otherwise it is empty. */
  candidates: DateCandidate<T, Options>[];
}

const optionList = (names: Iterable<string>): string => [...names].map((name) => `"${name}"`).join(" or ");

/** Reports the options that would vouch for a weak reading of the text. Tells whether there are any. */
export function adviseVouchers(text: string, { unvouched }: Selection, request: ReadRequest): boolean {
  const fields = new Fields();
  const possible = unvouched.filter((reading) => readFieldsInto(fields, reading, text, request) === Fit.Valid);
  const vouchers = new Set(possible.flatMap((reading) => reading.vouchers));
  if (vouchers.size > 0)
    fail("mismatch", 0, `this shape is a date only if you say so: set the option ${optionList(vouchers)}`);
  return vouchers.size > 0;
}

function isRelative(text: string, request: ReadRequest): boolean {
  if (request.readsRelative || !anyLetter().test(text)) return false;
  return spellingsFor({ ...request, readsRelative: true }).of(text).readings.length > 0;
}

/** Reports why no reading accounts for a text. */
export function explainMismatch(text: string, selection: Selection, request: ReadRequest): void {
  if (selection.breaksOrder) fail("mismatch", 0, `its numbers are not in the order ${request.order}`);
  else if (isRelative(text, request)) fail("mismatch", 0, 'it is a relative date: set the option "relativeTo"');
  else if (!adviseVouchers(text, selection, request)) {
    const [word] = request.tag === undefined || isEnglish(request.tag) ? foreignWordsIn(text) : [];
    const advice =
      word && /\d/.test(text)
        ? `${show(word[0])} has no place in any known shape of a date; if it is another language's, set the option "locale"`
        : undefined;
    fail("mismatch", advice ? word.index : 0, advice ?? "expected one date, one time, or both, and nothing else");
  }
}

/** Reads a text again under other options. */
export type Retry = (options: ReadDateOptions) => {
  value?: RequestedDateValue;
  error?: ReadDateError<RequestedDateValue>;
};

/** Call it once the failure has been reported. A text may leave several things open, so a remedy may lead to more. */
export function errorWithCandidates(
  cell: unknown,
  remedies: readonly ReadDateOptions[],
  { options: given }: ReadRequest,
  retry: Retry,
): ReadDateError<RequestedDateValue> {
  const error = stacklessError(cell, lastFailure());
  const isNews = (remedy: ReadDateOptions): boolean =>
    Object.entries(remedy).some(
      ([name, value]) =>
        given[name as keyof ReadDateOptions] === undefined ||
        (name === "disambiguation" && given.disambiguation !== value),
    );
  const all = (error.reason === "ambiguous" ? remedies.filter(isNews) : []).flatMap((remedy) => {
    const options = { ...given, ...remedy };
    const { value, error: next } = retry(options);
    return value ? [{ value, options }] : (next?.candidates ?? []);
  });
  const candidates = all.filter(({ value }, index) => all.findIndex((other) => other.value.equals(value)) === index);
  return Object.assign(error, { candidates });
}
