import { memoizeWeakly } from "../../internal/cache.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { type DateTimeZone, requireZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { type ChronologyFields, copyFields } from "../assembled-chronology.js";
import { CalendarChronology, type Family, instancesOf, type InZone, type Member } from "../calendar-chronology.js";
import { findChronology, type KeyReader, registerCalendar } from "../calendar-keys.js";
import type { Chronology } from "../chronology.js";
import { requireChronology } from "./decorator.js";

/** Puts any calendar on a zone's wall clock. Use it for `withZone` in a chronology of your own. */
export class ZonedChronology extends CalendarChronology {
  /** The calendar of `base` in a zone. */
  static getInstance(base: Chronology, zone: DateTimeZone | string): ZonedChronology {
    return families(requireChronology(base).withUTC())(requireZone(zone));
  }

  /** The base, in UTC. */
  override withUTC(): Chronology {
    return this.$member.family.base!;
  }

  /** The same calendar in another zone; `null` is the default zone. */
  override withZone(zone: DateTimeZone | string | DefaultZone): Chronology {
    return zoneOrDefault(zone).equals(utcZone()) ? this.withUTC() : super.withZone(zone);
  }
}

const readKey: KeyReader = (words: string[], zone: DateTimeZone): Chronology | undefined => {
  const base = findChronology(words.join("-"), utcZone());
  return base && ZonedChronology.getInstance(base, zone);
};

const families = /* @__PURE__ */ registerCalendar(
  "zoned",
  readKey,
  /* @__PURE__ */ memoizeWeakly((base: Chronology): InZone<ZonedChronology> => {
    const family: Family = {
      base,
      key: base.$calendarKey && `zoned-${base.$calendarKey}`,
      name: `ZonedChronology[${base}, `,
      assemble(fields: ChronologyFields): void {
        copyFields(fields, base);
      },
      localOfFields: (year: number, month: number, day: number, time: number[]): number =>
        base.$instantOfFields(year, month, day, time),
    };
    return instancesOf(family, (member: Member): ZonedChronology => new ZonedChronology(member));
  }),
);
