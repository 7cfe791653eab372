// Fields of java.time that chronologies lack. Each borrows the nearest type, which places it among the others.
import type { Chronology } from "../../chrono/chronology.js";
import { epochDayStartingAt, requireUsualWeek } from "../../chrono/days.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import { scaledUnit } from "../../field/duration-field.js";
import {
  eraList,
  eraNames,
  type FieldNames,
  monthList,
  monthNames,
  type NameWidth,
  plainNames,
  weekdayList,
} from "../../field/names.js";
import { derivedField, type FieldRules, renumberedField, RuledField } from "../../field/ruled-field.js";
import { Field, FIELD_NAMES, Unit } from "../../field/tables.js";
import { memoize, memoizeWeakly } from "../../internal/cache.js";
import { firstWeekStart } from "../../internal/civil.js";
import { floorMod, Millis } from "../../internal/integers.js";
import { weekRuleOf } from "../../intl/week-rules.js";

export type Derivation = (calendar: Chronology, tag: string) => DateTimeField;

function cached(derive: Derivation): Derivation {
  const byCalendar = memoizeWeakly((calendar: Chronology): ((tag: string) => DateTimeField) =>
    memoize(50, (tag: string): DateTimeField => derive(calendar, tag)),
  );
  return (calendar: Chronology, tag: string): DateTimeField => byCalendar(calendar)(tag);
}

function weekFields(
  calendar: Chronology,
  tag: string,
): Record<"weekday" | "namedWeekday" | "week" | "weekyear" | "weekOfMonth", DateTimeField> {
  const { firstDay, minimalDays: minDays } = weekRuleOf(tag);
  const [year, month, weekday, weeks] = [
    calendar.year(),
    calendar.monthOfYear(),
    calendar.dayOfWeek(),
    calendar.weeks(),
  ];
  const place = (isoWeekday: number): number => floorMod(isoWeekday - firstDay, 7);
  const weekFloor = (instant: number): number => weekday.roundFloor(instant) - place(weekday.get(instant)) * Millis.Day;
  function weekOne(field: DateTimeField, instant: number): number {
    const start = field.roundFloor(instant);
    requireUsualWeek(calendar, start, "A week of java.time");
    const day = epochDayStartingAt(start);
    return start + (firstWeekStart(day, minDays, firstDay) - day) * Millis.Day;
  }
  /** The day of a week that decides which year the week belongs to. */
  const anchor = (instant: number): number => weekFloor(instant) + (7 - minDays) * Millis.Day;
  const weekyearFloor = (instant: number): number => weekOne(year, anchor(instant));
  const weeksSince = (start: number, instant: number): number => Math.floor((instant - start) / Millis.Week) + 1;
  const weekRules = { field: Field.WeekOfWeekyear, unit: weeks, floor: weekFloor };
  return {
    weekday: renumberedField(
      weekday,
      (value: number): number => place(value) + 1,
      (value: number): number => value,
      { set: undefined, names: undefined },
    ),
    namedWeekday: derivedField(weekday, {
      set: (instant: number, value: number): number =>
        instant + (place(value) - place(weekday.get(instant))) * Millis.Day,
    }),
    week: new RuledField({
      ...weekRules,
      range: calendar.weekyears(),
      min: 1,
      max: 53,
      get: (instant: number): number => weeksSince(weekyearFloor(instant), instant),
    }),
    weekOfMonth: new RuledField({
      ...weekRules,
      name: "weekOfMonth",
      range: calendar.months(),
      min: 0,
      max: 6,
      get: (instant: number): number => weeksSince(weekOne(month, instant), instant),
      floor: (instant: number): number => Math.max(weekFloor(instant), month.roundFloor(instant)),
    }),
    weekyear: derivedField(calendar.weekyear(), {
      get: (instant: number): number => year.get(anchor(instant)),
      set: (instant: number, value: number): number =>
        weekOne(year, year.set(0, value)) + instant - weekyearFloor(instant),
      floor: weekyearFloor,
    }),
  };
}

export const weekField = /* @__PURE__ */ memoize(5, (name: keyof ReturnType<typeof weekFields>): Derivation =>
  cached((calendar: Chronology, tag: string): DateTimeField => weekFields(calendar, tag)[name]),
);

/** Counts runs of `size` values of a field that starts at 1. */
function groupsOf(base: DateTimeField, size: number, unit: Unit, changes: Partial<FieldRules>): DateTimeField {
  const groupOf = (value: number): number => Math.ceil(value / size);
  return renumberedField(base, groupOf, (group: number): number => group, {
    unit: scaledUnit(unit, base.getDurationField(), size),
    max: groupOf(base.getMaximumValue()),
    set: undefined,
    add: undefined,
    floor: (instant: number): number => base.roundFloor(base.set(instant, (groupOf(base.get(instant)) - 1) * size + 1)),
    ...changes,
  });
}

/** Intl has no names for quarters, so they are English in every locale. */
const QUARTER_NAMES: FieldNames = {
  long: ["", "1st quarter", "2nd quarter", "3rd quarter", "4th quarter"],
  short: ["", "Q1", "Q2", "Q3", "Q4"],
  others: [],
  numbered: true,
};

export const quarter = /* @__PURE__ */ cached((calendar: Chronology): DateTimeField =>
  groupsOf(calendar.monthOfYear(), 3, Unit.Months, { name: "quarter", names: (): FieldNames => QUARTER_NAMES }),
);

export const alignedWeekOfMonth = /* @__PURE__ */ cached((calendar: Chronology): DateTimeField =>
  groupsOf(calendar.dayOfMonth(), 7, Unit.Weeks, { name: "weekdayInMonth" }),
);

/** A month, weekday or era under other names. A calendar with names of its own keeps them. */
export function renamed(field: Field, width: NameWidth, standalone: boolean, derive: Derivation | null): Derivation {
  return cached((calendar: Chronology, tag: string): DateTimeField => {
    const base = derive?.(calendar, tag) ?? calendar[FIELD_NAMES[field]]();
    const usual = base.$namesIn(tag);
    const narrow = width === "narrow" ? usual?.narrow : undefined;
    if (narrow) return withNames(base, plainNames([...narrow], [[...usual!.short]]));
    if (field !== Field.DayOfWeek && usual !== (field === Field.Era ? eraNames : monthNames)(tag))
      return base.$byName(tag);
    const list =
      field === Field.Era
        ? eraList(tag, width)
        : (field === Field.DayOfWeek ? weekdayList : monthList)(tag, width, standalone);
    const names = plainNames(list, [usual!.long, usual!.short, ...usual!.others] as string[][]);
    if (width === "short") names.shortElsewhere = usual!.shortElsewhere;
    return withNames(base, names);
  });
}

export function withNames(field: DateTimeField, names: FieldNames): DateTimeField {
  return derivedField(field, { names: () => names, inPartial: (partial) => field.$valueIn(partial) });
}
