import { dateOfEpochDay, epochDayOf, millisOfDayOf, type PackedDate } from "../internal/civil.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";

/** What a zone's clock and ISO's calendar show at an instant. */
export interface WallClock {
  readonly epochDay: number;
  readonly date: PackedDate;
  readonly millisOfDay: number;
}

const last = { zone: undefined as DateTimeZone | undefined, instant: 0, epochDay: 0, date: 0, millisOfDay: 0 };

/** Callers mostly read several fields of one value in a row, so one object is kept. It holds until the next call. */
export function wallClockAt(zone: DateTimeZone, instant: number): WallClock {
  if (instant !== last.instant || zone !== last.zone) takeApart(zone, instant);
  return last;
}

function takeApart(zone: DateTimeZone, instant: number): void {
  const local = instant + zone.offsetAt(instant);
  last.zone = zone;
  last.instant = instant;
  last.epochDay = epochDayOf(local);
  last.date = dateOfEpochDay(last.epochDay);
  last.millisOfDay = millisOfDayOf(local);
}
