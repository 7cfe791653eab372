import type { Chronology } from "../../chrono/chronology.js";
import type { PartialFields } from "../../field/contracts.js";
import {
  daysOfCode,
  leapMonthsOf,
  longestMonthsOf,
  monthCodeIn,
  type MonthTable,
  monthWithCode,
  ordinaryCode,
} from "../../field/month-codes.js";
import { Field, Unit } from "../../field/tables.js";
import { fieldType } from "../../field/types.js";
import { expected, illegal } from "../../internal/errors.js";
import { requireString } from "../../internal/objects.js";
import { MonthDay } from "../index.js";

// A MonthDay in a calendar with leap months. It goes by its month's code, and its month's number is the one in the code.

/** The code of a partial's month. Without a year or a code of its own, that is an ordinary one. */
export function monthCodeOf(partial: PartialFields): string {
  const [year, month] = [fieldType(Field.Year), partial.get(fieldType(Field.MonthOfYear))];
  if (!partial.isSupported(year)) return partial.monthCode ?? ordinaryCode(month);
  return monthCodeIn(partial.getChronology(), partial.get(year), month);
}

/** The days of the month at its longest. Throws if no year has it. */
export function longestMonthWithCode(calendar: Chronology, code: string): number {
  const table = leapMonthsOf(calendar);
  if (!table) return new MonthDay(monthWithCode(calendar, 1, code), 1, calendar).dayOfMonth().getMaximumValue();
  return longestMonthsOf(table)(requireString(code)) || expected(`the code of a month that ${calendar} has`, code);
}

/** The year that stands for them where they need one, as in JSON. */
export function sampleYearOf(table: MonthTable, monthDays: MonthDay[]): number {
  const { chronology } = monthDays[0];
  const has = (year: number): boolean =>
    monthDays.every(
      ({ monthCode, values: [, day] }) =>
        daysOfCode(table, year, monthCode!) >= day &&
        isSupportedDate(chronology, year, table.placeOf(year, monthCode!), day),
    );
  return table.sampleYears().find(has) ?? illegal(`No year of ${chronology} has ${monthDays.join(" and ")}`);
}

function isSupportedDate({ $dates }: Chronology, year: number, month: number, day: number): boolean {
  return !$dates || $dates.findDay(year, month, day) !== undefined;
}

/** A sum passes over leap months, which most years lack. So one that starts in a leap month first has to leave it. */
export function plusInLeapMonth(start: MonthDay, unit: Unit, amount: number): MonthDay {
  const [month, day] = start.values;
  const repeated = new MonthDay(month, 1, start.chronology);
  if (unit === Unit.Months) {
    const reached = repeated.plusMonths(amount < 0 ? amount + 1 : amount);
    return reached.withDayOfMonth(Math.min(day, reached.dayOfMonth().getMaximumValue()));
  }
  const [sum, length] = [day + amount, start.dayOfMonth().getMaximumValue()];
  if (sum > length) return repeated.plusMonths(1).plusDays(sum - length - 1);
  return sum < 1 ? repeated.dayOfMonth().withMaximumValue().plusDays(sum) : start.withDayOfMonth(sum);
}
