// An event with its edits, and the occurrences that they give in a window.
import { LocalDate } from "../../index.js";
import { Exclusions } from "../engine/schedule.js";
import { dayOf, describe, indexFrom, isRefusal, Length, Most, refuse, sortedSet } from "../support.js";
import { atTimeOfStart, valueOfStamp } from "../text/stamps.js";
import { instantOf, millisOf, type TimeLine, type ZoneRules } from "../time-line.js";
import type { Entry } from "./entry.js";
import { endOfOccurrence, type Extent } from "./extent.js";

/** An occurrence as positions on its entry's line, and as the instants at which the window sees it. */
export interface Placed {
  entry: Entry;
  line: TimeLine;
  extent: Extent;
  start: number;
  end: number;
  startInstant: number;
  isCancelled: boolean;
}

/** One question to a file. It gathers the answer, and keeps it within the limits. */
export class Question {
  readonly found: Placed[] = [];
  private looked: number = 0;

  constructor(
    readonly from: number,
    readonly to: number,
    private readonly zone: () => ZoneRules,
  ) {}

  look(): void {
    if (++this.looked > Most.FileDates)
      refuse(`The rules give more than ${Most.FileDates} dates around the window; ask for a shorter one`);
  }

  offer(entry: Entry, line: TimeLine, start: number, extent: Extent, isCancelled: boolean): void {
    const end = endOfOccurrence(start, extent, line);
    const [startInstant, endInstant] = line.zone
      ? [start, end]
      : [instantOf(this.zone(), start), instantOf(this.zone(), end)];
    if (startInstant >= this.to || (endInstant <= this.from && startInstant < this.from)) return;
    if (this.found.push({ entry, line, extent, start, end, startInstant, isCancelled }) > Most.Results)
      refuse(`The window has more than ${Most.Results} occurrences; ask for a shorter one`);
  }
}

/** The part of a series from a position on, which one entry describes. */
interface Reign {
  from: number;
  entry: Entry;
  line: TimeLine;
  /** How far the occurrences move on the wall clock. */
  shift: number;
}

/** The position that an edit names. A date beside a series of times names that day's occurrence. */
export function replacedPosition(edit: Entry, line: TimeLine): number {
  return millisOf(valueOfStamp(atTimeOfStart(edit.replaces!.stamp, line), line, edit.around));
}

export class EventSeries {
  private readonly added: readonly number[];
  private readonly exclusions: Exclusions | undefined;
  private readonly reigns: readonly Reign[];
  /** The longest that any occurrence of the first entry lasts, give or take a change of the clocks. */
  private readonly longest: number;

  /** The edits are by the positions that they replace. */
  constructor(
    private readonly first: Entry,
    private readonly edits: ReadonlyMap<number, Entry>,
  ) {
    const { line, excluded } = first;
    this.added = sortedSet(first.added.keys());
    this.exclusions = excluded.length > 0 ? new Exclusions(line, excluded) : undefined;
    this.longest = [...first.added.values()].reduce(
      (most: number, extent) => Math.max(most, lengthOf(extent ?? first.extent)),
      lengthOf(first.extent),
    );
    const later = [...edits].filter(([, edit]) => edit.replaces!.andFuture).sort(([a], [b]) => a - b);
    this.reigns = [
      { from: -Infinity, entry: first, line, shift: 0 },
      ...later.map(([from, entry]): Reign => {
        // The series keeps its own wall clock, in whatever zone the edit is written.
        const own = line.zone && entry.line.zone ? line : entry.line;
        return { from, entry, line: own, shift: own.localAt(millisOf(entry.line.start)) - line.localAt(from) };
      }),
    ];
  }

  private positionsIn(least: number, most: number, question: Question): Iterable<number> {
    const { added, first } = this;
    const positions = added.slice(indexFrom(added, least), indexFrom(added, most + 1));
    for (const rule of first.rules) {
      for (let position = rule.firstFrom(least, most); position < Infinity; position = rule.after(position, most)) {
        question.look();
        if (!first.added.has(position)) positions.push(position);
      }
    }
    return first.rules.length > 1 ? new Set(positions) : positions;
  }

  private isExcluded(position: number, question: Question): boolean {
    return (
      !!this.exclusions?.around(position) ||
      this.first.excludingRules.some((rule) => {
        question.look();
        return rule.firstFrom(position, position) === position;
      })
    );
  }

  /** A limit that stops the answer is named with the event that met it. */
  offerTo(question: Question): void {
    try {
      this.offerAll(question);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      refuse(`Cannot list the event ${describe(this.first.event.uid ?? `${this.first.line.start}`)}. ${error.message}`);
    }
  }

  private offerAll(question: Question): void {
    const { first, edits, reigns } = this;
    reigns.forEach(({ from, entry, line, shift }, index) => {
      const isFirst = entry === first;
      // Where wall clocks and instants meet, they differ by less than a day.
      const slack = isFirst && line.zone && entry.extent.days === 0 && first.added.size === 1 ? 0 : Length.Day;
      const least = Math.max(from, question.from - shift - (isFirst ? this.longest : lengthOf(entry.extent)) - slack);
      const most = Math.min((reigns[index + 1]?.from ?? Infinity) - 1, question.to - shift + slack);
      for (const position of least <= most ? this.positionsIn(least, most, question) : []) {
        if (edits.has(position) || this.isExcluded(position, question)) continue;
        const local = isFirst ? NaN : first.line.localAt(position) + shift;
        const start = isFirst
          ? position
          : line.positionOfLocal(line.start instanceof LocalDate ? dayOf(local) * Length.Day : local);
        question.offer(
          entry,
          line,
          start,
          (isFirst && first.added.get(position)) || entry.extent,
          entry.isCancelled || first.isCancelled,
        );
      }
    });
    for (const [position, edit] of edits)
      if (!this.exclusions?.around(position))
        question.offer(edit, edit.line, millisOf(edit.line.start), edit.extent, edit.isCancelled || first.isCancelled);
  }
}

const lengthOf = ({ days, millis }: Extent): number => days * Length.Day + millis;
