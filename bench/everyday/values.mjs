// The same values in each library's own types, and each library's results as text that can be compared.
import * as j from "@js-joda/core";
import "@js-joda/timezone";
import * as l from "luxon";
import * as k from "../../dist/index.node.mjs";
import { flat, INPUTS, ZONE } from "../inputs.mjs";

// The process must have ZONE as its own, so that date-fns can work on plain Dates, which is its fastest way.
const COUNT = 500;

const MAKERS = {
  kalends: (millis, { hour, minute, n }) => {
    const time = new k.DateTime(millis, ZONE);
    return {
      time,
      instant: time.toInstant(),
      date: time.toLocalDate(),
      local: time.toLocalDateTime(),
      clock: time.toLocalTime(),
      month: new k.YearMonth(time),
      birthday: new k.MonthDay(time),
      duration: k.Duration.standardMinutes(hour * 60 + minute),
      period: k.Period.of({ months: n, days: hour }),
      interval: new k.Interval(time, time.plusDays(n * 300)),
    };
  },
  "js-joda": (millis, { hour, minute, n }) => {
    const time = j.Instant.ofEpochMilli(millis).atZone(j.ZoneId.of(ZONE));
    return {
      time,
      instant: time.toInstant(),
      date: time.toLocalDate(),
      local: time.toLocalDateTime(),
      clock: time.toLocalTime(),
      month: j.YearMonth.from(time),
      birthday: j.MonthDay.from(time),
      duration: j.Duration.ofMinutes(hour * 60 + minute),
      period: j.Period.of(0, n, hour),
    };
  },
  luxon: (millis, { hour, minute, n }) => {
    const time = l.DateTime.fromMillis(millis);
    return {
      time,
      date: time.startOf("day"),
      duration: l.Duration.fromObject({ hours: hour, minutes: minute }),
      interval: l.Interval.after(time, { days: n * 300 }),
    };
  },
  "date-fns": (millis, { n }) => {
    const [time, date, end] = [new Date(millis), new Date(millis), new Date(millis)];
    date.setHours(0, 0, 0, 0);
    end.setDate(end.getDate() + n * 300);
    return { time, date, interval: { start: time, end } };
  },
};

export const LIBRARIES = Object.keys(MAKERS);

/** Each input has plain data, values made from it, and as `other` those of another input. */
export function inputsOf(library) {
  const inputs = INPUTS.daytimeMillis.slice(0, COUNT).map((millis, index) => {
    const js = new Date(millis);
    const stamp = flat(js.toISOString());
    const [y, m, d, hour, minute] = stamp.split(/\D/).map(Number);
    const n = 1 + (index % 20);
    const { time, instant, date, local, clock, month, birthday, duration, period, interval } = MAKERS[library](millis, {
      hour,
      minute,
      n,
    });
    // One literal gives all inputs one shape. With spreads, reading them would take longer than many of the calls.
    // prettier-ignore
    return {
      millis, js, y, m, d, hour, minute, n, stamp,
      time, instant, date, local, clock, month, birthday, duration, period, interval,
      dateText: flat(stamp.slice(0, 10)),
      localText: flat(stamp.slice(0, 19)),
      clockText: flat(stamp.slice(11, 19)),
      monthText: flat(stamp.slice(0, 7)),
      periodText: flat(`P${n}Y${m}M${d}D`),
      durationText: flat(`PT${hour}H${minute}M`),
      other: null,
    };
  });
  return inputs.map((input, index) => Object.assign(input, { other: inputs[(index + 1) % COUNT] }));
}

const inZone = (local) => local.atZone(j.ZoneId.of(ZONE)).toInstant().toEpochMilli();

/** Dates and times become epoch milliseconds in the zone, since two of the libraries have no local types. */
export function comparable(result) {
  if (result instanceof k.LocalDate) return +result.toDateTimeAtStartOfDay(ZONE);
  if (result instanceof k.LocalDateTime) return +result.toDateTime(ZONE, { disambiguation: "compatible" });
  if (result instanceof k.LocalTime) return result.getMillisOfDay();
  if (result instanceof k.AbstractInstant || result instanceof k.Duration) return result.getMillis();
  if (result instanceof j.LocalDate) return inZone(result.atStartOfDay());
  if (result instanceof j.LocalDateTime) return inZone(result);
  if (result instanceof j.LocalTime) return Math.floor(result.toNanoOfDay() / 1e6);
  if (result instanceof j.ZonedDateTime) return result.toInstant().toEpochMilli();
  if (result instanceof j.Instant) return result.toEpochMilli();
  if (result instanceof j.Duration) return result.toMillis();
  if (result instanceof Date || result instanceof l.DateTime || result instanceof l.Duration) return +result;
  if (result instanceof k.Interval) return `${result.getStartMillis()}/${result.getEndMillis()}`;
  if (result instanceof l.Interval) return `${+result.start}/${+result.end}`;
  return typeof result === "object" && result !== null ? String(result) : result;
}
