import { dayOf, indexFrom, Length, unlessRefused } from "../support.js";
import { LAST_DAY, type Page, type Pages } from "./pages.js";

/** Answers for a sorted set of numbers. Where there is none within the limit, the answer is infinite. */
export interface Series {
  firstFrom(least: number, limit: number): number;
  lastUpTo(most: number, limit: number): number;
}

/** The wall-clock times of a rule from its start on, whatever its end. */
export class WallTimes implements Series {
  /** The page that was last asked for. Questions mostly go on from there. */
  private index = -1;
  private page: Page | undefined;

  constructor(
    private readonly pages: Pages,
    private readonly start: number,
  ) {}

  private turnTo(index: number): Page | undefined {
    if (index !== this.index) {
      this.page = this.pages.at(index);
      this.index = index;
    }
    return this.page;
  }

  /** A page beyond a calendar's table is no error if it also lies beyond the limit. */
  private turnWithin(index: number, limit: number): Page | undefined {
    try {
      return this.turnTo(index);
    } catch (error) {
      const lastIndex = unlessRefused(() => this.pages.indexOn(Math.min(dayOf(limit), LAST_DAY)));
      if (lastIndex !== undefined && lastIndex < index) return undefined;
      throw error;
    }
  }

  private indexOn(day: number): number {
    return this.page && day >= this.page.first && day < this.page.end ? this.index : this.pages.indexOn(day);
  }

  firstFrom(least: number, limit: number): number {
    const from = Math.max(least, this.start);
    const day = dayOf(from);
    if (from > limit || day > LAST_DAY) return Infinity;
    for (let index = this.indexOn(day), empty = 0; !this.pages.showsNone(empty); empty++) {
      const page = this.turnWithin(index, limit);
      if (!page) break;
      for (let place = indexFrom(page.days, day); place < page.days.length; place++) {
        const [midnight, times] = [page.days[place] * Length.Day, page.times[place]];
        const at = indexFrom(times, from - midnight);
        if (at < times.length) return midnight + times[at] <= limit ? midnight + times[at] : Infinity;
      }
      const next = this.pages.dayBeyond(page, 1);
      if (next * Length.Day > limit || next > LAST_DAY) break;
      index = this.pages.indexBeyond(index, next, 1);
    }
    return Infinity;
  }

  lastUpTo(most: number, limit: number): number {
    const least = Math.max(limit, this.start);
    const day = Math.min(dayOf(most), LAST_DAY);
    if (most < least) return -Infinity;
    for (let index = this.indexOn(day), empty = 0; !this.pages.showsNone(empty); empty++) {
      const page = this.turnTo(index)!;
      for (let place = indexFrom(page.days, day + 1) - 1; place >= 0; place--) {
        const [midnight, times] = [page.days[place] * Length.Day, page.times[place]];
        const at = indexFrom(times, most - midnight + 1) - 1;
        if (at >= 0) return midnight + times[at] >= least ? midnight + times[at] : -Infinity;
      }
      const previous = this.pages.dayBeyond(page, -1);
      if (previous < dayOf(least)) break;
      index = this.pages.indexBeyond(index, previous, -1);
    }
    return -Infinity;
  }
}
