import { Temporal } from "@js-temporal/polyfill";
import fc from "fast-check";
import * as k from "kalends";
import { DateTime, IllegalArgumentError, IllegalInstantError, LocalDate, LocalDateTime, LocalTime } from "kalends";
import { calendarsIn, DAY, zone } from "../support/samples";

const ZONES = [
  "America/New_York",
  "Australia/Lord_Howe",
  "America/Sao_Paulo",
  "America/Havana",
  "Asia/Tehran",
  "Europe/Oslo",
];
const nearTransitions = fc
  .tuple(
    fc.constantFrom(...ZONES),
    fc.noBias(fc.integer({ min: 4e11, max: 1.5e12 })),
    fc.noBias(fc.integer({ min: -1e7, max: 1e7 })),
  )
  .map(([id, from, distance]) => new DateTime(zone(id).nextTransition(from) + distance, id));
const twinOf = (value) => Temporal.Instant.fromEpochMilliseconds(+value).toZonedDateTimeISO(value.getZone().getID());

test("starts and ends near transitions are Temporal's", () => {
  fc.assert(
    fc.property(nearTransitions, (value) => {
      const twin = twinOf(value);
      const date = twin.toPlainDate();
      const units = {
        day: [date, { days: 1 }],
        week: [date.subtract({ days: date.dayOfWeek - 1 }), { weeks: 1 }],
        month: [date.with({ day: 1 }), { months: 1 }],
        quarter: [date.with({ month: date.month - ((date.month - 1) % 3), day: 1 }), { months: 3 }],
        year: [date.with({ month: 1, day: 1 }), { years: 1 }],
      };
      for (const [unit, [first, length]] of Object.entries(units)) {
        const [start, next] = [first, first.add(length)].map(
          (day) => day.toZonedDateTime(twin.timeZoneId).epochMilliseconds,
        );
        expect([+value.startOf(unit), +value.endOf(unit)]).toEqual([start, next - 1]);
      }
      for (const [unit, last] of [
        ["hour", { minute: 59, second: 59 }],
        ["minute", { second: 59 }],
        ["second", {}],
      ]) {
        expect(+value.startOf(unit)).toBe(twin.round({ smallestUnit: unit, roundingMode: "floor" }).epochMilliseconds);
        expect(+value.endOf(unit)).toBe(twin.with({ ...last, millisecond: 999 }).epochMilliseconds);
      }
    }),
    { numRuns: 200 },
  );
});

test("rounding gives the nearest instant whose wall clock is on a step", () => {
  const MINUTE = 60_000;
  fc.assert(
    fc.property(nearTransitions, fc.constantFrom(5, 15, 30, 60, 120, 360), (value, minutes) => {
      const isOnStep = (millis) => value.withMillis(millis).getMinuteOfDay() % minutes === 0;
      const search = (from, step) => (isOnStep(from) ? from : search(from + step, step));
      const before = search(Math.floor(value / MINUTE) * MINUTE, -MINUTE);
      const after = search(Math.ceil(value / MINUTE) * MINUTE, MINUTE);
      expect(["FLOOR", "CEILING", "HALF_UP"].map((mode) => +value.roundTo({ minutes }, mode))).toEqual([
        before,
        after,
        value - before < after - value ? before : after,
      ]);
      expect(value.roundTo({ days: 1 }, "FLOOR")).toEqual(value.startOf("day"));
    }),
    { numRuns: 500 },
  );
  // Chatham's clocks skip from 02:45 to 03:45, so the hour from 03:00 starts late, and is on no step.
  const late = DateTime.parse("2022-09-25T03:50[Pacific/Chatham]");
  expect([late.startOf("hour"), late.roundTo({ hours: 1 }, "FLOOR")].map((it) => it.toString("HH:mm"))).toEqual([
    "03:45",
    "02:00",
  ]);
  expect(late.minusMinutes(20).endOf("hour").toString("HH:mm:ss")).toBe("02:44:59");
});

test("in every calendar, a value lies in its unit, and the next unit starts right after it", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...calendarsIn(zone("Europe/Paris"))),
      fc.integer({ min: 0, max: 30_000 }),
      (calendar, day) => {
        const value = new DateTime(day * DAY, calendar);
        for (const unit of ["year", "quarter", "month", "week", "day"]) {
          const [start, end] = [value.startOf(unit), value.endOf(unit)];
          expect(new k.Interval(start, end.plus(1)).contains(value)).toBe(true);
          expect([end.startOf(unit), end.plus(1).startOf(unit)]).toEqual([start, end.plus(1)]);
          expect([value.toLocalDate().endOf(unit), value.toLocalDateTime().startOf(unit)]).toEqual([
            end.toLocalDate(),
            start.toLocalDateTime(),
          ]);
        }
        expect([value.startOf("year").getDayOfYear(), value.startOf("quarter").getMonthOfYear()]).toEqual([
          1,
          value.getQuarterOfYear() * 3 - 2,
        ]);
      },
    ),
  );
});

test("weeks by any rule are those of a plain count, and by a locale those of java.time's letters", () => {
  const weekday = fc.integer({ min: 1, max: 7 });
  const aroundNewYear = fc
    .tuple(fc.integer({ min: 1900, max: 2100 }), fc.integer({ min: -10, max: 10 }))
    .map(([year, days]) => new LocalDate(year, 1, 1).plusDays(days));
  fc.assert(
    fc.property(
      aroundNewYear,
      weekday,
      weekday,
      fc.constantFrom("en-US", "de-DE", "ar-EG", "en-GB"),
      (date, firstDay, minimalDays, locale) => {
        const rule = { firstDay, minimalDays };
        const weekOne = (year) => new LocalDate(year, 1, minimalDays).previousOrSame(firstDay);
        const year = [1, 0, -1].map((shift) => date.getYear() + shift).find((each) => !weekOne(each).isAfter(date));
        const week = [...weekOne(year).datesUntil(date.plusDays(1), { weeks: 1 })].length;
        for (const value of [date, date.toLocalDateTime(LocalTime.MIDNIGHT), date.toDateTimeAtStartOfDay("Asia/Tokyo")])
          expect([value.getWeekyear(rule), value.getWeekOfWeekyear(rule)]).toEqual([year, week]);
        // tests/conformance/cases/weeks.tsv holds these letters to the JDK's answers.
        expect(`${date.getWeekyear(locale)} ${date.getWeekOfWeekyear(locale)}`).toBe(
          k.DateTimeFormatter.ofPattern("Y w", locale).print(date),
        );
      },
    ),
    { numRuns: 500 },
  );
  expect(() => new LocalDate().startOf("week", { firstday: 7 })).toThrow(/firstDay/);
});

test("weekdays are those that a search finds", () => {
  fc.assert(
    fc.property(fc.integer({ min: 0, max: 30_000 }), fc.integer({ min: 1, max: 7 }), (day, weekday) => {
      const time = new DateTime(day * DAY + DAY / 2, "Europe/Oslo");
      for (const value of [time, time.toLocalDate(), time.toLocalDateTime()]) {
        const search = (from, step) => (from.getDayOfWeek() === weekday ? from : search(from.plusDays(step), step));
        expect([value.next(weekday), value.nextOrSame(weekday)]).toEqual([
          search(value.plusDays(1), 1),
          search(value, 1),
        ]);
        expect([value.previous(weekday), value.previousOrSame(weekday)]).toEqual([
          search(value.minusDays(1), -1),
          search(value, -1),
        ]);
        expect(value.withDayOfWeekInMonth(2, weekday)).toEqual(search(value.withDayOfMonth(8), 1));
        expect(value.withDayOfWeekInMonth(-1, weekday)).toEqual(search(value.dayOfMonth().withMaximumValue(), -1));
        expect(() => value.withDayOfWeekInMonth(0, weekday)).toThrow(IllegalArgumentError);
      }
    }),
  );
});

test("the smaller types move too", () => {
  const [time, month] = [new LocalTime(23, 52, 30), new k.YearMonth(2024, 8)];
  const local = new LocalDateTime(2024, 8, 17, 7, 45);
  expect(
    [
      time.startOf("hour"),
      time.endOf("minute"),
      time.roundTo(k.Minutes.minutes(15)),
      month.startOf("quarter"),
      month.endOf("year"),
    ].map(String),
  ).toEqual(["23:00:00.000", "23:52:59.999", "00:00:00.000", "2024-07", "2024-12"]);
  expect(
    [local.endOf("hour"), local.withTime(9), new k.Instant(1500).roundTo(k.Duration.standardSeconds(1))].map(String),
  ).toEqual(["2024-08-17T07:59:59.999", "2024-08-17T09:00:00.000", "1970-01-01T00:00:02.000Z"]);
  expect([month, new k.MonthDay(12, 1), local].map((it) => it.getQuarterOfYear())).toEqual([3, 4, 3]);
});

test("a disambiguation serves wherever a local time meets a zone", () => {
  const noon = DateTime.parse("2022-10-30T12:00[Europe/Oslo]");
  const twice = new LocalTime(2, 30);
  k.DateTimeUtils.setCurrentMillisFixed(+noon);
  const ways = [
    (options) => noon.withTime(2, 30, options),
    (options) => noon.withTime(twice, options),
    (options) => noon.minusDays(5).withTime(twice).withDate(2022, 10, 30, options),
    (options) => noon.minusDays(5).withTime(twice).withDate(noon.toLocalDate(), options),
    (options) => DateTime.parse("2022-10-30T02:30Z").withZoneRetainFields("Europe/Oslo", options),
    (options) => new DateTime(2022, 10, 30, 2, 30, "Europe/Oslo", options),
    (options) => twice.toDateTimeToday("Europe/Oslo", options),
  ];
  for (const way of ways) {
    expect(["earlier", "later"].map((disambiguation) => way({ disambiguation }).toString("HH:mmZ"))).toEqual([
      "02:30+0200",
      "02:30+0100",
    ]);
    expect(() => way({ disambiguation: "reject" })).toThrow(IllegalInstantError);
  }
  k.DateTimeUtils.setCurrentMillisSystem();
});

test.each([
  [DateTime, new DateTime(0), new Date(1)],
  [LocalTime, new LocalTime(1, 0), new LocalTime(2, 0)],
  [k.Duration, new k.Duration(-1), new k.Duration(0)],
  [k.Days, k.Days.ONE, k.Days.TWO],
])("min and max, %#", (type, least, greatest) => {
  expect([type.min(greatest, least), type.max(least, greatest), type.max(least)]).toEqual([least, greatest, least]);
  for (const bad of [[], [null], [least, undefined]]) expect(() => type.min(...bad)).toThrow(IllegalArgumentError);
});
