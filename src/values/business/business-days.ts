// Counts and finds business days, as days since 1970.
import { dayOfWeekOf } from "../../internal/civil.js";
import { illegal } from "../../internal/errors.js";
import { firstWhere, floorMod, LAST_DAY, outOfRange } from "../../internal/integers.js";
import { MOST_DAYS_OFF } from "./holidays.js";

export interface BusinessDays {
  includes(day: number): boolean;
  /** How many lie from `start` up to, but not including, a later `end`. */
  count(start: number, end: number): number;
  /** The `amount`th after a day or, if that is negative, before it. */
  add(day: number, amount: number): number;
}

/** Works by counting the business days before a day, so the cost does not grow with the distance. */
export function listedBusinessDays(weekend: readonly number[], holidays: readonly number[]): BusinessDays {
  const isWorkday = (day: number): boolean => !weekend.includes(dayOfWeekOf(day));
  const daysOff = [...new Set(holidays)].filter(isWorkday).sort((a: number, b: number): number => a - b);
  // The workdays among the first 0 to 7 days of 1970.
  const inFirstDays = [0];
  for (let day = 0; day < 7; day++) inFirstDays.push(inFirstDays[day] + Number(isWorkday(day)));

  const before = (day: number): number =>
    Math.floor(day / 7) * inFirstDays[7] +
    inFirstDays[floorMod(day, 7)] -
    firstWhere(0, daysOff.length, (index: number): boolean => daysOff[index] >= day);
  return {
    includes: (day: number): boolean => before(day + 1) > before(day),
    count: (start: number, end: number): number => before(end) - before(start),
    add(day: number, amount: number): number {
      const rank = amount > 0 ? before(day + 1) + amount : before(day) + amount + 1;
      const reach = Math.min(7 * (Math.abs(amount) + daysOff.length + 1), 4 * LAST_DAY);
      return firstWhere(day - reach, day + reach, (candidate: number): boolean => before(candidate + 1) >= rank);
    },
  };
}

/** Has to ask about each day in turn. */
export function askedBusinessDays(weekend: readonly number[], isHoliday: (day: number) => boolean): BusinessDays {
  const includes = (day: number): boolean => !weekend.includes(dayOfWeekOf(day)) && !isHoliday(day);
  function neighbourOf(day: number, direction: number): number {
    for (let distance = 1; distance <= MOST_DAYS_OFF; distance++)
      if (includes(day + distance * direction)) return day + distance * direction;
    return illegal(`The function for holidays leaves no business day in ${MOST_DAYS_OFF} days`);
  }
  return {
    includes,
    count(start: number, end: number): number {
      let count = 0;
      for (let day = start; day < end; day++) count += Number(includes(day));
      return count;
    },
    add(day: number, amount: number): number {
      if (Math.abs(day + amount) > LAST_DAY) outOfRange();
      for (let left = Math.abs(amount); left > 0; left--) day = neighbourOf(day, Math.sign(amount));
      return day;
    },
  };
}
