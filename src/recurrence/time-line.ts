import { DateTime, DateTimeZone, Instant, LocalDate, LocalDateTime, type ReadableInstant } from "../index.js";
import type { Occurrence } from "./rule.js";
import { expected, Length, modulo, refuse } from "./support.js";
import type { FileZone } from "./zones/file-zone.js";

// Between a recurrence's values and the numbers that the engine works on. A position is an instant for a start in a zone,
// and otherwise a wall-clock time as if it were in UTC.

/** What the engine needs of a zone. */
export type ZoneRules = DateTimeZone | FileZone;

/** A zone that only a file defines has no id to store, so values show the offset that it has at their time. */
export const shownZoneOf = (zone: ZoneRules, instant: number): DateTimeZone =>
  zone instanceof DateTimeZone ? zone : DateTimeZone.forOffsetMillis(zone.getOffset(instant));

export const isInstant = (value: unknown): value is ReadableInstant | Date =>
  Object.prototype.toString.call(value) === "[object Date]" ||
  typeof (value as ReadableInstant | null)?.toInstant === "function";

/** A value's own position. `valueOf` will not do, since strict mode refuses it for local values. */
export function millisOf(value: Occurrence): number {
  return value instanceof DateTime ? value.getMillis() : value.$getIsoMillis();
}

/** The wall-clock time of a value. */
export function localOf(value: Occurrence): number {
  return value instanceof DateTime ? +value + value.getZone().getOffset(+value) : millisOf(value);
}

/** A time in a gap moves forward, and a repeated one is the first. No zone changes its offset twice in two days. */
export function instantOf(zone: ZoneRules, local: number): number {
  const before = zone.getOffset(local - Length.Day);
  if (zone.getOffset(local - before) === before) return local - before;
  const after = zone.getOffset(local + Length.Day);
  return zone.getOffset(local - after) === after ? local - after : local - before;
}

/** iCalendar has the years 1 to 9999. */
const [FIRST_LOCAL, END_OF_LOCALS] = [-62_135_596_800_000, 253_402_300_800_000];

function requireWritable<T extends Occurrence>(value: T): T {
  const local = localOf(value);
  return local >= FIRST_LOCAL && local < END_OF_LOCALS
    ? value
    : refuse(`iCalendar has only the ISO years 1 to 9999, but not ${value.toJSON()}`);
}

export class TimeLine<T extends Occurrence = Occurrence> {
  readonly start: T;
  readonly startLocal: number;
  readonly zone: ZoneRules | null;
  readonly fileZone: FileZone | undefined;

  /** `startLocal` differs from the start's own wall-clock time only where text gave a time in a gap. */
  constructor(start: T, startLocal?: number, zone?: ZoneRules | null) {
    if (!(start instanceof DateTime || start instanceof LocalDateTime || start instanceof LocalDate))
      expected("a DateTime, a LocalDateTime or a LocalDate as the start", start);
    start
      .getChronology()
      .$requireUsualDayAt(start instanceof DateTime ? localOf(start) : start.$getLocalMillis(), "A Recurrence");
    this.start = requireWritable(start);
    this.fileZone = zone instanceof DateTimeZone ? undefined : (zone ?? undefined);
    this.zone = this.fileZone ?? (start instanceof DateTime ? start.getZone() : null);
    this.startLocal = startLocal ?? localOf(start);
    this.start = this.valueAt(this.positionOfLocal(this.startLocal));
  }

  positionOfLocal(local: number): number {
    return this.zone ? instantOf(this.zone, local) : local;
  }

  localAt(position: number): number {
    return this.zone ? position + this.zone.getOffset(position) : position;
  }

  valueAt(position: number): T {
    const { start, fileZone } = this;
    if (start instanceof DateTime)
      return (fileZone ? start.withZone(shownZoneOf(fileZone, position)) : start).withMillis(position) as T;
    if (start instanceof LocalDate) return start.plusDays((position - millisOf(start)) / Length.Day) as T;
    return start.plusMillis(position - millisOf(start)) as T;
  }

  /** The line of the same kind that starts at a wall-clock time. */
  startingAt(local: number): TimeLine<T> {
    return new TimeLine(this.valueAt(this.positionOfLocal(local)), local, this.zone);
  }

  /** Takes only the kind of value that the start is, since any other would need a zone or a time that nobody gave. */
  positionOf(value: unknown): number {
    const { start } = this;
    if (start instanceof DateTime)
      return isInstant(value) ? new Instant(value).getMillis() : expected("an instant, as the start is", value);
    const [type, name] = start instanceof LocalDate ? [LocalDate, "LocalDate"] : [LocalDateTime, "LocalDateTime"];
    return value instanceof type ? millisOf(value) : expected(`a ${name}, as the start is`, value);
  }

  /** A date to add or to exclude, in the start's type, calendar and zone. */
  listed(value: unknown): T {
    return requireWritable(this.valueAt(this.positionOf(value)));
  }

  /** A whole day to exclude. */
  listedDay(date: LocalDate): LocalDate {
    return requireWritable(date.withChronology(this.start.getChronology()));
  }

  /**
   * The last value up to a bound that an occurrence could be, so that the text's whole seconds lose nothing. The bound may
   * know less than the start, but an instant needs a zone to be compared in.
   */
  lastUpTo(bound: unknown): T {
    let last: number;
    if (bound instanceof LocalDate) last = this.positionOfLocal(millisOf(bound) + Length.Day) - 1;
    else last = bound instanceof LocalDateTime ? this.positionOfLocal(millisOf(bound)) : this.positionOf(bound);
    // Calendars write the last day of 9999 for "never", which may be past that in UTC.
    last = Math.min(last, END_OF_LOCALS - 1);
    last -= modulo(last - this.startLocal, this.start instanceof LocalDate ? Length.Day : Length.Second);
    if (last < FIRST_LOCAL) refuse("UNTIL is before the year 1");
    const { start, zone } = this;
    // It may lie beyond the start's calendar, so it is an ISO value.
    if (zone) return new DateTime(last, shownZoneOf(zone, last)) as T;
    return new (start instanceof LocalDate ? LocalDate : LocalDateTime)(last, DateTimeZone.UTC) as T;
  }
}

export function requireZone(zone: DateTimeZone | string): DateTimeZone {
  return new DateTime(0, zone ?? expected("a zone", zone)).getZone();
}

/** An instant, or the one at which a zone shows a date or a time. */
export function instantIn(zone: () => ZoneRules, moment: unknown): number {
  if (moment instanceof LocalDate || moment instanceof LocalDateTime) return instantOf(zone(), millisOf(moment));
  return isInstant(moment)
    ? new Instant(moment).getMillis()
    : expected("an instant, a LocalDate or a LocalDateTime", moment);
}
