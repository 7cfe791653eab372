import type { NumberedWeekday, RecurrenceRule } from "../rule.js";
import { indexesAt, indexFrom, sortedSet, weekdayOf } from "../support.js";
import { type CalendarDays, isNumbered, monthNumberOf, numberIn, type Stretch } from "./calendar-days.js";

// The parts of a rule that choose days. In a year or a month, one of them gives the days, and the others limit those.

export class DayParts {
  private readonly months: readonly number[] | undefined;
  private readonly monthDays: readonly number[] | undefined;
  /** A bit for each weekday that fits whatever its number, or for all if the rule names none. */
  private readonly weekdays: number;
  private readonly numberedWeekdays: readonly NumberedWeekday[];
  /** Whether nothing but the weekday counts. */
  readonly isWeeklyPattern: boolean;

  /** What the rule leaves open is as on the day of the start. */
  constructor(
    private readonly rule: RecurrenceRule,
    private readonly calendar: CalendarDays,
    startDay: number,
  ) {
    const { frequency, byMonth, byMonthDay, byYearDay, byWeekNo } = rule;
    const namesNoDay = !(rule.byDay ?? byMonthDay ?? byYearDay);
    const takesWeekday = namesNoDay && (frequency === "weekly" || !!byWeekNo);
    const takesMonthDay = namesNoDay && !byWeekNo && (frequency === "monthly" || frequency === "yearly");
    const byDay = takesWeekday ? [weekdayOf(startDay)] : (rule.byDay ?? [1, 2, 3, 4, 5, 6, 7]);
    this.months =
      byMonth?.map(monthNumberOf) ??
      (takesMonthDay && frequency === "yearly" ? [calendar.monthNumberOn(startDay)] : undefined);
    this.monthDays = takesMonthDay ? [numberIn(calendar.monthAround(startDay), startDay)] : byMonthDay;
    this.weekdays = byDay.reduce<number>((bits, each) => (typeof each === "number" ? bits | (1 << each) : bits), 0);
    this.numberedWeekdays = byDay.filter((each) => typeof each === "object");
    this.isWeeklyPattern =
      !(this.months ?? this.monthDays ?? byYearDay ?? byWeekNo) && this.numberedWeekdays.length === 0;
  }

  /** The months and days of the month, written out, also where they come from the start. */
  writtenOut(): Pick<RecurrenceRule, "byMonth" | "byMonthDay"> {
    const byMonth = this.months?.map((month) => (Number.isInteger(month) ? month : (`${Math.floor(month)}L` as const)));
    return { byMonth, byMonthDay: this.monthDays };
  }

  private fitsWeekday(day: number): boolean {
    const weekday = weekdayOf(day);
    if (this.weekdays & (1 << weekday)) return true;
    for (const numbered of this.numberedWeekdays) {
      if (numbered.day !== weekday) continue;
      const { first, length } =
        this.rule.frequency === "yearly" && !this.months
          ? this.calendar.yearAround(day)
          : this.calendar.monthAround(day);
      if (numbered.nth === Math.floor((day - first) / 7) + 1 || numbered.nth === Math.floor((day - first - length) / 7))
        return true;
    }
    return false;
  }

  private fitsMonth(day: number): boolean {
    return !this.months || this.months.includes(this.calendar.monthNumberOn(day));
  }

  private fitsMonthDay(day: number): boolean {
    return !this.monthDays || isNumbered(this.monthDays, this.calendar.monthAround(day), day);
  }

  private fitsYearDay(day: number): boolean {
    return !this.rule.byYearDay || isNumbered(this.rule.byYearDay, this.calendar.yearAround(day), day);
  }

  private fitsAll(day: number): boolean {
    return this.fitsWeekday(day) && this.fitsMonth(day) && this.fitsMonthDay(day) && this.fitsYearDay(day);
  }

  /** The days with these numbers. `skip` moves one that the stretch lacks to the nearest day before or after its place. */
  private numberedDays(wanted: readonly number[], { first, length, numbers }: Stretch): number[] {
    const { skip } = this.rule;
    const days: number[] = [];
    for (const number of wanted) {
      const fromStart = numbers ? indexFrom(numbers, number) : number - 1;
      const place = number < 0 ? length + number : fromStart;
      if (place >= 0 && place < length && (number < 0 || !numbers || numbers[place] === number))
        days.push(first + place);
      else if (skip) days.push(first + Math.max(0, Math.min(place, length)) - Number(skip === "backward"));
    }
    return days.length > 1 ? sortedSet(days) : days;
  }

  private everyDay({ first, length }: Stretch, fits: (day: number) => boolean): number[] {
    const days: number[] = [];
    for (let day = first; day < first + length; day++) if (fits(day)) days.push(day);
    return days;
  }

  private daysGivenIn(month: Stretch): number[] {
    if (!this.monthDays) return this.everyDay(month, (day) => this.fitsWeekday(day));
    return this.numberedDays(this.monthDays, month).filter((day) => this.fitsWeekday(day));
  }

  /** `skip` takes the month before or after a leap month that the year lacks. */
  private monthsGivenIn(year: Stretch): Stretch[] {
    const { calendar, rule, months } = this;
    if (!months) return calendar.monthsOf(year);
    const count = calendar.monthsInYear(year.first);
    const monthAt = (place: number): Stretch => calendar.monthAfter(year.first, place - 1);
    return months.flatMap((number) => {
      // Each leap month before it puts a month one place later.
      for (let place = Math.max(1, Math.ceil(number)); place <= count + 1; place++) {
        const found = place > count ? Infinity : calendar.monthNumberOn(monthAt(place).first);
        if (found === number) return monthAt(place);
        if (found > number)
          return rule.skip && !Number.isInteger(number) ? monthAt(rule.skip === "forward" ? place : place - 1) : [];
      }
      return [];
    });
  }

  inYear(year: Stretch): number[] {
    const { byYearDay } = this.rule;
    if (!byYearDay) return sortedSet(this.monthsGivenIn(year).flatMap((month) => this.daysGivenIn(month)));
    return this.numberedDays(byYearDay, year).filter(
      (day) => this.fitsWeekday(day) && this.fitsMonth(day) && this.fitsMonthDay(day),
    );
  }

  inWeeksOfYear(weeks: Stretch): number[] {
    const count = weeks.length / 7;
    return indexesAt(this.rule.byWeekNo!, count).flatMap((index) => this.inWeek(weeks.first + 7 * index));
  }

  inMonth(month: Stretch): number[] {
    return this.fitsMonth(month.first) ? this.daysGivenIn(month) : [];
  }

  inWeek(first: number): number[] {
    return this.everyDay({ first, length: 7 }, (day) => this.fitsAll(day));
  }

  /** For a daily or a smaller frequency, where every part only limits. */
  allowedIn(month: Stretch): number[] {
    if (!this.fitsMonth(month.first)) return [];
    return this.everyDay(month, (day) => this.fitsMonthDay(day) && this.fitsWeekday(day) && this.fitsYearDay(day));
  }
}
