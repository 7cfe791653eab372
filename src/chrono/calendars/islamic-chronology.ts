import { lazy, memoize } from "../../internal/cache.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { floorMod } from "../../internal/integers.js";
import { requireOneOf } from "../../internal/objects.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import { CalendarChronology, instancesOf, type InZone, type Member } from "../calendar-chronology.js";
import { type KeyReader, registerCalendar } from "../calendar-keys.js";
import type { CalendarRules } from "../calendar-rules.js";
import type { DateArithmetic } from "../date-arithmetic.js";
import { assembleFromYearOne } from "./day-calendar.js";
import { hostedCalendar, hostEra } from "./host-calendar.js";
import { RuledArithmetic } from "./ruled-arithmetic.js";

/** Which 11 years of each 30 are leap years. Use the constants of {@link IslamicChronology}. */
export type LeapYearPatternType = "base15" | "civil" | "indian" | "habash";

/** Each pattern spreads its leap days evenly, and differs only in the phase: year y leaps if (11y + phase) mod 30 < 11. */
const PHASES: Record<LeapYearPatternType, number> = { base15: 15, civil: 14, indian: 11, habash: 9 };

/** 16 July 622 (Julian). Astronomers start a day earlier. */
const FRIDAY_EPOCH = -492_148;

function tabularRules(phase: number, firstDay: number): CalendarRules {
  return {
    era: "AH",
    monthsInYear: 12,
    averageDaysInYear: 354.36667,
    averageDaysInMonth: 29.53056,
    firstDayOfYear: (year: number): number => (year - 1) * 354 + Math.floor((11 * (year - 1) + phase) / 30) + firstDay,
    daysInMonth: (year: number, month: number): number =>
      month % 2 === 1 || (month === 12 && floorMod(11 * year + phase, 30) < 11) ? 30 : 29,
  };
}

/** The tabular Islamic calendar, from 16 July 622 (Julian). Earlier dates throw. It can differ from the sighted moon. */
export class IslamicChronology extends CalendarChronology {
  /** The only era, Anno Hegirae. */
  static readonly AH: number = 1;
  /** Leap years 2, 5, 7, 10, 13, 15, 18, 21, 24, 26 and 29. */
  static readonly LEAP_YEAR_15_BASED: LeapYearPatternType = "base15";
  /** Leap years 2, 5, 7, 10, 13, 16, 18, 21, 24, 26 and 29. The default, and `Intl`'s `islamic-civil`. */
  static readonly LEAP_YEAR_16_BASED: LeapYearPatternType = "civil";
  /** Leap years 2, 5, 8, 10, 13, 16, 19, 21, 24, 27 and 29. */
  static readonly LEAP_YEAR_INDIAN: LeapYearPatternType = "indian";
  /** Leap years 2, 5, 8, 11, 13, 16, 19, 21, 24, 27 and 30. */
  static readonly LEAP_YEAR_HABASH_AL_HASIB: LeapYearPatternType = "habash";

  /** The calendar in a zone, by default the default zone, with a pattern of leap years. */
  static getInstance(
    zone?: DateTimeZone | string | DefaultZone,
    leapYears: LeapYearPatternType = "civil",
  ): IslamicChronology {
    return variants(leapYears)(zoneOrDefault(zone, "calendarWithoutZone"));
  }

  /** The calendar in UTC. */
  static getInstanceUTC(): IslamicChronology {
    return variants("civil")(utcZone());
  }

  /** The pattern of leap years. */
  getLeapYearPatternType(): LeapYearPatternType {
    return this.$calendarKey!.split("-")[1] as LeapYearPatternType;
  }
}

/** Temporal's `islamic-tbla`. It has no class of its own, and comes with this one. */
const fromThursday = /* @__PURE__ */ lazy(() =>
  hostedCalendar({
    ...tabularRules(PHASES.civil, FRIDAY_EPOCH - 1),
    id: "islamic-tbla",
    name: "IslamicTblaChronology",
    eraList: [{ name: "BH" }, hostEra("islamic-tbla", 0, { year: 1, month: 1, day: 1 })],
  }),
);

const readKey: KeyReader = ([pattern], zone) => {
  if (pattern === "tbla") return fromThursday().getInstance(zone);
  return Object.hasOwn(PHASES, pattern) ? variants(pattern as LeapYearPatternType)(zone) : undefined;
};

const variants: (pattern: LeapYearPatternType) => InZone<IslamicChronology> = /* @__PURE__ */ registerCalendar(
  "islamic",
  readKey,
  /* @__PURE__ */ memoize(4, (pattern: LeapYearPatternType): InZone<IslamicChronology> => {
    const phase = PHASES[requireOneOf(pattern, Object.keys(PHASES) as LeapYearPatternType[])];
    const rules = tabularRules(phase, FRIDAY_EPOCH);
    return instancesOf(
      {
        key: `islamic-${pattern}`,
        name: "IslamicChronology[",

        dates: (): DateArithmetic => new RuledArithmetic(rules),
        assemble: (fields: ChronologyFields, dates: DateArithmetic): void =>
          assembleFromYearOne(fields, "IslamicChronology", dates),
      },
      (member: Member): IslamicChronology => new IslamicChronology(member),
    );
  }),
);
