import { DateTime, DateTimeZone, ISOChronology, LocalDate, LocalDateTime } from "../../index.js";
import type { Occurrence } from "../rule.js";
import { calendarWithKey } from "../scales.js";
import { expected, Length, modulo, refuse } from "../support.js";
import { instantOf, shownZoneOf, TimeLine, type ZoneRules } from "../time-line.js";
import type { ContentLine } from "./content-lines.js";

// iCalendar's dates and times, as in 20230519 and 20230519T090000Z.

/** A date or a time as it is written. */
export interface Stamp {
  local: number;
  hasTime: boolean;
  /** `null` for a floating one. */
  zone: ZoneRules | null;
}

/** What a stamp has to be seen in, beyond its own line. */
export interface Surroundings {
  zoneNamed(id: string): ZoneRules;
  /** The zone in which to see a time in UTC, beside a start that has none. */
  homeZoneAt(instant: number, isBesideDate: boolean): ZoneRules | undefined;
}

/** iCalendar has no place for milliseconds, or for the calendar of the values. Other programs pass over these parameters. */
export const MILLIS = "X-KALENDS-MILLIS";
export const CALENDAR = "X-KALENDS-CALENDAR";

/** The items of a line. An RDATE may be a period, which has its end or its length after a slash. */
export function stampsIn(
  { name, parameters, value }: ContentLine,
  around: Surroundings,
): [Stamp, string | undefined][] {
  const [id, millis = "0", type = ""] = [parameters.get("TZID"), parameters.get(MILLIS), parameters.get("VALUE")];
  if (!/^\d{1,3}$/.test(millis)) expected(`up to three digits for ${MILLIS}`, millis);
  if (!/^(|DATE|DATE-TIME|PERIOD)$/i.test(type)) expected("DATE, DATE-TIME or PERIOD for VALUE", type);
  // A date has no zone and a time in UTC has its own, whatever the line says.
  const zone = id !== undefined && /T\d+(?![\dZ])/i.test(value) ? around.zoneNamed(id) : null;
  return value.split(",").map((item) => {
    const [start, end] = name === "RDATE" ? item.split("/") : [item];
    return [readStamp(start.trim(), zone, Number(millis)), end?.trim()];
  });
}

/** The dates of an EXDATE. */
export function excludedIn(own: ContentLine, line: TimeLine, around: Surroundings): Occurrence[] {
  return stampsIn(own, around).map(([stamp]) => valueOfStamp(stamp, line, around));
}

export function onlyStampIn(line: ContentLine, around: Surroundings): Stamp {
  const stamps = stampsIn(line, around);
  return stamps.length === 1 ? stamps[0][0] : refuse(`${line.name} takes one date`);
}

export function timeLineOf(line: ContentLine, around: Surroundings): TimeLine {
  const { local, hasTime, zone } = onlyStampIn(line, around);
  const key = line.parameters.get(CALENDAR);
  const calendar = key === undefined ? ISOChronology.getInstanceUTC() : calendarWithKey(key.toLowerCase(), local);
  if (!hasTime) return new TimeLine(new LocalDate(local, calendar));
  if (!zone) return new TimeLine(new LocalDateTime(local, calendar));
  const instant = instantOf(zone, local);
  return new TimeLine(new DateTime(instant, calendar.withZone(shownZoneOf(zone, instant))), local, zone);
}

/** A date that is added to a series of times has the time of its start. */
export function atTimeOfStart(stamp: Stamp, line: TimeLine): Stamp {
  return stamp.hasTime
    ? stamp
    : { local: stamp.local + modulo(line.startLocal, Length.Day), hasTime: true, zone: null };
}

/** `zone` is that of a time without a Z. */
export function readStamp(text: string, zone: ZoneRules | null, millis: number): Stamp {
  const match =
    /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)(Z)?)?$/i.exec(text) ??
    expected("a date such as 20230519, or a time such as 20230519T090000", text);
  const [, year, month, day, hour = "0", minute = "0", second = "0"] = match;
  const hasTime = match[4] !== undefined;
  // A leap second reads as :59.
  const local = new LocalDateTime(
    +year,
    +month,
    +day,
    +hour,
    +minute,
    second === "60" ? 59 : +second,
    hasTime ? millis : 0,
  ).$getLocalMillis();
  return { local, hasTime, zone: match[7] ? DateTimeZone.UTC : zone };
}

export function printStamp(local: number, hasTime: boolean): string {
  return new LocalDateTime(local, DateTimeZone.UTC).toString(hasTime ? "yyyyMMdd'T'HHmmss" : "yyyyMMdd");
}

/**
 * What a stamp is to a recurrence. A date stays one. A floating time is on the start's wall clock. Beside a start without a
 * zone, a time is taken as it is written, but one in UTC is first moved to the home zone, if there is one.
 */
export function valueOfStamp({ local, hasTime, zone }: Stamp, line: TimeLine, around?: Surroundings): Occurrence {
  if (!hasTime) return new LocalDate(local, DateTimeZone.UTC);
  if (line.zone) return new DateTime(instantOf(zone ?? line.zone, local), DateTimeZone.UTC);
  const isDate = line.start instanceof LocalDate;
  const home = zone === DateTimeZone.UTC ? around?.homeZoneAt(local - modulo(local, Length.Second), isDate) : undefined;
  return new (isDate ? LocalDate : LocalDateTime)(local + (home?.getOffset(local) ?? 0), DateTimeZone.UTC);
}
