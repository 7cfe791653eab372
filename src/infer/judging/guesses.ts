// The guesses that a reader can make, in words and as data.
import { now } from "../../internal/clock.js";
import { Millis } from "../../internal/integers.js";
import { meaningIn, offsetOfMeaning, regionalMeanings } from "../../zone/abbreviations.js";
import { printOffset } from "../../zone/offset-text.js";
import { Guess } from "../fields/fields.js";
import { hasTwoDigitYear, type Pieces, type Reading } from "../grammar/reading.js";
import type { Assumption, OptionName, ReadRequest } from "../options.js";

export type Guessed = Required<Omit<Assumption, "rows">>;

/** `remedy` is needed where it says more than to set the option. */
export function guessed(code: Assumption["code"], guess: string, option?: OptionName, remedy?: string): Guessed {
  const advice = remedy ?? (option && `set the option "${option}"`);
  const message = advice ? `${guess} To be sure, ${advice}.` : guess;
  return { code, message, guess, settledBy: option ? [option] : [], orders: [] };
}

export function assumedFor({ code, message, guess, settledBy, orders }: Guessed, rows: number[]): Assumption {
  return { code, message, guess, settledBy: [...settledBy], orders: [...orders], rows };
}

/** A text that is read by itself is row 0. */
export const assumedOfLoneText = (each: Guessed): Assumption => assumedFor(each, [0]);

export const CENTURY: Guessed = /* @__PURE__ */ guessed(
  "century",
  "Two-digit years were taken to be from 80 years ago to 19 years ahead, and those of a cycle to be the latest up to then.",
  "notAfter",
);

const BY_DIGITS: readonly [Guess, (request: ReadRequest) => Guessed][] = [
  [
    Guess.Overlap,
    (): Guessed => guessed("overlap", "A time that its zone repeats was taken as the earlier one.", "disambiguation"),
  ],
  [
    Guess.Calendar,
    (): Guessed =>
      guessed(
        "calendar",
        "A year that fits another calendar, such as the Buddhist or the Persian, was taken as Gregorian.",
        "locale",
        'set the option "locale" to "th", "fa" or one with "-u-ca-gregory"',
      ),
  ],
  [
    Guess.Unit,
    (): Guessed =>
      guessed(
        "unit",
        "A number of another size was taken in the unit of the rest.",
        "numbers",
        'name the unit in the option "numbers"',
      ),
  ],
  [
    Guess.Weekday,
    (): Guessed =>
      guessed(
        "week",
        "People differ over which week this weekday is in, and the nearer was taken.",
        undefined,
        "ask for the date",
      ),
  ],
  [
    Guess.Season,
    (): Guessed =>
      guessed(
        "zone",
        "The name of a winter time was taken at its word, on a date when many who write it have summer time.",
        undefined,
        "write the offset",
      ),
  ],
  [
    Guess.MonthsOrMinutes,
    (): Guessed =>
      guessed(
        "unit",
        'The unit "m" may be months or minutes, and was taken as the language has it.',
        undefined,
        "spell it out",
      ),
  ],
  [
    Guess.WeekStart,
    (): Guessed =>
      guessed(
        "week",
        'Weeks were taken to start on Monday, or on Sunday for the locale "en".',
        "locale",
        'set the option "locale" with a region',
      ),
  ],
  [
    Guess.YearOrTime,
    (): Guessed =>
      guessed(
        "time",
        "A number such as 1215 after a day and its month was taken as a year, and not as a time.",
        "patterns",
      ),
  ],
  [
    Guess.HomeZone,
    ({ zone }): Guessed =>
      guessed("zone", `Text without an offset was moved as if it were in ${zone}.`, "zone", "write the offset"),
  ],
  [
    Guess.StartOfDay,
    (): Guessed =>
      guessed("time", "A date without a time was moved as the start of its day.", undefined, "ask for a LocalDate"),
  ],
];

/** Whether a zone's name has a meaning in other places too, and neither an offset nor the option settles it. */
function isGuessedName({ zoneName, offset, zoneId }: Pieces, { zone }: ReadRequest): boolean {
  const named = zoneName?.meaning;
  if (!named || offset || zoneId || named.meanings.length !== 1) return false;
  if (!regionalMeanings(named.name).some((rival) => typeof rival === "number")) return false;
  if (!zone) return true;
  const distance = Math.abs(zone.getStandardOffset(now()) - offsetOfMeaning(named.meanings[0], now()));
  return meaningIn(zone, named.name) === undefined && distance > Millis.Hour;
}

/** What a reading guesses for every row, whatever its digits. */
export function guessesOf({ pieces }: Reading, request: ReadRequest): Guessed[] {
  const guesses = request.notAfter === undefined && hasTwoDigitYear(pieces) ? [CENTURY] : [];
  if (!isGuessedName(pieces, request)) return guesses;
  const { name, meanings } = pieces.zoneName!.meaning;
  const offset = printOffset(offsetOfMeaning(meanings[0], now()));
  const guess = `${name} was taken as ${offset}, but has other meanings, and some write it in summer too.`;
  return [...guesses, guessed("zone", guess, "zone")];
}

/** `said` is what the reading guesses anyway. One word about a zone is enough. */
export function guessesIn(all: Guess, request: ReadRequest, said: readonly Guessed[] = []): Guessed[] {
  const bits = said.some(({ code }) => code === "zone") ? all & ~Guess.Season : all;
  return bits === Guess.None ? [] : BY_DIGITS.filter(([bit]) => bits & bit).map(([, describe]) => describe(request));
}
