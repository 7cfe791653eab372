// The positions of one rule, from its start up to its UNTIL or its COUNT.
import type { Occurrence, RecurrenceRule } from "../rule.js";
import { Length, Most, refuse } from "../support.js";
import { millisOf, type TimeLine } from "../time-line.js";
import { LAST_DAY, Pages } from "./pages.js";
import { type Series, WallTimes } from "./wall-times.js";
import { ZonedTimes } from "./zoned-times.js";

export class RulePositions {
  readonly pages: Pages;
  readonly wallTimes: Series;
  private readonly series: Series;
  private readonly first: number;
  /** The last position that the rule may have. With `COUNT`, it is known once the counting has got there. */
  private end: number;
  /** How far the counting has got, and how many occurrences it has met. */
  private countedTo: number = Infinity;
  private counted: number = 0;
  private readonly total: number | undefined;
  /** The last position that a question may leap to, once the counting has met it. */
  private farthest: number = Infinity;

  constructor(line: TimeLine, rule: RecurrenceRule) {
    this.pages = new Pages(rule, line);
    this.wallTimes = new WallTimes(this.pages, line.startLocal);
    this.series = line.zone ? new ZonedTimes(this.wallTimes, line.zone) : this.wallTimes;
    this.first = millisOf(line.start);
    this.end = rule.until === undefined ? LAST_DAY * Length.Day : millisOf(rule.until as Occurrence);
    this.total = rule.count;
    if (rule.count !== undefined) this.countedTo = this.first - 1;
  }

  private count(occurrence: number): void {
    this.countedTo = occurrence;
    if (++this.counted === this.total) [this.end, this.countedTo] = [occurrence, Infinity];
    else if (this.counted === Most.Counted) this.farthest = occurrence;
  }

  /** Counts until `end` is known, or known not to be before a position. The limit holds however much is counted already. */
  private leapTo(position: number): void {
    while (this.countedTo < Math.min(position, this.end) && this.farthest === Infinity) {
      const next = this.series.firstFrom(this.countedTo + 1, Math.min(position, this.end));
      if (next < Infinity) this.count(next);
      else this.countedTo = position;
    }
    if (position > this.farthest)
      refuse(`The answer lies more than ${Most.Counted} occurrences into a rule with COUNT; use UNTIL instead`);
  }

  /** `Infinity` if there is none up to the limit. */
  firstFrom(least: number, limit: number): number {
    this.leapTo(least - 1);
    return this.after(least - 1, limit);
  }

  /** For a walk: the position must be one that an earlier search has reached. */
  after(position: number, limit: number): number {
    if (position >= this.end) return Infinity;
    const found = this.series.firstFrom(Math.max(position + 1, this.first), Math.min(limit, this.end));
    // All before it have been counted, so it is the next to count.
    if (found < Infinity && found > this.countedTo) this.count(found);
    return found;
  }

  /** `-Infinity` if there is none down to the limit. */
  lastUpTo(most: number, limit: number): number {
    if (most < this.first) return -Infinity;
    this.leapTo(most);
    return this.series.lastUpTo(Math.min(most, this.end), Math.max(limit, this.first));
  }
}
