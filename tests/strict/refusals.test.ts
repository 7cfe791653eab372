// Each kind of refusal, in every class, beside the sound calls that look like it.
import "kalends/strict";
import * as k from "kalends";
import * as codecs from "kalends/codecs";
import { readEvents } from "kalends/recurrence";
import { replay } from "../conformance/harness.cjs";
import { library, strictCases } from "../conformance/load.cjs";

const PARIS = "Europe/Paris";
const at = k.DateTime.parse("2024-03-14T09:00[Europe/Paris]");
const [day, time, stamp, instant] = [at.toLocalDate(), at.toLocalTime(), at.toLocalDateTime(), at.toInstant()];
const [date, laterDate] = [at.toDate(), at.plusHours(30).toDate()];
const interval = new k.Interval(at, { hours: 30 });
const { forPattern } = k.DateTimeFormat;

/** Names each test by the code of its call. */
const named = (rows) => rows.map((row) => [`${row[0]}`.replace(/^\(\) => /, ""), ...row]);
const refuses = (remedy, calls) =>
  test.each(named(calls.map((call) => [call])))("refuses %s", (_, call) => {
    expect(call).toThrow(k.IllegalArgumentError);
    expect(call).toThrow(remedy);
  });
const gives = (rows) => test.each(named(rows))("takes %s", (_, call, answer) => expect(`${call()}`).toBe(answer));

test("strict.tsv", () => {
  expect(strictCases.length).toBeGreaterThan(70);
  expect(replay(library(require), strictCases)).toEqual([]);
});

describe("null", () => {
  refuses("Instant.now()", [
    () => new k.Duration(null, null),
    () => new k.MutableDateTime(at).setMillis(null),
    () => interval.overlaps(null),
    () => interval.withEnd(null),
    () => new k.YearMonth(day).toDateTime(null),
    () => k.DateTimeComparator.getInstance().compare(null, null),
    () => forPattern("HH").withZone(PARIS).print(null),
    () => k.DateTimeZone.UTC.getOffset(null),
    () => new k.MonthDay(),
  ]);
  refuses("Period.ZERO", [
    () => new k.Duration(null),
    () => new k.Period(null),
    () => new k.MutablePeriod().add(null),
    () => at.withPeriodAdded(null, 1),
    () => stamp.minus(null),
    () => new k.YearMonth(day).plus(null),
    () => k.Days.ONE.isGreaterThan(null),
    () => k.Days.daysIn(null),
    () => k.Hours.standardHoursIn(null),
    () => k.Weeks.parseWeeks(null),
  ]);
  refuses("withFields", [() => at.withFields(null), () => day.withFields(null)]);
  refuses("getDefault()", [() => new k.LocalDate(at, null), () => k.DateTimeZone.forID(null), () => at.withZone(null)]);
  gives([
    [() => [interval.containsNow(), interval.isBeforeNow(), interval.isAfterNow()], "false,true,false"],
    [() => ((period) => (period.clear(), period))(k.Period.days(1).toMutablePeriod()), "PT0S"],
    [() => new k.LocalDate(2024, 3, 14, null).toString(null), "2024-03-14"],
    [() => forPattern("HH").withZoneUTC().withZone(null).print(at), "09"],
  ]);
});

describe("zones", () => {
  refuses("getDefault()", [
    () => k.YearMonth.now(),
    () => stamp.toDateTime(),
    () => time.toDateTimeToday(),
    () => day.toDateRange().toInterval(),
    () => k.TimeRange.parse("09:00/17:00").toInterval(day),
  ]);
  refuses("new LocalDate(date, zone)", [
    () => new k.MutableDateTime(instant),
    () => new k.MonthDay(date),
    () => instant.toDateTimeISO(),
  ]);
  refuses("new DateTime(value, zone)", [
    () => k.Days.daysBetween(date, laterDate),
    () => k.Period.days(1).toDurationFrom(date),
    () => k.Interval.from(date),
    () => at.dayOfMonth().compareTo(date),
  ]);
  refuses("getInstanceUTC()", [() => k.HebrewChronology.getInstance(), () => k.GJChronology.getInstance()]);
  refuses("DateTime.parse(text)", [() => new k.DateTime("2024-03-14T09:00Z")]);
  refuses("parseWithOffset", [() => k.IntervalSet.parse("{2024-03-14T09:00Z/PT1H}")]);
  refuses("getInstanceUTC()", [() => k.Interval.parseWithOffset("../..")]);
  refuses("(0, 0, zone)", [() => new k.MutableInterval()]);
  refuses("withOffsetParsed()", [() => forPattern("yyyy Z").parseDateTime("2024 +0100")]);
  refuses("toPeriod()", [
    () => new k.Period(interval),
    () => k.Duration.standardHours(24).toPeriod(k.PeriodType.dayTime()),
  ]);
  refuses("withZone(zone)", [
    () => forPattern("HH").print(date),
    () => k.DateTimeFormat.rfc5322().print(0),
    // To pass over such a match would be another answer.
    () => k.Instant.findAll("on 2024-03-14", forPattern("yyyy-MM-dd")),
  ]);
  refuses("toDateTime(zone).toRelative()", [() => instant.toRelative()]);
  refuses("toRelative({ base })", [() => day.toRelative(), () => stamp.toRelative()]);
  gives([
    [() => k.Hours.hoursBetween(date, laterDate), "PT30H"],
    [() => new k.Period(date, laterDate, k.PeriodType.time()), "PT30H"],
    [() => new k.Period(interval, k.PeriodType.hours()), "PT30H"],
    [() => new k.Period(interval, k.ISOChronology.getInstance(PARIS)), "P1DT6H"],
    [() => k.Duration.standardHours(23).toPeriod(k.PeriodType.dayTime()), "PT23H"],
    [() => k.Period.hours(2).toDurationTo(date), "PT7200S"],
    [() => k.Period.days(1).toDurationFrom(instant), "PT86400S"],
    [() => k.DateTimeComparator.getInstance().compare(date, "2024-03-14T08:00Z"), "0"],
    [() => k.DateTimeFormat.httpDate().print(date), "Thu, 14 Mar 2024 08:00:00 GMT"],
    [() => instant.toRelative({ base: laterDate, unit: "hours" }), "30 hours ago"],
    [() => new k.DateTime("2024-03-14T09:00", PARIS), `${at}`],
    [() => new k.MonthDay("--03-14"), "--03-14"],
    [() => k.IntervalSet.parseWithOffset(k.IntervalSet.of([interval]).toJSON()), `{${interval}}`],
    [() => ((it) => (it.setTime(0), it))(at.toMutableDateTime()), "2024-03-14T00:00:00.000+01:00"],
    [() => forPattern("y-M-d H:m ZZZ").parseDateTime("2024-3-14 9:0 Europe/Paris"), `${at}`],
    [() => k.DateTimeFormat.forPatterns(["yyyy X", "yyyy 'Z'"], { onAmbiguous: "first" }).parseMillis("1970 Z"), "0"],
  ]);

  test("setDefault names no zone", () => {
    k.DateTimeZone.setDefault(PARIS);
    expect(() => k.LocalDate.now()).toThrow("now needs a zone");
    expect(new k.DateTime(0, k.DateTimeZone.getDefault()).getHourOfDay()).toBe(1);
  });

  test("a call that returns its failures refuses in that way", () => {
    const format = forPattern("yyyy-MM-dd");
    expect([format.tryParseMillis("2024-03-14"), k.Interval.tryParse("2024-03-14T09:00Z/PT1H")]).toEqual([null, null]);
    expect(k.DateTime.safeParse("2024-03-14", format).error).toMatchObject({
      reason: "mismatch",
      message: expect.stringContaining("withZone(zone)"),
    });
    expect(k.parseColumn(["2024-03-14"], format).failures).toHaveLength(1);
  });

  test("a reader needs a zone for an option that has none", () => {
    for (const options of [{ relativeTo: date }, { relativeTo: instant }, { relativeTo: at, notAfter: date }]) {
      expect(k.readDate("yesterday", options).error.message).toContain('set the option "zone"');
      expect(k.findDates("sent yesterday", options).matches).toEqual([]);
      expect(`${k.readDate("yesterday", { ...options, zone: PARIS }).value}`).toBe("2024-03-13");
    }
    expect(`${k.readDate("14 March 2024", { relativeTo: date }).value}`).toBe("2024-03-14");
  });

  test("a calendar file needs a zone only for whole days and floating times", () => {
    const fileOf = (start) => `BEGIN:VEVENT\nDTSTART:${start}\nEND:VEVENT`;
    expect(readEvents(fileOf("20240314T120000Z")).between(date, laterDate)).toHaveLength(1);
    expect(() => readEvents(fileOf("20240314T120000Z")).between(day, day.plusDays(1))).toThrow("{ zone }");
    expect(() => readEvents(fileOf("20240314")).between(date, laterDate)).toThrow("{ zone }");
    expect(readEvents(fileOf("20240314"), { zone: PARIS }).between(date, laterDate)).toHaveLength(1);
  });
});

describe.each(["UTC", "America/New_York", PARIS, "Asia/Kolkata"])("names of zones, on a host in %s", (host) => {
  beforeEach(() => k.DateTimeZone.setDefault(host));
  const format = (letters, locale) => forPattern(`yyyy-MM-dd HH:mm ${letters}`).withLocale(locale);

  test("a name that means the same everywhere is read", () => {
    expect(`${format("z", "en-US").parseDateTime("2024-07-01 09:00 CEST")}`).toBe("2024-07-01T09:00:00.000+02:00");
    expect(format("z", "en-US").parseDateTime("2024-07-01 09:00 EDT").getZone().getID()).toBe("America/New_York");
    expect(format("z", "en-GB").parseMillis("1970-01-01 01:00 CET")).toBe(0);
    expect(format("zzzz", "en-US").parseMillis("1969-12-31 19:00 Eastern Standard Time")).toBe(0);
  });

  test("a name is never settled by the host's zone", () => {
    expect(format("z", "en-IN").tryParseMillis("2024-07-01 09:00 IST")).toBe(null);
    const eastern = format("zzzz", "en-US").tryParseDateTime("2024-01-01 09:00 Eastern Standard Time");
    expect(eastern?.getZone().getID()).toBe(host === "America/New_York" ? undefined : "-05:00");
  });
});

describe("text", () => {
  refuses("must spell out the whole value", [
    () => k.LocalDate.parse("2024-W11"),
    () => new k.LocalDate("2024-03"),
    () => k.YearMonth.parse("2024"),
    () => new k.YearMonth("2024"),
    () => k.YearMonth.parse("2024-W11"),
    () => k.MonthDay.parse("2024-03"),
    () => k.LocalDateTime.parse("2024-03-14T09"),
    () => k.DateTime.parse("2024-03-14[Europe/Paris]"),
    () => k.MutableDateTime.parse("T09:00Z"),
    () => new k.DateTime("2024-03-14", PARIS),
    () => k.DateRange.parse("2024-03/2024-04"),
    () => k.Interval.parseWithOffset("2024-03-14T09:00Z/2025"),
  ]);
  refuses("new DateTime(text, zone)", [
    () => k.DateTime.parse("2024-03-14T09:00"),
    () => k.Interval.parse("2024-03-14T09:00/PT1H"),
  ]);
  gives([
    [() => [k.LocalDate.parse("2024-074"), k.LocalDate.parse("20240314")], "2024-03-14,2024-03-14"],
    [
      () => [k.YearMonth.parse("2024-03"), new k.YearMonth("2024-03"), codecs.yearMonth.decode("2024-03")],
      "2024-03,2024-03,2024-03",
    ],
    [() => [k.LocalTime.parse("0930"), k.LocalTime.parse("T09.5")], "09:30:00.000,09:30:00.000"],
    [() => k.LocalDateTime.parse("2024-03-14T24:00"), "2024-03-15T00:00:00.000"],
    [() => k.DateRange.parse("2024-03-14/20"), "2024-03-14/2024-03-20"],
  ]);
});

describe("amounts", () => {
  refuses("would be ignored", [
    () => new k.YearMonth(day).plus(k.Days.ONE),
    () => new k.MonthDay(day).minus(k.Years.ONE),
    () => new k.Partial(time).withPeriodAdded(k.Days.ONE, 2),
    () => day.datesUntil(day.plusDays(9), k.Period.parse("P1DT12H")),
  ]);
  refuses("name its unit", [
    () => instant.plus(14),
    () => stamp.plus(14),
    () => at.withDurationAdded(14, 2),
    () => at.toMutableDateTime().add(14),
    () => k.Duration.ZERO.minus(14),
    () => new k.MutablePeriod().add(14),
    () => interval.withDurationAfterStart(14),
  ]);
  gives([
    [() => instant.plusHours(1).minusMinutes(1).plusSeconds(1).plusMillis(1), "2024-03-14T08:59:01.001Z"],
    [() => stamp.withDurationAdded({ hours: 1 }, 2), "2024-03-14T11:00:00.000"],
    [() => interval.withDurationBeforeEnd({ hours: 1 }).toDuration(), "PT3600S"],
    [() => [new k.Duration(14), k.Days.ONE.plus(2)], "PT0.014S,P3D"],
    [() => [...day.datesUntil(day.plusDays(2))], "2024-03-14,2024-03-15"],
  ]);
});

describe("patterns", () => {
  refuses('write "yyyy-MM-dd', [
    () => at.toString("yyyy-mm-dd"),
    () => new k.DateTimeFormatterBuilder().appendPattern("yyyy-MM-DD").appendLiteral("!").toFormatter().print(at),
    () => new k.DateTimeFormatterBuilder().append(forPattern("yyyy-MM-DD")).toFormatter().print(day),
    () => new k.DateTimeFormatterBuilder().appendPattern("yyyy-MM").appendPattern("-DD").toFormatter().print(day),
    () => k.DateTimeFormat.forPatterns(["yyyy-MM-DD"]).print(day),
    () => k.DateTimeFormatter.ofPattern("YYYY-MM-dd").print(day),
  ]);
  gives([
    [
      () => new k.DateTimeFormatterBuilder().appendHourOfDay(2).appendPattern(":mm dd").toFormatter().print(at),
      "09:00 14",
    ],
    [() => instant.toString("HH:mm'Z'"), "08:00Z"],
    [() => forPattern("yyyy-MM-DD").parseLocalDate("2024-01-14"), "2024-01-14"],
  ]);
});

test.each([day, time, stamp, new k.YearMonth(day), new k.MonthDay(day)])("%s is no number", (value) => {
  expect(() => +value).toThrow(k.UnsupportedOperationError);
  expect(() => value.valueOf()).toThrow(/isBefore.*compareTo.*toLocaleString/);
  expect(value.compareTo(value)).toBe(0);
});

test("month-days with leap months still have an order", () => {
  const usual = new k.MonthDay(5, 20, k.HebrewChronology.getInstanceUTC());
  expect(usual.isBefore(usual.withDayOfMonth(1).withMonthCode("M05L"))).toBe(true);
});
