// What a text says, once its digits are read as one reading has them.
import type { Chronology } from "../../chrono/chronology.js";
import { epochDayOf, millisOfDayOf } from "../../internal/civil.js";
import { describeFieldValue, type ParseFailureReason } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { Char } from "../../text/characters.js";
import type { Problem } from "../../text/parse/outcome.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { Span } from "../grammar/reading.js";
import { fail } from "../last-failure.js";
import type { ReadDateOptions } from "../options.js";

/** How well a text fits a reading. */
export const enum Fit {
  Valid,
  /** The reading could be the right one, and the row wrong: its month lacks the day, or its time or zone is bad. */
  BadRow,
  /** The date is valid, but on another weekday. */
  WrongWeekday,
  /** No date has such a month, day or year, or the options rule it out. */
  Impossible,
}

/** What the digits left open, as bits. */
export const enum Guess {
  None = 0,
  Overlap = 1,
  Calendar = 2,
  Unit = 4,
  Weekday = 8,
  WeekStart = 16,
}

/** One object serves a whole column, so that a row allocates only its value. */
export class Fields {
  hasYear = false;
  hasMonth = false;
  hasDay = false;
  hasTime = false;
  hasFraction = false;
  /** In ISO. A date without a year is in a leap year, and one without a day on the first. */
  epochDay = 0;
  /** The length of a month, a quarter or a week, or else 0. */
  days = 0;
  /** It can be a whole day, for 24:00. */
  millisOfDay = 0;
  /** With its `instant`, if the text has an offset or a zone. */
  zone: DateTimeZone | null = null;
  instant = 0;
  /** For a relative date, the zone of its base. */
  impliedZone: DateTimeZone | null = null;
  /** The calendar that brackets name, or that of a relative date's base. */
  calendar: Chronology | null = null;
  guesses: Guess = Guess.None;
  /** Options of which each would settle the ambiguity that the text failed for. */
  remedies: readonly ReadDateOptions[] | null = null;

  clear(): void {
    this.hasYear = this.hasMonth = this.hasDay = this.hasTime = this.hasFraction = false;
    this.epochDay = this.millisOfDay = this.days = 0;
    this.zone = this.impliedZone = this.calendar = this.remedies = null;
    this.guesses = Guess.None;
  }

  local(): number {
    return this.epochDay * Millis.Day + this.millisOfDay;
  }

  setLocal(local: number, hasTime: boolean): void {
    this.hasYear = this.hasMonth = this.hasDay = true;
    this.hasTime = this.hasFraction = hasTime;
    this.epochDay = epochDayOf(local);
    this.millisOfDay = millisOfDayOf(local);
  }

  setInstant(instant: number, zone: DateTimeZone): void {
    this.setLocal(instant + zone.offsetAt(instant), true);
    this.zone = zone;
    this.instant = instant;
  }
}

export function numberIn(text: string, { start, end }: Span): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + text.charCodeAt(index) - Char.Zero;
  return value;
}

export function refuse(fit: Fit, reason: ParseFailureReason, position: number, problem: Problem): Fit {
  fail(reason, position, problem);
  return fit;
}

export function refuseNumber(fit: Fit, name: string, text: string, span: Span, min: number, max: number): Fit {
  return refuse(fit, "out-of-range", span.start, () => describeFieldValue(name, numberIn(text, span), min, max));
}
