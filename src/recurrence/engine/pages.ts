import { ArithmeticError, ISOChronology, LocalDate } from "../../index.js";
import type { RecurrenceRule } from "../rule.js";
import { calendarOfScale } from "../scales.js";
import { dayOf, greatestDivisor, indexesAt, Most, refuse, sortedSet, unlessRefused } from "../support.js";
import type { TimeLine } from "../time-line.js";
import { CalendarDays } from "./calendar-days.js";
import { ClockParts } from "./clock-parts.js";
import { DayParts } from "./day-parts.js";
import { DAYS_IN_CYCLE, IsoDays } from "./iso-days.js";
import { type Periods, periodsOf } from "./periods.js";

// A page holds the wall-clock times of one turn of a rule: from the start of a period that counts to that of the next.

export interface Page {
  /** The day on which its period starts, and the one after its last. */
  first: number;
  end: number;
  /** In order, each with at least one time. */
  days: number[];
  times: (readonly number[])[];
}

/** Days this near to the end of the range of `Date` have no whole year around them. */
export const LAST_DAY = 99_990_000;

/** Other calendars have no short cycle, but show every kind of year in this many Gregorian ones. */
const CYCLES_FOR_ALL_YEARS = 3;

export class Pages {
  private readonly periods: Periods;
  private readonly clock: ClockParts;
  readonly dayParts: DayParts;
  private readonly interval: number;
  /** So many empty pages in a row show that all are. */
  private readonly inCycle: number;
  private readonly isGregorian: boolean;
  private isBarren: boolean | undefined;

  constructor(
    private readonly rule: RecurrenceRule,
    line: TimeLine,
  ) {
    const startDay = dayOf(line.startLocal);
    const chronology = calendarOfScale(rule.rscale, line.start);
    this.isGregorian = chronology instanceof ISOChronology;
    const calendar = new (this.isGregorian ? IsoDays : CalendarDays)(chronology, startDay);
    const parts = new DayParts(rule, calendar, startDay);
    this.dayParts = parts;
    this.periods = periodsOf(rule, calendar, parts, startDay);
    this.clock = new ClockParts(rule, line.startLocal, line.start instanceof LocalDate);
    this.interval = this.clock.hasPeriod ? 1 : (rule.interval ?? 1);
    this.inCycle = this.pagesInCycle(parts);
  }

  private pagesInCycle({ isWeeklyPattern }: DayParts): number {
    const { periods, clock, interval } = this;
    // Each page has a day at least.
    if (clock.hasPeriod && isWeeklyPattern) return 7 * clock.daysInCycle;
    if (!this.isGregorian) return Infinity;
    if (clock.hasPeriod)
      return (periods.inCycle * clock.daysInCycle) / greatestDivisor(clock.daysInCycle, DAYS_IN_CYCLE);
    return periods.inCycle / greatestDivisor(periods.inCycle, interval);
  }

  indexOn(day: number): number {
    return Math.floor(this.periods.indexOn(day) / this.interval);
  }

  /** The nearest day beyond a page that may have a time. A long interval of days or hours leaps over whole pages. */
  dayBeyond({ first, end }: Page, direction: number): number {
    return this.clock.nearestDay(direction > 0 ? end : first - 1, direction);
  }

  /** The number of the page to turn to from one, for the day beyond it. */
  indexBeyond(index: number, day: number, direction: number): number {
    return this.clock.daysInCycle > 1 ? this.indexOn(day) : index + direction;
  }

  /** A day of the period that gives this one. That is the day itself, unless `skip` has moved it there from another. */
  dayOfSource(day: number): number {
    if (!this.rule.skip || this.clock.hasPeriod) return day;
    const index = this.indexOn(day);
    const before = index > 0 ? this.turnAt(index - 1) : undefined;
    return before?.days.includes(day) ? before.end - 1 : Math.min(day, this.turnAt(index)!.end - 1);
  }

  /** The wall-clock times that a period gives. `skip` may have moved some out of it. */
  private pageOfPeriod(index: number): Page {
    const { periods, clock, rule } = this;
    const stretch = periods.stretchAt(index);
    const page: Page = { first: stretch.first, end: stretch.first + stretch.length, days: [], times: [] };
    const days = periods.daysIn(stretch);
    if (rule.bySetPos && !clock.hasPeriod) {
      const times = clock.timesOn(stretch.first);
      for (const place of indexesAt(rule.bySetPos, days.length * times.length))
        addTimes(page, days[Math.floor(place / times.length)], [times[place % times.length]]);
    } else for (const day of days) addTimes(page, day, clock.timesOn(day));
    return page;
  }

  /** `undefined` past the end of the range of `Date`. */
  private turnAt(index: number): Page | undefined {
    try {
      const page = this.pageOfPeriod(index * this.interval);
      return page.first > LAST_DAY ? undefined : page;
    } catch (error) {
      if (error instanceof ArithmeticError) return undefined;
      throw error;
    }
  }

  at(index: number): Page | undefined {
    const own = this.turnAt(index);
    if (!own || !this.rule.skip || this.clock.hasPeriod) return own;
    // The next turn may lie beyond the calendar's table, and then has no bearing on this one.
    const after =
      this.rule.skip === "backward" || this.interval > 1 ? unlessRefused(() => this.turnAt(index + 1)) : undefined;
    const before = index > 0 ? this.turnAt(index - 1) : undefined;
    const page: Page = {
      ...own,
      end:
        after?.first ?? (this.interval > 1 ? Math.max(own.end, ...own.days.slice(-1).map((day) => day + 1)) : own.end),
      days: [],
      times: [],
    };
    const all = [before, own, after].flatMap(
      (turn) => turn?.days.map((day, place) => ({ day, times: turn.times[place] })) ?? [],
    );
    for (const { day, times } of all.sort((a, b) => a.day - b.day))
      if (day >= page.first && day < page.end) addTimes(page, day, times);
    return page;
  }

  /** Whether a search may stop after so many empty pages in a row. Throws if it has gone on too long to tell. */
  showsNone(emptyPages: number): boolean {
    if (emptyPages > this.inCycle || (emptyPages > MANY_PAGES && this.hasNoneInAnyPeriod())) return true;
    if (emptyPages > Most.EmptyPeriods)
      refuse(`The rule has no date in ${Most.EmptyPeriods} periods in a row; give it an UNTIL, or ask with between`);
    return false;
  }

  /** Whatever the interval. */
  private hasNoneInAnyPeriod(): boolean {
    const { periods, clock } = this;
    const hasDays = (index: number): boolean =>
      (clock.hasPeriod ? periods.daysIn(periods.stretchAt(index)) : this.pageOfPeriod(index).days).length > 0;
    if (this.isBarren === undefined) {
      const count = periods.inCycle * (this.isGregorian ? 1 : CYCLES_FOR_ALL_YEARS);
      let index = 0;
      // Where a calendar's table ends, nothing shows that the rule has no date.
      while (index < count && unlessRefused(() => hasDays(index)) === false) index++;
      this.isBarren = index === count || !clock.hasTimeOnSomeDay();
    }
    return this.isBarren;
  }
}

/** After so many empty pages, it is worth asking whether any has a day. */
const MANY_PAGES = 100;

/** Days must come in order. */
function addTimes({ days, times: lists }: Page, day: number, times: readonly number[]): void {
  if (times.length === 0) return;
  if (days.at(-1) === day) lists.push(sortedSet([...lists.pop()!, ...times]));
  else {
    days.push(day);
    lists.push(times);
  }
}
