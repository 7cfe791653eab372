// "in 3 days" and "2 hours ago", from Intl.
import type { Chronology } from "../../chrono/chronology.js";
import { localOf } from "../../chrono/field-operations.js";
import { type DateUnit, localStartOf, plainCalendarOf, type TimeUnit } from "../../chrono/unit-bounds.js";
import { countUnits } from "../../chrono/unit-operations.js";
import { isTimeUnit, Unit, UNIT_NAMES } from "../../field/tables.js";
import { memoize } from "../../internal/cache.js";
import { expected, unsupported } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { type Locale, localeTag } from "../../internal/locale.js";
import { requireKeys, requireOneOf, tagOf } from "../../internal/objects.js";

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
}

const UNITS_IN_WORDS = [Unit.Years, Unit.Months, Unit.Days, Unit.Hours, Unit.Minutes, Unit.Seconds];

const relativeFormat = /* @__PURE__ */ memoize(100, (key: string): Intl.RelativeTimeFormat => {
  const [tag, numeric, style] = key.split(" ");
  if (!Intl.RelativeTimeFormat) unsupported("toRelative needs Intl.RelativeTimeFormat; load a polyfill of it");
  return new Intl.RelativeTimeFormat(tag, { numeric, style } as Intl.RelativeTimeFormatOptions);
});

/**
 * The largest whole unit, down to `smallest`, from the base to `millis`.
 * `millisOf` takes the base, or `undefined` for the present, to the value's own time line.
 */
export function relativeText(
  chronology: Chronology,
  millis: number,
  smallest: Unit,
  millisOf: (base: unknown) => number,
  options: RelativeOptions<unknown> = {},
): string {
  if (tagOf(options) !== "Object") expected("options such as { locale }", options);
  requireKeys(options, ["base", "locale", "numeric", "style"]);
  const { base, locale, numeric = "always", style = "long" } = options;
  const format = relativeFormat(
    `${localeTag(locale)} ${requireOneOf(numeric, ["always", "auto"])} ${requireOneOf(style, ["long", "short", "narrow"])}`,
  );
  let from = millisOf(base === null ? expected('a value for the option "base"', base) : base);
  // The clock has moved on a little since `now().plusDays(3)`, which is still in 3 days.
  if (base === undefined) from = millis - Math.round((millis - from) / Millis.Second) * Millis.Second;

  const unit = UNITS_IN_WORDS.find(
    (each: Unit): boolean => each === smallest || countUnits(chronology, from, millis, each) !== 0,
  )!;
  const name = UNIT_NAMES[unit].slice(0, -1) as DateUnit | TimeUnit;
  const startOf = (instant: number): number => localStartOf(chronology, localOf(chronology, instant), name);
  // 47 hours are one whole day, but may end the day after "tomorrow".
  const amount =
    numeric === "auto" && !isTimeUnit(unit)
      ? countUnits(plainCalendarOf(chronology), startOf(from), startOf(millis), unit)
      : countUnits(chronology, from, millis, unit);
  return format.format(amount === 0 && millis < from ? -0 : amount, name);
}
