/**
 * Recurring dates, by the rules of iCalendar (RFC 5545 and RFC 7529).
 *
 * @module kalends/recurrence
 */
export { type Moment, type ParseRecurrenceOptions, Recurrence } from "./recurrence.js";
export type { Frequency, NumberedWeekday, Occurrence, RecurrenceRule } from "./rule.js";
export type { CalendarEvent, EventProperty } from "./events/calendar-event.js";
export {
  type EventFailure,
  type EventOccurrence,
  readEvents,
  type ReadEventsOptions,
  type ReadEventsResult,
} from "./events/read-events.js";
export { vtimezoneOf } from "./zones/vtimezone.js";
