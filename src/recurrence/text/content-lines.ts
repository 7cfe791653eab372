import { ArithmeticError, DateTimeParseError, IllegalArgumentError, IllegalFieldValueError } from "../../index.js";
import { expected, refuse } from "../support.js";

// Splits iCalendar text into its properties, and keeps those of its one event.

export interface ContentLine {
  /** In capitals, as are the names of the parameters. */
  name: string;
  parameters: Map<string, string>;
  value: string;
  /** Where it starts in the text. */
  position: number;
}

/** Runs a step of reading, and puts what it refuses at a position of the text. */
export function at<T>(text: string, position: number, read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (
      error instanceof DateTimeParseError ||
      !(error instanceof IllegalArgumentError || error instanceof ArithmeticError)
    )
      throw error;
    const reason = error instanceof IllegalFieldValueError ? "out-of-range" : "mismatch";
    throw new DateTimeParseError(
      text,
      position,
      reason,
      error.message.replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase()),
    );
  }
}

const PARAMETER = /;([\w-]+)=((?:"[^"]*"|[^";:])*)/y;

function readLine(line: string, position: number): ContentLine {
  const name = /^[\w.-]*/.exec(line)![0];
  const parameters = new Map<string, string>();
  let end = name.length;
  for (PARAMETER.lastIndex = end; ; end = PARAMETER.lastIndex) {
    const match = PARAMETER.exec(line);
    if (!match) break;
    parameters.set(match[1].toUpperCase(), match[2].replaceAll('"', ""));
  }
  if (!name || line[end] !== ":") expected("a line such as DTSTART:20230519 or RRULE:FREQ=DAILY", line);
  return { name: name.toUpperCase(), parameters, value: line.slice(end + 1).trim(), position };
}

/** A line goes on in the next if that starts with a blank. */
function* linesOf(text: string): Iterable<ContentLine> {
  const ends = /\r\n(?![ \t])|\n(?![ \t])|\r(?![ \t\n])|$/g;
  for (let start = 0; start < text.length; start = ends.lastIndex) {
    const line = text
      .slice(start, ends.exec(text)!.index)
      .replace(/(?:\r\n?|\n)[ \t]/g, "")
      .trim();
    if (line) yield at(text, start, () => readLine(line, start));
  }
}

const EVENTS = ["VEVENT", "VTODO", "VJOURNAL"];

/** Other components, such as zones and alarms, have starts and rules of their own. */
export function eventLinesOf(text: string): ContentLine[] {
  const open: string[] = [];
  const lines: ContentLine[] = [];
  let hasEvent = false;
  for (const line of linesOf(text)) {
    at(text, line.position, () => {
      const component = line.value.toUpperCase();
      if (line.name === "BEGIN") {
        if (hasEvent && EVENTS.includes(component)) refuse("The text has a second event; read one at a time");
        hasEvent ||= EVENTS.includes(component);
        open.push(component);
      } else if (line.name === "END") {
        if (open.pop() !== component) refuse("This END matches no BEGIN");
      } else if (open.length === 0 || ["VCALENDAR", ...EVENTS].includes(open.at(-1)!)) lines.push(line);
    });
  }
  // What is cut off may be an EXDATE.
  if (open.length > 0) at(text, text.length, () => expected("an END for each BEGIN", open.at(-1)));
  return lines;
}
