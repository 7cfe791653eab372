// What was guessed, and for which rows.
import { lazy } from "../../internal/cache.js";
import { now } from "../../internal/clock.js";
import { show } from "../../internal/errors.js";
import { compareNumbers, Millis } from "../../internal/integers.js";
import { meaningIn, offsetOfMeaning, regionalMeanings } from "../../zone/abbreviations.js";
import { printOffset } from "../../zone/offset-text.js";
import { Guess } from "../fields/fields.js";
import { isRefusal } from "../fields/refusal.js";
import { hasTwoDigitYear, type Pieces, type Reading, widthOf } from "../grammar/reading.js";
import type { Assumption, ReadRequest } from "../options.js";
import { answerBy } from "./rows.js";
import type { Verdict } from "./rules.js";
import type { Survey } from "./survey.js";

export type Guessed = Omit<Assumption, "rows">;

/** A text that is read by itself is row 0. */
export const assumedOfLoneText = (guessed: Guessed): Assumption => ({ ...guessed, rows: [0] });

const CENTURY: Guessed = {
  code: "century",
  message:
    'Two-digit years were taken to be from 80 years ago to 19 years ahead, and those of a cycle to be the latest up to then. To be sure, set the option "notAfter".',
};

const BY_DIGITS: readonly [Guess, Guessed][] = [
  [
    Guess.Overlap,
    {
      code: "overlap",
      message:
        'A time that its zone repeats was taken as the earlier one. To be sure, set the option "disambiguation".',
    },
  ],
  [
    Guess.Calendar,
    {
      code: "calendar",
      message:
        'A year that fits another calendar, such as the Buddhist or the Persian, was taken as Gregorian. To be sure, set the option "locale" to "th", "fa" or one with "-u-ca-gregory".',
    },
  ],
  [
    Guess.Unit,
    {
      code: "unit",
      message:
        'A number of another size was taken in the unit of the rest. To be sure, name the unit in the option "numbers".',
    },
  ],
  [
    Guess.Weekday,
    {
      code: "week",
      message:
        "People differ over which week this weekday is in, and the nearer was taken. To be sure, ask for the date.",
    },
  ],
  [
    Guess.Season,
    {
      code: "zone",
      message:
        "The name of a winter time was taken at its word, on a date when many who write it have summer time. To be sure, write the offset.",
    },
  ],
  [
    Guess.MonthsOrMinutes,
    {
      code: "unit",
      message: 'The unit "m" may be months or minutes, and was taken as the language has it. To be sure, spell it out.',
    },
  ],
  [
    Guess.WeekStart,
    {
      code: "week",
      message:
        'Weeks were taken to start on Monday, or on Sunday for the locale "en". To be sure, set the option "locale" with a region.',
    },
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
  return [
    ...guesses,
    {
      code: "zone",
      message: `${name} was taken as ${offset}, but has other meanings, and some write it in summer too. To be sure, set the option "zone".`,
    },
  ];
}

/** `said` is what the reading guesses anyway. One word about a zone is enough. */
export function guessesIn(all: Guess, said: readonly Guessed[] = []): Guessed[] {
  const bits = said.some(({ code }) => code === "zone") ? all & ~Guess.Season : all;
  return bits === Guess.None ? [] : BY_DIGITS.filter(([bit]) => bits & bit).map(([, guessed]) => guessed);
}

const COUNTED_MILLIS: Guessed = {
  code: "unit",
  message:
    "The digits after the third colon were taken as milliseconds, not as hundredths or frames. To be sure, name a pattern.",
};

const widthOfCount = ({ pieces: { fraction } }: Reading): number =>
  fraction?.meaning === "count" ? widthOf(fraction) : 0;

/** One or two digits after a third colon may count anything, unless another row has three. */
export const hasShortCount = (reading: Reading): boolean => widthOfCount(reading) === 1 || widthOfCount(reading) === 2;

function guessOfOrder(sample: string, { rivals: [{ key, order }], guess }: Verdict): Guessed {
  const option = order.length === 3 || !guess?.over.some((rival) => rival.hasMonthName) ? "order" : "as";
  const because = guess?.because ?? "the other dates like it can be read in no other way";
  return {
    code: "order",
    message: `Dates like ${show(sample)} were read as ${key}, because ${because}. To be sure, set the option "${option}".`,
  };
}

/** What was guessed for the rows that were read. */
export function assumptionsOf({ groups, texts, values, guesses, request }: Survey): Assumption[] {
  const byMessage = new Map<string, Assumption>();
  function add(guessed: Guessed, rows: readonly number[]): void {
    const known = byMessage.get(guessed.message) ?? { ...guessed, rows: [] };
    for (const row of rows) if (values[row] !== null) known.rows.push(row);
    if (known.rows.length > 0) byMessage.set(guessed.message, known);
  }
  for (const { batches, verdict, size } of groups) {
    // In a column, rows are bound to share their order. In a text, that is a guess too.
    const isBorrowed = request.source.mayMixOrders && size > 1 && !verdict.isLocal;
    const showsMillis = lazy(() => batches.some(({ inUse }) => inUse.some((reading) => widthOfCount(reading) === 3)));
    for (const { readings, inUse, rows } of batches.filter((batch) => batch.inUse.length > 0)) {
      const losers = verdict.guess || isBorrowed ? readings.filter((reading) => !inUse.includes(reading)) : [];
      const disputes = (loser: Reading, row: number): boolean => {
        const result = answerBy(loser, texts[row], request);
        return isRefusal(result) ? !request.source.mayMixOrders || size === 1 : !result.value.equals(values[row]);
      };
      if (losers.length > 0)
        add(
          guessOfOrder(texts[batches[0].rows[0]], verdict),
          rows.filter((row) => losers.some((loser) => disputes(loser, row))),
        );
      const said = guessesOf(inUse[0], request);
      for (const guessed of said) add(guessed, rows);
      for (const row of guesses.size > 0 ? rows : [])
        for (const guessed of guessesIn(guesses.get(row) ?? Guess.None, said)) add(guessed, [row]);
      if (hasShortCount(inUse[0]) && !showsMillis()) add(COUNTED_MILLIS, rows);
    }
  }

  for (const { rows } of byMessage.values()) rows.sort(compareNumbers);
  return [...byMessage.values()];
}
