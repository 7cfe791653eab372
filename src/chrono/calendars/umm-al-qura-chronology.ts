import type { DefinedCalendar } from "./define-calendar.js";
import { hostedCalendar, type HostedDefinition, hostEra } from "./host-calendar.js";
import { lunarDefinition } from "./lunar-table.js";
import { UMM_AL_QURA_TABLE } from "./lunar-tables.js";

export const UMM_AL_QURA: HostedDefinition = /* @__PURE__ */ lunarDefinition(
  {
    id: "islamic-umalqura",
    name: "UmmAlQuraChronology",
    eraList: [/* @__PURE__ */ hostEra("islamic-umalqura", 0)],
  },
  UMM_AL_QURA_TABLE,
);

/**
 * The official calendar of Saudi Arabia, for the years 1300 to 1600 AH.
 *
 * @example
 * new LocalDate(1445, 9, 1, UmmAlQuraChronology.getInstanceUTC()).toJSON(); // "2024-03-11"
 */
export const UmmAlQuraChronology: DefinedCalendar = /* @__PURE__ */ hostedCalendar(UMM_AL_QURA);
