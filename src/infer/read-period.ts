import { memoize } from "../internal/cache.js";
import { expected, show } from "../internal/errors.js";
import { compareLists } from "../internal/integers.js";
import { isPlainObject, requireKeys, requireOneOf } from "../internal/objects.js";
import { hostHasLocale, type Locale, localeTag, wordsLocaleOf } from "../intl/locale.js";
import { fail, type Failure, failureOfError, hasFailed } from "../text/parse/outcome.js";
import { stacklessError, unreadable } from "../text/parse/reading.js";
import { Duration, Period, standardPeriodOf } from "../values/index.js";
import { SpellingCache, withAsciiDigits } from "./grammar/spelling-cache.js";
import { assumedOfLoneText, guessed } from "./judging/guesses.js";
import type { Assumption, ValueClass } from "./options.js";
import { amountsIn } from "./periods/amounts.js";
import { type LengthSpelling, lengthSpellingOf } from "./periods/readings.js";
import type { ClockUnit } from "./periods/terminals.js";
import type { ReadDateFailure, ReadDateSuccess } from "./read-date.js";

/** Options of {@link readPeriod}. */
export interface ReadPeriodOptions<T extends Period | Duration = Period | Duration> {
  /** `Duration` gives an exact length, with days of 24 hours, and refuses months and years. The default is `Period`. */
  as?: ValueClass<T>;
  /** The language of the units and the numbers. English is read beside it, and the host's default counts for nothing. */
  locale?: Locale;
  /** What the first number of `1:30` counts. */
  largestUnit?: "hours" | "minutes" | "hour" | "minute";
}

/** What {@link readPeriod} gives: what `readDate` does. */
export type ReadPeriodResult<T = Period> = ReadDateSuccess<T> | ReadDateFailure<T, ReadPeriodOptions>;

/** Eight amounts in the longest words of any language are shorter. */
const LONGEST_LENGTH = 300;
const CLOCK_UNITS = ["hours", "minutes"] as const;

/** By language, then by largest unit. Each spelling has its readings in the language, and then in English. */
const spellingsIn = /* @__PURE__ */ memoize(12, (tag: string) =>
  memoize(
    3,
    (largestUnit: ClockUnit | undefined) =>
      new SpellingCache((text) => [...new Set([tag, "en"])].map((each) => lengthSpellingOf(text, each, largestUnit))),
  ),
);

/**
 * Reads a length of time as people and programs write it, into a `Period` in the units written. What the text leaves open
 * fails as `ambiguous`, or is reported among the `assumptions`. It never throws for text.
 *
 * @throws IllegalArgumentError for a bad option.
 * @example
 * readPeriod("2 weeks, 3 days and 4 hrs").value?.toString(); // "P2W3DT4H"
 * readPeriod("1:30").error?.candidates.map(({ value }) => `${value}`); // ["PT1H30M", "PT1M30S"]
 */
export function readPeriod(
  text: string | null | undefined,
  options?: Omit<ReadPeriodOptions, "as"> & { as?: undefined },
): ReadPeriodResult;
/**
 * Reads a length of time as the type that `as` names.
 *
 * @example
 * readPeriod("1,5 heure", { as: Duration, locale: "fr" }).value?.getStandardMinutes(); // 90
 */
export function readPeriod<T extends Period | Duration>(
  text: string | null | undefined,
  options: ReadPeriodOptions<T> & Required<Pick<ReadPeriodOptions<T>, "as">>,
): ReadPeriodResult<T>;
/** Reads a length of time, with options that may or may not name a type. */
export function readPeriod(
  text: string | null | undefined,
  options?: ReadPeriodOptions,
): ReadPeriodResult<Period | Duration>;
export function readPeriod(
  text: string | null | undefined,
  options: ReadPeriodOptions = {},
): ReadPeriodResult<Period | Duration> {
  if (!isPlainObject(options)) expected("options such as { locale }", options);
  requireKeys(options, ["as", "locale", "largestUnit"]);
  const { as = Period, locale, largestUnit } = options;
  if (as !== Period && as !== Duration) expected('Period or Duration for the option "as"', as);
  const clockUnit =
    largestUnit === undefined
      ? undefined
      : requireOneOf(CLOCK_UNITS.find((each) => each === `${largestUnit}s`) ?? largestUnit, CLOCK_UNITS);
  const tag = locale == null ? "en" : localeTag(locale);
  const result =
    refusalOfLength(text, tag) ??
    readIn(text!, spellingsIn(tag === "en" ? tag : wordsLocaleOf(tag))(clockUnit), as === Duration);
  if (!hasFailed(result)) return result;
  const error = stacklessError(text, result);
  const candidates = (error.reason === "ambiguous" && !clockUnit ? CLOCK_UNITS : []).flatMap((each) => {
    const chosen = { ...options, largestUnit: each };
    const { value } = readPeriod(text, chosen);
    return value ? { value, options: chosen } : [];
  });
  return { success: false, error: Object.assign(error, { candidates }) };
}

function refusalOfLength(text: unknown, tag: string): Failure | undefined {
  if (typeof text !== "string") return unreadable(text);
  if (text.length > LONGEST_LENGTH)
    return fail("too-long", LONGEST_LENGTH, `no length of time has more than ${LONGEST_LENGTH} characters`);
  if (tag === "en" || hostHasLocale(tag) || !/\d[.,]\d{3}(?!\d)/.test(text)) return unreadable(text);
  return fail(
    "ambiguous",
    0,
    `this host's Intl lacks the locale ${show(tag)}, whose mark may part thousands or decimals`,
  );
}

/** The amounts on which a language's readings agree. */
function agreedAmountsIn(text: string, { readings, failure }: LengthSpelling): number[] | Failure {
  if (readings.length <= 1) return readings.length === 0 ? failure : amountsIn(text, readings[0]);
  const all = readings.map((reading) => amountsIn(text, reading));
  const [first, ...others] = all.filter((amounts): amounts is number[] => !hasFailed(amounts));
  if (!first) return all.at(-1)!;
  const rival = others.find((other) => compareLists(other, first) !== 0);
  if (!rival) return first;
  const advice = text.includes(":") ? ': set the option "largestUnit"' : "";
  return fail("ambiguous", 0, `it reads as ${standardPeriodOf(first)} or as ${standardPeriodOf(rival)}${advice}`);
}

function readIn(
  cell: string,
  spellings: SpellingCache<LengthSpelling[]>,
  asDuration: boolean,
): ReadDateSuccess<Period | Duration> | Failure {
  const text = withAsciiDigits(cell);
  const [own, english] = spellings.of(text);
  // English counts where the language has no reading, unless it is the language that shows what is wrong.
  const spelling = own.readings.length === 0 && english?.hasShape && own.failure.reason !== "ambiguous" ? english : own;
  const inEnglish = spelling === own && english?.readings.length ? agreedAmountsIn(text, english) : undefined;
  const amounts = agreedAmountsIn(text, spelling);
  if (hasFailed(amounts)) return amounts;
  const assumptions: Assumption[] = spelling.readings[0].guesses.map(assumedOfLoneText);
  if (Array.isArray(inEnglish) && compareLists(inEnglish, amounts) !== 0) {
    const message = `The text was read in the language of the option "locale". In English it is ${standardPeriodOf(inEnglish)}.`;
    assumptions.push(assumedOfLoneText(guessed("locale", message)));
  }
  if (asDuration && (amounts[0] || amounts[1]))
    return fail("mismatch", 0, 'months and years have no exact length: leave out the option "as" for a Period');
  try {
    const period = standardPeriodOf(amounts);
    return { success: true, value: asDuration ? period.toStandardDuration() : period, assumptions };
  } catch (error) {
    return failureOfError(error);
  }
}
