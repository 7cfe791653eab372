// The calendars that locales write dates in. Hosts disagree on the lunar ones, so those go by our own rules. Intl has the
// others, but only converts from instants, so this searches.
import type { CalendarDate } from "../../chrono/calendar-rules.js";
import { CHINESE } from "../../chrono/calendars/chinese-chronology.js";
import { DANGI } from "../../chrono/calendars/dangi-chronology.js";
import { HEBREW } from "../../chrono/calendars/hebrew-chronology.js";
import { HostDays, type HostedDefinition, numericFormat } from "../../chrono/calendars/host-calendar.js";
import { PERSIAN } from "../../chrono/calendars/persian-chronology.js";
import { RuledArithmetic } from "../../chrono/calendars/ruled-arithmetic.js";
import { UMM_AL_QURA } from "../../chrono/calendars/umm-al-qura-chronology.js";
import { numberInCode, ordinaryCode } from "../../field/month-codes.js";
import { lazy, memoize } from "../../internal/cache.js";
import { epochDayOfDate, isIsoDate } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";

/** These count other years, or eras, in the Gregorian months. */
export const hasGregorianMonths = (calendar: string): boolean => /^(gregory|buddhist|roc|japanese)$/.test(calendar);

export function dateIn(calendar: string, epochDay: number): CalendarDate {
  const parts = numericFormat(calendar).parts(epochDay * Millis.Day + 1);
  const numberOf = (type: string): number =>
    Number(/-?\d+/.exec(parts.find((part) => part.type === type)?.value ?? "")?.[0]);
  return { year: numberOf("year"), month: numberOf("month"), day: numberOf("day") };
}

export interface WrittenCalendar {
  monthsInYear: number;
  hasGregorianMonths: boolean;
  /** Its years have the Gregorian numbers, and its months the numbers of their codes, as the Chinese do. */
  sharesYears?: boolean;
  /** A day in each month, to learn its name from. Where there are leap months, the name is that of a code. */
  sampleMonths(): [month: number, epochDay: number, code?: string][];
  /** About the Gregorian year of one of this calendar's. */
  gregorianYearOf(year: number): number;
  /** The inverse. */
  yearOf(gregorianYear: number): number;
  /** `undefined` if there is no such date. A code takes the place of the number. */
  epochDayOf(year: number, month: number, day: number, code?: string): number | undefined;
}

/** 2000-06-01, from which the other calendars are measured. */
const REFERENCE_DAY = 11_109;

function withGregorianMonths(yearsAhead: number): WrittenCalendar {
  return {
    monthsInYear: 12,
    hasGregorianMonths: true,
    sampleMonths: () => Array.from({ length: 12 }, (_, index) => [index + 1, epochDayOfDate(2022, index + 1, 15)]),
    gregorianYearOf: (year: number): number => year - yearsAhead,
    yearOf: (year: number): number => year + yearsAhead,
    epochDayOf: (year: number, month: number, day: number): number | undefined =>
      isIsoDate(year - yearsAhead, month, day) ? epochDayOfDate(year - yearsAhead, month, day) : undefined,
  };
}

function withOwnMonths(calendar: string): WrittenCalendar {
  const reference = dateIn(calendar, REFERENCE_DAY);
  const daysInYear = calendar.startsWith("islamic") ? 354.367 : 365.2425;
  const monthsInYear = /^(coptic|ethio)/.test(calendar) ? 13 : 12;
  const daysInMonth = Math.min(30.4, daysInYear / 12);

  /** Months are counted from the year 0. The estimate is aimed at the middle of the month, and mended if it misses. */
  const startOfMonth = memoize(5000, (count: number): number => {
    const [year, month] = [Math.floor(count / monthsInYear), (count % monthsInYear) + 1];
    let day = Math.round(
      REFERENCE_DAY -
        reference.day +
        (year - reference.year) * daysInYear +
        (month - reference.month) * daysInMonth +
        10,
    );
    for (let tries = 0; tries < 8; tries++) {
      const found = dateIn(calendar, day);
      const monthsShort = count - (found.year * monthsInYear + found.month - 1);
      day -= found.day - 1;
      if (monthsShort === 0) break;
      day += monthsShort > 0 ? 31 : -1;
    }
    return day;
  });

  return {
    monthsInYear,
    hasGregorianMonths: false,
    sampleMonths: () =>
      Array.from({ length: monthsInYear }, (_, index) => [
        index + 1,
        startOfMonth(reference.year * monthsInYear + index) + 2,
      ]),
    gregorianYearOf: (year: number): number => 2000 + ((year - reference.year) * daysInYear) / 365.2425,
    yearOf: (year: number): number => Math.round(reference.year + ((year - 2000) * 365.2425) / daysInYear),
    epochDayOf(year: number, month: number, day: number): number | undefined {
      const count = year * monthsInYear + month - 1;
      const epochDay = year > 0 ? startOfMonth(count) + day - 1 : undefined;
      return epochDay !== undefined && epochDay < startOfMonth(count + 1) ? epochDay : undefined;
    },
  };
}

function withOwnRules(definition: HostedDefinition): WrittenCalendar {
  const dates = new RuledArithmetic(definition);
  const host = new HostDays(definition.id, dates);
  const reference = dates.dateOf(REFERENCE_DAY).year;
  const pace = definition.averageDaysInYear / 365.2425;
  const sharesYears = reference === 2000;
  return {
    monthsInYear: dates.hasLeapMonths && !sharesYears ? 13 : 12,
    hasGregorianMonths: false,
    sharesYears,
    sampleMonths: lazy(() => {
      const samples = new Map<string, [number, number, string]>();
      for (const year of dates.sampleYears()) {
        dates.codesOf(year).forEach((code, index) => {
          const key = `${code} ${dates.monthsIn(year)}`;
          const day = samples.has(key) ? undefined : host.inMonth(year, index + 1);
          if (day !== undefined) samples.set(key, [numberInCode(code), day, code]);
        });
      }
      return [...samples.values()];
    }),
    gregorianYearOf: (year) => 2000 + (year - reference) * pace,
    yearOf: (year) => Math.round(reference + (year - 2000) / pace),
    epochDayOf(year: number, month: number, day: number, written?: string): number | undefined {
      const code = written ?? (sharesYears ? ordinaryCode(month) : undefined);
      return dates.findDay(year, code === undefined ? month : dates.codesOf(year).indexOf(code) + 1, day);
    },
  };
}

const YEARS_AHEAD: Readonly<Record<string, number | undefined>> = { buddhist: 543, roc: -1911 };

/** Japanese years are told by their era's name, and are otherwise Gregorian. */
export const writtenCalendar = /* @__PURE__ */ memoize(20, (calendar: string): WrittenCalendar => {
  if (hasGregorianMonths(calendar)) return withGregorianMonths(YEARS_AHEAD[calendar] ?? 0);
  const own = [HEBREW, CHINESE, DANGI, UMM_AL_QURA, PERSIAN].find(({ id }) => id === calendar);
  return own ? withOwnRules(own) : withOwnMonths(calendar);
});
