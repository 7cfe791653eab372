// Where a chronology's days start. The library's own have days of 24 hours from midnight, and so allow plain arithmetic.
// A user's own may have any, so its fields are asked. A "local" is a wall-clock time, as if it were in UTC.
import { dayOfWeekOf, epochDayOf, millisOfDayOf } from "../internal/civil.js";
import { unsupported } from "../internal/errors.js";
import { Millis, requireInBounds } from "../internal/integers.js";
import type { Chronology } from "./chronology.js";

/** Whether it is known to have the ordinary days, hours and weeks. Only the library's chronologies have a key. */
export function hasKnownDays({ $calendarKey }: Chronology): boolean {
  return $calendarKey !== undefined;
}

/** The start of a day may lie beyond a limit. */
const unlimitedInUtc = (chronology: Chronology): Chronology => chronology.withUTC().$withoutLimits();

export function dayStartOf(chronology: Chronology, local: number): number {
  return hasKnownDays(chronology) ? local - millisOfDayOf(local) : dayStartByFields(unlimitedInUtc(chronology), local);
}

function dayStartByFields(calendar: Chronology, local: number): number {
  const day = [calendar.dayOfMonth(), calendar.dayOfYear(), calendar.dayOfWeek()].find((field) => field.isSupported());
  return day ? day.roundFloor(local) : local - millisOfDayOf(local);
}

/** The milliseconds since the day started. */
export function timeOfDayOf(chronology: Chronology, local: number): number {
  return hasKnownDays(chronology) ? millisOfDayOf(local) : local - dayStartOf(chronology, local);
}

/** A time of day as a local: on the day in which 1970 begins. */
export function localOfTimeOfDay(chronology: Chronology, timeOfDay: number): number {
  return hasKnownDays(chronology) ? timeOfDay : dayStartOf(chronology, 0) + timeOfDay;
}

/** The same time of day, as `localOfTimeOfDay` has it. */
export function withoutDay(chronology: Chronology, local: number): number {
  return localOfTimeOfDay(chronology, timeOfDayOf(chronology, local));
}

/** The start of the day that lies some days after the one with a local. */
export function dayStartAfter(chronology: Chronology, local: number, days: number): number {
  const start = dayStartOf(chronology, local);
  return hasKnownDays(chronology) ? start + days * Millis.Day : unlimitedInUtc(chronology).days().add(start, days);
}

/** How many days lie between the days of two locals. */
export function daysApart(chronology: Chronology, from: number, to: number): number {
  if (hasKnownDays(chronology)) return epochDayOf(to) - epochDayOf(from);
  return unlimitedInUtc(chronology).days().getDifference(dayStartOf(chronology, to), dayStartOf(chronology, from));
}

// A day of a user's chronology is "the same day" as the ordinary one whose noon it holds.

export const noonOf = (epochDay: number): number => (epochDay + 0.5) * Millis.Day;

export const epochDayStartingAt = (dayStart: number): number => Math.ceil(dayStart / Millis.Day - 0.5) + 0;

export function weekdayOf(chronology: Chronology, local: number): number {
  return hasKnownDays(chronology) ? dayOfWeekOf(epochDayOf(local)) : unlimitedInUtc(chronology).dayOfWeek().get(local);
}

export function daysInWeekOf(chronology: Chronology): number {
  return hasKnownDays(chronology) ? 7 : chronology.dayOfWeek().getMaximumValue();
}

/** How many days a local lies after the last such weekday, which may be its own. */
export function daysSinceWeekdayIn(chronology: Chronology, local: number, weekday: number): number {
  const length = daysInWeekOf(chronology);
  return (weekdayOf(chronology, local) + length - requireInBounds("dayOfWeek", weekday, 1, length)) % length;
}

function refuse(feature: string, need: string, chronology: Chronology): never {
  return unsupported(`${feature} needs ${need}, which ${chronology} does not have; convert with withChronology first`);
}

/** For a feature that counts days of 24 hours, which may start at any hour. */
export function requireUsualDayLength(chronology: Chronology, feature: string): void {
  if (hasKnownDays(chronology)) return;
  const lengths = [
    [chronology.days(), Millis.Day],
    [chronology.hours(), Millis.Hour],
    [chronology.minutes(), Millis.Minute],
  ] as const;
  if (lengths.some(([unit, millis]) => unit.isSupported() && unit.getUnitMillis() !== millis))
    refuse(feature, "days of 24 hours of 60 minutes", chronology);
}

/** For a feature that also takes the weekdays to be the ordinary ones. */
export function requireUsualWeek(chronology: Chronology, local: number, feature: string): void {
  if (hasKnownDays(chronology)) return;
  requireUsualDayLength(chronology, feature);
  if (!chronology.dayOfWeek().isSupported()) return;
  const usual = dayOfWeekOf(epochDayStartingAt(dayStartOf(chronology, local)));
  if (daysInWeekOf(chronology) !== 7 || weekdayOf(chronology, local) !== usual)
    refuse(feature, "the ordinary week of seven days", chronology);
}

/** For a feature that also takes days to start at midnight. */
export function requireUsualDay(chronology: Chronology, local: number, feature: string): void {
  requireUsualWeek(chronology, local, feature);
  if (timeOfDayOf(chronology, local) !== millisOfDayOf(local))
    refuse(feature, "days that start at midnight", chronology);
}
