import { illegal, show } from "../../internal/errors.js";
import { requireString } from "../../internal/objects.js";
import { MAX_LENGTH } from "../parse/reading.js";

/** A run of one pattern letter, or else literal text. */
export interface Token {
  /** Empty for a literal. */
  letter: string;
  /** A literal's text is unquoted. */
  text: string;
  start: number;
  end: number;
}

/** Each of the `symbols` is a token of its own, where it stands outside quotes. */
export function tokenize(pattern: string, symbols: string = ""): Token[] {
  if (requireString(pattern).length > MAX_LENGTH) illegal(`The pattern has more than ${MAX_LENGTH} characters`);
  const tokens: Token[] = [];
  for (const { 0: source, 1: letter, 2: quoted, index: start } of pattern.matchAll(
    /([a-zA-Z])\1*|''|'((?:[^']|'')*)'?|[^]/g,
  )) {
    const last = tokens.at(-1);
    const end = start + source.length;
    const text = (quoted ?? source).replaceAll("''", "'");
    if (letter || symbols.includes(source)) tokens.push({ letter: source[0], text, start, end });
    else if (last && !last.letter) Object.assign(last, { text: last.text + text, end });
    else if (text) tokens.push({ letter: "", text, start, end });
  }
  return tokens;
}

export function refusePattern(pattern: string, token: Token, advice: string): never {
  return illegal(
    `Illegal pattern component ${show(token.text)} at position ${token.start} of ${show(pattern)}: ${advice}`,
  );
}

/** Makes any text safe as part of a pattern, in either dialect. */
export function quoteLiteral(text: string): string {
  return text.replaceAll("'", "''").replace(/[a-zA-Z](?:.*[a-zA-Z])?/s, "'$&'");
}
