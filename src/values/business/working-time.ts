// Walks a timetable in a zone, and so finds and counts open time between instants.
import type { Chronology } from "../../chrono/chronology.js";
import { epochDayOf } from "../../internal/civil.js";
import { illegal } from "../../internal/errors.js";
import { checkAmount, checkInstant, Millis } from "../../internal/integers.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { firstInstantShowing } from "../../zone/wall-clock.js";
import { type Interval, intervalOf } from "../index.js";
import { MOST_DAYS_OFF } from "./holidays.js";
import type { Timetable } from "./timetable.js";

/** A walk passes its days one by one, so it stops after about a thousand years. */
const MOST_DAYS = 366_000;

/** Is given each stretch in the order of the walk, and returns whether that was the last one it needs. */
type Visit = (start: number, end: number) => boolean;

export class WorkingTime {
  constructor(
    private readonly timetable: Timetable,
    private readonly zone: DateTimeZone,
  ) {}

  private instantOf(local: number): number {
    return Math.abs(local) > Millis.Max + Millis.Day ? local * Infinity : firstInstantShowing(this.zone, local);
  }

  private dayOf(instant: number): number {
    return Number.isFinite(instant) ? epochDayOf(instant + this.zone.$offsetAt(instant)) : instant;
  }

  /** Visits the open or the closed time from one instant towards another. Stretches may touch, as at midnight. */
  private walk(from: number, to: number, isOpen: boolean, visit: Visit): void {
    const { timetable } = this;
    const [direction, least, most] = to >= from ? [1, from, to] : [-1, to, from];
    // Where the clocks go back across midnight, an instant may belong to the day after the one that it shows.
    const [firstDay, lastDay] = [this.dayOf(least), this.dayOf(most) + 1];
    let [day, walked, fruitless] = [direction > 0 ? firstDay : lastDay, 0, 0];
    while (day >= firstDay && day <= lastDay && Number.isFinite(day)) {
      if (++walked > MOST_DAYS && (timetable.asks || !timetable.isUniform))
        illegal(`Working hours are counted over at most ${MOST_DAYS} days; ask about a shorter time`);
      if (timetable.asks && !Number.isFinite(to) && ++fruitless > MOST_DAYS_OFF)
        illegal(`The function for holidays leaves no ${isOpen ? "opening" : "closing"} in ${MOST_DAYS_OFF} days`);
      const farDay = timetable.lastDayAlike(day, direction);
      const bounds = isOpen ? timetable.boundsOn(day) : [0, ...timetable.boundsOn(day), Millis.Day];
      for (let step = 0; step < bounds.length; step += 2) {
        const index = direction > 0 ? step : bounds.length - 2 - step;
        if (bounds[index] === bounds[index + 1]) continue;
        const start = Math.max(least, this.instantOf(Math.min(day, farDay) * Millis.Day + bounds[index]));
        const end = Math.min(most, this.instantOf(Math.max(day, farDay) * Millis.Day + bounds[index + 1]));
        if (start >= end) continue;
        if (visit(start, end)) return;
        fruitless = 0;
      }
      day = farDay + direction;
    }
  }

  /** The first open or closed instant from this one on and before a limit, or else the limit. */
  private first(from: number, isOpen: boolean, limit: number = Infinity): number {
    let found = limit;
    this.walk(from, limit, isOpen, (start) => {
      found = start;
      return true;
    });
    return found;
  }

  contains(instant: number): boolean {
    return this.first(instant, true, instant + 1) === instant;
  }

  /** The next instant at which it opens or closes, or `Infinity`. */
  nextChange(instant: number, opens: boolean): number {
    return this.first(this.first(instant, !opens), opens);
  }

  add(instant: number, amount: number): number {
    let [left, due] = [Math.abs(amount), instant];
    if (left === 0) return instant;
    this.walk(instant, amount * Infinity, true, (start, end) => {
      due = amount > 0 ? start + left : end - left;
      left -= end - start;
      return left <= 0;
    });
    if (left > 0)
      illegal(
        `The hours have too little working time ${amount > 0 ? "after" : "before"} that instant; give the week some ranges`,
      );
    return checkInstant(due);
  }

  between(from: number, to: number): number {
    let total = 0;
    this.walk(from, to, true, (start, end) => {
      total += end - start;
      return false;
    });
    return checkAmount(to >= from ? total : 0 - total);
  }

  intervalsIn(from: number, to: number, chronology: Chronology): Interval[] {
    const intervals: Interval[] = [];
    this.walk(from, to, true, (start, end) => {
      intervals.push(intervalOf(start, end, chronology));
      return false;
    });
    return intervals;
  }
}
