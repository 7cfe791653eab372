import type { DefinedCalendar } from "./define-calendar.js";
import { hostedCalendar, type HostedDefinition } from "./host-calendar.js";
import { lunarDefinition } from "./lunar-table.js";
import { DANGI_TABLE } from "./lunar-tables.js";

export const DANGI: HostedDefinition = /* @__PURE__ */ lunarDefinition(
  { id: "dangi", name: "DangiChronology" },
  DANGI_TABLE,
);

/**
 * The Korean lunisolar calendar, for the ISO years 1900 to 2100. It is the Chinese one, reckoned for Seoul.
 *
 * @example
 * new LocalDate(2027, 1, 1, DangiChronology.getInstanceUTC()).toJSON(); // "2027-02-07"
 */
export const DangiChronology: DefinedCalendar = /* @__PURE__ */ hostedCalendar(DANGI);
