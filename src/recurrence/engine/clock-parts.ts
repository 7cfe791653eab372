import type { Frequency, RecurrenceRule } from "../rule.js";
import { greatestDivisor, indexesAt, Length, modulo } from "../support.js";

// The parts of a rule that choose times of day. Those of units below the frequency give times, and the others limit them.

interface ClockPart {
  length: number;
  /** How many of them the next larger unit has. */
  size: number;
  values: readonly number[] | undefined;
}

const PERIOD_LENGTHS: Partial<Record<Frequency, number>> = {
  daily: Length.Day,
  hourly: Length.Hour,
  minutely: Length.Minute,
  secondly: Length.Second,
};

const NO_TIMES: readonly number[] = [];

export class ClockParts {
  /** Whether the rule's period is a day or less, so that its interval and its positions are this class's concern. */
  readonly hasPeriod: boolean;
  /** After how many days the times repeat. */
  readonly daysInCycle: number;
  private readonly length: number;
  private readonly interval: number;
  private readonly periodsInDay: number;
  private readonly firstPeriod: number;
  private readonly limits: ClockPart[];
  /** From the start of a period. */
  private readonly offsets: readonly number[];
  /** By the first period of the day that counts. Each time of day is in one list, so this holds a day's worth at most. */
  private readonly timesByPhase = new Map<number, readonly number[]>();

  constructor(rule: RecurrenceRule, startLocal: number, isOnDates: boolean) {
    const parts: ClockPart[] = isOnDates
      ? []
      : [
          { length: Length.Hour, size: 24, values: rule.byHour },
          { length: Length.Minute, size: 60, values: rule.byMinute },
          // The text may name a leap second, which no clock here has.
          { length: Length.Second, size: 60, values: rule.bySecond?.filter((second) => second < 60) },
        ];
    this.hasPeriod = rule.frequency in PERIOD_LENGTHS;
    this.length = PERIOD_LENGTHS[rule.frequency] ?? Length.Day;
    this.interval = this.hasPeriod ? (rule.interval ?? 1) : 1;
    this.periodsInDay = Length.Day / this.length;
    this.daysInCycle = this.interval / greatestDivisor(this.interval, this.periodsInDay);
    this.firstPeriod = Math.floor(startLocal / this.length);
    this.limits = parts.filter(({ length, values }) => length >= this.length && values);
    let offsets = [modulo(startLocal, Length.Second)];
    for (const part of parts.filter(({ length }) => length < this.length)) {
      const values = part.values ?? [valueAt(startLocal, part)];
      offsets = offsets.flatMap((offset) => values.map((value) => offset + value * part.length));
    }
    this.offsets =
      this.hasPeriod && rule.bySetPos
        ? indexesAt(rule.bySetPos, offsets.length).map((index) => offsets[index])
        : offsets;
  }

  private timesOfPeriods(first: number, step: number): number[] {
    const times: number[] = [];
    for (let time = first * this.length; time < Length.Day; time += step * this.length) {
      if (this.limits.every((part) => part.values!.includes(valueAt(time, part))))
        for (const offset of this.offsets) times.push(time + offset);
    }
    return times;
  }

  /** In milliseconds of the day, in order. */
  timesOn(day: number): readonly number[] {
    if (this.interval === 1 && this.periodsInDay === 1) return this.offsets;
    const phase = modulo(this.firstPeriod - day * this.periodsInDay, this.interval);
    if (phase >= this.periodsInDay) return NO_TIMES;
    if (!this.timesByPhase.has(phase)) this.timesByPhase.set(phase, this.timesOfPeriods(phase, this.interval));
    return this.timesByPhase.get(phase)!;
  }

  /** The nearest day from this one on, in a direction, on which a period counts. */
  nearestDay(day: number, direction: number): number {
    const edge = direction > 0 ? day * this.periodsInDay : (day + 1) * this.periodsInDay - 1;
    return Math.floor(
      (edge + direction * modulo(direction * (this.firstPeriod - edge), this.interval)) / this.periodsInDay,
    );
  }

  hasTimeOnSomeDay(): boolean {
    const step = greatestDivisor(this.interval, this.periodsInDay);
    return this.timesOfPeriods(modulo(this.firstPeriod, step), step).length > 0;
  }
}

const valueAt = (local: number, { length, size }: ClockPart): number => modulo(Math.floor(local / length), size);
