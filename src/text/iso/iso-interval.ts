// The intervals of ISO 8601: "start/end", "start/period" and "period/end".
import type { Chronology } from "../../chrono/chronology.js";
import { isoIn } from "../../chrono/iso-chronology.js";
import { utcZone } from "../../zone/date-time-zone.js";
import { skipSpaces } from "../characters.js";
import { fail, type Failure, hasFailed, type Parsed } from "../parse/outcome.js";
import type { Target } from "../parse/reading.js";
import { readIsoPeriod } from "./iso-period.js";
import { namesZone, readTimestamp } from "./timestamp-reader.js";

/** A date or time, with the chronology in the zone or at the offset that was written. */
export interface WrittenInstant extends Parsed {
  namesZone: boolean;
}

export const OPEN_END = "..";

/** A period is its eight amounts. */
export type IntervalSide = WrittenInstant | number[] | typeof OPEN_END;

export function isDated(side: IntervalSide): side is WrittenInstant {
  return side !== OPEN_END && !Array.isArray(side);
}

/** A stamp's date and its time, without what follows them. */
const STAMP = /^([+-]?[\dW][\dW-]*)(?:(?:T|\s+)([\d:]*))?/i;

const isPeriodText = (text: string): boolean => /^\s*P/i.test(text);

const shapeOf = (text: string): string => text.toUpperCase().replace(/\d/g, "0");

/** The start's leading fields that an end's date leaves out, such as "2022-" for "09-03". */
function omittedFields(startDate: string, endDate: string): string {
  const head = startDate.slice(0, Math.max(0, startDate.length - endDate.length));
  const tail = startDate.slice(head.length);
  if (head.length < 4 || shapeOf(tail) !== shapeOf(endDate)) return "";
  if (startDate.includes("-", 1)) return head.endsWith("-") ? head : "";
  // In the basic format, four digits are a month and a day if they can be, and else a year.
  const isYear = /^\d{4}$/.test(endDate) && (head.length !== 4 || endDate.slice(0, 2) > "12");
  return isYear || (/^\d+$/.test(startDate) && head.length % 2 === 1) ? "" : head;
}

/** What to put before the end's text to make it whole. `undefined` if it could be either a day or a time. */
function completionOf(start: string, end: string): string | undefined {
  const [, startDate, startTime] = STAMP.exec(start) ?? [];
  if (startDate === undefined || isPeriodText(end) || end.trim() === OPEN_END) return "";
  if (/^T/i.test(end)) return startDate;
  if (/^\d\d?:/.test(end)) return `${startDate}T`;
  const [, endDate = "", endTime] = STAMP.exec(end) ?? [];
  if (startTime && endTime === undefined) {
    const digits = /^\d*/.exec(end)![0];
    if (shapeOf(digits) === shapeOf(startTime)) return `${startDate}T`;
    if (/^\d\d$/.test(endDate)) return undefined;
  }
  return omittedFields(startDate, endDate);
}

function readSide(text: string, target: Target, context: Chronology | undefined): IntervalSide | Failure {
  if (text.trim() === OPEN_END) return OPEN_END;
  if (isPeriodText(text)) return readIsoPeriod(text);
  const stamp = readTimestamp(text, target, context, true);
  return hasFailed(stamp) ? stamp : { ...stamp, namesZone: namesZone(text) };
}

/** What an end without a zone or an offset is read in. After brackets, it too is in the ISO calendar. */
function contextAfter(start: WrittenInstant, text: string): Chronology {
  if (!text.includes("[")) return start.chronology;
  return isoIn(/Z\[/i.test(text) ? utcZone() : start.chronology.getZone());
}

/** An end takes what it omits from the start. Positions of failures are in the whole text. */
export function readIntervalSides(
  text: string,
  target: Target,
  context: Chronology | undefined,
): [IntervalSide, IntervalSide] | Failure {
  // A zone in brackets may have a slash of its own.
  const slash = text.search(/\/(?![^[]*\])/);
  if (slash < 0) return fail("mismatch", text.length, "expected a slash between the start and the end");
  const startText = text.slice(0, slash);
  const start = readSide(startText, target, context);
  if (hasFailed(start)) return start;

  const endPosition = skipSpaces(text, slash + 1);
  const endText = text.slice(endPosition);

  const completion = !isDated(start) ? "" : completionOf(startText.trim(), endText);
  if (completion === undefined)
    return fail("ambiguous", endPosition, "the end could be a day, an hour or a minute; write its whole date or time");
  const end = readSide(completion + endText, target, isDated(start) ? contextAfter(start, startText) : context);
  if (hasFailed(end)) return end.moved(endPosition - completion.length, endPosition);
  if (!isDated(start) && !isDated(end) && start !== end)
    return fail("mismatch", endPosition, "expected a date, since a period needs one on its other side");
  return [start, end];
}
