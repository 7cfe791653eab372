import { DateTime, DateTimeZone, LocalDate, LocalDateTime } from "../../index.js";
import type { Occurrence } from "../rule.js";
import { expected } from "../support.js";
import { instantOf, type TimeLine } from "../time-line.js";

// iCalendar's dates and times, as in 20230519 and 20230519T090000Z.

/** A date or a time as it is written. */
export interface Stamp {
  local: number;
  hasTime: boolean;
  /** `null` for a floating one. */
  zone: DateTimeZone | null;
}

/** `zone` is that of a time without a Z. */
export function readStamp(text: string, zone: DateTimeZone | null, millis: number): Stamp {
  const match =
    /^(\d{4})(\d\d)(\d\d)(?:T(\d\d)(\d\d)(\d\d)(Z)?)?$/i.exec(text) ??
    expected("a date such as 20230519, or a time such as 20230519T090000", text);
  const [year, month, day, hour, minute, second] = match.slice(1, 7).map((digits = "0") => Number(digits));
  const hasTime = match[4] !== undefined;
  // A leap second reads as :59.
  const local = +new LocalDateTime(year, month, day, hour, minute, second === 60 ? 59 : second, hasTime ? millis : 0);
  return { local, hasTime, zone: match[7] ? DateTimeZone.UTC : zone };
}

export function printStamp(local: number, hasTime: boolean): string {
  return new LocalDateTime(local, DateTimeZone.UTC).toString(hasTime ? "yyyyMMdd'T'HHmmss" : "yyyyMMdd");
}

/**
 * What a stamp is to a recurrence. A date stays one. A floating time is on the start's wall clock. Beside a start without a
 * zone, a time is taken as it is written, but one in UTC is first moved to `homeZone`, if there is one.
 */
export function valueOfStamp({ local, hasTime, zone }: Stamp, line: TimeLine, homeZone?: DateTimeZone): Occurrence {
  if (!hasTime) return new LocalDate(local, DateTimeZone.UTC);
  if (line.zone) return new DateTime(instantOf(zone ?? line.zone, local), line.zone);
  const type = line.start instanceof LocalDate ? LocalDate : LocalDateTime;
  return new type(local, (zone === DateTimeZone.UTC && homeZone) || DateTimeZone.UTC);
}
