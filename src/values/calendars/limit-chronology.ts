import type { ChronologyFields } from "../../chrono/assembled-chronology.js";
import {
  findChronology,
  instantOfWord,
  instantWord,
  type KeyReader,
  registerCalendar,
} from "../../chrono/calendar-keys.js";
import type { Chronology } from "../../chrono/chronology.js";
import { ChronologyDecorator, requireChronology } from "../../chrono/decorators/decorator.js";
import { limitCheck, limitFields } from "../../chrono/fields/limit-fields.js";
import { hideState } from "../../internal/copies.js";
import { illegal } from "../../internal/errors.js";
import { shared } from "../../internal/objects.js";
import { instantMillis, isDate } from "../../internal/readable.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { DateTime } from "../index.js";
import type { ReadableDateTime } from "../interfaces.js";

/** Refuses instants outside two limits, with an `IllegalArgumentError`. In another zone, the limits keep their wall-clock times. */
export class LimitChronology extends ChronologyDecorator {
  declare private readonly lower: DateTime | null;
  declare private readonly upper: DateTime | null;
  declare private readonly check: (instant: number) => number;

  private constructor(base: Chronology, lower: DateTime | null, upper: DateTime | null) {
    const word = (limit: DateTime | null): string => (limit ? instantWord(limit.getMillis()) : "none");
    super(
      base,
      `limit-${word(lower)}-${word(upper)}`,
      `LimitChronology[${base}, ${lower ?? "NoLimit"}, ${upper ?? "NoLimit"}]`,
    );
    hideState(this, {
      lower,
      upper,
      check: limitCheck("LimitChronology", lower && lower.getMillis(), upper && upper.getMillis()),
    });
  }

  /** Allows instants from `lower` up to but not including `upper`. `null` is no limit. */
  static getInstance(
    base: Chronology,
    lower: ReadableDateTime | Date | null,
    upper: ReadableDateTime | Date | null,
  ): LimitChronology {
    const [from, until] = [lower, upper].map((limit: ReadableDateTime | Date | null): DateTime | null =>
      limit === null ? null : new DateTime(instantMillis(limit), isDate(limit) ? base : limit.getChronology()),
    );
    if (from && until && !from.isBefore(until)) illegal("The lower limit must be before the upper limit");
    return finished(new LimitChronology(requireChronology(base), from, until));
  }

  /** The first allowed instant, or `null`. */
  getLowerLimit(): DateTime | null {
    return this.lower;
  }

  /** The first instant that is too late, or `null`. */
  getUpperLimit(): DateTime | null {
    return this.upper;
  }

  /** @internal */
  $around(base: Chronology): Chronology {
    return LimitChronology.getInstance(
      base,
      this.lower && this.lower.withZoneRetainFields(base.getZone()),
      this.upper && this.upper.withZoneRetainFields(base.getZone()),
    );
  }

  /** @internal */
  override $withoutLimits(): Chronology {
    return this.$base.$withoutLimits();
  }

  /** Puts the limits around each field. */
  protected assemble(fields: ChronologyFields): void {
    limitFields(fields, this.check);
  }

  /** @internal */
  override $instantOfFields(year: number, month: number, day: number, time: number[]): number {
    return this.check(this.$base.$instantOfFields(year, month, day, time));
  }

  /** @internal */
  override $setTime(instant: number, time: number[]): number {
    return this.check(this.$base.$setTime(this.check(instant), time));
  }
}

const readKey: KeyReader = (words: string[], zone: DateTimeZone): Chronology | undefined => {
  const base = findChronology(words.slice(2).join("-"), zone);
  const [lower, upper] = words
    .map(instantOfWord)
    .map((millis: number | undefined): DateTime | null => (millis === undefined ? null : new DateTime(millis, base)));
  return base && !(lower && upper && !lower.isBefore(upper))
    ? LimitChronology.getInstance(base, lower, upper)
    : undefined;
};

const finished = /* @__PURE__ */ registerCalendar("limit", readKey, shared);
