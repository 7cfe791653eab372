// The options that vouch for a shape, to try as remedies.
import { DateRange, LocalDate, LocalTime, MonthDay, YearMonth } from "../../values/index.js";
import type { Remedies } from "../fields/refusal.js";
import type { Voucher } from "../grammar/production.js";
import type { Reading } from "../grammar/reading.js";
import { ORDERS } from "./rows.js";

/** For each option that can vouch for a shape, the values to try. */
export const VOUCHER_OPTIONS: Readonly<Record<Voucher, (reading?: Reading) => Remedies>> = {
  as: () => [LocalDate, YearMonth, MonthDay, LocalTime, DateRange].map((as) => ({ as })),
  order: () => ORDERS.map((order) => ({ order })),
  locale: (reading) => [...(reading?.languages ?? []), "de"].map((locale) => ({ locale })),
  numbers: () => [{ numbers: "epoch" }],
  // The other options say more, and need no assumption.
  holdsDates: () => [],
};
