// All the positions of a recurrence: those of its rule, with the added ones and without the excluded ones.
import { LocalDate } from "../../index.js";
import type { Occurrence, RecurrenceRule } from "../rule.js";
import { dayOf, indexFrom, Length } from "../support.js";
import { millisOf, type TimeLine } from "../time-line.js";
import { RulePositions } from "./rule-positions.js";

export class Exclusions {
  private readonly positions: ReadonlySet<number>;
  private readonly days: ReadonlySet<number>;

  constructor(
    private readonly line: TimeLine,
    excluded: readonly Occurrence[],
  ) {
    this.positions = new Set(excluded.filter((each) => !(each instanceof LocalDate)).map(millisOf));
    this.days = new Set(excluded.filter((each) => each instanceof LocalDate).map((each) => dayOf(millisOf(each))));
  }

  /** The first and the last position of the excluded stretch that holds one, if there is any. */
  around(position: number): [number, number] | undefined {
    const { line, days } = this;
    const day = days.size > 0 ? dayOf(line.localAt(position)) : NaN;
    if (!days.has(day)) return this.positions.has(position) ? [position, position] : undefined;
    const [start, end] = [day, day + 1].map((each) => line.positionOfLocal(each * Length.Day));
    return [Math.min(start, position), Math.max(end - 1, position)];
  }
}

export class Schedule {
  readonly rule: RulePositions;
  /** Without the excluded ones. Each is judged alone, since only they can lie where the clocks repeat a part of a day. */
  readonly added: readonly number[];
  private readonly exclusions: Exclusions;

  constructor(line: TimeLine, rule: RecurrenceRule, included: readonly Occurrence[], excluded: readonly Occurrence[]) {
    this.rule = new RulePositions(line, rule);
    this.exclusions = new Exclusions(line, excluded);
    this.added = included.map(millisOf).filter((position) => !this.exclusions.around(position));
  }

  /** `Infinity` if there is none up to the limit. With `goesOn`, the position before `least` was the walk's last answer. */
  firstFrom(least: number, limit: number = Infinity, goesOn: boolean = false): number {
    const { rule } = this;
    const added = this.added[indexFrom(this.added, least)] ?? Infinity;
    const most = Math.min(added, limit);
    let found = goesOn ? rule.after(least - 1, most) : rule.firstFrom(least, most);
    while (found < Infinity) {
      const stretch = this.exclusions.around(found);
      if (!stretch) break;
      found = stretch[1] === found ? rule.after(found, most) : rule.firstFrom(Math.min(stretch[1], most) + 1, most);
    }
    return Math.min(found, added <= limit ? added : Infinity);
  }

  /** `-Infinity` if there is none. */
  lastUpTo(most: number): number {
    const added = this.added[indexFrom(this.added, most + 1) - 1] ?? -Infinity;
    let found = this.rule.lastUpTo(most, added);
    while (found > -Infinity) {
      const stretch = this.exclusions.around(found);
      if (!stretch) break;
      found = this.rule.lastUpTo(stretch[0] - 1, added);
    }
    return Math.max(found, added);
  }
}
