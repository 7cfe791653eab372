import { type FieldNames, plainNames } from "../../field/names.js";
import { Field } from "../../field/tables.js";
import { memoize } from "../../internal/cache.js";
import { millisOfDayOf } from "../../internal/civil.js";
import { clampInstant, compareNumbers, Millis } from "../../internal/integers.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import type { CalendarDate, CalendarEra } from "../calendar-rules.js";
import type { DateArithmetic } from "../date-arithmetic.js";
import { define } from "./calendar-fields.js";

// The era and the year of the era, for a calendar whose eras begin on any day.

interface Era {
  /** Its first instant and the one after its last. */
  start: number;
  end: number;
  /** The calendar's year is `base + direction * yearOfEra`. */
  base: number;
  direction: number;
}

function erasOf(list: readonly CalendarEra[], dates: DateArithmetic): Era[] {
  const startOf = ({ year, month, day }: CalendarDate): number => dates.dayOf(year, month, day) * Millis.Day;
  return list.map(({ start, firstYearOfEra = 1 }, index) => {
    const next = list[index + 1]?.start;
    const end = next ? startOf(next) : Infinity;
    if (start) return { start: startOf(start), end, base: start.year - firstYearOfEra, direction: 1 };
    if (!next) return { start: -Infinity, end, base: 0, direction: 1 };
    return { start: -Infinity, end, base: dates.dateOf(end / Millis.Day - 1).year + 1, direction: -1 };
  });
}

export function assembleEraList(fields: ChronologyFields, dates: DateArithmetic, list: readonly CalendarEra[]): void {
  const { year } = fields;
  const eras = erasOf(list, dates);
  const firstValue = list.length === 1 ? 1 : 0;
  const indexAt = (instant: number): number => eras.findIndex(({ end }) => instant < end);
  const eraAt = (instant: number): Era => eras[indexAt(instant)];
  const yearIn = ({ base, direction }: Era, number: number): number => (number - base) * direction;
  const yearOfEraAt = (instant: number): number => yearIn(eraAt(instant), year.get(instant));
  const bounds = eras.map((era) =>
    [
      yearIn(era, era.start > -Infinity ? year.get(era.start) : year.getMinimumValue()),
      yearIn(era, era.end < Infinity ? year.get(era.end - 1) : year.getMaximumValue()),
    ].sort(compareNumbers),
  );

  /** The same date in a year of an era, or else the nearest day that the era has. */
  function moveTo(instant: number, index: number, yearOfEra: number): number {
    const [{ start, end, base, direction }, [min, max]] = [eras[index], bounds[index]];
    const moved = year.set(instant, base + direction * Math.max(min, Math.min(max, yearOfEra)));
    const time = millisOfDayOf(instant);
    return Math.max(start + time, Math.min(end - Millis.Day + time, moved));
  }

  define(fields, Field.Era, {
    min: firstValue,
    max: firstValue + eras.length - 1,
    names: memoize(100, (tag: string): FieldNames => {
      const short = list.map(({ name }) => (typeof name === "string" ? name : name(tag)));
      const inWidth = (width: "long" | "narrow"): string[] =>
        list.map(({ nameOfWidth }, index) => nameOfWidth?.(tag, width) ?? short[index]);
      const byValue = (names: string[]): string[] => (firstValue ? ["", ...names] : names);
      const narrow = byValue(inWidth("narrow"));
      return { ...plainNames(byValue(short), [byValue(inWidth("long")), narrow]), narrow };
    }),
    get: (instant) => firstValue + indexAt(instant),
    set: (instant, value) => moveTo(instant, value - firstValue, yearOfEraAt(instant)),
    floor: (instant) => clampInstant(eraAt(instant).start),
    ceiling: (instant) => (instant === eraAt(instant).start ? instant : clampInstant(eraAt(instant).end)),
  });
  define(fields, Field.YearOfEra, {
    min: Math.min(...bounds.flat()),
    max: Math.max(...bounds.flat()),
    minAt: (instant) => bounds[indexAt(instant)][0],
    maxAt: (instant) => bounds[indexAt(instant)][1],
    get: yearOfEraAt,
    set: (instant, value) => moveTo(instant, indexAt(instant), value),
    floor: (instant) => Math.max(eraAt(instant).start, year.roundFloor(instant)),
    ceiling: (instant) =>
      instant === eraAt(instant).start ? instant : Math.min(eraAt(instant).end, year.roundCeiling(instant)),
  });
}
