// What was guessed, and for which rows.
import { now } from "../../internal/clock.js";
import { show } from "../../internal/errors.js";
import { compareNumbers, Millis } from "../../internal/integers.js";
import { meaningIn, offsetOfMeaning, regionalMeanings } from "../../zone/abbreviations.js";
import { printOffset } from "../../zone/offset-text.js";
import { Guess } from "../fields/fields.js";
import { hasTwoDigitYear, type Pieces, type Reading } from "../grammar/reading.js";
import type { Assumption, ReadRequest } from "../options.js";
import type { Verdict } from "./rules.js";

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
      message: `${name} was taken as ${offset}, but has other meanings. To be sure, set the option "zone".`,
    },
  ];
}

export function guessesIn(bits: Guess): Guessed[] {
  return bits === Guess.None ? [] : BY_DIGITS.filter(([bit]) => bits & bit).map(([, guessed]) => guessed);
}

export function guessOfOrder(sample: string, { rivals: [{ key, order }], guess }: Verdict): Guessed {
  const option = order.length === 3 || guess!.over.every((rival) => !rival.hasMonthName) ? "order" : "as";
  return {
    code: "order",
    message: `Dates like ${show(sample)} were read as ${key}, because ${guess!.because}. To be sure, set the option "${option}".`,
  };
}

/** Gathers the rows of each guess. */
export class Assumptions {
  private readonly byMessage = new Map<string, Assumption>();

  add(guessed: Guessed, rows: readonly number[]): void {
    if (rows.length === 0) return;
    const known = this.byMessage.get(guessed.message) ?? { ...guessed, rows: [] };
    this.byMessage.set(guessed.message, known);
    for (const row of rows) known.rows.push(row);
  }

  toList(): Assumption[] {
    const list = [...this.byMessage.values()];
    for (const { rows } of list) rows.sort(compareNumbers);
    return list;
  }
}
