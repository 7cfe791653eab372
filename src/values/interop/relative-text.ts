// "in 3 days" and "2 hours ago", from Intl.
import type { Chronology } from "../../chrono/chronology.js";
import { localOf } from "../../chrono/field-operations.js";
import {
  type DateUnit,
  localStartOf,
  plainCalendarOf,
  STEPS,
  TIME_UNITS,
  type TimeUnit,
} from "../../chrono/unit-bounds.js";
import { addUnits, countUnits } from "../../chrono/unit-operations.js";
import { isTimeUnit } from "../../field/tables.js";
import { memoize } from "../../internal/cache.js";
import { expected } from "../../internal/errors.js";
import { divide, Millis } from "../../internal/integers.js";
import { requireKeys, requireOneOf, tagOf } from "../../internal/objects.js";
import { divideRounding, requireRoundingMode, type RoundingMode } from "../../internal/rounding.js";
import { relativeTimeFormat } from "../../intl/amounts.js";
import { type Locale, localeTag } from "../../intl/locale.js";
import { stepsBetween } from "../amount/unit-counts.js";

/** Options of `toRelative`. */
export interface RelativeOptions<Base> {
  /** What to count from. The default is the present. */
  base?: Base;
  /** The language, by default the default locale. */
  locale?: Locale;
  /** `"auto"` allows words such as "tomorrow", and then counts days, months and years by the calendar. The default is `"always"`. */
  numeric?: "always" | "auto";
  /** "in 3 months", "in 3 mo." or "in 3mo". The default is `"long"`. */
  style?: "long" | "short" | "narrow";
  /** The unit to count in, such as `"day"` or `"days"`. By default it is the largest that fits, but never weeks or quarters. */
  unit?: DateUnit | TimeUnit | `${DateUnit | TimeUnit}s`;
  /** How a part of the unit counts. The default, `"DOWN"`, drops it. A count by the calendar has no such part. */
  rounding?: RoundingMode;
}

type UnitInWords = DateUnit | TimeUnit;

const relativeFormat = /* @__PURE__ */ memoize(100, (key: string): Intl.RelativeTimeFormat => {
  const [tag, numeric, style] = key.split(" ");
  return relativeTimeFormat(tag, numeric, style);
});

/** The part that is left over is measured against the next whole unit, whose length may be its own. */
function countRounded(chronology: Chronology, from: number, to: number, name: UnitInWords, mode: RoundingMode): number {
  const [unit, size] = STEPS[name];
  if (mode === "DOWN") return divide(countUnits(chronology, from, to, unit), size);
  const { whole, rest, length } = stepsBetween(chronology, from, to, name);
  return divideRounding(whole * length + rest, length, mode);
}

/** The largest unit that fits. 59.7 minutes that are rounded up are an hour. */
function fittingUnit(
  chronology: Chronology,
  from: number,
  to: number,
  units: readonly UnitInWords[],
  mode: RoundingMode,
): UnitInWords {
  const usual: UnitInWords[] = units.filter((name) => name !== "quarter" && name !== "week");
  const largestUpTo = (end: number): UnitInWords =>
    usual.find((name) => countUnits(chronology, from, end, STEPS[name][0]) !== 0) ?? usual.at(-1)!;
  const name = largestUpTo(to);
  if (mode === "DOWN") return name;
  const carried = largestUpTo(
    addUnits(chronology, from, STEPS[name][0], countRounded(chronology, from, to, name, mode)),
  );
  return usual.indexOf(carried) < usual.indexOf(name) ? carried : name;
}

/** Whether the options ask for hours or a smaller unit, which are the same in any zone. */
export function countsTimeUnits(options: RelativeOptions<unknown> | undefined): boolean {
  return TIME_UNITS.some((unit) => options?.unit === unit || options?.unit === `${unit}s`);
}

/** `millisOf` takes the base, or `undefined` for the present, to the value's own time line. */
export function relativeText(
  chronology: Chronology,
  millis: number,
  units: readonly UnitInWords[],
  millisOf: (base: unknown) => number,
  options: RelativeOptions<unknown> = {},
): string {
  if (tagOf(options) !== "Object") expected("options such as { locale }", options);
  requireKeys(options, ["base", "locale", "numeric", "style", "unit", "rounding"]);
  const { base, locale, numeric = "always", style = "long", unit, rounding = "DOWN" } = options;
  const tag = localeTag(locale);
  const format = relativeFormat(
    `${tag} ${requireOneOf(numeric, ["always", "auto"])} ${requireOneOf(style, ["long", "short", "narrow"])}`,
  );
  requireRoundingMode(rounding);
  let from = millisOf(base === null ? expected('a value for the option "base"', base) : base);
  // The clock has moved on a little since `now().plusDays(3)`, which is still in 3 days.
  if (base === undefined) from = millis - Math.round((millis - from) / Millis.Second) * Millis.Second;
  const name =
    unit === undefined
      ? fittingUnit(chronology, from, millis, units, rounding)
      : requireOneOf(units.find((each) => `${each}s` === unit) ?? unit, units);
  const startOf = (instant: number): number => localStartOf(chronology, localOf(chronology, instant), name, tag);
  // 47 hours are one whole day, but may end the day after "tomorrow".
  const amount =
    numeric === "auto" && !isTimeUnit(STEPS[name][0])
      ? countRounded(plainCalendarOf(chronology), startOf(from), startOf(millis), name, "DOWN")
      : countRounded(chronology, from, millis, name, rounding);
  return format.format(amount === 0 && millis < from ? -0 : amount, name);
}
