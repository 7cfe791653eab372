// How long an occurrence lasts.
import { LocalDate } from "../../index.js";
import { expected, Length, refuse } from "../support.js";
import type { Stamp } from "../text/stamps.js";
import { instantOf, millisOf, type TimeLine, type ZoneRules } from "../time-line.js";

/** Days pass on the wall clock, and the rest is exact. */
export interface Extent {
  days: number;
  millis: number;
  /** The zone that the end is written in, as for a flight. */
  endZone?: ZoneRules | null;
}

/** No event lasts as long as the 10,000 years that iCalendar has. */
const MOST_MILLIS = 3_660_000 * Length.Day;

/** An event of whole days takes up each day that it touches. */
function checked(extent: Extent, line: TimeLine): Extent {
  const total = extent.days * Length.Day + extent.millis;
  if (total < 0) refuse("The event ends before it starts");
  if (!(total < MOST_MILLIS)) refuse("The event lasts more than 10,000 years");
  return line.start instanceof LocalDate ? { days: Math.max(1, Math.ceil(total / Length.Day)), millis: 0 } : extent;
}

export const usualExtent = (line: TimeLine): Extent => checked({ days: 0, millis: 0 }, line);

export function extentOfDuration(text: string, line: TimeLine): Extent {
  const match =
    /^([+-]?)P(?=.)(?:(\d+)W)?(?:(\d+)D)?(?:T(?:(\d+)H)?(?:(\d+)M)?(?:(\d+)S)?)?$/i.exec(text) ??
    expected("a length such as PT1H30M or P2D", text);
  const [weeks, days, hours, minutes, seconds] = match.slice(2).map((digits = "0") => Number(match[1] + digits));
  return checked(
    { days: 7 * weeks + days, millis: hours * Length.Hour + minutes * Length.Minute + seconds * Length.Second },
    line,
  );
}

/** An end without a zone is on the start's wall clock. Beside a start without one, it is taken as it is written. */
export function extentUpTo({ local, zone }: Stamp, start: number, line: TimeLine): Extent {
  const end = line.zone ? instantOf(zone ?? line.zone, local) : local;
  // A start in a gap has moved forward, and may have passed its end.
  const isMoved = end < start && start === millisOf(line.start) && zone === line.zone && local >= line.startLocal;
  return checked(
    { days: 0, millis: isMoved ? local - line.startLocal : end - start, endZone: line.zone && zone },
    line,
  );
}

export function endOfOccurrence(start: number, { days, millis }: Extent, line: TimeLine): number {
  return (days === 0 ? start : line.positionOfLocal(line.localAt(start) + days * Length.Day)) + millis;
}
