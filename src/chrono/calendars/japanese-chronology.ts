import { epochDayOfDate } from "../../internal/civil.js";
import { GREGORIAN } from "../../intl/calendar-support.js";
import type { CalendarEra } from "../calendar-rules.js";
import type { DefinedCalendar } from "./define-calendar.js";
import { withGregorianMonths } from "./gregorian-months.js";
import { hostedCalendar, type HostedDefinition, hostEra } from "./host-calendar.js";

/** Japan took up the Gregorian calendar on 1873-01-01, in the sixth year of Meiji. */
const FIRST_GREGORIAN_DAY = -35_428;

function modernEra(year: number, month: number, day: number, firstYearOfEra?: number): CalendarEra {
  return { ...hostEra("japanese", epochDayOfDate(year, month, day)), start: { year, month, day }, firstYearOfEra };
}

const JAPANESE: HostedDefinition = /* @__PURE__ */ withGregorianMonths(0, {
  id: "japanese",
  name: "JapaneseChronology",
  eraList: [
    /* @__PURE__ */ hostEra(GREGORIAN, -800_000),
    /* @__PURE__ */ hostEra(GREGORIAN, 0, { year: 1, month: 1, day: 1 }),
    /* @__PURE__ */ modernEra(1873, 1, 1, 6),
    /* @__PURE__ */ modernEra(1912, 7, 30),
    /* @__PURE__ */ modernEra(1926, 12, 25),
    /* @__PURE__ */ modernEra(1989, 1, 8),
    /* @__PURE__ */ modernEra(2019, 5, 1),
  ],
  // Some hosts have hundreds of earlier eras.
  intlOptionsOn: (epochDay) => (epochDay < FIRST_GREGORIAN_DAY ? { calendar: "gregory" } : undefined),
});

/**
 * The Gregorian calendar with Japan's eras. `getYear` is the ISO year. The eras are BC (0), AD (1), and from 1873 Meiji (2),
 * Taishō (3), Shōwa (4), Heisei (5) and Reiwa (6).
 *
 * @example
 * new LocalDate(2019, 5, 9, JapaneseChronology.getInstanceUTC()).toString("GY年M月d日", "ja"); // "令和元年5月9日"
 */
export const JapaneseChronology: DefinedCalendar = /* @__PURE__ */ hostedCalendar(JAPANESE);
