import {
  DateTime,
  DateTimeParseError,
  type DateTimeZone,
  LocalDate,
  LocalDateTime,
  type ParseFailure,
  type ParseResult,
  type ReadableInstant,
  type ValueClass,
} from "../index.js";
import { listWith } from "./date-lists.js";
import { Schedule } from "./engine/schedule.js";
import { canonicalRule, type Occurrence, type RecurrenceRule } from "./rule.js";
import { partBefore, partFrom } from "./split.js";
import { expected, Most, refuse, requireKeys } from "./support.js";
import { componentsOf } from "./text/components.js";
import { at } from "./text/content-lines.js";
import { type Parts, printEvent, readEvent } from "./text/event-text.js";
import { printRule, readRule } from "./text/rule-text.js";
import { millisOf, requireZone, TimeLine } from "./time-line.js";
import { zoneOfComponent } from "./zones/file-zone.js";

/** What a recurrence is asked about: any instant if it starts with a `DateTime`, and otherwise the type of its start. */
export type Moment<T extends Occurrence> = T extends DateTime ? ReadableInstant | Date : T;

/** Options of {@link Recurrence.parse}. */
export interface ParseRecurrenceOptions<T extends Occurrence = Occurrence> {
  /** The zone for a `TZID` that is no zone's id, whatever the text says of it. Beside a start without a zone, times in UTC are seen in it. */
  zone?: DateTimeZone | string;
  /** The class that the start must have, which also types the result. */
  as?: ValueClass<T>;
}

interface Engine {
  line: TimeLine;
  schedule?: Schedule;
}

/** What is worked out from a recurrence is kept beside it, so that it is plain data, and a copy works out its own. */
const engines: WeakMap<object, Engine> = /* @__PURE__ */ new WeakMap();

/**
 * An immutable start with a rule, and dates that are added or excluded. The rule runs on the wall clock: a time in a gap
 * moves forward, and a repeated time is the first. The occurrences have the type of the start.
 *
 * @example
 * const meeting = Recurrence.of(DateTime.parse("2024-03-19T09:00[Europe/Oslo]"), "FREQ=WEEKLY;INTERVAL=2");
 * meeting.take(2).map(String); // ["2024-03-19T09:00:00.000+01:00", "2024-04-02T09:00:00.000+02:00"]
 */
export class Recurrence<T extends Occurrence = Occurrence> {
  private readonly start: T;
  /** The start's wall clock, which in text may lie in a gap. */
  private readonly startLocal: number;
  private readonly rule: RecurrenceRule;
  private readonly included: readonly T[];
  private readonly excluded: readonly (T | LocalDate)[];

  /** The `VTIMEZONE` of a zone that only the text defined. */
  declare private readonly zoneText?: string;

  /** The dates of the parts go into lists that are in order already. */
  private constructor(
    { line, rule, included, excluded }: Parts<T>,
    lists: [readonly T[], readonly (T | LocalDate)[]] = [[], []],
  ) {
    this.start = line.start;
    this.startLocal = line.startLocal;
    this.rule = rule;
    this.included = listWith(
      lists[0],
      included.map((value) => line.listed(value)),
    );
    this.excluded = listWith(
      lists[1],
      excluded.map((value) => (value instanceof LocalDate ? line.listedDay(value) : line.listed(value))),
    );
    if (line.fileZone) this.zoneText = line.fileZone.text;
    engines.set(this, { line });
  }

  private engine(): Engine {
    let engine = engines.get(this);
    if (!engine) {
      engine = {
        line: new TimeLine(
          this.start,
          this.startLocal,
          this.zoneText ? zoneOfComponent(componentsOf(this.zoneText).children[0]) : null,
        ),
      };
      engines.set(this, engine);
    }
    return engine;
  }

  private line(): TimeLine<T> {
    return this.engine().line as TimeLine<T>;
  }

  private schedule(): Schedule {
    const engine = this.engine();
    engine.schedule ??= new Schedule(engine.line, this.rule, this.included, this.excluded);
    return engine.schedule;
  }

  /**
   * From a start and the text of an `RRULE`, or its parts. The start is an occurrence only if it fits the rule.
   *
   * @throws IllegalArgumentError for a rule that RFC 5545 forbids, or a part that is unknown.
   * @example
   * Recurrence.of(new LocalDate(2023, 1, 31), { frequency: "monthly", skip: "backward" }).take(2).join(" "); // "2023-01-31 2023-02-28"
   */
  static of<T extends Occurrence>(start: T, rule: string | RecurrenceRule): Recurrence<T> {
    const line = new TimeLine(start);
    return new Recurrence({
      line,
      rule: typeof rule === "string" ? readRule(rule, line) : canonicalRule(rule, line),
      included: [],
      excluded: [],
    });
  }

  /**
   * Reads the `DTSTART`, `RRULE`, `RDATE` and `EXDATE` of one event, as calendars export it.
   *
   * @throws DateTimeParseError also for what would change the dates but is not supported, such as `EXRULE`.
   * @example
   * Recurrence.parse("DTSTART:20230519\nRRULE:FREQ=DAILY", { as: LocalDate }).take(2)[1].getDayOfMonth(); // 20
   */
  static parse<T extends Occurrence = Occurrence>(text: string, options?: ParseRecurrenceOptions<T>): Recurrence<T> {
    const result = Recurrence.safeParse(typeof text === "string" ? text : expected("a string", text), options);
    if (!result.success) throw result.error;
    return result.value;
  }

  /** Reads text as `parse` does, but never throws for it: text that fails, `null` and `undefined` all give `null`. */
  static tryParse<T extends Occurrence = Occurrence>(
    text: string | null | undefined,
    options?: ParseRecurrenceOptions<T>,
  ): Recurrence<T> | null {
    return Recurrence.safeParse(text, options).value ?? null;
  }

  /** Reads text as `parse` does, but never throws for it: the result holds either the `value` or the `error`. */
  static safeParse<T extends Occurrence = Occurrence>(
    text: string | null | undefined,
    options: ParseRecurrenceOptions<T> = {},
  ): ParseResult<Recurrence<T>> {
    // As a callback of `map`, it gets an index here.
    if (typeof options !== "number") requireKeys(options, "options such as { zone }", ["zone", "as"]);
    const { zone, as } = options;
    if (![undefined, DateTime, LocalDateTime, LocalDate].includes(as as undefined))
      expected('DateTime, LocalDateTime or LocalDate for the option "as"', as);
    const homeZone = zone === undefined ? undefined : requireZone(zone);
    // Whatever is no text fails as it does for any other type.
    if (typeof text !== "string" || text.trim() === "") return LocalDate.safeParse(text) as ParseFailure;
    try {
      const parts = readEvent(text, homeZone);
      if (as && !(parts.line.start instanceof as))
        throw new DateTimeParseError(text, 0, "mismatch", 'DTSTART is not of the type that the option "as" names');
      return { success: true, value: at(text, 0, () => new Recurrence(parts as Parts<T>)) };
    } catch (error) {
      if (error instanceof DateTimeParseError) return { success: false, error };
      throw error;
    }
  }

  /** The start. If its zone repeats its time, it is the first of the two. */
  getStart(): T {
    return this.start;
  }

  /** The rule, with its lists sorted and its defaults left out. */
  getRule(): RecurrenceRule {
    return this.rule;
  }

  /** The added dates, in order. */
  getIncluded(): readonly T[] {
    return this.included;
  }

  /** The excluded dates, in order, and then the excluded whole days. */
  getExcluded(): readonly (T | LocalDate)[] {
    return this.excluded;
  }

  /** Whether the rule has a `COUNT` or an `UNTIL`. */
  isFinite(): boolean {
    return (this.rule.count ?? this.rule.until) !== undefined;
  }

  private listFrom(least: number, limit: number, count: number): T[] {
    const [line, schedule] = [this.line(), this.schedule()];
    const values: T[] = [];
    for (let position = least; values.length < count; position++) {
      position = schedule.firstFrom(position, limit, values.length > 0);
      if (position === Infinity) break;
      if (values.push(line.valueAt(position)) > Most.Results)
        refuse(`The list would have more than ${Most.Results} dates; walk through occurrences() instead`);
    }
    return values;
  }

  /** The first occurrences, or all if there are fewer. */
  take(count: number): T[] {
    return this.listFrom(
      -Infinity,
      Infinity,
      Number.isInteger(count) && count >= 0 ? count : expected("a count of zero or more", count),
    );
  }

  /**
   * The occurrences from `start` up to, but not including, `end`.
   *
   * @throws IllegalArgumentError if the end is before the start.
   * @example
   * Recurrence.of(new LocalDate(2023, 5, 1), "FREQ=WEEKLY").between(new LocalDate(2023, 5, 8), new LocalDate(2023, 5, 22)).length; // 2
   */
  between(start: Moment<T>, end: Moment<T>): T[] {
    const [from, to] = [this.line().positionOf(start), this.line().positionOf(end)];
    return to < from
      ? refuse(`The end, ${end}, must not be before the start, ${start}`)
      : this.listFrom(from, to - 1, Infinity);
  }

  private valueAt(position: number): T | null {
    return Number.isFinite(position) ? this.line().valueAt(position) : null;
  }

  /** The first occurrence after a moment, or `null`. Without `COUNT`, it costs the same at any distance from the start. */
  next(moment: Moment<T>): T | null {
    return this.valueAt(this.schedule().firstFrom(this.line().positionOf(moment) + 1));
  }

  /** The last occurrence before a moment, or `null`. */
  previous(moment: Moment<T>): T | null {
    return this.valueAt(this.schedule().lastUpTo(this.line().positionOf(moment) - 1));
  }

  /** Whether a moment is an occurrence. */
  contains(moment: Moment<T>): boolean {
    const position = this.line().positionOf(moment);
    return this.schedule().firstFrom(position, position) === position;
  }

  /** The occurrences, lazily: all of them, or those at or after a moment. */
  occurrences(from?: Moment<T>): IterableIterator<T> {
    const [line, schedule] = [this.line(), this.schedule()];
    function* walk(least: number): Generator<T, undefined> {
      for (
        let position = schedule.firstFrom(least);
        position < Infinity;
        position = schedule.firstFrom(position + 1, Infinity, true)
      )
        yield line.valueAt(position);
    }
    return walk(from === undefined ? -Infinity : line.positionOf(from));
  }

  /** A copy with dates added, whatever the rule says. One that was excluded by itself no longer is. */
  including(...dates: (Moment<T> | readonly Moment<T>[])[]): Recurrence<T> {
    const [line, rule] = [this.line(), this.rule];
    const added = dates.flat().map((date) => line.listed(date));
    const positions = new Set(added.map(millisOf));
    const isAdded = (date: Occurrence): boolean =>
      date.constructor === this.start.constructor && positions.has(millisOf(date));
    return new Recurrence({ line, rule, included: added, excluded: [] }, [
      this.included,
      this.excluded.filter((date) => !isAdded(date)),
    ]);
  }

  /**
   * A copy without some dates. A `LocalDate` excludes all of its day. `COUNT` still counts them.
   *
   * @example
   * const daily = Recurrence.of(new LocalDateTime(2023, 5, 1, 9, 0), "FREQ=DAILY;COUNT=3");
   * daily.excluding(new LocalDate(2023, 5, 2)).take(9).map((time) => time.getDayOfMonth()); // [1, 3]
   */
  excluding(...dates: (Moment<T> | LocalDate | readonly (Moment<T> | LocalDate)[])[]): Recurrence<T> {
    const { rule, included, excluded } = this;
    return new Recurrence({ line: this.line(), rule, included: [], excluded: dates.flat() }, [included, excluded]);
  }

  /**
   * The series before a moment, and the series from it on, as for an edit of "this and following". Together they have
   * exactly the dates of this one. A part without dates is `null`.
   *
   * @example
   * const weekly = Recurrence.of(new LocalDate(2025, 6, 2), "FREQ=WEEKLY;COUNT=5");
   * weekly.splitAt(new LocalDate(2025, 6, 20)).map((part) => part?.getRule().count); // [3, 2]
   */
  splitAt(moment: Moment<T>): [before: Recurrence<T> | null, from: Recurrence<T> | null] {
    const whole = { line: this.line(), rule: this.rule, included: this.included, excluded: this.excluded };
    const cut = whole.line.positionOf(moment);
    const [before, from] = [partBefore(whole, this.schedule(), cut), partFrom(whole, this.schedule(), cut)];
    return [before && new Recurrence(before), from && new Recurrence(from)];
  }

  /** Whether the other has an equal start, rule and lists. Different rules are unequal even if they give the same dates. */
  equals(other: unknown): boolean {
    if (!(other instanceof Recurrence)) return false;
    const areEqual = (a: readonly Occurrence[], b: readonly Occurrence[]): boolean =>
      a.length === b.length && a.every((each, index) => each.equals(b[index]));
    return (
      this.start.equals(other.start) &&
      this.startLocal === other.startLocal &&
      this.zoneText === other.zoneText &&
      printRule(this.rule) === printRule(other.rule) &&
      areEqual(this.included, other.included) &&
      areEqual(this.excluded, other.excluded)
    );
  }

  /** A 32-bit integer that is the same for equal values. */
  hashCode(): number {
    return [...printRule(this.rule)].reduce(
      (hash, char) => (Math.imul(hash, 31) + char.charCodeAt(0)) | 0,
      this.start.hashCode(),
    );
  }

  /**
   * The lines of iCalendar, unfolded and parted by `\n`, which `parse` reads back to an equal value.
   *
   * @example
   * Recurrence.of(new LocalDate(2023, 5, 19), { frequency: "yearly" }).toString(); // "DTSTART;VALUE=DATE:20230519\nRRULE:FREQ=YEARLY"
   */
  toString(): string {
    return printEvent(this.line(), this.rule, this.included, this.excluded);
  }

  /** The text of `toString`. */
  toJSON(): string {
    return this.toString();
  }
}
