import { isLeapCode, numberInCode } from "../../field/month-codes.js";
import { eraNameOn } from "../../field/names.js";
import { lazy, memoize } from "../../internal/cache.js";
import { Millis } from "../../internal/integers.js";
import {
  dateFormat,
  type DateFormat,
  type DateOptions,
  hostDateFormat,
  type Part,
  partOf,
} from "../../intl/date-format.js";
import type { HostCalendar } from "../calendar-chronology.js";
import { registerLaterCalendar } from "../calendar-keys.js";
import type { CalendarDate, CalendarEra } from "../calendar-rules.js";
import { type CalendarDefinition, calendarOfDefinition, type DefinedCalendar } from "./define-calendar.js";
import type { RuledArithmetic } from "./ruled-arithmetic.js";

// The calendars that Intl has too. It supplies their names and layouts, but never a date, since hosts disagree on those.

/** What a built-in calendar says of itself. Its id is Intl's key, and its names come from there. */
export interface HostedDefinition extends CalendarDefinition, Pick<HostCalendar, "respelt"> {
  /** The options under which Intl shows a day, if its key is not enough. */
  intlOptionsOn?(epochDay: number): Intl.DateTimeFormatOptions | undefined;
}

export const numericFormat = /* @__PURE__ */ memoize(20, (calendar: string) =>
  dateFormat("en", { calendar, year: "numeric", month: "numeric", day: "numeric" }),
);

const noonOf = (epochDay: number): number => (epochDay + 0.5) * Millis.Day;

/** Finds days on which the host has a month or a day of ours, so that its words for them can be borrowed. */
export class HostDays {
  constructor(
    private readonly key: string,
    private readonly dates: RuledArithmetic,
  ) {}

  private partOn(epochDay: number, type: string): string {
    return partOf(numericFormat(this.key), noonOf(epochDay), type);
  }

  private hasMonthOn(epochDay: number, code: string): boolean {
    // Hebrew months are names, and are computed alike by all.
    if (this.key === "hebrew") return true;
    const month = this.partOn(epochDay, "month");
    return Number(/\d+/.exec(month)?.[0]) === numberInCode(code) && /\D/.test(month) === isLeapCode(code);
  }

  agreesOn(epochDay: number): boolean {
    const { year, month, day } = this.dates.dateOf(epochDay);
    return (
      Number(this.partOn(epochDay, "day")) === day && this.hasMonthOn(epochDay, this.dates.codesOf(year)[month - 1])
    );
  }

  private middleOf(year: number, month: number): number {
    return this.dates.dayOf(year, month, Math.ceil(this.dates.daysInMonth(year, month) / 2));
  }

  inYear(year: number): number {
    return this.middleOf(year, 6);
  }

  /** In that year if the host has the month there, or else in a like one near to ours. */
  inMonth(year: number, month: number): number | undefined {
    const { dates } = this;
    const code = dates.codesOf(year)[month - 1];
    const reference = dates.dateOf(0).year;
    const years = [year, ...Array.from({ length: 200 }, (_, step) => reference - 70 + step)];
    const dayIn = (each: number): number => this.middleOf(each, dates.placeOf(each, code));
    const found = years.find(
      (each) => dates.monthsIn(each) === dates.monthsIn(year) && this.hasMonthOn(dayIn(each), code),
    );
    return found === undefined ? undefined : dayIn(found);
  }

  private readonly withDay: (day: number) => number | undefined = memoize(31, (day: number) =>
    Array.from({ length: 400 }, (_, epochDay) => epochDay).find((each) => Number(this.partOn(each, "day")) === day),
  );

  /** The host's words for a part of our date. `format` is in UTC. */
  wordOn(format: DateFormat, type: string, epochDay: number): string {
    const { year, month, day } = this.dates.dateOf(epochDay);
    const borrowed = (donor: number | undefined, number: number): string =>
      donor === undefined ? String(number) : partOf(format, noonOf(donor), type);
    if (type === "day") return borrowed(this.withDay(day), day);
    return type === "month" ? borrowed(this.inMonth(year, month), month) : borrowed(this.inYear(year), year);
  }

  mendedText(tag: string, options: DateOptions, millis: number, epochDay: number): string {
    const inUtc = hostDateFormat(tag, { ...options, timeZone: "UTC" });
    const mend = ({ type, value }: Part): string =>
      /year|^(era|month|day)$/i.test(type) ? this.wordOn(inUtc, type, epochDay) : value;
    return hostDateFormat(tag, options).parts(millis).map(mend).join("");
  }
}

/** A month's name beside a day, as in "15 Nisan", unless it is only a number there. */
function monthNameOn(epochDay: number, calendar: string, locale: string, month: "long" | "short"): string {
  const besideDay = partOf(dateFormat(locale, { calendar, month, day: "numeric" }), noonOf(epochDay), "month");
  return /^\d+$/.test(besideDay) ? dateFormat(locale, { calendar, month }).text(noonOf(epochDay)) : besideDay;
}

/** The names of an era, as Intl has them on a day of it. */
export function hostEra(calendar: string, epochDay: number, start?: CalendarDate): CalendarEra {
  return {
    start,
    name: (locale) => eraNameOn(calendar, epochDay, locale, "short"),
    nameOfWidth: (locale, width) => eraNameOn(calendar, epochDay, locale, width),
  };
}

/** Gives the calendar, and lets stored text name it. Call it in a way that is marked as pure. */
export function hostedCalendar(definition: HostedDefinition): DefinedCalendar {
  const { id, intlOptionsOn, respelt } = definition;
  const dates = (): RuledArithmetic => calendar.getInstanceUTC().$dates as RuledArithmetic;
  const days = lazy(() => new HostDays(id, dates()));
  function monthName(
    month: number,
    locale: string,
    width: "long" | "short",
    year: number = dates().dateOf(0).year,
  ): string {
    const epochDay = days().inMonth(year, month);
    return epochDay === undefined ? dates().codesOf(year)[month - 1] : monthNameOn(epochDay, id, locale, width);
  }
  const host: HostCalendar = {
    optionsOn: (epochDay) => intlOptionsOn?.(epochDay) ?? { calendar: id },
    agreesOn: (epochDay) => !!intlOptionsOn?.(epochDay) || days().agreesOn(epochDay),
    wordOn: (...args) => days().wordOn(...args),
    mendedText: (...args) => days().mendedText(...args),
    respelt,
    namesFirstYear: id === "japanese",
  };
  const calendar = calendarOfDefinition({ monthName, ...definition }, host);
  registerLaterCalendar(id, calendar.getInstance);
  return calendar;
}
