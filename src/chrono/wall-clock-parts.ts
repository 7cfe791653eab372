import { epochDayOf } from "../internal/civil.js";
import { Millis } from "../internal/integers.js";
import type { DateTimeZone } from "../zone/date-time-zone.js";
import type { CalendarDate } from "./calendar-rules.js";
import type { Chronology } from "./chronology.js";
import type { DateArithmetic } from "./date-arithmetic.js";

/** What a chronology's clock and calendar show at an instant. */
export interface WallClock {
  readonly epochDay: number;
  readonly millisOfDay: number;
  /** The chronology's arithmetic, if that holds on this day. */
  readonly dates: DateArithmetic | undefined;
}

const last = {
  chronology: undefined as Chronology | undefined,
  instant: 0,
  epochDay: 0,
  millisOfDay: 0,
  dates: undefined as DateArithmetic | undefined,
  year: 0,
  /** 0 until the date is asked for. */
  month: 0,
  day: 0,
};

export function zoneOf(chronology: Chronology): DateTimeZone {
  return chronology.$knownZone ?? chronology.getZone();
}

/** The chronology's arithmetic, if that holds on this day. */
export function datesOn({ $dates }: Chronology, epochDay: number): DateArithmetic | undefined {
  return $dates !== undefined && $dates.isPlain(epochDay) ? $dates : undefined;
}

export function datesOnBoth({ $dates, $isoZone }: Chronology, a: number, b: number): DateArithmetic | undefined {
  // ISO has no first or last day to check.
  return $isoZone !== undefined || ($dates?.isPlain(a) && $dates.isPlain(b)) ? $dates : undefined;
}

/** Callers mostly read several fields of one value in a row, so one object is kept. It holds until the next call. */
export function wallClockAt(chronology: Chronology, instant: number): WallClock {
  if (instant !== last.instant || chronology !== last.chronology) takeApart(chronology, instant);
  return last;
}

/** `undefined` where the field objects have to answer. It holds until the next call, as `wallClockAt` does. */
export function calendarDateAt(chronology: Chronology, instant: number): CalendarDate | undefined {
  if (wallClockAt(chronology, instant).dates === undefined) return undefined;
  if (last.month === 0) workOutDate(chronology, instant);
  return last;
}

function takeApart(chronology: Chronology, instant: number): void {
  const local = instant + zoneOf(chronology).$offsetAt(instant);
  const epochDay = epochDayOf(local);
  last.chronology = chronology;
  last.instant = instant;
  last.epochDay = epochDay;
  last.millisOfDay = (local - epochDay * Millis.Day) | 0;
  last.dates = datesOn(chronology, epochDay);
  last.month = 0;
}

function workOutDate(chronology: Chronology, instant: number): void {
  const date = last.dates!.dateOf(last.epochDay);
  // The rules of a user's calendar may have read other values meanwhile.
  wallClockAt(chronology, instant);
  last.year = date.year;
  last.month = date.month;
  last.day = date.day;
}
