// The errors of the reader: why a text has no reading, and the values that an ambiguous one may have.
import { type DateTimeParseError, show } from "../../internal/errors.js";
import { anyLetter } from "../../internal/unicode.js";
import { isEnglish } from "../../intl/locale.js";
import { fail } from "../../text/parse/outcome.js";
import { stacklessError, unreadable } from "../../text/parse/reading.js";
import { DateTime } from "../../values/index.js";
import { utcZone } from "../../zone/date-time-zone.js";
import { readFields } from "../fields/read-fields.js";
import { Fit, isRefusal, mismatch, Refusal } from "../fields/refusal.js";
import type { Reading } from "../grammar/reading.js";
import { LONGEST_DATE, spellingsFor } from "../grammar/spellings.js";
import type { DateOrder, DateValue, OptionName, ReadDateOptions, ReadRequest, RequestedDateValue } from "../options.js";
import { foreignWordsIn } from "../words/languages.js";
import { readRow } from "./rows.js";
import { placesIn, type Survey } from "./survey.js";
import { VOUCHER_OPTIONS } from "./vouchers.js";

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
  /** The cause alone, without the text and the advice. The date readers always set this and the next two. */
  problem?: string;
  /** The options of which each would read the text. */
  settledBy?: (keyof ReadDateOptions)[];
  /** If the text is ambiguous, the orders that it may have. */
  orders?: DateOrder[];
}

const NO_SHAPE = "no known shape of a date fits";
const NAME_A_PATTERN = "; if you know its format, name a pattern with DateTimeFormat.forPattern";

/** Of a text that has a weak reading, which an option would vouch for. */
function unvouchedRefusal(text: string, unvouched: readonly Reading[], request: ReadRequest): Refusal | undefined {
  const possible = unvouched.filter(
    (reading) => reading.vouchers.length > 0 && !isRefusal(readFields(reading, text, request)),
  );
  const vouchers = new Map(
    possible.flatMap((reading) => reading.vouchers.map((voucher) => [voucher, reading] as const)),
  );
  const remedies = [...vouchers].flatMap(([voucher, reading]) => VOUCHER_OPTIONS[voucher](reading));
  return remedies.length > 0
    ? mismatch("weakShape", Fit.Impossible, 0, "this shape is a date only if you say so", remedies)
    : undefined;
}

/** Why no reading accounts for a text. */
function mismatchOf(text: string, request: ReadRequest): Refusal {
  const { breaksOrder, unvouched } = spellingsFor(request).of(text);
  if (breaksOrder) return mismatch("order", Fit.Impossible, 0, `its numbers are not in the order ${request.order}`);
  const mayBeRelative = !request.readsRelative && anyLetter().test(text);
  if (mayBeRelative && spellingsFor({ ...request, readsRelative: true }).of(text).readings.length > 0)
    return mismatch("relative", Fit.Impossible, 0, "it is a relative date", [{ relativeTo: DateTime.now(utcZone()) }]);
  const [word] = /\d/.test(text) && (request.tag === undefined || isEnglish(request.tag)) ? foreignWordsIn(text) : [];
  const noShape = word ? `${show(word[0])} has no place here, and ${NO_SHAPE}` : NO_SHAPE;
  return unvouchedRefusal(text, unvouched, request) ?? mismatch("noShape", Fit.Impossible, word?.index ?? 0, noShape);
}

/** Why a row has no value. `cell` is what the caller gave. */
export function refusalOfRow(survey: Survey, row: number, cell: unknown): Refusal {
  const {
    texts: { [row]: text },
    request,
  } = survey;
  const isLong = typeof cell === "string" && cell.length > LONGEST_DATE;
  const unfit = isLong
    ? fail("too-long", LONGEST_DATE, `no date has more than ${LONGEST_DATE} characters`)
    : unreadable(cell);
  if (unfit) return new Refusal("unreadable", Fit.Impossible, unfit);
  const [group, batch] = placesIn(survey)[row] ?? [];
  if (!group || !batch) return mismatchOf(text, request);
  const result = readRow(text, batch.inUse, group.verdict, request);
  if (!isRefusal(result)) return survey.objections.get(batch)!;
  if (result.fit !== Fit.Impossible || !request.source.isCell) return result;
  // What is no date in its strong readings may be meant in a weak one. Any number is open to "numbers", which says nothing.
  const weak = spellingsFor(request)
    .of(text)
    .unvouched.filter(({ pieces }) => pieces.count === null);
  return unvouchedRefusal(text, weak, request) ?? result;
}

/** Reads a text again under other options. */
export type Retry = (options: ReadDateOptions) => {
  value?: RequestedDateValue;
  error?: ReadDateError<RequestedDateValue>;
};

/** Tries each remedy, and names only the options that read the text. A text may leave several things open, so one may lead to more. */
export function errorOfRefusal(
  cell: unknown,
  refusal: Refusal,
  { options: given }: ReadRequest,
  retry: Retry,
): ReadDateError<RequestedDateValue> {
  const isAmbiguous = refusal.reason === "ambiguous";
  const helpful = new Set<OptionName>();
  const candidates: DateCandidate<RequestedDateValue>[] = [];
  for (const remedy of refusal.remedies) {
    const [name, choice] = (Object.entries(remedy)[0] ?? []) as [name?: keyof ReadDateOptions, choice?: unknown];
    const isNews = name && (given[name] === undefined || (name === "disambiguation" && given[name] !== choice));
    if (!isNews || (helpful.has(name) && !isAmbiguous)) continue;
    const options = { ...given, ...remedy };
    const { value, error } = retry(options);
    for (const found of value ? [{ value, options }] : (error?.candidates ?? [])) {
      helpful.add(name);
      if (isAmbiguous && !candidates.some((known) => known.value.equals(found.value))) candidates.push(found);
    }
  }
  const advice = helpful.size > 0 ? `: set the option ${[...helpful].map((name) => `"${name}"`).join(" or ")}` : "";
  const isMoot = !advice && (refusal.rule === "weakShape" || refusal.rule === "relative");
  const problem = isMoot ? NO_SHAPE : refusal.describe();
  const failure = fail(
    refusal.reason,
    refusal.position,
    problem + (isMoot || refusal.rule === "noShape" ? NAME_A_PATTERN : advice),
  );
  const orders = helpful.has("order") ? [...new Set(candidates.flatMap(({ options }) => options.order ?? []))] : [];
  return Object.assign(stacklessError(cell, failure), { candidates, problem, settledBy: [...helpful], orders });
}
