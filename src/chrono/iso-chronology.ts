import { renumberedField } from "../field/ruled-field.js";
import { Field } from "../field/tables.js";
import { fieldType, provideDefaultChronology } from "../field/types.js";
import { memoize } from "../internal/cache.js";
import { daysInMonth, epochDayOf, epochDayOfDate, isIsoDate, IsoYear } from "../internal/civil.js";
import { hideState, lendToCopies } from "../internal/copies.js";
import { expected, IllegalFieldValueError, inMonth } from "../internal/errors.js";
import type { DefaultZone } from "../internal/flagged-arguments.js";
import { Millis, requireInteger } from "../internal/integers.js";
import type { StrictRule } from "../internal/strict-mode.js";
import {
  builtInZone,
  type DateTimeZone,
  fallbackZone,
  isBuiltInZone,
  isZoneLike,
  requireZone,
  utcZone,
  zoneOrDefault,
} from "../zone/date-time-zone.js";
import { resolveLocal } from "../zone/wall-clock.js";
import type { ChronologyFields } from "./assembled-chronology.js";
import { CalendarChronology, instancesOf, type Member } from "./calendar-chronology.js";
import { ISO_KEY, registerCalendar } from "./calendar-keys.js";
import { Chronology } from "./chronology.js";
import { type DateArithmetic, GregorianArithmetic } from "./date-arithmetic.js";
import { assembleCalendar, assembleCenturies } from "./fields/calendar-fields.js";
import { millisOfTime, requireFieldValue } from "./time-of-day.js";

/** The default calendar: Gregorian rules for all time, with a year 0, and centuries that start with years ending in 00. */
export class ISOChronology extends CalendarChronology {
  /** @internal All that a copy keeps. */
  declare readonly id: string;

  /** @internal */
  constructor(member: Member) {
    super(member);
    hideState(this, { $isoZone: member.zone });
    lendToCopies<ISOChronology>(this, ({ id }) => originalWithId(id));
  }

  /** @internal */
  override $isToldById(member: unknown): boolean {
    return isBuiltInZone((member as Member).zone);
  }

  /** The calendar in a zone, by default the default zone. */
  static getInstance(zone?: DateTimeZone | string | DefaultZone): ISOChronology {
    return isoIn(zoneOrDefault(zone, "calendarWithoutZone"));
  }

  /** The calendar in UTC. */
  static getInstanceUTC(): ISOChronology {
    return isoUtc();
  }

  /** @internal */
  override $setTime(instant: number, time: number[]): number {
    const { zone } = this.$member;
    return resolveLocal(zone, epochDayOf(instant + zone.$offsetAt(instant)) * Millis.Day + millisOfTime(time));
  }
}

function assemble(fields: ChronologyFields, dates: DateArithmetic): void {
  assembleCalendar(fields, dates);
  const withSignOf = (value: number, year: number): number => (year < 0 ? -value : value);
  assembleCenturies(fields, renumberedField(fields.year, Math.abs, withSignOf, { min: 0 }), 0);
}

/** Throws for a date that does not exist. */
export function isoEpochDay(year: number, month: number, day: number): number {
  if (!(Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day) && isIsoDate(year, month, day)))
    refuseDate(year, month, day);
  return epochDayOfDate(year, month, day);
}

function refuseDate(year: number, month: number, day: number): never {
  requireFieldValue(Field.Year, year, IsoYear.Min, IsoYear.Max);
  requireFieldValue(Field.MonthOfYear, month, 1, 12);
  throw new IllegalFieldValueError(
    fieldType(Field.DayOfMonth),
    requireInteger(day),
    1,
    daysInMonth(year, month),
    inMonth(year, month),
  );
}

const instances = /* @__PURE__ */ instancesOf(
  {
    key: ISO_KEY,
    name: "ISOChronology[",
    assemble,
    dates: (): DateArithmetic => new GregorianArithmetic(),
    localOfFields: (year: number, month: number, day: number, time: number[]): number =>
      isoEpochDay(year, month, day) * Millis.Day + millisOfTime(time),
  },
  (member: Member): ISOChronology => new ISOChronology(member),
);

const originalWithId = /* @__PURE__ */ memoize(500, (id: string): ISOChronology =>
  instances(builtInZone(id.slice(ISO_KEY.length + 1))),
);

let utcInstance: ISOChronology | undefined;
let lastInstance: ISOChronology | undefined;

// These two are in every hot path, where a closure that all memos share would not be inlined.
export function isoUtc(): ISOChronology {
  utcInstance ??= instances(utcZone());
  return utcInstance;
}

export function isoIn(zone: DateTimeZone): ISOChronology {
  // Programs mostly stay in one zone, and this check is cheaper than the WeakMap.
  if (lastInstance?.$isoZone !== zone) lastInstance = instances(zone);
  return lastInstance;
}

// The only statements that run at import: every program needs ISO.
registerCalendar(ISO_KEY, (_: string[], zone: DateTimeZone): Chronology => instances(zone), instances);
provideDefaultChronology((): Chronology => chronologyOrDefault(null));

/** A chronology argument; a zone stands for ISO in that zone, and nothing for ISO in the default zone. */
export function chronologyOf(context: unknown, rule: StrictRule = "noZone"): Chronology {
  if (isZoneLike(context)) return isoIn(requireZone(context));
  if (context instanceof Chronology) return context;
  return context == null ? isoIn(fallbackZone(rule)) : expected("a zone or a Chronology", context);
}

/** Like `chronologyOf`, where a zone would be a mistake. */
export function chronologyOrDefault(chronology: unknown): Chronology {
  return chronology == null || chronology instanceof Chronology
    ? chronologyOf(chronology, "calendarWithoutZone")
    : expected("a Chronology", chronology);
}

/** The calendar of a local value. */
export function calendarOf(chronology: unknown): Chronology {
  return chronology == null ? isoUtc() : chronologyOrDefault(chronology).withUTC();
}

export function withZone(chronology: Chronology, zone: DateTimeZone): Chronology {
  return chronology.$isoZone ? isoIn(zone) : chronology.withZone(zone);
}

/** Whether two chronologies differ at most in a week rule or a pattern of leap years, which no time of day depends on. */
export function isSameCalendar(a: Chronology, b: Chronology): boolean {
  const calendar = ({ $calendarKey }: Chronology): string | undefined =>
    $calendarKey?.replace(/(gregory|julian|coptic|ethiopic|islamic)-\w+$/, "$1");
  return a.equals(b) || (calendar(a) !== undefined && calendar(a) === calendar(b));
}
