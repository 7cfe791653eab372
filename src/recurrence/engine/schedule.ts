import { LocalDate } from "../../index.js";
import type { Occurrence, RecurrenceRule } from "../rule.js";
import { dayOf, indexFrom, Length, Most, refuse } from "../support.js";
import type { TimeLine } from "../time-line.js";
import { LAST_DAY, Pages } from "./pages.js";
import { type Series, WallTimes } from "./wall-times.js";
import { ZonedTimes } from "./zoned-times.js";

// All the positions of a recurrence: those of its rule up to its end, with the added ones and without the excluded ones.

export class Schedule {
  private readonly series: Series;
  private readonly first: number;
  /** The last position that the rule may have. With `COUNT`, it is known once the counting has got there. */
  private end: number;
  /** How far the counting has got, and how many occurrences it has met. */
  private countedTo: number = Infinity;
  private counted: number = 0;
  private readonly total: number | undefined;
  private readonly included: readonly number[];
  private readonly excluded: ReadonlySet<number>;
  private readonly excludedDays: ReadonlySet<number>;

  constructor(
    private readonly line: TimeLine,
    rule: RecurrenceRule,
    included: readonly Occurrence[],
    excluded: readonly Occurrence[],
  ) {
    const wallTimes = new WallTimes(new Pages(rule, line), line.startLocal);
    const isWholeDay = (value: Occurrence): boolean => value instanceof LocalDate;
    this.series = line.zone ? new ZonedTimes(wallTimes, line.zone) : wallTimes;
    this.first = +line.start;
    this.end = rule.until === undefined ? LAST_DAY * Length.Day : Number(rule.until);
    this.total = rule.count;
    if (rule.count !== undefined) this.countedTo = this.first - 1;
    this.included = included.map(Number);
    this.excluded = new Set(excluded.filter((each) => !isWholeDay(each)).map(Number));
    this.excludedDays = new Set(excluded.filter(isWholeDay).map((each) => dayOf(+each)));
  }

  private count(occurrence: number): void {
    this.countedTo = occurrence;
    if (++this.counted === this.total) [this.end, this.countedTo] = [occurrence, Infinity];
  }

  /** Counts until `end` is known, or known not to be before a position. */
  private countUpTo(position: number): void {
    while (this.countedTo < position) {
      if (this.counted >= Most.Counted)
        refuse(`The answer lies more than ${Most.Counted} occurrences into a rule with COUNT; use UNTIL instead`);
      const next = this.series.firstFrom(this.countedTo + 1, position);
      if (next < Infinity) this.count(next);
      else this.countedTo = position;
    }
  }

  private ruleFrom(least: number, limit: number): number {
    const from = Math.max(least, this.first);
    this.countUpTo(Math.min(from - 1, this.end));
    if (from > this.end) return Infinity;
    const found = this.series.firstFrom(from, Math.min(limit, this.end));
    // All before it have been counted, so it is the next to count.
    if (found < Infinity && found > this.countedTo) this.count(found);
    return found;
  }

  private ruleUpTo(most: number, limit: number): number {
    if (most < this.first) return -Infinity;
    this.countUpTo(Math.min(most, this.end));
    return this.series.lastUpTo(Math.min(most, this.end), Math.max(limit, this.first));
  }

  /** The first and the last position of the excluded stretch that holds one, if there is any. */
  private exclusionAround(position: number): [number, number] | undefined {
    const { line, excludedDays } = this;
    const day = excludedDays.size > 0 ? dayOf(line.localAt(position)) : NaN;
    if (!excludedDays.has(day)) return this.excluded.has(position) ? [position, position] : undefined;
    const [start, end] = [day, day + 1].map((each) => line.positionOfLocal(each * Length.Day));
    return [Math.min(start, position), Math.max(end - 1, position)];
  }

  /** `Infinity` if there is none up to the limit. */
  firstFrom(least: number, limit: number = Infinity): number {
    for (let from = least; from <= limit;) {
      const added = this.included[indexFrom(this.included, from)] ?? Infinity;
      const found = Math.min(added, this.ruleFrom(from, Math.min(added, limit)));
      if (found === Infinity || found > limit) break;
      const exclusion = this.exclusionAround(found);
      if (!exclusion) return found;
      from = exclusion[1] + 1;
    }
    return Infinity;
  }

  /** `-Infinity` if there is none. */
  lastUpTo(most: number): number {
    for (let upTo = most; ;) {
      const added = this.included[indexFrom(this.included, upTo + 1) - 1] ?? -Infinity;
      const found = Math.max(added, this.ruleUpTo(upTo, added));
      const exclusion = found > -Infinity && this.exclusionAround(found);
      if (!exclusion) return found;
      upTo = exclusion[0] - 1;
    }
  }
}
