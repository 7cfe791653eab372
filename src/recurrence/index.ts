/**
 * Recurring dates, by the rules of iCalendar (RFC 5545 and RFC 7529).
 *
 * @module kalends/recurrence
 */
export { type Moment, type ParseRecurrenceOptions, Recurrence } from "./recurrence.js";
export type { Frequency, NumberedWeekday, Occurrence, RecurrenceRule } from "./rule.js";
