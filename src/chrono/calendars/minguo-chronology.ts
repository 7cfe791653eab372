import type { DefinedCalendar } from "./define-calendar.js";
import { withGregorianMonths } from "./gregorian-months.js";
import { hostedCalendar, hostEra } from "./host-calendar.js";

/**
 * The calendar of Taiwan: the Gregorian one, with 1912 as its year 1.
 *
 * @example
 * new LocalDate(113, 3, 20, MinguoChronology.getInstanceUTC()).toJSON(); // "2024-03-20"
 */
export const MinguoChronology: DefinedCalendar = /* @__PURE__ */ hostedCalendar(
  /* @__PURE__ */ withGregorianMonths(1911, {
    id: "roc",
    name: "MinguoChronology",
    eraList: [
      /* @__PURE__ */ hostEra("roc", -30_000),
      /* @__PURE__ */ hostEra("roc", 0, { year: 1, month: 1, day: 1 }),
    ],
  }),
);
