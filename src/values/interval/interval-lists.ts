// Set operations on lists of intervals. A "merged" list is in order, and no two of its intervals touch or overlap.
import { isoUtc } from "../../chrono/iso-chronology.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { compareNumbers } from "../../internal/integers.js";
import { type Interval, intervalOf } from "../index.js";

/** Sorts the list in place, and gives it merged, without the empty intervals. */
export function mergeIntervals(intervals: Interval[]): Interval[] {
  const merged: Interval[] = [];
  for (const next of intervals.sort((a: Interval, b: Interval): number =>
    compareNumbers(a.startMillis, b.startMillis),
  )) {
    const last = merged.at(-1);
    if (next.startMillis === next.endMillis) continue;
    if (!last || next.startMillis > last.endMillis) merged.push(next);
    else if (next.endMillis > last.endMillis)
      merged[merged.length - 1] = intervalOf(last.startMillis, next.endMillis, last.chronology);
  }
  return merged;
}

/** What two merged lists have in common, in the chronologies of the first. */
export function intersectIntervals(first: readonly Interval[], second: readonly Interval[]): Interval[] {
  const common: Interval[] = [];
  for (let left = 0, right = 0; left < first.length && right < second.length;) {
    const overlap = first[left].overlap(second[right]);
    if (overlap) common.push(overlap);
    if (first[left].endMillis < second[right].endMillis) left++;
    else right++;
  }
  return common;
}

/** All the time that a merged list lacks. */
export function gapsAround(intervals: readonly Interval[]): Interval[] {
  const gaps: Interval[] = [];
  for (let index = 0; index <= intervals.length; index++) {
    const [start, end] = [intervals[index - 1]?.endMillis ?? -Infinity, intervals[index]?.startMillis ?? Infinity];
    if (start < end) gaps.push(intervalOf(start, end, isoUtc()));
  }
  return gaps;
}

/** All that is in two merged lists. Each interval has the zone of the nearest of the first list that starts before its end. */
export function uniteIntervals(first: readonly Interval[], second: readonly Interval[]): Interval[] {
  let own = 0;
  return mergeIntervals([...first, ...second]).map((united: Interval): Interval => {
    while (own + 1 < first.length && first[own + 1].startMillis < united.endMillis) own++;
    const chronology = united.chronology.withZone(zoneOf((first[own] ?? united).chronology));
    return chronology === united.chronology ? united : intervalOf(united.startMillis, united.endMillis, chronology);
  });
}
