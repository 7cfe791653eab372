import { epochDayOf } from "../internal/civil.js";
import { Millis } from "../internal/integers.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";

/** What a zone's clock shows at an instant. */
export interface WallClock {
  readonly epochDay: number;
  readonly millisOfDay: number;
}

const last = { zone: undefined as DateTimeZone | undefined, instant: 0, epochDay: 0, millisOfDay: 0 };

/** Callers mostly read several fields of one value in a row, so one object is kept. It holds until the next call. */
export function wallClockAt(zone: DateTimeZone, instant: number): WallClock {
  if (instant !== last.instant || zone !== last.zone) {
    const local = instant + zone.offsetAt(instant);
    last.zone = zone;
    last.instant = instant;
    last.epochDay = epochDayOf(local);
    last.millisOfDay = (local - last.epochDay * Millis.Day) | 0;
  }
  return last;
}
