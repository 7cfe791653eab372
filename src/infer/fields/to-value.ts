// From the fields of a text to a value that says no more than they do.
import { isoIn, isoUtc } from "../../chrono/iso-chronology.js";
import { Field } from "../../field/tables.js";
import { type DateTimeFieldType, fieldType } from "../../field/types.js";
import { memoize } from "../../internal/cache.js";
import { dateOfEpochDay, dayOf, epochDayOf, monthOf, yearOf } from "../../internal/civil.js";
import { Millis } from "../../internal/integers.js";
import {
  dateRangeOf,
  dateTimeOf,
  Instant,
  localDateOf,
  localDateTimeOf,
  LocalTime,
  localTimeOf,
  MonthDay,
  MutableDateTime,
  type Partial,
  uncheckedMonthDay,
  uncheckedPartial,
  uncheckedYearMonth,
  YearMonth,
} from "../../values/index.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { ReadRequest, RequestedDateValue, WantedType } from "../options.js";
import { type Fields, Guess } from "./fields.js";
import { Fit, mismatch, type Refusal, type Remedies, withYear } from "./refusal.js";
import { placeInZone } from "./time-fields.js";

function naturalType({ hasYear, hasMonth, hasDay, hasTime, days, zone }: Fields): WantedType {
  if (zone) return "DateTime";
  if (!hasMonth) return days > 0 ? "DateRange" : "LocalTime";
  if (!hasYear) return hasTime ? "Partial" : "MonthDay";
  if (!hasDay) return "YearMonth";
  return hasTime ? "LocalDateTime" : "LocalDate";
}

function lacks(part: string, remedies?: Remedies): Refusal {
  return mismatch("missingField", Fit.Valid, 0, `the text has no ${part}`, remedies);
}

const stampTypes = /* @__PURE__ */ memoize(2, (hasFraction: boolean): DateTimeFieldType[] =>
  [
    Field.MonthOfYear,
    Field.DayOfMonth,
    Field.HourOfDay,
    Field.MinuteOfHour,
    Field.SecondOfMinute,
    ...(hasFraction ? [Field.MillisOfSecond] : []),
  ].map(fieldType),
);

/** A stamp without a year. */
function partialOf(fields: Fields): Partial {
  const date = dateOfEpochDay(epochDayOf(fields.local()));
  const millis = fields.millisOfDay % Millis.Day;
  const seconds = (millis / 1000) | 0;
  const values = [monthOf(date), dayOf(date), (seconds / 3600) | 0, ((seconds / 60) | 0) % 60, seconds % 60];
  if (fields.hasFraction) values.push(millis % 1000);
  return uncheckedPartial(stampTypes(fields.hasFraction), values, isoUtc());
}

/** Only a value of a named type is moved to a zone. */
const zoneToSeeIn = ({ wanted, toZone, zone }: ReadRequest): DateTimeZone | undefined => wanted && (toZone ?? zone);

function instantOfFields(fields: Fields, wanted: WantedType, request: ReadRequest): RequestedDateValue | Refusal {
  const zone = zoneToSeeIn(request) ?? fields.zone ?? fields.impliedZone;
  if (!zone) return lacks("offset or zone", [{ zone: "UTC" }]);
  const refusal = fields.zone ? undefined : placeInZone(fields, zone, request, 0, Fit.Valid);
  if (refusal) return refusal;
  const millis = fields.instant;
  if (wanted === "Instant") return new Instant(millis);
  const chronology = fields.calendar ? fields.calendar.withZone(zone) : isoIn(zone);
  return wanted === "DateTime" ? dateTimeOf(millis, chronology) : new MutableDateTime(millis, chronology);
}

/** Moves the wall clock of a time with an offset to another zone. Tells whether the text says enough for that. */
function moveToZone(fields: Fields, zone: DateTimeZone): boolean {
  const { hasYear, hasMonth, hasDay, hasFraction } = fields;
  if (!hasYear && !(zone.isFixed() && fields.zone!.isFixed())) return false;
  fields.setInstant(fields.instant, zone);
  Object.assign(fields, { hasYear, hasMonth, hasDay, hasFraction });
  return true;
}

const INSTANT_TYPES: readonly WantedType[] = ["DateTime", "MutableDateTime", "Instant"];

/** A text without an offset needs an instant before it can be seen in `toZone`. */
function placeForMoving(fields: Fields, wanted: WantedType, request: ReadRequest): Refusal | undefined {
  if (fields.zone || !fields.hasYear || !fields.hasDay || !(fields.hasTime || INSTANT_TYPES.includes(wanted)))
    return undefined;
  const zone = request.zone ?? fields.impliedZone;
  if (!zone) return lacks("offset or zone", [{ zone: "UTC" }]);
  fields.zone = zone;
  if (request.zone && !fields.impliedZone) fields.guesses |= Guess.HomeZone;
  if (!fields.hasTime) fields.guesses |= Guess.StartOfDay;
  return placeInZone(fields, zone, request, 0, Fit.Valid);
}

/** It finishes the fields: they may move to the zone of the request, and gain a guess. */
export function valueOfFields(fields: Fields, request: ReadRequest): RequestedDateValue | Refusal {
  const wanted = request.wanted ?? naturalType(fields);
  const calendar = fields.calendar ?? isoUtc();
  const refusal = request.toZone && placeForMoving(fields, wanted, request);
  if (refusal) return refusal;
  const seenIn = zoneToSeeIn(request);
  if (seenIn && fields.zone && fields.hasTime && !moveToZone(fields, seenIn))
    return lacks(`${fields.hasMonth ? "year" : "date"}, and so cannot be seen in another zone`);
  if (wanted === "DateRange" && fields.hasYear) {
    const { epochDay, days } = fields;
    return dateRangeOf(localDateOf(epochDay, calendar), localDateOf(epochDay + (days || 1), calendar));
  }
  if (fields.days > 0 && !fields.hasMonth) return lacks("single month or day, so it can only be a DateRange");
  if (wanted === "LocalTime")
    return fields.hasTime ? localTimeOf(fields.millisOfDay % Millis.Day, calendar.$withoutLimits()) : lacks("time");
  if (!fields.hasMonth)
    return request.wanted
      ? lacks("date")
      : lacks("date, and a time alone cannot keep its zone, which a LocalTime would drop", [{ as: LocalTime }]);
  if (!fields.hasDay && wanted !== "YearMonth") return lacks("day");
  if (wanted === "Partial") return partialOf(fields);
  if (!fields.hasYear && wanted !== "MonthDay") return lacks("year", withYear());

  switch (wanted) {
    case "LocalDate":
      return localDateOf(fields.epochDay, calendar);
    case "LocalDateTime":
      return localDateTimeOf(fields.local(), calendar);
    case "YearMonth":
    case "MonthDay": {
      if (fields.calendar)
        return new (wanted === "YearMonth" ? YearMonth : MonthDay)(localDateOf(fields.epochDay, calendar));
      const date = dateOfEpochDay(fields.epochDay);
      return wanted === "YearMonth"
        ? uncheckedYearMonth([yearOf(date), monthOf(date)], calendar)
        : uncheckedMonthDay([monthOf(date), dayOf(date)], calendar);
    }
    default:
      return instantOfFields(fields, wanted, request);
  }
}
