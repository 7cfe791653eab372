import type { RecurrenceRule } from "../rule.js";
import { type CalendarDays, startOfWeek, type Stretch } from "./calendar-days.js";
import type { DayParts } from "./day-parts.js";
import { DAYS_IN_CYCLE, MONTHS_IN_CYCLE } from "./iso-days.js";

// The periods in which a rule's days are worked out, numbered from that of the start. Any one is found without the others.

export interface Periods {
  /** The number of the period that holds a day. */
  indexOn(day: number): number;
  stretchAt(index: number): Stretch;
  daysIn(stretch: Stretch): number[];
  /** How many of them the Gregorian calendar has before it repeats. */
  inCycle: number;
}

function years(calendar: CalendarDays, parts: DayParts, startDay: number): Periods {
  const { first } = calendar.yearAround(startDay);
  return {
    indexOn: (day) => calendar.yearsBetween(first, day),
    stretchAt: (index) => calendar.yearAfter(first, index),
    daysIn: (year) => parts.inYear(year),
    inCycle: 400,
  };
}

/** A week belongs to the year of its fourth day. */
function yearsOfWeeks(calendar: CalendarDays, parts: DayParts, startDay: number, weekStart: number): Periods {
  const plain = years(calendar, parts, startOfWeek(startDay, weekStart) + 3);
  return {
    ...plain,
    indexOn: (day) => plain.indexOn(startOfWeek(day, weekStart) + 3),
    stretchAt: (index) => calendar.weeksOf(plain.stretchAt(index), weekStart),
    daysIn: (weeks) => parts.inWeeksOfYear(weeks),
  };
}

function months(calendar: CalendarDays, startDay: number, daysIn: Periods["daysIn"]): Periods {
  const { first } = calendar.monthAround(startDay);
  return {
    indexOn: (day) => calendar.monthsBetween(first, day),
    stretchAt: (index) => calendar.monthAfter(first, index),
    daysIn,
    inCycle: MONTHS_IN_CYCLE,
  };
}

function weeks(parts: DayParts, startDay: number, weekStart: number): Periods {
  const first = startOfWeek(startDay, weekStart);
  return {
    indexOn: (day) => Math.floor((day - first) / 7),
    stretchAt: (index) => ({ first: first + 7 * index, length: 7 }),
    daysIn: (week) => parts.inWeek(week.first),
    inCycle: DAYS_IN_CYCLE / 7,
  };
}

/** A daily or a smaller frequency is worked out a month at a time. */
export function periodsOf(rule: RecurrenceRule, calendar: CalendarDays, parts: DayParts, startDay: number): Periods {
  const { frequency, byWeekNo, weekStart = 1 } = rule;
  if (frequency === "yearly")
    return byWeekNo ? yearsOfWeeks(calendar, parts, startDay, weekStart) : years(calendar, parts, startDay);
  if (frequency === "weekly") return weeks(parts, startDay, weekStart);
  return months(calendar, startDay, (month) =>
    frequency === "monthly" ? parts.inMonth(month) : parts.allowedIn(month),
  );
}
