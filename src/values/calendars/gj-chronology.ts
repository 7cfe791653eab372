import type { ChronologyFields } from "../../chrono/assembled-chronology.js";
import {
  CalendarChronology,
  type Family,
  instancesOf,
  type InZone,
  type Member,
} from "../../chrono/calendar-chronology.js";
import { instantOfWord, instantWord, type KeyReader, registerCalendar } from "../../chrono/calendar-keys.js";
import { minDaysOfKey, requireMinDays, withWeekRule } from "../../chrono/calendars/day-calendar.js";
import { GregorianChronology } from "../../chrono/calendars/gregorian-chronology.js";
import { JulianChronology } from "../../chrono/calendars/julian-chronology.js";
import { type DateArithmetic, GregorianArithmetic } from "../../chrono/date-arithmetic.js";
import { assembleCutover, FIRST_CUTOVER } from "../../chrono/fields/cutover-fields.js";
import { memoize } from "../../internal/cache.js";
import { isIsoDate } from "../../internal/civil.js";
import { illegal } from "../../internal/errors.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { Millis } from "../../internal/integers.js";
import { instantMillis } from "../../internal/readable.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { Instant } from "../index.js";
import type { ReadableInstant } from "../interfaces.js";

/** 1 January of the year 1, in the Gregorian calendar. */
const YEAR_ONE = -62_135_596_800_000;

/** Julian before a cutover and Gregorian from it on, as history had it. The skipped days do not exist, nor does a year 0. */
export class GJChronology extends CalendarChronology {
  /** The calendar in a zone, by default the default zone. The cutover is 15 October 1582 unless given, and not before the year 1. */
  static getInstance(
    zone?: DateTimeZone | string | DefaultZone,
    cutover?: ReadableInstant | Date | number | null,
    minDaysInFirstWeek: number = 4,
  ): GJChronology {
    return variants(`${instantMillis(cutover ?? FIRST_CUTOVER)} ${requireMinDays(minDaysInFirstWeek)}`)(
      zoneOrDefault(zone, "calendarWithoutZone"),
    );
  }

  /** The calendar in UTC, with the cutover of 1582. */
  static getInstanceUTC(): GJChronology {
    return GJChronology.getInstance(utcZone());
  }

  /** The first Gregorian instant. */
  getGregorianCutover(): Instant {
    return new Instant(instantOfWord(this.$calendarKey!.split("-")[1]) ?? FIRST_CUTOVER);
  }
}

const readKey: KeyReader = (words: string[], zone: DateTimeZone): GJChronology =>
  GJChronology.getInstance(zone, Math.max(instantOfWord(words[0]) ?? FIRST_CUTOVER, YEAR_ONE), minDaysOfKey(words));

const variants = /* @__PURE__ */ registerCalendar(
  "gj",
  readKey,
  /* @__PURE__ */ memoize(100, (parameters: string): InZone<GJChronology> => {
    const [cutover, minDays] = parameters.split(" ").map(Number);
    if (cutover < YEAR_ONE) illegal("The cutover must not be before the year 1");
    const julian = JulianChronology.getInstance(utcZone(), minDays);
    const gregorian = GregorianChronology.getInstance(utcZone(), minDays);
    const isUsual = cutover === FIRST_CUTOVER;
    const family: Family = {
      key: isUsual ? "gj" : `gj-${instantWord(cutover)}`,
      name: "GJChronology[",
      details: isUsual ? "" : `,cutover=${new Date(cutover).toISOString().replace("T00:00:00.000Z", "")}`,
      assemble: (fields: ChronologyFields): void => assembleCutover(fields, julian, gregorian, cutover),
      // Far in the future the calendars drift apart by years, and the years around the cutover are all irregular.
      dates: (): DateArithmetic =>
        new GregorianArithmetic(minDays, Math.ceil((cutover + Math.abs(cutover) / 10_000) / Millis.Day) + 2 * 366),
      localOfFields(year: number, month: number, day: number, time: number[]): number {
        const onlyJulian = month === 2 && day === 29 && !isIsoDate(year, month, day);
        const asGregorian = gregorian.$instantOfFields(year, month, onlyJulian ? 28 : day, time);
        if (asGregorian >= cutover)
          return onlyJulian ? gregorian.$instantOfFields(year, month, day, time) : asGregorian;
        const asJulian = julian.$instantOfFields(year, month, day, time);
        return asJulian < cutover
          ? asJulian
          : illegal(`The date ${year}-${month}-${day} does not exist: the Gregorian cutover skips it`);
      },
    };
    return instancesOf(withWeekRule(family, minDays), (member: Member): GJChronology => new GJChronology(member));
  }),
);
