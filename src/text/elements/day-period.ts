// Words such as "in the evening" and 晚上, which stand in for AM and PM but cover only some hours.
import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import { type FieldNames, plainNames } from "../../field/names.js";
import { RuledField } from "../../field/ruled-field.js";
import { Field } from "../../field/tables.js";
import { memoize, memoizeWeakly } from "../../internal/cache.js";
import { Millis } from "../../internal/integers.js";
import { dateFormat, partOf } from "../../intl/date-format.js";
import { hasWordAt } from "../characters.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";

export interface DayPeriod {
  word: string;
  hours: Set<number>;
}

/** What Intl calls each hour, in a width. */
const wordsByHour = /* @__PURE__ */ memoize(200, (key: string): string[] => {
  const [tag, width, minute] = key.split(" ");
  const format = dateFormat(tag, { hour: "numeric", minute: "numeric", hourCycle: "h12", dayPeriod: width as "short" });
  return Array.from({ length: 24 }, (_: unknown, hour: number): string =>
    partOf(format, hour * Millis.Hour + Number(minute) * Millis.Minute, "dayPeriod"),
  );
});

/** Longest first. Noon has a word of its own, but only on the hour. */
export const dayPeriodsIn = /* @__PURE__ */ memoize(100, (tag: string): DayPeriod[] => {
  const periods = new Map<string, DayPeriod>();
  for (const key of ["short 30", "short 0", "long 30", "long 0"]) {
    for (const [hour, word] of wordsByHour(`${tag} ${key}`).entries()) {
      if (word) periods.set(word, { word, hours: (periods.get(word)?.hours ?? new Set<number>()).add(hour) });
    }
  }
  return [...periods.values()].sort((a: DayPeriod, b: DayPeriod): number => b.word.length - a.word.length);
});

export function dayPeriodAt(text: string, start: number, tag: string): DayPeriod | undefined {
  return dayPeriodsIn(tag).find(({ word }: DayPeriod): boolean => hasWordAt(text, start, word));
}

/** A field that is 1 within the period. It is set last, and moves the hour to the other half of the day if it must. */
function periodField({ word, hours }: DayPeriod, calendar: Chronology): DateTimeField {
  const names = plainNames(["another part of the day", word]);
  const halfday = calendar.halfdayOfDay();
  return new RuledField({
    field: Field.HalfdayOfDay,
    name: "dayPeriod",
    unit: calendar.millis(),
    range: calendar.millis(),
    min: 0,
    max: 1,
    names: (): FieldNames => names,
    get: (local: number): number => (hours.has(calendar.hourOfDay().get(local)) ? 1 : 0),
    set: (local: number): number => halfday.set(local, 1 - halfday.get(local)),
    floor: (local: number): number => local,
  });
}

const fieldOfPeriod = /* @__PURE__ */ memoizeWeakly((period: DayPeriod) =>
  memoizeWeakly((calendar: Chronology) => periodField(period, calendar)),
);

export function saveDayPeriod(period: DayPeriod, bucket: DateTimeParserBucket, start: number): number {
  bucket.$push(Field.HalfdayOfDay, 1, start, fieldOfPeriod(period)(bucket.getChronology().$withoutLimits()));
  return start + period.word.length;
}

export function dayPeriodOfHour(hour: number, tag: string): string {
  return wordsByHour(`${tag} short 30`)[hour];
}
