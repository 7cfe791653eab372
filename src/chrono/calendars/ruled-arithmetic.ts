import { type MonthTable, numberInCode, ordinaryCode } from "../../field/month-codes.js";
import { LAST_DAY } from "../../internal/integers.js";
import type { CalendarDate, CalendarRules } from "../calendar-rules.js";
import { DateArithmetic } from "../date-arithmetic.js";
import { isSupportedYear, type YearLayout, yearLayoutsOf } from "./year-layouts.js";

/** Temporal seeks the year for a month and a day from 31 December 1972 backwards, and then forwards. */
const REFERENCE_DAY = 1095;
const MOST_SAMPLE_YEARS = 400;

function epochDayBy(rules: CalendarRules, { year, month, day }: CalendarDate): number {
  let epochDay = rules.firstDayOfYear(year) + day - 1;
  for (let earlier = 1; earlier < month; earlier++) epochDay += rules.daysInMonth(year, earlier);
  return epochDay;
}

function monthAround({ starts, end }: YearLayout, epochDay: number): number {
  let month = (((epochDay - starts[0]) * (starts.length - 1)) / (end - starts[0]) + 1) | 0;
  while (epochDay < starts[month - 1]) month--;
  while (epochDay >= starts[month]) month++;
  return month;
}

function dayAtMost({ starts }: YearLayout, month: number, dayOfMonth: number): number {
  return Math.min(starts[month - 1] + dayOfMonth, starts[month]) - 1;
}

/** Works out dates from the starts of a calendar's years and the lengths of its months. */
export class RuledArithmetic extends DateArithmetic implements MonthTable {
  declare readonly rules: CalendarRules;
  override readonly monthTable: MonthTable = this;
  readonly lastYear: number;
  readonly shortestYear: number;
  /** Where the year 0 would start if all years had the average length. */
  private readonly yearZero: number;
  /** On average. */
  private readonly yearsPerMonth: number;
  private readonly layoutOf: (year: number) => YearLayout;
  private readonly samples: readonly number[];

  /** By default the plain part starts with the year 2, so that no week of it reaches before the year 1. */
  constructor(rules: CalendarRules, minDaysInFirstWeek?: number, plainFrom?: number) {
    const { first, last } = rules.supportedDates ?? {};
    super(
      rules,
      minDaysInFirstWeek,
      plainFrom ?? (first ? epochDayBy(rules, first) : rules.firstDayOfYear(2)),
      last && epochDayBy(rules, last),
    );
    const knownYear = first?.year ?? 0;
    this.yearZero = rules.firstDayOfYear(knownYear) - knownYear * rules.averageDaysInYear;
    const { averageDaysInMonth, averageDaysInYear, monthsInYear } = rules;
    this.yearsPerMonth =
      this.hasLeapMonths && averageDaysInMonth ? averageDaysInMonth / averageDaysInYear : 1 / monthsInYear;
    this.layoutOf = yearLayoutsOf(rules, first?.year ?? Math.floor(-this.yearZero / rules.averageDaysInYear));
    this.lastYear = last?.year ?? this.yearOfDay(LAST_DAY);
    this.samples = this.chooseSampleYears();
    this.shortestYear = Math.min(...this.samples.map((year) => this.daysInYear(year)));
  }

  private estimatedYearOf(epochDay: number): number {
    return Math.floor((epochDay - this.yearZero) / this.rules.averageDaysInYear);
  }

  protected override estimatedStartOf(year: number): number {
    return this.yearZero + year * this.rules.averageDaysInYear;
  }

  /** Without a layout, for which all the months on the way would be counted. */
  private yearOfDay(epochDay: number): number {
    let year = this.estimatedYearOf(epochDay);
    while (this.rules.firstDayOfYear(year) > epochDay) year--;
    while (this.rules.firstDayOfYear(year + 1) <= epochDay) year++;
    return year;
  }

  override sampleYears(): readonly number[] {
    return this.samples;
  }

  private chooseSampleYears(): readonly number[] {
    const { supportedDates } = this.rules;
    if (!supportedDates && !this.hasLeapMonths) return super.sampleYears();
    const { year } = this.dateOf(Math.max(this.plainFrom, Math.min(this.plainTo, REFERENCE_DAY)));
    const steps = Array.from({ length: MOST_SAMPLE_YEARS }, (_, index) => index);
    const years = [...steps.map((step) => year - step), ...steps.map((step) => year + 1 + step)];
    return years.filter((each) => isSupportedYear(this.rules, each)).slice(0, MOST_SAMPLE_YEARS);
  }

  /** The estimate is mostly right, and never far off. */
  private layoutAround(epochDay: number): YearLayout {
    let layout = this.layoutOf(this.estimatedYearOf(epochDay));
    while (epochDay < layout.starts[0]) layout = this.layoutOf(layout.year - 1);
    while (epochDay >= layout.end) layout = this.layoutOf(layout.year + 1);
    return layout;
  }

  dateOf(epochDay: number): CalendarDate {
    const layout = this.layoutAround(epochDay);
    const month = monthAround(layout, epochDay);
    return { year: layout.year, month, day: epochDay - layout.starts[month - 1] + 1 };
  }

  dayOf(year: number, month: number, dayOfMonth: number): number {
    return this.layoutOf(year).starts[month - 1] + dayOfMonth - 1;
  }

  daysInMonth(year: number, month: number): number {
    const { starts } = this.layoutOf(year);
    return starts[month] - starts[month - 1];
  }

  daysInYear(year: number): number {
    const { starts, end } = this.layoutOf(year);
    return end - starts[0];
  }

  override monthsIn(year: number): number {
    return this.codesOf(year).length;
  }

  override monthsBefore(year: number): number {
    return this.layoutOf(year).monthsBefore;
  }

  override isLeapYear(year: number): boolean {
    return this.hasLeapMonths ? this.monthsIn(year) > this.monthsInYear : super.isLeapYear(year);
  }

  codesOf(year: number): readonly string[] {
    return this.layoutOf(year).codes;
  }

  placeOf(year: number, code: string): number {
    const codes = this.codesOf(year);
    if (codes.includes(code)) return codes.indexOf(code) + 1;
    const number = numberInCode(code) + Number(this.rules.leapMonthFallback === "next");
    return codes.indexOf(ordinaryCode(Math.max(1, Math.min(this.monthsInYear, number)))) + 1;
  }

  addMonths(day: number, months: number): number {
    const from = this.layoutAround(day);
    const month = monthAround(from, day);
    const count = from.monthsBefore + month - 1 + months;
    const year = from.year + Math.floor((month - 1 + months) * this.yearsPerMonth);
    this.checkYear(year);
    let to = this.layoutOf(year);
    while (count < to.monthsBefore) to = this.layoutOf(to.year - 1);
    while (count >= to.monthsBefore + to.codes.length) to = this.layoutOf(to.year + 1);
    return dayAtMost(to, count - to.monthsBefore + 1, day - from.starts[month - 1] + 1);
  }

  override addYears(day: number, years: number): number {
    const from = this.layoutAround(day);
    const [month, year] = [monthAround(from, day), from.year + years];
    this.checkYear(year);
    const place = this.hasLeapMonths ? this.placeOf(year, from.codes[month - 1]) : month;
    return dayAtMost(this.layoutOf(year), place, day - from.starts[month - 1] + 1);
  }

  override yearsBetween(from: number, to: number, fallsShort: boolean): number {
    const years = this.dateOf(to).year - this.dateOf(from).year;
    return this.addYears(from, years) + Number(fallsShort) > to ? years - 1 : years;
  }
}
