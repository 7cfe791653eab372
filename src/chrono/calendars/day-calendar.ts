// What the calendars beside ISO share.
import type { FieldNames } from "../../field/names.js";
import { derivedField, skippingField } from "../../field/ruled-field.js";
import { memoize } from "../../internal/cache.js";
import { Millis, requireInBounds } from "../../internal/integers.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import { type CalendarChronology, type Family, instancesOf, type InZone, type Member } from "../calendar-chronology.js";
import type { DateArithmetic } from "../date-arithmetic.js";
import { assembleCalendar } from "../fields/calendar-fields.js";
import { limitCheck, limitFields } from "../fields/limit-fields.js";

/** Makes year -1 come straight before year 1. */
export function skipYearZero(fields: ChronologyFields): void {
  for (const years of ["year", "weekyear"] as const)
    fields[years] = skippingField(fields[years], 0, "this calendar has no year zero");
}

/** Assembles a calendar that has one era, and no dates before it. */
export function assembleFromYearOne(fields: ChronologyFields, name: string, dates: DateArithmetic): void {
  const { rules } = dates;
  assembleCalendar(fields, dates, monthNamesOf(rules));
  for (const years of ["year", "weekyear"] as const) {
    fields[years] = derivedField(fields[years], { min: 1, minAt: undefined, checksValue: false });
  }
  limitFields(fields, limitCheck(name, dates.dayOf(1, 1, 1) * Millis.Day, null));
}

export function monthNamesOf(rules: DateArithmetic["rules"]): (tag: string) => FieldNames | undefined {
  return memoize(100, (tag: string): FieldNames | undefined => {
    const list = (width: "long" | "short"): string[] =>
      Array.from({ length: rules.monthsInYear + 1 }, (_: unknown, month: number): string =>
        month ? rules.monthName!(month, tag, width) : "",
      );
    return rules.monthName && { long: list("long"), short: list("short"), others: [], numbered: true };
  });
}

/** Marks a family with the minimum days in its first week, where they are not ISO's four. */
export function withWeekRule(family: Family, minDays: number): Family {
  if (minDays === 4) return family;
  return {
    ...family,
    minDaysInFirstWeek: minDays,
    key: `${family.key}-mdfw${minDays}`,
    details: `${family.details ?? ""},mdfw=${minDays}`,
  };
}

export function requireMinDays(minDays: number): number {
  return requireInBounds("minDaysInFirstWeek", minDays, 1, 7);
}

export function minDaysOfKey(words: string[]): number {
  return Number(/^mdfw([1-7])$/.exec(words.at(-1) ?? "")?.[1] ?? 4);
}

/** The seven variants of a calendar whose only parameter is the week rule. */
export function weekRuleVariants<C extends CalendarChronology>(
  key: string,
  name: string,
  datesOf: (minDays: number) => DateArithmetic,
  assemble: Family["assemble"],
  create: (member: Member) => C,
): (minDays: number) => InZone<C> {
  return memoize(7, (minDays: number): InZone<C> => {
    const family: Family = {
      key,

      name: `${name}[`,
      assemble,
      dates: (): DateArithmetic => datesOf(minDays),
    };
    return instancesOf(withWeekRule(family, requireMinDays(minDays)), create);
  });
}
