import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { CalendarChronology, type Member } from "../calendar-chronology.js";
import { type KeyReader, registerCalendar } from "../calendar-keys.js";
import { alexandrianRules, alexandrianVariants } from "./coptic-chronology.js";
import { minDaysOfKey } from "./day-calendar.js";
import { hostedCalendar, hostEra } from "./host-calendar.js";

const FIRST_DAY = -716_367;

/** Twelve months of 30 days and one of 5 or 6, from 29 August 8 (Julian). Earlier dates throw. */
export class EthiopicChronology extends CalendarChronology {
  /** The only era, the Ethiopian Era. */
  static readonly EE: number = 1;

  /** The calendar in a zone, by default the default zone. The first week of a year holds at least 1 to 7 of its days. */
  static getInstance(zone?: DateTimeZone | string | DefaultZone, minDaysInFirstWeek: number = 4): EthiopicChronology {
    return variants(minDaysInFirstWeek)(zoneOrDefault(zone, "calendarWithoutZone"));
  }

  /** The calendar in UTC. */
  static getInstanceUTC(): EthiopicChronology {
    return variants(4)(utcZone());
  }
}

const readKey: KeyReader = (words: string[], zone: DateTimeZone): EthiopicChronology =>
  variants(minDaysOfKey(words))(zone);

/** Temporal's `ethioaa` counts 5,500 years more. It has no class of its own, and comes with this one. */
function withAmeteAlem<T>(instances: T): T {
  hostedCalendar({
    ...alexandrianRules("AA", FIRST_DAY - 5500 * 365.25),
    id: "ethioaa",
    name: "EthiopicAmeteAlemChronology",
    eraList: [hostEra("ethioaa", 0)],
  });
  return instances;
}

const variants = /* @__PURE__ */ registerCalendar(
  "ethiopic",
  readKey,
  /* @__PURE__ */ withAmeteAlem(
    /* @__PURE__ */ alexandrianVariants(
      "ethiopic",
      "EthiopicChronology",
      "EE",
      FIRST_DAY,
      (member: Member): EthiopicChronology => new EthiopicChronology(member),
    ),
  ),
);
