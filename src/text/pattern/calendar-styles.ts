// The steps for the date of a style, in a calendar that Intl has too. Its words are borrowed from that very style.
import type { Chronology } from "../../chrono/chronology.js";
import type { DateTimeField } from "../../field/date-time-field.js";
import { plainNames } from "../../field/names.js";
import { Field } from "../../field/tables.js";
import { requireField } from "../../field/types.js";
import { now } from "../../internal/clock.js";
import { floorMod, Millis } from "../../internal/integers.js";
import type { DateFormat, Part } from "../../intl/date-format.js";
import { hasWordAt } from "../characters.js";
import { literalStep } from "../elements/literal.js";
import { nameStep } from "../elements/name.js";
import { numberStep } from "../elements/number.js";
import type { DateTimeParserBucket } from "../parse/bucket.js";
import { renamed, withNames } from "./java-fields.js";
import { hasManyEras, type Step, step, StepKind, valueOf } from "./step.js";
import { styleOptionsOf } from "./style-formats.js";

const YEARS_IN_CYCLE = 60;

/** A step for a field whose values have these names. */
function wordsStep(field: DateTimeField, words: string[]): Step {
  const named = withNames(field, plainNames(Array.from(words, (word) => word ?? "")));
  return nameStep(requireField(field.getType()), true, { derive: () => named });
}

/** By a field's value, the words for the first of some days that has it. */
function wordsOf(field: DateTimeField, days: number[], wordOn: (epochDay: number) => string): string[] {
  const words: string[] = [];
  for (const day of days) words[field.get(day * Millis.Day)] ??= wordOn(day);
  return words;
}

/** As for a two-digit year, a name alone stands for a year up to this far ahead. */
const YEARS_AHEAD = 19;

/** The name of a year in the cycle of sixty. After the year's number, it must be that year's. */
function yearNameStep(wordOfYear: (year: number) => string): Step {
  const names = Array.from({ length: YEARS_IN_CYCLE }, (_, place) => wordOfYear(33 * YEARS_IN_CYCLE + place));
  const nameOf = (year: number): string => names[floorMod(year, YEARS_IN_CYCLE)];
  const number = numberStep(Field.Year, 1, 9);
  function parse(bucket: DateTimeParserBucket, text: string, start: number): number {
    const written = bucket.$fields.slice(0, bucket.$count).indexOf(Field.Year);
    const latest = new Date(now()).getUTCFullYear() + YEARS_AHEAD;
    const years = written < 0 ? names.map((_, back) => latest - back) : [bucket.$values[written]];
    const [year] = years
      .filter((each) => hasWordAt(text, start, nameOf(each)))
      .sort((a, b) => nameOf(b).length - nameOf(a).length);
    if (year === undefined) return bucket.$mismatch(literalStep(nameOf(years[0])), start);
    bucket.$save(number, year, start);
    return start + nameOf(year).length;
  }
  return step(StepKind.Custom, { print: (subject) => nameOf(valueOf(number, subject)), parse, max: 12 });
}

/** Gives the steps for a part of the sample, unless it is no part of the calendar's date. */
export function calendarStepsIn(
  calendar: Chronology,
  key: string,
  format: DateFormat,
  parts: readonly Part[],
): (part: Part) => Step[] | undefined {
  const [tag, host, dates] = [key.slice(2), calendar.$hostCalendar!, calendar.$dates!];
  const valueOfPart = (wanted: string): string | undefined => parts.find(({ type }) => type === wanted)?.value;
  const wordOn =
    (type: string) =>
    (epochDay: number): string =>
      host.wordOn(format, type, epochDay);
  const firstsOfMonths = dates
    .sampleYears()
    .flatMap((year) => Array.from({ length: dates.monthsIn(year) }, (_, month) => dates.dayOf(year, month + 1, 1)))
    .filter((day) => dates.isPlain(day));
  const thisYear = dates.dateOf(12_000).year;
  const earlyDay = dates.dayOf(thisYear, 2, 5);
  const numberOf = (field: Field, type: string): Step => numberStep(field, wordOn(type)(earlyDay).length, 2);

  function eraStep(shown: string | undefined): Step {
    const isShort = shown === calendar.era().getAsShortText(earlyDay * Millis.Day, tag);
    return nameStep(Field.Era, true, { derive: isShort ? null : renamed(Field.Era, "narrow", false, null) });
  }

  /** Always in full, and with its era where it would mean little without. */
  function yearSteps(): Step[] {
    const hasEras = calendar.era().getMaximumValue() > calendar.era().getMinimumValue();
    const hasEra = valueOfPart("era") !== undefined;
    if (!hasManyEras(calendar) && !(hasEra && hasEras)) return [numberStep(Field.Year, 1, 9, { takesSign: true })];
    return [...(hasEra ? [] : [eraStep(undefined)]), numberStep(Field.YearOfEra, 1, 9)];
  }

  function monthStep(): Step {
    const field = calendar.$withoutLimits().monthOfYear().$byName(tag);
    const words = wordsOf(field, firstsOfMonths, wordOn("month"));
    const known = words.filter(Boolean);
    // A Chinese month's number is not its place in the year, so it is a name too.
    const isPlace = !dates.hasLeapMonths || calendar.$calendarKey === "hebrew";
    if (isPlace && known.every((word) => /^\d+$/.test(word))) return numberOf(Field.MonthOfYear, "month");
    return new Set(known).size === known.length ? wordsStep(field, words) : nameStep(Field.MonthOfYear, false);
  }

  function dayStep(value: string): Step {
    const spelt = (day: number): string => {
      const word = wordOn("day")(day);
      return host.respelt?.(`月${word}`, tag, styleOptionsOf(key)).slice(1) ?? word;
    };
    const hasLetteredYear = /^\D+$/.test(valueOfPart("year") ?? "");
    if (/^\d+$/.test(spelt(earlyDay)) && /^\d+$/.test(value)) return numberOf(Field.DayOfMonth, "day");
    if (hasLetteredYear) return numberStep(Field.DayOfMonth, 1, 2);
    const field = calendar.$withoutLimits().dayOfMonth();
    return wordsStep(
      field,
      wordsOf(
        field,
        Array.from({ length: 200 }, (_, index) => earlyDay + index),
        spelt,
      ),
    );
  }

  return ({ type, value }) => {
    if (type === "year" || type === "relatedYear") return yearSteps();
    if (type === "era") return [eraStep(value)];
    if (type === "month") return [monthStep()];
    if (type === "day") return [dayStep(value)];
    if (type !== "yearName") return undefined;
    return [yearNameStep((year) => wordOn(type)(dates.dayOf(year, 6, 1)))];
  };
}
