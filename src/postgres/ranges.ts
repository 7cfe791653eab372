// Ranges and multiranges. Ours hold their start but not their end, as Postgres' do by default.
import {
  type BaseInterval,
  DateRange,
  DateTime,
  IllegalArgumentError,
  Interval,
  IntervalSet,
  ISOChronology,
} from "../index.js";
import { readDate, readInstant, writePoint } from "./points.js";
import { groupsOf, refuse } from "./refusal.js";

const RANGE = /^([[(])"?([^",]*)"?,"?([^",]*)"?([\])])$/;

interface Bounds {
  /** `undefined` where it is open. */
  start?: string;
  end?: string;
  lacksStart: boolean;
  holdsEnd: boolean;
}

function boundsOf(text: string, type: string): Bounds {
  if (text === "empty") refuse(text, "an empty range has no place in time", "select NULLIF(column, 'empty')");
  const [opening, lower, upper, closing] = groupsOf(RANGE, text, type);
  const start = lower === "" || lower === "-infinity" ? undefined : lower;
  const end = upper === "" || upper === "infinity" ? undefined : upper;
  return { start, end, lacksStart: !!start && opening === "(", holdsEnd: !!end && closing === "]" };
}

export function readDateRange(text: string): DateRange {
  const { start, end, lacksStart, holdsEnd } = boundsOf(text, "daterange");
  const first = start && readDate(start).plusDays(Number(lacksStart));
  const after = end && readDate(end).plusDays(Number(holdsEnd));
  if (first) return after ? new DateRange(first, after) : DateRange.from(first);
  return after ? DateRange.until(after) : DateRange.parse("../..");
}

export function readInstantRange(text: string): Interval {
  const { start, end, lacksStart, holdsEnd } = boundsOf(text, "tstzrange");
  if (lacksStart || holdsEnd)
    refuse(text, "an Interval holds its start but not its end", "select tstzrange(lower(column), upper(column), '[)')");
  const [from, to] = [start && readInstant(start), end && readInstant(end)];
  if (from) return to ? new Interval(from, to) : Interval.from(from);
  return to ? Interval.until(to) : new Interval("../..", ISOChronology.getInstanceUTC());
}

export function readMultirange(text: string): IntervalSet {
  const [list] = groupsOf(/^\{(.*)\}$/, text, "tstzmultirange");
  return IntervalSet.of(list ? list.split(/(?<=[\])]),/).map(readInstantRange) : []);
}

export function writeRange(range: DateRange | BaseInterval): string {
  if (range.isEmpty())
    throw new IllegalArgumentError(
      `Postgres would store the range ${range} as "empty", without its place: store NULL, or its ends in two columns`,
    );
  const [start, end] = [range.hasStart() && range.getStart(), range.hasEnd() && range.getEnd()].map((bound) => {
    const text = bound ? writePoint((bound instanceof DateTime ? bound.toInstant() : bound).toJSON()) : "";
    return text.includes(" ") ? `"${text}"` : text;
  });
  return `${start ? "[" : "("}${start},${end})`;
}
