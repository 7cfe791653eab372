// Which year a date has, and in which calendar.
import { describeFieldValue } from "../../internal/errors.js";
import { floorMod } from "../../internal/integers.js";
import { fail } from "../../text/parse/outcome.js";
import { hasTwoDigitYear, type Pieces, type Reading, type YearWord } from "../grammar/reading.js";
import type { ReadRequest } from "../options.js";
import type { WrittenCalendar } from "../words/calendars.js";
import { YEARS_IN_CYCLE } from "../words/vocabulary.js";
import { Guess, numberIn } from "./fields.js";
import { Fit, mismatch, outOfBounds, Refusal } from "./refusal.js";
import {
  type FarCalendar,
  farCalendarOf,
  FIRST_PLAUSIBLE_YEAR,
  isPlausibleYear,
  LAST_PLAUSIBLE_YEAR,
  latestYearOf,
  type WrittenDay,
  yearInCycle,
  yearWithin,
} from "./years.js";

/** A date as far as its month and day have been read. */
export interface OpenDate extends WrittenDay {
  reading: Reading;
  text: string;
  request: ReadRequest;
  /** The latest day that a missing year or century may give. */
  lastDay: number | undefined;
}

export interface PlacedYear {
  /** `undefined` if the text has none. */
  year: number | undefined;
  calendar: WrittenCalendar | null;
  /** It was taken as it stands, and so has to be a year that people mean. */
  isAsWritten?: boolean;
}

interface YearRule {
  name: string;
  applies(pieces: Pieces, request: ReadRequest): boolean;
  place(date: OpenDate, written: number): PlacedYear | Refusal;
}

/** A cycle of sixty years began in 1984. */
const YEAR_BEFORE_CYCLE = 1983;

const wordOf = ({ year }: Pieces): YearWord | null => (typeof year?.meaning === "object" ? year.meaning : null);

function inCycle(date: OpenDate, place: number, cycle: number): PlacedYear {
  const { calendar } = date.reading;
  return { calendar, year: yearInCycle(place, cycle, date, calendar, date.lastDay, date.request.thisYear) };
}

/** The first that applies gives the year. Where none does, it is as written. */
export const YEAR_RULES: readonly YearRule[] = [
  {
    name: "missingYear",
    applies: ({ year }) => year === null,
    place(date: OpenDate): PlacedYear | Refusal {
      const { calendar, pieces } = date.reading;
      if (date.request.year !== undefined) return { calendar, year: yearWithin(date.request.year, date, calendar) };
      return {
        calendar,
        year:
          date.lastDay === undefined ? undefined : latestYearOf(date, calendar, pieces.weekday?.meaning, date.lastDay),
      };
    },
  },
  {
    name: "cyclicYear",
    applies: (pieces) => !!wordOf(pieces)?.isCyclic,
    place(date: OpenDate, written: number): PlacedYear | Refusal {
      const { pieces } = date.reading;
      if (wordOf(pieces)!.value !== null) return inCycle(date, written, YEARS_IN_CYCLE);
      if (written >= 1 && written <= YEARS_IN_CYCLE) return inCycle(date, YEAR_BEFORE_CYCLE + written, YEARS_IN_CYCLE);
      return outOfBounds("year", Fit.Impossible, date.text, pieces.year!, 1, YEARS_IN_CYCLE);
    },
  },
  {
    name: "shortYearWithoutEra",
    applies: (pieces, { tag }) => hasTwoDigitYear(pieces) && !!tag?.includes("-ca-japanese"),
    place({ reading }: OpenDate): PlacedYear | Refusal {
      return mismatch(
        this.name,
        Fit.BadRow,
        reading.pieces.year!.start,
        "in the Japanese calendar a short year needs its era",
      );
    },
  },
  { name: "twoDigitYear", applies: hasTwoDigitYear, place: (date, written) => inCycle(date, written, 100) },
  {
    name: "yearOfEra",
    applies: ({ era }) => era !== null,
    place({ reading: { pieces, calendar } }: OpenDate, written: number): PlacedYear | Refusal {
      const { base, direction } = pieces.era!.meaning;
      if (written > 0) return { calendar, year: base + direction * written };
      return new Refusal(this.name, Fit.Impossible, fail("out-of-range", pieces.year!.start, "an era has no year 0"));
    },
  },
  {
    name: "namedYear",
    applies: ({ yearName }) => yearName !== null,
    place(date: OpenDate, written: number): PlacedYear | Refusal {
      const { meaning, start } = date.reading.pieces.yearName!;
      if (floorMod(written - meaning, YEARS_IN_CYCLE) === 0) return asWritten(date, written);
      return new Refusal(
        this.name,
        Fit.BadRow,
        fail("conflict", start, "the year's name does not agree with its number"),
      );
    },
  },
];

/** People write Gregorian dates in every locale. */
function asWritten({ reading: { pieces, calendar, isCalendarCertain } }: OpenDate, written: number): PlacedYear {
  const year = written * (pieces.yearSign?.meaning ?? 1) + 0;
  const isOwn = calendar !== null && (isCalendarCertain || isPlausibleYear(calendar.gregorianYearOf(year)));
  return { year, calendar: isOwn ? calendar : null, isAsWritten: true };
}

export function placeYear(date: OpenDate): PlacedYear | Refusal {
  const { pieces } = date.reading;
  const written = pieces.year ? (wordOf(pieces)?.value ?? numberIn(date.text, pieces.year)) : 0;
  const rule = YEAR_RULES.find(({ applies }) => applies(pieces, date.request));
  return rule ? rule.place(date, written) : asWritten(date, written);
}

/** What to make of a Gregorian year that is not near ours: a refusal, a guess, or `undefined` to ask the next rule. */
interface FarYearRule {
  name: string;
  judge(year: number, reading: Reading, request: ReadRequest): Refusal | Guess | undefined;
}

export const mayBeTime = (year: number): boolean => year < 2400 && year % 100 < 60 && year !== 1;

function otherCalendarOf(year: number, { yearSign }: Pieces, { tag }: ReadRequest): FarCalendar | undefined {
  return yearSign || /-ca-(gregory|iso8601)/.test(tag ?? "") ? undefined : farCalendarOf(year);
}

export const FAR_YEAR_RULES: readonly FarYearRule[] = [
  { name: "certainCalendar", judge: (_, { isCalendarCertain }) => (isCalendarCertain ? Guess.None : undefined) },
  {
    // Whoever names a column of bare numbers from 1000 up may well have medieval years.
    name: "columnOfYears",
    judge: (year, { rival, pieces }, { source }) =>
      source.holdsDates && rival.key === "Y" && !pieces.quarter && year >= 1000 && year < FIRST_PLAUSIBLE_YEAR
        ? Guess.Calendar
        : undefined,
  },
  {
    name: "likelierTime",
    judge(year: number, { pieces }: Reading, { source }: ReadRequest): Refusal | Guess | undefined {
      if (pieces.year!.meaning !== "no time" || pieces.hour || !mayBeTime(year) || source.seeksPatterns)
        return undefined;
      if (source.holdsDates && year >= 1000) return Guess.YearOrTime;
      return mismatch(
        this.name,
        Fit.Impossible,
        pieces.year!.start,
        "this is more likely a time than a year: for a year, write AD after it",
      );
    },
  },
  {
    name: "yearOfOtherCalendar",
    judge(year: number, { pieces }: Reading, request: ReadRequest): Refusal | Guess | undefined {
      const far = otherCalendarOf(year, pieces, request);
      if (!far) return undefined;
      // Persian dates have no Gregorian names, but Thai ones do.
      if (request.tag !== undefined || (pieces.month?.meaning && far.locale === "fa")) return Guess.Calendar;
      const failure = fail("ambiguous", pieces.year!.start, `the year may be of the ${far.name} calendar`);
      return new Refusal(this.name, Fit.BadRow, failure, [{ locale: far.locale }, { locale: "en-u-ca-gregory" }]);
    },
  },
  {
    name: "doubtfulShape",
    judge(year: number, { pieces, strength }: Reading): Refusal | Guess | undefined {
      if (pieces.year!.meaning !== "plausible" && !(strength === "likely" && pieces.hour)) return undefined;
      const problem = (): string => describeFieldValue("year", year, FIRST_PLAUSIBLE_YEAR, LAST_PLAUSIBLE_YEAR);
      return new Refusal(this.name, Fit.Impossible, fail("out-of-range", pieces.year!.start, problem));
    },
  },
];

/** Checks a whole year of the Gregorian calendar against what its place takes. */
export function judgeYear(year: number, reading: Reading, request: ReadRequest): Refusal | Guess {
  if (isPlausibleYear(year)) return Guess.None;
  for (const rule of FAR_YEAR_RULES) {
    const judgement = rule.judge(year, reading, request);
    if (judgement !== undefined) return judgement;
  }
  return Guess.None;
}
