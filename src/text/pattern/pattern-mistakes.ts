import { show } from "../../internal/errors.js";
import { refuseMisspeltKeys, requireOneOf } from "../../internal/objects.js";
import {
  bracketedWordsIn,
  fromMoment,
  fromStrftime,
  hasOnlyLettersOf,
  quotingIsoT,
  strftimeDirectiveIn,
  withWordsAsLiterals,
} from "./foreign-patterns.js";
import { quoteLiteral, type Token, tokenize } from "./pattern-tokens.js";

/** The letters of `DateTimeFormat.forPattern`, or those of `DateTimeFormatter.ofPattern`. */
export type PatternDialect = "joda" | "java.time";

/** A likely mistake in a pattern. */
export interface PatternWarning {
  /**
   * The kind of mistake. Moment's `dddd` counts as `day-of-year-for-day`, its `A` as `clock-hour-without-halfday`, and a
   * calendar year beside a week as `weekyear-for-year`. A pattern of strftime has the code of the first mistake that its
   * letters make, or else `literal-z`, since its `%` is only a literal too.
   */
  code:
    | "minute-for-month"
    | "month-for-minute"
    | "day-of-year-for-day"
    | "clock-hour-without-halfday"
    | "literal-z"
    | "weekyear-for-year"
    | "fraction-for-second";
  /** The index of the mistake in the pattern. */
  position: number;
  /** What the letters really mean. */
  message: string;
  /** The whole pattern, with this and every other mistake mended. It is empty if no pattern is sure to do what was meant. */
  suggestion: string;
}

/** A doubtful pattern may be meant, as `h:mm` may be on a timetable. */
type Finding = [code: PatternWarning["code"], message: string, replacement: string, certainty?: "doubtful"];

const isDoubtful = ([, , , certainty]: Finding): boolean => certainty === "doubtful";

/**
 * Finds the classic mistakes in a pattern, such as `mm` for the month. A sound pattern gives an empty list.
 * It does not check that the letters exist: making a formatter does.
 *
 * @example
 * checkPattern("dd.mm.yyyy")[0].suggestion; // "dd.MM.yyyy"
 */
export function checkPattern(pattern: string, options?: { dialect?: PatternDialect }): PatternWarning[] {
  refuseMisspeltKeys(options, ["dialect"]);
  return findMistakes(pattern, requireOneOf(options?.dialect ?? "joda", ["joda", "java.time"]));
}

export function findMistakes(pattern: string, dialect: PatternDialect): PatternWarning[] {
  const mistakes = mistakesIn(pattern, dialect);
  const directive = strftimeDirectiveIn(pattern, dialect);
  if (directive) {
    // A new code would stop a program from compiling that handles each of the codes.
    const code = mistakes.warnings[0]?.code ?? "literal-z";
    const { mended } = mistakesIn(fromStrftime(pattern, dialect), dialect, { meansClockHour: true });
    return [{ code, position: directive.start, message: describeDirective(directive.text), suggestion: mended }];
  }
  if (mistakes.warnings.length === 0) return [];
  const translated = mistakes.isOfMoment ? fromMoment(mistakes.mended, dialect) : mistakes.mended;
  // A translation may have a mistake of its own, such as 'Z' for Moment's [Z].
  const whole = quotingIsoT(mistakesIn(translated, dialect).mended);
  const suggestion = hasOnlyLettersOf(dialect, whole) ? whole : "";
  return mistakes.warnings.map((warning) => ({ ...warning, suggestion }));
}

const describeDirective = (text: string): string => `${text} is a directive of strftime, but here % is only a literal`;

/** The first mistake that cannot be meant, with the pattern that was. */
export function sureMistakeIn(pattern: string, dialect: PatternDialect): string | undefined {
  const directive = strftimeDirectiveIn(pattern, dialect);
  const sureMistake = directive ? describeDirective(directive.text) : mistakesIn(pattern, dialect).sureMistake;
  if (sureMistake === undefined) return undefined;
  const [{ suggestion }] = findMistakes(pattern, dialect);
  return `in ${show(pattern)}, ${sureMistake}: ${suggestion ? `write ${show(suggestion)}` : "see checkPattern(pattern)"}`;
}

interface Mistakes {
  sureMistake: string | undefined;
  warnings: Omit<PatternWarning, "suggestion">[];
  /** The pattern with each of them replaced. */
  mended: string;
  /** It has Moment's brackets around words. */
  isOfMoment: boolean;
}

/** Whoever wrote strftime's `%I` and not `%H` means the clock hour, also without AM or PM. */
function mistakesIn(
  pattern: string,
  dialect: PatternDialect,
  { meansClockHour = false }: { meansClockHour?: boolean } = {},
): Mistakes {
  const words = bracketedWordsIn(pattern, dialect);
  const tokens = withWordsAsLiterals(tokenize(pattern), words);
  const sourceOf = (token: Token): string =>
    words.includes(token) ? quoteLiteral(token.text) : pattern.slice(token.start, token.end);
  const fields = tokens.filter((token: Token): boolean => token.letter !== "");
  const has = (letters: string): boolean => fields.some((token: Token): boolean => letters.includes(token.letter));
  const isOneOf = (token: Token | undefined, letters: string): boolean => !!token && letters.includes(token.letter);
  const between = (left?: Token, right?: Token): string | undefined =>
    left && right && pattern.slice(left.end, right.start);
  const isJoda = dialect === "joda";
  const [weekyear, years] = isJoda ? ["x", "yYx"] : ["Y", "yYu"];

  function inspect(token: Token): Finding | undefined {
    const { letter, text } = token;
    const index = fields.indexOf(token);
    const [before, after] = [fields[index - 1], fields[index + 1]];
    const as = (other: string): string => other.repeat(text.length);
    const followsHour = isOneOf(before, "HhKk");
    const precedesSecond = isOneOf(after, "sS");
    const months = fields.filter((other: Token): boolean => other.letter === "M").length;
    if (!letter) {
      const source = sourceOf(token);
      if (!/^\s?Z$/.test(text) || !has("HhKk") || has(isJoda ? "ZzXV" : "ZzXxOV")) return undefined;
      if (words.includes(token)) return ["literal-z", "[Z] is only a letter and does not mean UTC", "Z", "doubtful"];
      return [
        "literal-z",
        "'Z' is only a letter and does not mean UTC",
        source.replace(/'.*'/, (quoted: string): string => quoted.slice(1, -2) + (isJoda ? "ZZ" : "XXX")),
        "doubtful",
      ];
    }
    if (letter === "d" && /^d{3,4}$/.test(text))
      return [
        "day-of-year-for-day",
        `${text} is the day of the month with zeros in front, and ${as("E")} the weekday`,
        as("E"),
      ];
    if (text === "A" && (isJoda || has("hK"))) return ["clock-hour-without-halfday", "AM or PM is a, not A", "a"];
    if (letter === "m") {
      const inDate = isOneOf(before, `dD${years}`) || isOneOf(after, `dD${years}`);
      const inTime = followsHour || precedesSecond || (isOneOf(after, "HhKk") && !isOneOf(before, `dD${years}`));
      const monthIsElsewhere = fields.some(
        (other: Token, at: number): boolean => isOneOf(other, "ML") && !isOneOf(fields[at - 1], "HhKk"),
      );
      if (inDate && !inTime && !monthIsElsewhere)
        return ["minute-for-month", `${text} is the minute, and ${as("M")} the month`, as("M")];
    }
    if (letter === "M" && text.length <= 2) {
      const afterHour =
        followsHour &&
        (between(before, token) === ":" || months > 1 || precedesSecond || !isOneOf(after, `dD${years}`));
      if (afterHour || (precedesSecond && between(token, after) === ":"))
        return ["month-for-minute", `${text} is the month, and ${as("m")} the minute`, as("m")];
    }
    if (
      letter === "D" &&
      text.length <= 2 &&
      !fields.some((other: Token): boolean => /^dd?$/.test(other.text)) &&
      (has("ML") ||
        (isOneOf(after, "o") && !has(years)) ||
        isOneOf(before, "m") ||
        (isOneOf(after, "m") && !has("HhKk")))
    ) {
      return ["day-of-year-for-day", `${text} is the day of the year, and ${as("d")} the day of the month`, as("d")];
    }
    if (isOneOf(token, "hK") && !has("aABHk") && !meansClockHour)
      return ["clock-hour-without-halfday", `${text} counts to 12 and needs an "a" for AM or PM`, as("H"), "doubtful"];
    if (letter === weekyear && !has("w") && has("MLdD"))
      return ["weekyear-for-year", `${text} is the year of the week, which differs around New Year`, as("y")];
    if (isOneOf(token, years) && has("w") && !has(`${weekyear}MLdD`))
      return [
        "weekyear-for-year",
        `${text} is the calendar year, and ${as(weekyear)} the year of the week`,
        as(weekyear),
      ];
    if (letter === "S" && !has("s") && isOneOf(before, "mM") && has("HhKkm")) {
      return [
        "fraction-for-second",
        `${text} is the fraction of a second, and ss the second`,
        text.length > 2 ? `ss.${text}` : as("s"),
      ];
    }
    return undefined;
  }

  const findings = tokens.map(inspect);
  const [, sureMistake] = findings.find((finding) => finding && !isDoubtful(finding)) ?? [];
  return {
    sureMistake,
    warnings: findings.flatMap((finding, index) =>
      finding ? { code: finding[0], position: tokens[index].start, message: finding[1] } : [],
    ),
    mended: tokens.map((token, index) => findings[index]?.[2] ?? sourceOf(token)).join(""),
    isOfMoment: words.length > 0,
  };
}
