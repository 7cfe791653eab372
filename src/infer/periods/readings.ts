import { lazy, memoize } from "../../internal/cache.js";
import { isEnglish } from "../../intl/locale.js";
import { skipBlanks } from "../../text/characters.js";
import { Failure } from "../../text/parse/outcome.js";
import { compileRule, listOfTrail, type Term, type Trail } from "../grammar/matcher.js";
import type { Production } from "../grammar/production.js";
import { type Guessed, guessed } from "../judging/guesses.js";
import type { Numeral } from "../words/numerals.js";
import { LENGTH_UNITS, type LengthUnit } from "../words/unit-words.js";
import { LENGTHS } from "./shapes.js";
import { type ClockUnit, type LengthScene, lengthTerminals, type SignRule, type WrittenAmount } from "./terminals.js";
import { chooseUnits } from "./units.js";

// From the matches of a spelling to its readings: the unit and the sign of each number.

export interface PlacedAmount {
  unit: LengthUnit;
  /** The unit's index in `LENGTH_UNITS`. */
  place: number;
  sign: number;
  count: Numeral | number;
  limit: number;
}

export interface LengthReading {
  amounts: PlacedAmount[];
  guesses: Guessed[];
}

/** The readings in one language, and why there are none. */
export interface LengthSpelling {
  readings: LengthReading[];
  failure: Failure;
  /** Whether the text has a shape of the table, if a faulty one. */
  hasShape: boolean;
}

const knownTerminals = /* @__PURE__ */ lazy(lengthTerminals);

/** A rule is compiled when it is first run, since some name themselves. */
const termNamed: (name: string) => Term<LengthScene> = /* @__PURE__ */ memoize(
  50,
  (name: string): Term<LengthScene> => {
    const compiled = lazy(() => compileRule(LENGTHS[name], termNamed));
    return knownTerminals()[name] ?? ((...args): void => compiled()(...args));
  },
);

const SIGN_OF_ALL: Guessed = /* @__PURE__ */ guessed(
  "sign",
  "The minus sign was taken to hold for every amount.",
  undefined,
  "give each amount its own sign",
);
const SIGN_OF_FIRST: Guessed = /* @__PURE__ */ guessed(
  "sign",
  "The minus sign was taken to hold for the first amount alone.",
  undefined,
  "give each amount its own sign",
);
const DAYS_FIRST: Guessed = /* @__PURE__ */ guessed(
  "unit",
  "The four numbers were taken as days, hours, minutes and seconds, not as a time code with frames.",
);

const has = (trail: Trail[], kind: Trail["kind"], meaning: SignRule | "word" | "blank"): boolean =>
  trail.some((each) => each.kind === kind && each.meaning === meaning);

/**
 * A minus before the first amount alone holds for all in Go's "-1h30m". Postgres and our own `toLocaleString` give each
 * amount its sign. `undefined` where both are as likely.
 */
function signsOf(amounts: WrittenAmount[], trail: Trail[], guesses: Guessed[]): number[] | undefined {
  const written = amounts.map(({ count }) => (typeof count === "number" ? 0 : count.sign));
  const isOpen = (index: number): boolean => index > 0 && !amounts[index].sharesSign;
  const isLone = written[0] < 0 && amounts.some((_, index) => isOpen(index)) && !written.slice(1).some(Boolean);
  if (isLone && !has(trail, "sign", "own signs")) {
    if (has(trail, "separator", "word")) return undefined;
    if (amounts.some(({ sharesSign }) => sharesSign)) guesses.push(SIGN_OF_FIRST);
    else {
      if (has(trail, "separator", "blank")) guesses.push(SIGN_OF_ALL);
      return written.map(() => -1);
    }
  }
  const overall = has(trail, "sign", "negation") ? -1 : 1;
  const signs: number[] = [];
  amounts.forEach(({ sharesSign }, index) =>
    signs.push(sharesSign ? signs[index - 1] : overall * (written[index] || 1)),
  );
  return signs;
}

const M_FOR_MONTHS: Guessed = /* @__PURE__ */ guessed(
  "unit",
  'The unit "m" was taken as months, as the language has it, and not as minutes.',
  undefined,
  "spell it out",
);

function readingOf(trail: Trail[], text: string): LengthReading | Failure {
  const found = trail.filter(({ kind }) => kind === "amount");
  const amounts = found.map(({ meaning }) => meaning as WrittenAmount);
  const chosen = chooseUnits(amounts.map(({ units }) => units));
  if (!chosen) return new Failure("mismatch", found.at(-1)!.start, "expected each unit once, the largest first");
  const early = amounts.slice(0, -1).findIndex(({ count }) => typeof count !== "number" && count.point < count.end);
  if (early >= 0) return new Failure("mismatch", found[early].start, "only the last amount can have a fraction");
  const guesses = trail.some(({ kind, meaning }) => kind === "production" && (meaning as Production)[0] === "likely")
    ? [DAYS_FIRST]
    : [];
  if (chosen.isGuess) {
    const taken = chosen.units.filter((_, index) => amounts[index].units.length > 1).join("s and ");
    guesses.push(
      guessed("unit", `A unit that has several meanings was taken as ${taken}s.`, undefined, "spell it out"),
    );
  }
  const month = chosen.units.indexOf("month");
  const isLoneM = month >= 0 && !/^\s*[+-]?P/i.test(text) && /\d\s*m\.?$/i.test(text.slice(0, found[month].end));
  // Weeks, days or hours after it show that it is no minutes.
  if (isLoneM && !chosen.isGuess && !/^(week|day|hour|minute)$/.test(chosen.units[month + 1]))
    guesses.push(M_FOR_MONTHS);
  const signs = signsOf(amounts, trail, guesses);
  if (!signs)
    return new Failure("ambiguous", 0, "the minus sign may hold for one amount or for all: give each its own sign");
  return {
    amounts: amounts.map(({ count, limit }, index) => {
      const unit = chosen.units[index];
      return { unit, place: LENGTH_UNITS.indexOf(unit), sign: signs[index], count, limit };
    }),
    guesses,
  };
}

export const NEEDS_UNIT = 'a number needs its unit, as in "90 min"';

function mismatchIn({ text, reached, tag }: LengthScene): Failure {
  const position = skipBlanks(text, reached);
  const advice = isEnglish(tag) ? "; only English words and marks are read without a locale" : "";
  const problem =
    /^\s*[+-]?[\d.]+\s*$/.test(text) || /^\d+\s*$/.test(text.slice(position))
      ? NEEDS_UNIT
      : `expected only amounts and their units, as in "1h 30min"${advice}`;
  return new Failure("mismatch", position < text.length ? position : 0, problem);
}

export function lengthSpellingOf(text: string, tag: string, largestUnit: ClockUnit | undefined): LengthSpelling {
  const scene = { text, tag, largestUnit, reached: 0 };
  const outcomes = new Map<string, LengthReading | Failure>();
  termNamed("cell")(scene, 0, null, (end, trail) => {
    const outcome = end === text.length && readingOf(listOfTrail(trail), text);
    if (outcome) outcomes.set(JSON.stringify(outcome), outcome);
  });
  const all = [...outcomes.values()];
  return {
    readings: all.filter((each) => "amounts" in each),
    failure: all.find((each) => "reason" in each) ?? mismatchIn(scene),
    hasShape: all.length > 0,
  };
}
