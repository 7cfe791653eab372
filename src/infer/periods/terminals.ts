import { lazy } from "../../internal/cache.js";
import { isDigitAt, signAt, skipBlanks } from "../../text/characters.js";
import { anyBlanks, blanks, listOfTrail, type Next, noted, type Term, type Trail } from "../grammar/matcher.js";
import { type Numeral, numeralReader } from "../words/numerals.js";
import { joinersOf, LENGTH_UNITS, type LengthUnit, unitPhrasesOf } from "../words/unit-words.js";
import { matchAt } from "../words/zone-words.js";

// The terminals of the shapes of lengths. None looks at a digit's value.

/** What the first number of a clock with two counts. */
export type ClockUnit = "hours" | "minutes";

export interface LengthScene {
  text: string;
  tag: string;
  largestUnit: ClockUnit | undefined;
  /** How far any amount has reached, which is where a mismatch is reported. */
  reached: number;
}

/** One number of a text with its unit. */
export interface WrittenAmount {
  /** A word may stand for several, as "m" does. */
  units: readonly LengthUnit[];
  /** The digits, or the number that a word holds. */
  count: Numeral | number;
  /** For a part of a clock, the number that it stays below. */
  limit: number;
  /** It has the sign of the amount before it, as the minutes of a clock do. */
  sharesSign: boolean;
}

/** What a shape says about signs, beside those of its numbers. */
export type SignRule = "negation" | "own signs";

type LengthTerm = Term<LengthScene>;

function take(
  scene: LengthScene,
  trail: Trail | null,
  start: number,
  end: number,
  amount: WrittenAmount,
  next: Next,
): void {
  // No text has more amounts than there are units, which also bounds the work.
  if (listOfTrail(trail).filter(({ kind }) => kind === "amount").length >= LENGTH_UNITS.length) return;
  scene.reached = Math.max(scene.reached, end);
  next(end, noted(trail, "amount", start, end, amount));
}

const amount: LengthTerm = (scene, start, trail, next) => {
  const { text, tag } = scene;
  const phrases = unitPhrasesOf(tag).phrasesAt(text, start);
  for (const end of new Set(phrases.map((phrase) => phrase.end))) {
    const alike = phrases.filter((phrase) => phrase.end === end);
    const [{ numeral, meaning }] = alike;
    // People type "30m" in every language, whatever Intl prints there.
    const isTypedM = /^\dm(?!\.)/i.test(text.slice(end - 2));
    const units = isTypedM ? (["month", "minute"] as const) : alike.map((phrase) => phrase.meaning.unit);
    const written = { units, count: numeral ?? meaning.count!, limit: Infinity, sharesSign: false };
    take(scene, trail, start, text[end] === "." && !isDigitAt(text, end - 1) ? end + 1 : end, written, next);
  }
};

/** Blanks, a word for "and", or nothing. A dash between two amounts that touch would make a range, as in "1d-2h". */
const joint: LengthTerm = ({ text, tag }, position, trail, next) => {
  const start = skipBlanks(text, position);
  const word = joinersOf(tag).wordsAt(text, start).at(-1);
  if (word) next(skipBlanks(text, word.end), noted(trail, "separator", start, word.end, "word"));
  if (start > position) next(start, noted(trail, "separator", position, start, "blank"));
  else if (!signAt(text, start)) next(start, trail);
};

const plainNumeral = /* @__PURE__ */ lazy(() => numeralReader("", ".,"));

function isoAmount(letters: string, units: readonly LengthUnit[]): LengthTerm {
  return (scene, start, trail, next) => {
    const count = plainNumeral()(scene.text, start);
    const unit = count && units[letters.indexOf(scene.text.charAt(count.end).toUpperCase() || " ")];
    const written = unit && { units: [unit], count, limit: Infinity, sharesSign: false };
    if (written) take(scene, noted(trail, "sign", start, start, "own signs"), start, count.end + 1, written, next);
  };
}

/** A number whose place tells its unit. One with a limit follows a larger unit, and has its sign. */
function placed(unit: LengthUnit, pattern: RegExp, limit: number = Infinity): LengthTerm {
  return (scene, start, trail, next) => {
    const end = start + (matchAt(pattern, scene.text, start)?.length ?? 0);
    const count = plainNumeral()(scene.text.slice(0, end), start);
    if (count)
      take(scene, trail, start, end, { units: [unit], count, limit, sharesSign: limit < Infinity && limit > 1 }, next);
  };
}

function unitWord(unit: LengthUnit): LengthTerm {
  return ({ text, tag }, position, trail, next) => {
    // The phrasebook knows a unit only after a number.
    for (const { end, meaning } of unitPhrasesOf(tag).phrasesAt(`1 ${text.slice(position)}`, 0))
      if (meaning.unit === unit) next(position + end - 2 + Number(text[position + end - 2] === "."), trail);
  };
}

function signRule(pattern: RegExp, ruleOf: (written: string) => SignRule | null): LengthTerm {
  return ({ text }, start, trail, next) => {
    const written = pattern.exec(text.slice(start))?.[0];
    if (written !== undefined) next(start + written.length, noted(trail, "sign", start, start, ruleOf(written)));
  };
}

const when =
  (holds: (scene: LengthScene, position: number) => boolean): LengthTerm =>
  (scene, position, trail, next) => {
    if (holds(scene, position)) next(position, trail);
  };

const endsInDecimals = ({ text }: LengthScene): boolean => /[.,]\d+\s*$/.test(text);

export function lengthTerminals(): Record<string, LengthTerm | undefined> {
  const SIGNED = /[+\-−]?\d+/y;
  return {
    _: anyBlanks,
    __: blanks,
    amount,
    joint,
    isoDate: isoAmount("YMWD", ["year", "month", "week", "day"]),
    isoTime: isoAmount("HMS", ["hour", "minute", "second"]),
    years: placed("year", SIGNED),
    months: placed("month", /\d\d?/y, 13),
    days: placed("day", SIGNED),
    hours: placed("hour", SIGNED),
    hoursOfDay: placed("hour", /\d\d?/y, 24),
    allMinutes: placed("minute", SIGNED),
    // Only zero needs no unit, which the limit sees to.
    zero: placed("second", /\d$/y, 1),
    minutes: placed("minute", /\d\d(?:[.,]\d+)?/y, 60),
    seconds: placed("second", /\d\d(?:[.,]\d+)?/y, 60),
    hourWord: unitWord("hour"),
    minuteWord: unitWord("minute"),
    negation: signRule(/^[+\-−](?![+\-−])/, (sign) => (sign === "+" ? null : "negation")),
    ago: signRule(/^ago/i, () => "negation"),
    ownSigns: signRule(/^/, () => "own signs"),
    signed: when(({ text }, position) => signAt(text, position) !== 0),
    unsigned: when(({ text }, position) => signAt(text, position) === 0),
    withDecimals: when(endsInDecimals),
    withoutDecimals: when((scene) => !endsInDecimals(scene)),
    // Decimals are those of seconds, as in a lap's time.
    mayStartWithHours: when((scene) => (scene.largestUnit ? scene.largestUnit === "hours" : !endsInDecimals(scene))),
    mayStartWithMinutes: when(({ largestUnit }) => largestUnit !== "hours"),
  };
}
