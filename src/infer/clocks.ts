// The ways to write a time of day. Each form is one function, tried at every token.
import type { Clock } from "./grammar/reading.js";
import type { Dialect } from "./options.js";
import { digitsOf, isAttachedMark, isNumber, type TextToken, widthOf } from "./tokens.js";
import type { Vocabulary } from "./words/vocabulary.js";

export interface ClockMatch {
  clock: Clock;
  /** It covers the tokens from `from` up to `to`. */
  from: number;
  to: number;
  /** What the text must also have for these tokens to be a time, and not a price, a length or a code. */
  needs: "nothing" | "date" | "whole date before";
}

interface Scene {
  tokens: readonly TextToken[];
  vocabulary: Vocabulary;
  dialect: Dialect;
}

type Form = (scene: Scene, at: number) => ClockMatch | undefined;

function matchOf(from: number, to: number, needs: ClockMatch["needs"], fields: Partial<Clock>): ClockMatch {
  const clock = {
    hour: null,
    namedHour: 0,
    minute: null,
    second: null,
    fraction: null,
    countsMillis: false,
    shift: 0,
    halfday: null,
  };
  return { from, to, needs, clock: { ...clock, ...fields } };
}

/** The number that follows the token at `at`, if that is one of the marks and no space is near. */
function numberAfter(
  tokens: readonly TextToken[],
  at: number,
  marks: string,
  least: number,
  most: number,
): TextToken | null {
  const number = tokens[at + 1];
  return isAttachedMark(tokens[at], marks) && isNumber(number, least, most) && !number.followsSpace ? number : null;
}

function withFraction(match: ClockMatch, tokens: readonly TextToken[], marks: string): ClockMatch {
  const fraction = match.clock.second && numberAfter(tokens, match.to, marks, 1, 12);
  if (!fraction) return match;
  const countsMillis = tokens[match.to].text === ":" && widthOf(fraction) <= 3;
  if (tokens[match.to].text === ":" && !countsMillis && widthOf(fraction) % 3 !== 0) return match;
  return { ...match, to: match.to + 2, clock: { ...match.clock, fraction, countsMillis } };
}

function separatedBy(mark: string, least: number, { tokens }: Scene, at: number): ClockMatch | undefined {
  const minute = numberAfter(tokens, at + 1, mark, least, 2);
  if (!isNumber(tokens[at], 1, 2) || !minute) return undefined;
  const second = numberAfter(tokens, at + 3, mark, least, 2);
  return matchOf(at, at + (second ? 5 : 3), "nothing", { hour: tokens[at], minute, second });
}

/** 7:45:10.5. Alone, "3:1" is a score. */
const withColons: Form = (scene: Scene, at: number): ClockMatch | undefined => {
  const match = separatedBy(":", 1, scene, at);
  if (match && !match.clock.second && widthOf(match.clock.minute!) === 1) match.needs = "date";
  return match && withFraction(match, scene.tokens, ".,:");
};

/** 7.45 is a time only where the language writes it so, or a word says it is. */
const withDots: Form = (scene: Scene, at: number): ClockMatch | undefined => {
  const match = separatedBy(".", 2, scene, at);
  if (!match) return undefined;
  const next = scene.tokens[match.to]?.senses;
  const isMarked = !!(next?.hours ?? next?.clockUnit);
  const isUsual = scene.vocabulary.hasDottedClock;
  if (!isMarked && !isUsual && !match.clock.second) return undefined;
  if (!isMarked && match.clock.second) match.needs = "whole date before";
  return withFraction(match, scene.tokens, ".,");
};

/** 07-45-10, as in file names. */
const withDashes: Form = (scene: Scene, at: number): ClockMatch | undefined => {
  const match = separatedBy("-", 2, scene, at) ?? separatedBy("_", 2, scene, at);
  return match?.clock.second ? withFraction({ ...match, needs: "whole date before" }, scene.tokens, ".") : undefined;
};

/** Elsewhere the digits could be a year, the start of a second date or, in prose, anything. */
function isCompactTimePlace(tokens: readonly TextToken[], at: number, isSearch: boolean): boolean {
  const before = tokens[at - 1];
  const hasSeconds = isNumber(tokens[at], 6);
  if (before?.kind === "mark")
    return before.text === "_" || ("-.".includes(before.text) && (hasSeconds || isNumber(tokens[at - 2], 8)));
  if (!tokens[at].followsSpace) return true;
  return isSearch ? hasSeconds && isNumber(before, 8) : hasSeconds || !isNumber(before, 4);
}

/** 0745 and 074510. */
const compact: Form = ({ tokens, dialect }: Scene, at: number): ClockMatch | undefined => {
  const token = tokens[at];
  const hasSeconds = isNumber(token, 6);
  if (!hasSeconds && !isNumber(token, 4)) return undefined;
  const isMarked = tokens[at + 1]?.senses?.clockUnit === "hour" || /^(Z|UTC|GMT)$/.test(tokens[at + 1]?.text ?? "");
  if (!isMarked && !isCompactTimePlace(tokens, at, dialect.purpose === "search")) return undefined;
  const second = hasSeconds ? digitsOf(token, 4, 6) : null;
  return withFraction(
    matchOf(at, at + 1, "whole date before", { hour: digitsOf(token, 0, 2), minute: digitsOf(token, 2, 4), second }),
    tokens,
    ".,",
  );
};

/** 7h45, 7 h 45 min 10 s, 7時45分. Alone, "7h" is a length. */
const withUnits: Form = ({ tokens }: Scene, at: number): ClockMatch | undefined => {
  const unitAt = (index: number): string | undefined => tokens[index]?.senses?.clockUnit;
  if (!isNumber(tokens[at], 1, 2) || unitAt(at + 1) !== "hour") return undefined;
  const match = matchOf(at, at + 2, "date", { hour: tokens[at] });
  const isMinute =
    unitAt(at + 3) === "minute"
      ? isNumber(tokens[at + 2], 1, 2)
      : isNumber(tokens[at + 2], 2) && tokens[at + 1].text.length === 1;
  if (!isMinute) return match;
  match.clock.minute = tokens[at + 2];
  match.to += unitAt(at + 3) === "minute" ? 2 : 1;
  match.needs = "nothing";
  if (isNumber(tokens[match.to], 1, 2) && unitAt(match.to + 1) === "second") {
    match.clock.second = tokens[match.to];
    match.to += 2;
  }
  return match;
};

/** 4pm, half past 4 in the afternoon. */
const hourOfHalfday: Form = ({ tokens }: Scene, at: number): ClockMatch | undefined => {
  const shift = tokens[at].senses?.minutes;
  const hourAt = shift ? at + 1 : at;
  if (!isNumber(tokens[hourAt], 1, 2) || !isHalfdayAfter(tokens, hourAt + 1)) return undefined;
  return matchOf(at, hourAt + 1, "nothing", { hour: tokens[hourAt], shift: shift ?? 0 });
};

/** Noon. */
const namedHour: Form = ({ tokens }: Scene, at: number): ClockMatch | undefined => {
  const hour = tokens[at].senses?.hour;
  return hour === undefined ? undefined : matchOf(at, at + 1, "nothing", { namedHour: hour });
};

const FORMS = [withColons, withDots, withDashes, compact, withUnits, hourOfHalfday, namedHour];

/** The German "am" before a number is no AM, and a lone "a" or "p" must touch the time. */
function isHalfdayAfter(tokens: readonly TextToken[], at: number): boolean {
  const { senses, text, followsSpace } = tokens[at] ?? {};
  if (!senses?.hours || (senses.isJoiner && tokens[at + 1]?.kind === "number")) return false;
  return !(followsSpace && /^[ap]$/i.test(text));
}

/** Takes in the words around a time: "Uhr" after it, and AM or PM on either side. */
function withWords(match: ClockMatch, tokens: readonly TextToken[]): ClockMatch | undefined {
  const skipStop = (index: number): number => (isAttachedMark(tokens[index], ".") ? index + 1 : index);
  let { from, to } = match;
  if (match.clock.minute && tokens[to]?.senses?.clockUnit && !tokens[to].senses!.hours) to = skipStop(to + 1);
  const before = from - (isAttachedMark(tokens[from - 1], ".") ? 2 : 1);
  let word: TextToken | undefined;
  if (isHalfdayAfter(tokens, to)) {
    word = tokens[to];
    to = skipStop(to + 1);
  } else if (
    match.clock.hour &&
    tokens[before]?.senses?.hours &&
    !tokens[before].senses!.isJoiner &&
    !/^[ap]$/i.test(tokens[before].text)
  ) {
    word = tokens[before];
    from = before;
  }
  // "4 o'clock" does not say which half of the day it means.
  if (!word && /^o.clock$/i.test(tokens[to - 1].text)) return undefined;
  const halfday = word ? { start: word.start, end: word.end, hours: word.senses!.hours! } : null;
  return {
    from,
    to,
    needs: word && match.needs === "date" ? "nothing" : match.needs,
    clock: { ...match.clock, halfday },
  };
}

/** Every stretch of the tokens that could be the time. */
export function clocksIn(tokens: readonly TextToken[], vocabulary: Vocabulary, dialect: Dialect): ClockMatch[] {
  const scene = { tokens, vocabulary, dialect };
  const matches: ClockMatch[] = [];
  for (let at = 0; at < tokens.length; at++) {
    for (const form of tokens[at].kind === "mark" ? [] : FORMS) {
      const bare = form(scene, at);
      const match = bare && withWords(bare, tokens);
      if (match) matches.push(match);
    }
  }
  return matches;
}
