import type { Chronology } from "../../chrono/chronology.js";
import { isSameCalendar } from "../../chrono/iso-chronology.js";
import { illegal } from "../../internal/errors.js";
import { AbstractPartial, LocalDate, LocalDateTime, LocalTime, MonthDay, YearMonth } from "../index.js";
import { isTemporal, type TemporalValue } from "./temporal.js";

/** Our value for a plain Temporal one, in a calendar. Anything else is given back as it is. */
export function withoutTemporal<T>(value: T | TemporalValue, calendar: Chronology): T {
  if (value instanceof AbstractPartial) return value as T;
  const source = value as TemporalValue;
  if (isTemporal(value, "PlainDate")) return new LocalDate(source).withChronology(calendar) as T;
  if (isTemporal(value, "PlainDateTime")) return new LocalDateTime(source).withChronology(calendar) as T;
  if (isTemporal(value, "PlainTime")) return new LocalTime(source) as T;
  if (!isTemporal(value, "PlainYearMonth") && !isTemporal(value, "PlainMonthDay")) return value as T;
  // The months of two calendars have no order.
  const partial = isTemporal(value, "PlainYearMonth") ? new YearMonth(source) : new MonthDay(source);
  return isSameCalendar(partial.getChronology(), calendar)
    ? (partial as T)
    : illegal(`${source} is not in the calendar ${calendar}`);
}
