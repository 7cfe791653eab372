// The patterns of strftime and Moment, as far as `checkPattern` can turn them into ours.
import type { PatternDialect } from "./pattern-mistakes.js";
import { quoteLiteral, type Token, tokenize } from "./pattern-tokens.js";

const LETTERS: Readonly<Record<PatternDialect, string>> = {
  joda: "GCYxweEyDMdaKhHkmsSzZoXLQV",
  "java.time": "GuyDMLdQqYwWEecFahKkHmsSAnNVzOXxZp",
};

export function hasOnlyLettersOf(dialect: PatternDialect, pattern: string): boolean {
  return tokenize(pattern).every(({ letter }) => LETTERS[dialect].includes(letter));
}

/** In Moment, the T of ISO text needs no quotes. */
export function quotingIsoT(pattern: string): string {
  const tokens = tokenize(pattern);
  const isIsoT = (index: number): boolean =>
    tokens[index].text === "T" && /^[dD] [Hh]$/.test(`${tokens[index - 1]?.letter} ${tokens[index + 1]?.letter}`);
  return tokens
    .map(({ letter, start, end }, index) => (letter && isIsoT(index) ? "'T'" : pattern.slice(start, end)))
    .join("");
}

/** A directive's letters in both dialects, or in Joda-Time's and then java.time's. A flag "-" drops the padding. */
// prettier-ignore
const DIRECTIVES: Readonly<Record<string, string | undefined>> = {
  Y: "yyyy", y: "yy", m: "MM", d: "dd", j: "DDD", H: "HH", I: "hh", M: "mm", S: "ss", f: "SSSSSS", L: "SSS", p: "a",
  b: "MMM", h: "MMM", B: "MMMM", a: "EEE", A: "EEEE", z: "Z", ":z": "ZZ|xxx", Z: "z", G: "xxxx|", V: "ww|", u: "e|",
  F: "yyyy-MM-dd", T: "HH:mm:ss", R: "HH:mm", D: "MM/dd/yy",
  "-m": "M", "-d": "d", "-j": "D", "-H": "H", "-I": "h", "-M": "m", "-S": "s",
};

const inDialect = (choices: string | undefined, dialect: PatternDialect): string | undefined =>
  choices?.split("|").at(dialect === "joda" ? 0 : -1);

/** `undefined` if the pattern is not strftime's, and empty if it has a directive that ours lack. */
export function fromStrftime(pattern: string, dialect: PatternDialect): string | undefined {
  const pieces = pattern.split(/%([-_0^:#]?[a-zA-Z%])/);
  if (pieces.length === 1) return undefined;
  let translated = "";
  for (const [index, piece] of pieces.entries()) {
    const isText = index % 2 === 0 || piece === "%";
    const next = isText ? quoteLiteral(piece) : inDialect(DIRECTIVES[piece], dialect);
    // Two runs of one letter would be read as one.
    if (!isText && (!next || translated.endsWith(next[0]))) return "";
    translated += next;
  }
  return translated;
}

/** The words that Moment's brackets keep from being read as letters, each as one literal. */
export function bracketedWordsIn(pattern: string, dialect: PatternDialect): Token[] {
  const words = Array.from(
    pattern.matchAll(/\[([^\]['\d:/]*[a-zA-Z][^\]['\d:/]*)\]/g),
    ({ 0: source, 1: text, index }) => ({
      letter: "",
      text,
      start: index,
      end: index + source.length,
    }),
  );
  if (words.length === 0) return [];
  // On the JVM, brackets stand around fields, as in "[EEE]".
  const isField = ({ text }: Token): boolean => /^\W*(\w)\1+\W*$|(\w)\2\W+(\w)\3/.test(text);
  const hasLettersOfMoment = /YY.*DD?|DD?.*YY|dddd?|Do|:mm ?A/.test(pattern) && !pattern.includes("'");
  const areWords =
    words.some(({ text }) => !hasOnlyLettersOf(dialect, text)) || (hasLettersOfMoment && !words.some(isField));
  return areWords ? words : [];
}

export function withWordsAsLiterals(tokens: Token[], words: Token[]): Token[] {
  const outside = tokens.flatMap((token) => {
    if (token.letter) return words.some(({ start, end }) => token.start > start && token.end < end) ? [] : token;
    // A literal may reach into the brackets on both of its sides.
    const start = words.find((word) => word.start < token.start && word.end > token.start)?.end ?? token.start;
    const end = words.find((word) => word.start >= start && word.start < token.end)?.start ?? token.end;
    return start < end ? { ...token, start, end } : [];
  });
  return [...outside, ...words].sort((a, b) => a.start - b.start);
}

/** What is left of Moment's letters once their mistakes are mended, where ours differ or are the same. */
// prettier-ignore
const MOMENT_LETTERS: Readonly<Record<string, string | undefined>> = {
  YYYY: "yyyy", YY: "yy", Y: "y", Z: "ZZ|xxx", ZZ: "Z", DDD: "D", DDDD: "DDD",
};

/** Empty if the pattern has a letter whose meaning in Moment ours lack. */
export function fromMoment(mended: string, dialect: PatternDialect): string {
  const pieces = tokenize(mended).map(({ letter, text, start, end }) =>
    letter === "" || /[yMdEHhkmsSazoQTX]/.test(letter)
      ? mended.slice(start, end)
      : inDialect(MOMENT_LETTERS[text], dialect),
  );
  return pieces.includes(undefined) ? "" : pieces.join("");
}
