// What a text says, once its digits are read as one reading has them.
import type { Chronology } from "../../chrono/chronology.js";
import { epochDayOf, millisOfDayOf } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import { Char } from "../../text/characters.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { Span } from "../grammar/reading.js";

/** What the digits left open, as bits. */
export const enum Guess {
  None = 0,
  Overlap = 1,
  Calendar = 2,
  Unit = 4,
  Weekday = 8,
  WeekStart = 16,
  Season = 32,
  MonthsOrMinutes = 64,
  YearOrTime = 128,
  HomeZone = 256,
  StartOfDay = 512,
}

/** The steps of one read fill it in turn. Each gives a refusal, or nothing if all is well. */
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
    this.setLocal(instant + zone.$offsetAt(instant), true);
    this.zone = zone;
    this.instant = instant;
  }
}

export function numberIn(text: string, { start, end }: Span): number {
  let value = 0;
  for (let index = start; index < end; index++) value = value * 10 + text.charCodeAt(index) - Char.Zero;
  return value;
}
