import type { Chronology } from "../../chrono/chronology.js";
import { localOf } from "../../chrono/field-operations.js";
import { type DateUnit, localEndOf, localStartOf, STEPS, type TimeUnit } from "../../chrono/unit-bounds.js";
import { addUnits } from "../../chrono/unit-operations.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { isTimeUnit, UNITS } from "../../field/tables.js";
import { epochDayOf } from "../../internal/civil.js";
import { checkInstant, floorMod, Millis } from "../../internal/integers.js";
import { daysSinceWeekday, daysUntilWeekday, weekRuleOf } from "../../intl/week-rules.js";
import { type Pieces, widthOf } from "../grammar/reading.js";
import type { Base, ReadRequest } from "../options.js";
import { decimalsIn, startsGroupsWithZero, wholeOf } from "../words/numerals.js";
import { ENGLISH } from "../words/vocabulary.js";
import { type Fields, Guess } from "./fields.js";
import { Fit, mismatch, type Refusal, refusalInStrictMode } from "./refusal.js";

// Counts a relative date from its base, in the base's calendar and zone.

/** Where no locale says which day starts the week, people start it on either of these. */
const MONDAY_AND_SUNDAY = [1, 7];

const firstDaysOf = ({ tag }: ReadRequest): number[] =>
  tag === undefined || tag === ENGLISH ? MONDAY_AND_SUNDAY : [weekRuleOf(tag).firstDay];

/** "Next Friday" is the first to come for some, and next week's for others. This gives the days to the nearer. */
function daysToWeekday(fields: Fields, local: number, weekday: number, weeks: number, firstDays: number[]): number {
  const coming = weeks < 0 ? -(daysSinceWeekday(local, weekday) || 7) : daysUntilWeekday(local, weekday) || 7 * weeks;
  const inThatWeek = firstDays.map(
    (first) => 7 * weeks - daysSinceWeekday(local, first) + floorMod(weekday - first, 7),
  );
  if (inThatWeek.some((days) => days !== coming)) fields.guesses |= Guess.Weekday;
  return Math.abs(inThatWeek[0]) < Math.abs(coming) ? inThatWeek[0] : coming;
}

function readTimeAway(
  fields: Fields,
  reached: number,
  unit: TimeUnit,
  namesUnit: boolean,
  base: Base,
): Refusal | undefined {
  if (base.kind === "date")
    return mismatch("needsClock", Fit.BadRow, 0, "it counts from a time of day, but the base is only a date");
  let millis = checkInstant(reached);
  const local = localOf(base.chronology, millis);
  // "Now" is all of its instant, but "this hour" says nothing of the minutes.
  if (namesUnit && unit !== "second") millis -= local - localStartOf(base.chronology, local, unit);
  if (base.kind === "instant") fields.setInstant(millis, zoneOf(base.chronology));
  else fields.setLocal(millis, true);
  return undefined;
}

/** All of the week, month, quarter or year that a reading lies in. */
function readStretch(fields: Fields, calendar: Chronology, local: number, unit: DateUnit, request: ReadRequest): void {
  if (unit === "week" && firstDaysOf(request).length > 1) fields.guesses |= Guess.WeekStart;
  fields.hasYear = true;
  fields.hasMonth = unit === "month";
  fields.epochDay = epochDayOf(localStartOf(calendar, local, unit, request.tag));
  fields.days = epochDayOf(localEndOf(calendar, local, unit, request.tag)) + 1 - fields.epochDay;
}

export function readRelativeInto(
  fields: Fields,
  { relative, weekday }: Pieces,
  text: string,
  request: ReadRequest,
): Refusal | undefined {
  const { unit, amount, namesUnit, numeral, larger, isUnitInDoubt } = relative!.meaning;
  const base = request.relativeTo!;
  const refusal = refusalInStrictMode(base);
  if (refusal) return refusal;
  const calendar = base.chronology.withUTC();
  const [step, size] = unit === "weekday" ? STEPS.day : STEPS[unit];
  // Only hours and smaller units have a length of which a part can be taken.
  const part = numeral && decimalsIn(text, numeral, UNITS[step].millis);
  if (part && (!part.isExact || (part.value > 0 && !isTimeUnit(step)) || startsGroupsWithZero(text, numeral)))
    return mismatch("inexactFraction", Fit.BadRow, numeral.point, "this fraction leads to no exact date or time");
  const count = numeral ? amount * wholeOf(text, numeral) : amount;
  const afterLarger = (chronology: Chronology, start: number): number =>
    larger.reduce((millis, each) => {
      const [own, ownSize] = STEPS[each.unit];
      return addUnits(chronology, millis, own, amount * ownSize * wholeOf(text, each.numeral));
    }, start);

  if (isUnitInDoubt) fields.guesses |= Guess.MonthsOrMinutes;
  fields.calendar = calendar.$isoZone ? null : calendar;
  fields.impliedZone = base.kind === "instant" ? zoneOf(base.chronology) : null;
  if (isTimeUnit(step)) {
    const reached =
      afterLarger(base.chronology, base.millis) + count * UNITS[step].millis + amount * (part?.value ?? 0);
    return readTimeAway(fields, reached, unit as TimeUnit, namesUnit, base);
  }
  const local = afterLarger(calendar, epochDayOf(localOf(base.chronology, base.millis)) * Millis.Day);
  // A weekday without "next" may as well be the last one.
  if (unit === "weekday" && widthOf(relative!) === 0) fields.guesses |= Guess.Weekday;
  const steps =
    unit === "weekday" ? daysToWeekday(fields, local, weekday!.meaning!, count, firstDaysOf(request)) : count * size;
  const reached = addUnits(calendar, local, step, steps);
  if (namesUnit && unit !== "day") readStretch(fields, calendar, reached, unit as DateUnit, request);
  else fields.setLocal(reached, false);
  return undefined;
}
