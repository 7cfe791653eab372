// The patterns of strftime and Moment, as far as `checkPattern` can turn them into ours.
import { MAX_LENGTH } from "../parse/reading.js";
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

/** A directive's letters in both dialects, or in Joda-Time's and then java.time's. A flag "-" drops the padding, and "_" pads with spaces. */
// prettier-ignore
const DIRECTIVES: Readonly<Record<string, string | undefined>> = {
  Y: "yyyy", y: "yy", m: "MM", d: "dd", j: "DDD", H: "HH", I: "hh", M: "mm", S: "ss", f: "SSSSSS", L: "SSS", p: "a",
  b: "MMM", h: "MMM", B: "MMMM", a: "EEE", A: "EEEE", z: "Z", ":z": "ZZ|xxx", Z: "z", G: "xxxx|", V: "ww|", u: "e|",
  F: "yyyy-MM-dd", T: "HH:mm:ss", R: "HH:mm", D: "MM/dd/yy",
  "-m": "M", "-d": "d", "-j": "D", "-H": "H", "-I": "h", "-M": "m", "-S": "s", "-V": "w|",
  e: "|ppd", k: "|ppH", l: "|pph", _d: "|ppd", _m: "|ppM", _H: "|ppH", _I: "|pph", "-e": "d", "-k": "H", "-l": "h",
  r: "hh:mm:ss a", g: "xx|", C: "CC|", q: "Q", N: "SSSSSSSSS", "3N": "SSS", "6N": "SSSSSS", "9N": "SSSSSSSSS",
  n: "\n", t: "\t", "%": "%",
};

const inDialect = (choices: string | undefined, dialect: PatternDialect): string | undefined =>
  choices?.split("|").at(dialect === "joda" ? 0 : -1);

/** What follows the percent sign: flags, a width or a modifier, and a letter. */
const DIRECTIVE = /%(%|[-_0^#]?(?::{1,3}(?=z)|\d(?=N)|[EO](?=[a-zA-Z]))?[a-zA-Z])/g;

/** The letters that end a directive of C, GNU, Python or Ruby. */
const DIRECTIVE_END = /[a-hj-np-zA-DF-IL-NPR-Z]$/;

/** The first directive, if the pattern is one of strftime. A percent sign in quotes or between our fields is a literal. */
export function strftimeDirectiveIn(
  pattern: string,
  dialect: PatternDialect,
): Pick<Token, "text" | "start"> | undefined {
  if (!pattern.includes("%")) return undefined;
  const unquoted = pattern.replace(/'[^']*'?/g, (quoted) => "'".repeat(quoted.length));
  const directives = [...unquoted.matchAll(DIRECTIVE)].filter(
    ({ 0: text, index }) => DIRECTIVE_END.test(text) && unquoted[index + text.length] !== text.at(-1),
  );
  if (directives.length === 0) return undefined;
  if (hasOnlyLettersOf(dialect, pattern) && hasOwnFields(unquoted, directives.length)) return undefined;
  return { text: directives[0][0], start: directives[0].index };
}

/** Whether the other letters are fields, as in "h:mm%a", "d%M%y" and "%d/M/y%", and not text, as in "day %d" and "%Hh%M". */
function hasOwnFields(unquoted: string, directives: number): boolean {
  const hasPaddedField = /([yYxuMLdDEHhkKmsS])\1/.test(unquoted);
  const startsWithField = /^[^a-z%]*[a-z]%/i.test(unquoted);
  const loneLetters = unquoted.replace(DIRECTIVE, "").match(/\b[a-z]\b/gi) ?? [];
  return (hasPaddedField && directives < 3) || startsWithField || loneLetters.length > directives;
}

/** java.time keeps brackets, braces and the hash for itself. */
function quoteText(text: string, dialect: PatternDialect): string {
  return dialect === "java.time" && /[[\]{}#]/.test(text) ? `'${text.replaceAll("'", "''")}'` : quoteLiteral(text);
}

/** Empty if the pattern has a directive that ours lack, or mixes our fields in. */
export function fromStrftime(pattern: string, dialect: PatternDialect): string {
  let translated = "";
  for (const [index, piece] of pattern.split(DIRECTIVE).entries()) {
    const isText = index % 2 === 0;
    if (isText && /\b([yMdHhms])\1+\b/.test(piece)) return "";
    const next = isText ? quoteText(piece, dialect) : inDialect(DIRECTIVES[piece], dialect);
    // Two runs of one letter would be read as one.
    if (!isText && (!next || (/^[a-z]/i.test(next) && translated.endsWith(next[0])))) return "";
    translated += next;
  }
  return translated.length > MAX_LENGTH ? "" : translated;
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
