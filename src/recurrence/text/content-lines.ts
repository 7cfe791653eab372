// Splits iCalendar text into its properties. It refuses nothing: a reader decides whether a broken line matters.
import { DateTimeParseError, IllegalFieldValueError } from "../../index.js";
import { expected, isRefusal } from "../support.js";

export interface ContentLine {
  /** In capitals, as are the names of the parameters. */
  name: string;
  parameters: ReadonlyMap<string, string>;
  value: string;
  /** Whether it lacks the form `NAME;PARAMETER=…:value`. */
  isBroken: boolean;
  /** All of it, unfolded. */
  text: string;
  /** Where it starts in the text. */
  position: number;
}

/** An error of any step of reading, as one about a position of a text. */
export function parseErrorOf(error: unknown, text: string, position: number): DateTimeParseError {
  if (error instanceof DateTimeParseError) return error;
  if (!isRefusal(error)) throw error;
  const reason = error instanceof IllegalFieldValueError ? "out-of-range" : "mismatch";
  return new DateTimeParseError(
    text,
    position,
    reason,
    error.message.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase()),
  );
}

/** Runs a step of reading, and puts what it refuses at a position of the text. */
export function at<T>(text: string, position: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw parseErrorOf(error, text, position);
  }
}

export function requireWhole(line: ContentLine): ContentLine {
  return line.isBroken ? expected("a line such as DTSTART:20230519 or RRULE:FREQ=DAILY", line.text) : line;
}

const NAME = /[\w.-]*/y;
const PARAMETER_NAME = /;[\w-]+=/y;
const PIECE_OF_PARAMETER = /"[^"]*"|[^";:]+/y;
const INDENTED_PROPERTY = /[ \t]+[a-z-]+[;:]/iy;
const NO_PARAMETERS: ReadonlyMap<string, string> = /* @__PURE__ */ new Map();

/** Where a match from a position ends, or that position. */
function endOf(pattern: RegExp, text: string, position: number): number {
  pattern.lastIndex = position;
  return pattern.test(text) ? pattern.lastIndex : position;
}

/** Piece by piece, since one pattern for all of a very long value would overflow the stack. */
function endOfParameter(text: string, start: number): number {
  for (let end = start; ;) {
    const next = endOf(PIECE_OF_PARAMETER, text, end);
    if (next === end) return end;
    end = next;
  }
}

function readLine(text: string, position: number): ContentLine {
  let end = endOf(NAME, text, 0);
  const name = text.slice(0, end).toUpperCase();
  let parameters: Map<string, string> | undefined;
  for (let start = endOf(PARAMETER_NAME, text, end); start > end; start = endOf(PARAMETER_NAME, text, end)) {
    const key = text.slice(end + 1, start - 1).toUpperCase();
    end = endOfParameter(text, start);
    (parameters ??= new Map()).set(key, text.slice(start, end).replaceAll('"', ""));
  }
  const isBroken = !name || text[end] !== ":";
  return { name, parameters: parameters ?? NO_PARAMETERS, value: text.slice(end + 1).trim(), isBroken, text, position };
}

/** A line goes on in the next if that starts with a blank. Files that were converted twice have an empty line between the two. */
export function* linesOf(text: string): Iterable<ContentLine> {
  const ends = /[\r\n]+|$/g;
  for (let start = 0; start < text.length;) {
    let [line, from] = ["", start];
    for (;;) {
      ends.lastIndex = from;
      const { 0: lineEnds, index } = ends.exec(text)!;
      line += text.slice(from, index);
      from = ends.lastIndex;
      if (text[from] !== " " && text[from] !== "\t") break;
      if (!/^(\r\n?|\n)$/.test(lineEnds) && endOf(INDENTED_PROPERTY, text, from) > from) break;
      from++;
    }
    line = line.trim();
    if (line) yield readLine(line, start);
    start = from;
  }
}

/** The text of a value, without the backslashes that guard its commas, semicolons and line ends. */
export function unescaped(value: string): string {
  if (!value.includes("\\")) return value;
  return value.replace(/\\([\\,;nN])/g, (_, char: string) => (char.toLowerCase() === "n" ? "\n" : char));
}
