import type { DefinedCalendar } from "./define-calendar.js";
import { hostedCalendar, type HostedDefinition } from "./host-calendar.js";
import { lunarDefinition } from "./lunar-table.js";
import { CHINESE_TABLE } from "./lunar-tables.js";

export const CHINESE: HostedDefinition = /* @__PURE__ */ lunarDefinition(
  { id: "chinese", name: "ChineseChronology" },
  CHINESE_TABLE,
);

/**
 * The Chinese lunisolar calendar, for the ISO years 1900 to 2100. A year has the number of the ISO year in which it starts.
 *
 * @example
 * new LocalDate(2027, 1, 1, ChineseChronology.getInstanceUTC()).toJSON(); // "2027-02-06"
 */
export const ChineseChronology: DefinedCalendar = /* @__PURE__ */ hostedCalendar(CHINESE);
