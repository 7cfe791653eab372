import * as k from "kalends";
import { DateTime, Duration, IllegalArgumentError, Interval, LocalDate, Period } from "kalends";
import { zone } from "../support/samples";

const at = DateTime.parse("2022-03-26T12:00[Europe/Oslo]");
const date = at.toLocalDate();
const after = (value, change) => (change(value), value);

test.each([
  (z) => new k.LocalTime(0, z),
  (z) => new k.YearMonth(0, z),
  (z) => new k.MutableDateTime(2022, 1, 1, 0, 0, 0, z),
  (z) => new DateTime("2022-01-01", z),
  (z) => new Interval(0, 1, z),
  (z) => at.toInstant().toDateTime(z),
  (z) => at.toLocalDateTime().toDateTime(z),
  (z) => date.toInterval(z),
  (z) => k.CopticChronology.getInstance(z),
  (z) => k.PersianChronology.getInstance(z),
  (z) => k.ZonedChronology.getInstance(k.ISOChronology.getInstanceUTC(), z).withZone(z),
  (z) => after(at.toMutableDateTime(), (it) => it.setZoneRetainFields(z)),
])("an id serves as the zone in %s", (call) => {
  expect(call("Asia/Tokyo")).toEqual(call(zone("Asia/Tokyo")));
  expect(() => call("Asia/Tokio")).toThrow("no zone is called");
});

test.each([
  (t) => at.compareTo(t),
  (t) => at.hourOfDay().getDifference(t),
  (t) => at.year().compareTo(t),
  (t) => new Duration(t, at),
  (t) => new Period(t, new DateTime(6e11)),
  (t) => new Period(Duration.ZERO, t),
  (t) => new Interval(t, new DateTime(6e11)),
  (t) => date.toDateTime(t),
  (t) => at.toLocalDateTime().toDateTime(t),
  (t) => Period.days(1).toDurationFrom(t),
  (t) => zone("Europe/Oslo").getOffset(t),
  (t) => k.ISODateTimeFormat.dateTime().print(t),
  (t) => after(at.toMutableDateTime(), (it) => it.setMillis(t)),
  (t) => after(new k.MutablePeriod(), (it) => it.setPeriod(t, new DateTime(6e11))),
])("a Date serves as the instant in %s", (call) => {
  expect(call(new Date(5e11))).toEqual(call(new DateTime(5e11)));
  expect(() => call(new Date(NaN))).toThrow(IllegalArgumentError);
});

test.each([
  (p) => at.withPeriodAdded(p, 2),
  (p) => at.toLocalDateTime().minus(p),
  (p) => new k.MonthDay(1, 31).plus(p),
  (p) => new Period(p),
  (p) => Period.hours(1).minus(p),
  (p) => new Interval(p, at),
  (p) => date.toInterval().withPeriodAfterStart(p),
  (p) => k.Hours.standardHoursIn(p),
  (p) => k.ISOPeriodFormat.standard().print(p),
  (p) => [...date.datesUntil(date.plusWeeks(1), p)],
  (p) => after(at.toMutableDateTime(), (it) => it.add(p)),
  (p) => after(new k.MutablePeriod(), (it) => it.add(p)),
])("an object serves as the period in %s", (call) => {
  expect(call({ days: 2 })).toEqual(call(Period.days(2)));
  for (const bad of [{ day: 2 }, { days: 1.5 }, { days: "2" }, {}, { days: undefined }])
    expect(() => call(bad)).toThrow(IllegalArgumentError);
});

test("a unit that the type lacks is refused in an object, and only the named ones are replaced", () => {
  for (const call of [
    () => at.toLocalTime().plus({ days: 1 }),
    () => new k.YearMonth(2022, 1).plus({ days: 40 }),
    () => at.toInstant().plus({ months: 1 }),
    () => Duration.of({ years: 1 }),
  ])
    expect(call).toThrow(IllegalArgumentError);
  expect(`${Period.parse("P1Y2D").withFields({ days: 0, hours: 3 })}`).toBe("P1YT3H");
  expect(at.toInstant().minus({ days: 1 })).toEqual(at.minusHours(24).toInstant());
});

const TEXTS = {
  DateTime: "2022-08-17T07:45Z",
  Duration: "PT1S",
  Interval: "2022-08-17/P1D",
  Period: "P1D",
  YearMonth: "2022-08",
  MonthDay: "--02-29",
};
test.each([
  ...Object.entries(TEXTS),
  ...["DateTime", "Interval", "Period"].map((name) => [`Mutable${name}`, TEXTS[name]]),
  ...["Years", "Months", "Weeks", "Days"].map((name) => [name, `P2${name[0]}`]),
  ...["Hours", "Minutes", "Seconds"].map((name) => [name, `PT2${name[0]}`]),
])("%s parses without exceptions", (name, text) => {
  const type = k[name];
  expect([type.tryParse(text), type.safeParse(text).value]).toStrictEqual([type.parse(text), type.parse(text)]);
  for (const bad of [`${text}x`, "", "P1Y1W1DT1H/", "9".repeat(2000), null, undefined, 5]) {
    expect(type.tryParse(bad)).toBeNull();
    expect(type.safeParse(bad).error).toBeInstanceOf(k.DateTimeParseError);
  }
});

test.each([
  [LocalDate, "2022-08-17T07:45Z", "call DateTime.parse(text).toLocalDate()"],
  [LocalDate, "2022-08-17 07:45", "call LocalDateTime.parse(text).toLocalDate()"],
  [k.LocalDateTime, "2022-08-17T07:45+02:00", "call DateTime.parse(text).toLocalDateTime()"],
  [k.LocalTime, "2022-08-17T07:45", "call LocalDateTime.parse(text).toLocalTime()"],
])("a refusal names the remedy, %#", (type, text, remedy) => {
  expect(() => type.parse(text)).toThrow(remedy);
});
