import type { DefinedCalendar } from "./define-calendar.js";
import { withGregorianMonths } from "./gregorian-months.js";
import { eraNameOn, hostedCalendar } from "./host-calendar.js";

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
      { name: /* @__PURE__ */ eraNameOn("roc", -30_000) },
      { name: /* @__PURE__ */ eraNameOn("roc", 0), start: { year: 1, month: 1, day: 1 } },
    ],
  }),
);
