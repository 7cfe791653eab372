// Gives the date that a pattern has read its ISO year, before the formatter checks it.
import { Field, isYearField } from "../../field/tables.js";
import { dateOfEpochDay, dayOf, monthOf, yearOf } from "../../internal/civil.js";
import { GREGORIAN } from "../../intl/calendar-support.js";
import type { DateTimeParserBucket } from "../../text/parse/bucket.js";
import { step, type Step, StepKind } from "../../text/pattern/step.js";
import { isPlausibleYear, latestYearOf, type WrittenDay, yearInCycle } from "../fields/years.js";
import type { ReadRequest } from "../options.js";
import { type WrittenCalendar, writtenCalendar } from "../words/calendars.js";
import { givenVocabularies } from "../words/languages.js";

/** The locale's calendar, if a year in it can be told from a Gregorian one. */
function calendarOf(tag: string | undefined): WrittenCalendar | null {
  const id = givenVocabularies(tag)[0].calendar();
  return id === GREGORIAN || writtenCalendar(id).sharesYears ? null : writtenCalendar(id);
}

/** Where the bucket has a field, or -1. */
function placeOf({ $fields, $count }: DateTimeParserBucket, field: Field): number {
  const place = $fields.indexOf(field);
  return place < $count ? place : -1;
}

function valueOf(bucket: DateTimeParserBucket, field: Field): number | undefined {
  const place = placeOf(bucket, field);
  return place < 0 ? undefined : bucket.$values[place];
}

/** Tells whether the calendar has the date. */
function convert(
  bucket: DateTimeParserBucket,
  yearPlace: number,
  written: WrittenDay,
  calendar: WrittenCalendar,
): boolean {
  const { $values } = bucket;
  if (calendar.hasGregorianMonths) {
    $values[yearPlace] = calendar.gregorianYearOf($values[yearPlace]);
    return true;
  }
  const [monthPlace, dayPlace] = [placeOf(bucket, Field.MonthOfYear), placeOf(bucket, Field.DayOfMonth)];
  const epochDay = calendar.epochDayOf($values[yearPlace], written.month, written.day);
  if (monthPlace < 0 || dayPlace < 0 || epochDay === undefined) return false;
  const date = dateOfEpochDay(epochDay);
  [$values[yearPlace], $values[monthPlace], $values[dayPlace]] = [yearOf(date), monthOf(date), dayOf(date)];
  return true;
}

/** A last step, which reads no text. `lastDay` is the latest day that a missing year or century may give. */
export function yearPlacingStep(
  { hasTwoDigitYear, hasMonthName }: { hasTwoDigitYear: boolean; hasMonthName: boolean },
  request: ReadRequest,
  lastDay: number | undefined,
): Step {
  const own = calendarOf(request.tag);
  // A pattern's names are those of the Gregorian months.
  const calendar = hasMonthName && !own?.hasGregorianMonths ? null : own;

  function parse(bucket: DateTimeParserBucket, _text: string, position: number): number {
    const month = valueOf(bucket, Field.MonthOfYear);
    const written = { month: month ?? 1, day: valueOf(bucket, Field.DayOfMonth) ?? 1 };
    if (!bucket.$hasSaved(isYearField)) {
      const latest =
        lastDay === undefined ? undefined : latestYearOf(written, null, valueOf(bucket, Field.DayOfWeek), lastDay);
      const year = request.year ?? latest;
      if (year !== undefined) bucket.$push(Field.Year, year, 0, null);
      return position;
    }
    const place = Math.max(placeOf(bucket, Field.Year), placeOf(bucket, Field.YearOfEra));
    if (place < 0 || placeOf(bucket, Field.Era) >= 0) return position;
    const { $values } = bucket;
    if (hasTwoDigitYear)
      $values[place] = yearInCycle($values[place] % 100, 100, written, calendar, lastDay, request.thisYear);
    // People write Gregorian dates in every locale.
    if (!calendar || !isPlausibleYear(calendar.gregorianYearOf($values[place]))) return position;
    return convert(bucket, place, written, calendar) ? position : ~position;
  }
  return step(StepKind.Custom, { parse, max: 0 });
}
