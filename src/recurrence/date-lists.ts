// The lists of added and of excluded dates: in order, once each, and with the whole days last.
import { LocalDate } from "../index.js";
import type { Occurrence } from "./rule.js";
import { Most, refuse } from "./support.js";
import { millisOf } from "./time-line.js";

function compare(a: Occurrence, b: Occurrence): number {
  return Number(a instanceof LocalDate) - Number(b instanceof LocalDate) || millisOf(a) - millisOf(b);
}

/** Compares only where the new dates go, so that adding them one by one stays quick. */
export function listWith<T extends Occurrence>(list: readonly T[], dates: T[]): readonly T[] {
  if (dates.length === 0) return Object.freeze(list);
  const all = [...list];
  for (const date of dates.sort(compare)) {
    let [low, high] = [0, all.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if (compare(all[middle], date) < 0) low = middle + 1;
      else high = middle;
    }
    if (!date.equals(all[low])) all.splice(low, 0, date);
    if (all.length > Most.Dates)
      refuse(`A recurrence may have ${Most.Dates} added dates at most, and as many excluded ones`);
  }
  return Object.freeze(all);
}
