import { Length } from "../support.js";
import { instantOf, type ZoneRules } from "../time-line.js";
import type { Series } from "./wall-times.js";

// From wall-clock times to instants. Those in a gap move forward, and so may come after, or coincide with, later wall-clock times.
// Those in an overlap are its first pass, so nothing falls in the second.

export class ZonedTimes implements Series {
  constructor(
    private readonly wallTimes: Series,
    private readonly zone: ZoneRules,
  ) {}

  /** The transition in the day up to an instant, for one whose offset differs from that of the day before. */
  private transitionBefore(instant: number): number {
    return this.zone.nextTransition(instant - Length.Day);
  }

  firstFrom(least: number, limit: number): number {
    const { wallTimes, zone } = this;
    const [before, offset] = [zone.getOffset(least - Length.Day), zone.getOffset(least)];
    let from = least + offset;
    let first = Infinity;
    if (before !== offset) {
      const transition = this.transitionBefore(least);
      from = Math.max(from, transition + before);
      first = wallTimes.firstFrom(least + before, transition + offset - 1) - before;
    }
    const local = wallTimes.firstFrom(from, Math.min(first, limit) + Length.Day);
    if (local < Infinity) first = Math.min(first, this.firstInstantFrom(local));
    return first <= limit ? first : Infinity;
  }

  /** The instant of a wall-clock time, or that of a later one which a gap lets come first. */
  private firstInstantFrom(local: number): number {
    const instant = instantOf(this.zone, local);
    const offset = this.zone.getOffset(instant);
    if (instant + offset === local) return instant;
    return Math.min(
      instant,
      this.wallTimes.firstFrom(this.transitionBefore(instant) + offset, instant + offset) - offset,
    );
  }

  lastUpTo(most: number, limit: number): number {
    const { wallTimes, zone } = this;
    const [before, offset] = [zone.getOffset(most - Length.Day), zone.getOffset(most)];
    const upTo = before > offset ? Math.max(most + offset, this.transitionBefore(most) + before - 1) : most + offset;
    const local = wallTimes.lastUpTo(upTo, limit - Length.Day);
    const last = local > -Infinity ? this.lastInstantUpTo(local, most, limit) : -Infinity;
    return last >= limit ? last : -Infinity;
  }

  /** The instant of a wall-clock time, or that of an earlier one which a gap has moved past it. None is after `most`. */
  private lastInstantUpTo(local: number, most: number, limit: number): number {
    const { wallTimes, zone } = this;
    const instant = instantOf(zone, local);
    const [before, offset] = [zone.getOffset(instant - Length.Day), zone.getOffset(instant)];
    if (before >= offset) return instant;
    const transition = this.transitionBefore(instant);
    const moved = wallTimes.lastUpTo(Math.min(transition + offset - 1, most + before), transition + before) - before;
    const last = Math.max(moved, instant <= most ? instant : -Infinity);
    return last > -Infinity ? last : this.lastUpTo(transition - 1, limit);
  }
}
