// What is open on each day of the wall clock. Days count from 1970.
import { isoUtc } from "../../chrono/iso-chronology.js";
import { dayOfWeekOf } from "../../internal/civil.js";
import { compareNumbers, firstWhere, Millis } from "../../internal/integers.js";
import type { TimeRange } from "../index.js";
import { askIsHoliday, epochDayOfDateOrText, type KeptHolidays } from "./holidays.js";

/** When a day opens and closes in turn, in milliseconds since its midnight. Stretches neither touch nor overlap. */
export type Bounds = readonly number[];

type DayShifts = readonly TimeRange[];
const NO_SHIFTS: DayShifts = [];

/** A day has its own shifts up to midnight, and what is left of those of the day before. */
function boundsOf(before: DayShifts, own: DayShifts): Bounds {
  const bounds: number[] = [];
  function add(start: number, end: number): void {
    if (start <= bounds[bounds.length - 1]) bounds.push(Math.max(bounds.pop()!, end));
    else if (end > start) bounds.push(start, end);
  }
  for (const { startOfRange, lengthOfRange } of before) add(0, startOfRange + lengthOfRange - Millis.Day);
  for (const { startOfRange, lengthOfRange } of own)
    add(startOfRange, Math.min(startOfRange + lengthOfRange, Millis.Day));
  return bounds;
}

export class Timetable {
  /** Whether a function has a say, so that nothing is known of a day until it is asked. */
  readonly asks: boolean;
  /** Whether the usual week is never or always open. */
  readonly isUniform: boolean;
  private readonly usual: readonly Bounds[];
  private readonly special: Map<number, DayShifts> = new Map();
  /** The special days and those after them, in order. */
  private readonly unusualDays: readonly number[];
  private readonly passesMidnight: boolean;

  constructor(
    private readonly week: readonly DayShifts[],
    private readonly holidays: KeptHolidays,
    dates: Readonly<Record<string, DayShifts>>,
  ) {
    this.usual = week.map((own, weekday) => boundsOf(week[(weekday + 6) % 7], own));
    this.asks = typeof holidays === "function" && week.some((shifts) => shifts.length > 0);
    this.isUniform = ["", `0,${Millis.Day}`].some((text) => this.usual.every((bounds) => bounds.join() === text));
    if (typeof holidays !== "function")
      for (const date of holidays) this.special.set(epochDayOfDateOrText(date), NO_SHIFTS);
    for (const [date, shifts] of Object.entries(dates)) this.special.set(epochDayOfDateOrText(date), shifts);
    this.unusualDays = [...this.special.keys()].flatMap((day) => [day, day + 1]).sort(compareNumbers);
    this.passesMidnight = [...week, ...this.special.values()]
      .flat()
      .some((shift) => shift.startOfRange + shift.lengthOfRange > Millis.Day);
  }

  private shiftsOn(day: number): DayShifts {
    const { holidays } = this;
    const usual = this.week[dayOfWeekOf(day) - 1];
    return (
      this.special.get(day) ??
      (typeof holidays === "function" && usual.length > 0 && askIsHoliday(holidays, day, isoUtc()) ? NO_SHIFTS : usual)
    );
  }

  boundsOn(day: number): Bounds {
    const weekday = dayOfWeekOf(day) - 1;
    const usualBefore = this.week[(weekday + 6) % 7];
    const before = this.passesMidnight ? this.shiftsOn(day - 1) : usualBefore;
    const own = this.shiftsOn(day);
    return before === usualBefore && own === this.week[weekday] ? this.usual[weekday] : boundsOf(before, own);
  }

  /** The farthest day in a direction up to which all are wholly open or wholly closed like this one. It may be infinite. */
  lastDayAlike(day: number, direction: number): number {
    if (!this.isUniform || this.asks) return day;
    const days = this.unusualDays;
    const next = firstWhere(0, days.length, (index) => days[index] >= day);
    if (days[next] === day) return day;
    return direction > 0 ? (days[next] ?? Infinity) - 1 : (days[next - 1] ?? -Infinity) + 1;
  }
}
