import type { Chronology } from "../../chrono/chronology.js";
import { localOf } from "../../chrono/field-operations.js";
import { type DateUnit, localEndOf, localStartOf, STEPS, type TimeUnit } from "../../chrono/unit-bounds.js";
import { addUnits } from "../../chrono/unit-operations.js";
import { zoneOf } from "../../chrono/wall-clock-parts.js";
import { isTimeUnit, UNITS } from "../../field/tables.js";
import { epochDayOf } from "../../internal/civil.js";
import { checkInstant, floorMod, Millis } from "../../internal/integers.js";
import { daysSinceWeekday, daysUntilWeekday, weekRuleOf } from "../../intl/week-rules.js";
import type { Pieces } from "../grammar/reading.js";
import { failWithError } from "../last-failure.js";
import type { Base, ReadRequest } from "../options.js";
import { decimalsIn, startsGroupsWithZero, wholeOf } from "../words/numerals.js";
import { ENGLISH } from "../words/vocabulary.js";
import { type Fields, Fit, Guess, refuse } from "./fields.js";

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

function readTimeAway(fields: Fields, distance: number, unit: TimeUnit, namesUnit: boolean, base: Base): Fit {
  if (base.kind === "date")
    return refuse(Fit.BadRow, "mismatch", 0, 'it counts from a time of day: give the option "relativeTo" one');
  let millis = checkInstant(base.millis + distance);
  const local = localOf(base.chronology, millis);
  // "Now" is all of its instant, but "this hour" says nothing of the minutes.
  if (namesUnit && unit !== "second") millis -= local - localStartOf(base.chronology, local, unit);
  if (base.kind === "instant") fields.setInstant(millis, zoneOf(base.chronology));
  else fields.setLocal(millis, true);
  return Fit.Valid;
}

/** All of the week, month, quarter or year that a reading lies in. */
function readStretch(fields: Fields, calendar: Chronology, local: number, unit: DateUnit, request: ReadRequest): void {
  if (unit === "week" && firstDaysOf(request).length > 1) fields.guesses |= Guess.WeekStart;
  fields.hasYear = true;
  fields.hasMonth = unit === "month";
  fields.epochDay = epochDayOf(localStartOf(calendar, local, unit, request.tag));
  fields.days = epochDayOf(localEndOf(calendar, local, unit, request.tag)) + 1 - fields.epochDay;
}

function countFromBase(fields: Fields, { relative, weekday }: Pieces, text: string, request: ReadRequest): Fit {
  const { unit, amount, namesUnit, numeral } = relative!.meaning;
  const base = request.relativeTo!;
  const calendar = base.chronology.withUTC();
  const local = epochDayOf(localOf(base.chronology, base.millis)) * Millis.Day;
  const [step, size] = unit === "weekday" ? STEPS.day : STEPS[unit];
  // Only hours and smaller units have a length of which a part can be taken.
  const part = numeral && decimalsIn(text, numeral, UNITS[step].millis);
  if (part && (!part.isExact || (part.value > 0 && !isTimeUnit(step)) || startsGroupsWithZero(text, numeral)))
    return refuse(Fit.BadRow, "mismatch", numeral.point, "this fraction leads to no exact date or time");
  const count = numeral ? amount * wholeOf(text, numeral) : amount;
  fields.calendar = calendar.isoZone ? null : calendar;
  fields.impliedZone = base.kind === "instant" ? zoneOf(base.chronology) : null;
  if (isTimeUnit(step))
    return readTimeAway(
      fields,
      count * UNITS[step].millis + amount * (part?.value ?? 0),
      unit as TimeUnit,
      namesUnit,
      base,
    );
  const steps =
    unit === "weekday" ? daysToWeekday(fields, local, weekday!.meaning!, count, firstDaysOf(request)) : count * size;
  const reached = addUnits(calendar, local, step, steps);
  if (namesUnit && unit !== "day") readStretch(fields, calendar, reached, unit as DateUnit, request);
  else fields.setLocal(reached, false);
  return Fit.Valid;
}

export function readRelativeInto(fields: Fields, pieces: Pieces, text: string, request: ReadRequest): Fit {
  try {
    return countFromBase(fields, pieces, text, request);
  } catch (error) {
    failWithError(error);
    return Fit.BadRow;
  }
}
