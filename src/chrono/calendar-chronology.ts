import { memoizeWeakly } from "../internal/cache.js";
import { hideState } from "../internal/copies.js";
import type { DefaultZone } from "../internal/flagged-arguments.js";
import { Millis } from "../internal/integers.js";
import { hashOfText, shared } from "../internal/objects.js";
import type { DateFormat } from "../intl/date-format.js";
import { builtInZone, type DateTimeZone, isBuiltInZone, utcZone, zoneOrDefault } from "../zone/date-time-zone.js";
import { resolveLocal } from "../zone/wall-clock.js";
import { AssembledChronology, type ChronologyFields } from "./assembled-chronology.js";
import type { Chronology } from "./chronology.js";
import type { DateArithmetic } from "./date-arithmetic.js";
import { moveToZone } from "./fields/zoned-fields.js";
import { millisOfTime } from "./time-of-day.js";

/** How to have `Intl` show a calendar's dates. */
export interface HostCalendar {
  /** The options under which it shows a day, such as the calendar's key. */
  optionsOn(epochDay: number): Intl.DateTimeFormatOptions;
  /** Whether the host has the same date on a day. */
  agreesOn(epochDay: number): boolean;
  /** The text of an instant on a day where it has not, with our date in the place of its own. */
  mendedText(tag: string, options: Intl.DateTimeFormatOptions, millis: number, epochDay: number): string;
  /** The host's words for a part of our date, such as its `"month"`, in a format. */
  wordOn(format: DateFormat, type: string, epochDay: number): string;
  /** Respells a text where some hosts lack what the locale writes. */
  respelt?: (text: string, tag: string, options: Intl.DateTimeFormatOptions) => string;
  /** Whether the first year of an era is written 元年. */
  namesFirstYear: boolean;
}

/** One calendar with its parameters settled, in all zones. */
export interface Family {
  /** Names the calendar in stored text. */
  key: string | undefined;
  /** What `toString` shows before and after the zone. */
  name: string;
  details?: string;
  minDaysInFirstWeek?: number;

  /** The chronology that a `ZonedChronology` wraps. */
  base?: Chronology;
  /** Supplies the fields in UTC. */
  assemble: (fields: ChronologyFields, dates: DateArithmetic) => void;
  /** The arithmetic that the fields follow. A family that only passes on another chronology's fields has none. */
  dates?: () => DateArithmetic;
  hostCalendar?: HostCalendar;
  /** Replaces setting the fields one by one. */
  localOfFields?: (year: number, month: number, day: number, time: number[]) => number;
}

export type InZone<C> = (zone: DateTimeZone) => C;

/** What a `CalendarChronology` is made from. */
export interface Member {
  family: Family;
  zone: DateTimeZone;
  inZone: InZone<CalendarChronology>;
}

/** What the library's calendars, and those from `defineCalendar`, have in common: one instance for each zone. */
export abstract class CalendarChronology extends AssembledChronology {
  /** @internal */
  declare readonly $member: Member;

  /** @internal */
  constructor(member: Member) {
    const { family, zone, inZone } = member;
    super(zone === utcZone() ? null : inZone(utcZone()), member);
    const dates = this.getBase()?.$dates ?? family.dates?.();
    const monthTable = dates?.monthTable ?? family.base?.$monthTable;
    hideState(this, {
      $member: member,
      $knownZone: zone,
      $dates: dates,
      $monthTable: monthTable,
      $hostCalendar: family.hostCalendar,
    });
    identify(this, family.key, zone, this.toString());
    hideState(this, { $knownHash: hashOfText(this.$id!) });
  }

  /** Supplies the calendar's fields in UTC, or moves them to the zone. */
  protected assemble(fields: ChronologyFields): void {
    if (this.getBase()) moveToZone(fields, this.$member.zone);
    else this.$member.family.assemble(fields, this.$dates!);
  }

  /** The zone whose wall clock the fields show. */
  override getZone(): DateTimeZone {
    return this.$member.zone;
  }

  /** The same calendar in UTC. */
  withUTC(): Chronology {
    return this.getBase() ?? this;
  }

  /** The same calendar in another zone; `null` is the default zone. */
  withZone(zone: DateTimeZone | string | DefaultZone): Chronology {
    const target = zoneOrDefault(zone);
    return target === this.$member.zone ? this : this.$member.inZone(target);
  }

  /** How many days of a year its first week must hold. */
  getMinimumDaysInFirstWeek(): number {
    return this.$member.family.minDaysInFirstWeek ?? 4;
  }

  /** @internal */
  override $instantOfFields(year: number, month: number, day: number, time: number[]): number {
    const epochDay = this.$dates?.findDay(year, month, day);
    if (epochDay !== undefined) return resolveLocal(this.$member.zone, epochDay * Millis.Day + millisOfTime(time));
    const utc = this.getBase();
    if (utc) return resolveLocal(this.$member.zone, utc.$instantOfFields(year, month, day, time));
    return (
      this.$member.family.localOfFields?.(year, month, day, time) ?? super.$instantOfFields(year, month, day, time)
    );
  }

  /** @internal */
  override $setTime(instant: number, time: number[]): number {
    const { zone } = this.$member;
    const utc = this.getBase();
    return utc
      ? resolveLocal(zone, utc.$setTime(instant + zone.$offsetAt(instant), time))
      : super.$setTime(instant, time);
  }

  /** Text such as `"ISOChronology[Europe/Paris]"`. */
  toString(): string {
    const { family, zone } = this.$member;
    return `${family.name}${zone.getID()}${family.details ?? ""}]`;
  }
}

/** Gives a chronology its one visible property. One that wraps a user's own has no key, and goes by its text. */
export function identify(
  chronology: Chronology,
  calendarKey: string | undefined,
  zone: DateTimeZone,
  text: string,
): void {
  const id = calendarKey ? `${calendarKey}@${zone.getID()}` : text;
  Object.assign(chronology, { id });
  hideState(chronology, { $id: id, $calendarKey: calendarKey });
}

/** Keeps one chronology for each zone object, since two sources can give different rules under one id. */
export function instancesOf<C extends CalendarChronology>(family: Family, create: (member: Member) => C): InZone<C> {
  const inZone: InZone<C> = memoizeWeakly((zone: DateTimeZone): C => {
    const original = isBuiltInZone(zone) ? builtInZone(zone.id) : zone;
    return original === zone ? shared(create({ family, zone, inZone })) : inZone(original);
  });
  return inZone;
}
