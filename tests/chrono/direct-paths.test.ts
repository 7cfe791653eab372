import fc from "fast-check";
import {
  DateTime,
  DateTimeFieldType,
  DateTimeZone,
  Days,
  DurationFieldType,
  GregorianChronology,
  Instant,
  ISOChronology,
  LocalDate,
  LocalDateTime,
  LocalTime,
  Period,
  PeriodType,
  StrictChronology,
  ZonedChronology,
} from "kalends";
import { readTimestamp } from "../../src/text/iso/timestamp-reader";
import { Target } from "../../src/text/parse/reading";
import { calendarsIn, dateTimes, DAY, pattern, worldCalendarsIn, zones } from "../support/samples";
import { daysOfHours, decimalTime, shiftedBy, tenDayWeeks } from "../support/own-chronologies";

const small = fc.integer({ min: -2000, max: 2000 });
const capital = (name) => name[0].toUpperCase() + name.slice(1);

/** The same calendar, but without the direct path. */
const generic = (z) => ZonedChronology.getInstance(ISOChronology.getInstanceUTC(), z);

describe("the direct path equals the generic one", () => {
  const FIELDS =
    "year monthOfYear dayOfMonth dayOfYear dayOfWeek hourOfDay minuteOfDay minuteOfHour secondOfDay secondOfMinute millisOfDay millisOfSecond".split(
      " ",
    );
  const UNITS = "years months weeks days hours minutes seconds millis".split(" ");
  const twinOf = (value) => value.withChronology(generic(value.getZone()));
  const genericUtc = StrictChronology.getInstance(ISOChronology.getInstanceUTC());
  const dateTwinOf = (date) => new LocalDate(+date, genericUtc);

  function outcomeOf(action) {
    try {
      return +action();
    } catch (error) {
      return `${error}`;
    }
  }

  /** Half are near the end of a month. */
  const awkward = fc.oneof(
    dateTimes,
    fc.tuple(dateTimes, fc.nat(3)).map(([value, days]) => value.plusDays(31 - value.getDayOfMonth() - days)),
  );

  test("in reading fields and in arithmetic", () => {
    fc.assert(
      fc.property(awkward, small, (value, amount) => {
        const [twin, date] = [twinOf(value), value.toLocalDate()];
        for (const name of FIELDS) expect(value[`get${capital(name)}`]()).toBe(twin.get(DateTimeFieldType[name]()));
        for (const unit of UNITS) {
          const [plus, type] = [`plus${capital(unit)}`, DurationFieldType[unit]()];
          for (const count of [amount, Math.sign(amount)]) {
            const sum = +twin.withFieldAdded(type, count);
            expect([+value[plus](count), +value.withFieldAdded(type, count)]).toEqual([sum, sum]);
            if (!date.isSupported(type)) continue;
            expect(date[plus](count)).toEqual(date.withFieldAdded(type, count));
            expect(+date[plus](count)).toBe(+dateTwinOf(date).withFieldAdded(type, count));
          }
        }
        expect(`${value}`).toBe(`${twin}`);
        expect(+value.withTimeAtStartOfDay()).toBe(+twin.withTimeAtStartOfDay());
      }),
    );
  });

  test("in every calendar", () => {
    const calendars = [...calendarsIn(DateTimeZone.UTC).slice(0, 10), ...worldCalendarsIn(DateTimeZone.UTC)];
    const names = fc.constantFrom(...FIELDS, "weekyear", "weekOfWeekyear");
    // From before the year 1 of the Islamic calendar, and often near a cutover or within a table.
    const days = fc.oneof(
      fc.integer({ min: -500_000, max: 500_000 }),
      fc.integer({ min: -142_000, max: -140_000 }),
      fc.integer({ min: -60_000, max: 90_000 }),
    );
    fc.assert(
      fc.property(fc.constantFrom(...calendars), zones, days, names, small, (calendar, z, day, name, amount) => {
        const [direct, expected] = [calendar.withZone(z), ZonedChronology.getInstance(calendar, z)].map(
          (chronology) => {
            const value = new DateTime(day * DAY + amount * 999, chronology);
            const type = DateTimeFieldType[name]();
            const calls = [
              () => value.get(type),
              () => value.withField(type, Math.abs(amount) % 40),
              () => value.toLocalDate().withFieldAdded(DurationFieldType.months(), amount),
              () => value.toLocalDate().plusYears(amount),
              () => value.withFieldAdded(type.getDurationType(), amount),
              () => value[name]().getMaximumValue(),
              () => value[name]().roundFloorCopy(),
              () => value[name]().isLeap(),
              () => new Period(value, value.plus(amount * 1e9)).hashCode(),
              () => value.toString("yyyyMMddHH"),
              () => value.toString("G Y MMMM d").length,
              () => value.plusHours(amount * 99),
            ];
            return calls.map((call) => String(outcomeOf(call)).split(":")[0]);
          },
        );
        expect(direct).toEqual(expected);
      }),
      { numRuns: 5000 },
    );
  });

  test("in setting fields, errors included", () => {
    const edges = fc.constantFrom(
      -1,
      0,
      1,
      7,
      8,
      12,
      13,
      23,
      24,
      29,
      31,
      32,
      59,
      60,
      999,
      1000,
      1440,
      86_400,
      DAY,
      275_761,
    );
    fc.assert(
      fc.property(awkward, fc.constantFrom(...FIELDS), edges, (value, name, edge) => {
        const type = DateTimeFieldType[name]();
        for (const wanted of [edge, edge - 1, ...[-1, 0, 1].map((step) => value.get(type) + step)]) {
          const [direct, expected] = [value, twinOf(value)].map((it) => outcomeOf(() => it.withField(type, wanted)));
          expect(direct).toBe(expected);
        }
      }),
      { numRuns: 3000 },
    );
  });

  test("in setting a time, errors included", () => {
    const time = fc.tuple(...[24, 60, 60, 1000].map((max) => fc.integer({ min: -1, max })));
    fc.assert(
      fc.property(awkward, time, (value, fields) => {
        const [direct, expected] = [ISOChronology, GregorianChronology].map((calendar) =>
          outcomeOf(() => calendar.getInstance(value.getZone()).getDateTimeMillis(+value, ...fields)),
        );
        expect(direct).toBe(expected);
      }),
      { numRuns: 1000 },
    );
  });

  test("in counting units", () => {
    const spans = fc.tuple(
      awkward,
      fc.constantFrom(...UNITS),
      fc.integer({ min: -30, max: 30 }),
      fc.constantFrom(0, 1, -1, DAY, -DAY),
    );
    fc.assert(
      fc.property(spans, ([start, unit, count, slip]) => {
        const end = start.withFieldAdded(DurationFieldType[unit](), count).plus(slip);
        const dates = [start, end].map((value) => value.toLocalDate());
        for (const type of [PeriodType.standard(), PeriodType[unit]()]) {
          expect(new Period(start, end, type)).toEqual(new Period(twinOf(start), end, type));
          expect(new Period(...dates, type)).toEqual(new Period(...dates.map(dateTwinOf), type));
        }
        expect(Days.daysBetween(...dates)).toStrictEqual(
          Days.days(genericUtc.days().getDifference(+dates[1], +dates[0])),
        );
      }),
      { numRuns: 2000 },
    );
  });

  const letters = fc.constantFrom(
    ..."G C Y yy yyyy xxxx ww e E EEEE D M MM MMM MMMM d dd a K h hh H HH k m mm s ss S SSS Z ZZ".split(" "),
  );
  const patterns = fc.oneof(
    fc.array(letters, { minLength: 1, maxLength: 6 }).map((parts) => parts.join(" ")),
    fc.constantFrom(
      "yyyy-MM-dd HH:mm:ss.SSS",
      "EEE d MMM YYYY h:mm a",
      "dd/MM/yy",
      "yyyyMMdd",
      "yyyy-MM",
      "hh:mm",
      "MMM d HH",
      "[yyyy.MM.dd]",
      "yyyyMMddHHmm",
    ),
  );

  test("in printing", () => {
    fc.assert(
      fc.property(
        fc.array(dateTimes, { minLength: 5 }),
        patterns,
        fc.constantFrom("en", "ru"),
        (values, text, locale) => {
          for (const value of values)
            expect(value.toString(text, locale)).toBe(
              value.withChronology(generic(value.getZone())).toString(text, locale),
            );
        },
      ),
    );
  });

  const damage = (text, at, digit) =>
    text.slice(0, at % (text.length + 1)) + digit + text.slice((at % (text.length + 1)) + 1);

  test("in parsing a pattern", () => {
    fc.assert(
      fc.property(
        dateTimes,
        patterns,
        fc.nat(),
        fc.constantFrom("", "0", "3", "9", "12"),
        fc.constantFrom("smart", "lenient"),
        (value, source, at, digit, strictness) => {
          const format = pattern(source).withStrictness(strictness);
          for (const text of [format.print(value), damage(format.print(value), at, digit)]) {
            // Another script's digits avoid the direct path for numbers, and another chronology the one for fields.
            const foreign = text.replace(/\d/g, (ascii) => String.fromCharCode(0x660 + +ascii));
            expect(format.withZoneUTC().tryParseMillis(text)).toBe(
              format.withChronology(genericUtc).tryParseMillis(foreign),
            );
          }
        },
      ),
      { numRuns: 3000 },
    );
  });

  test("in parsing a stamp", () => {
    fc.assert(
      fc.property(dateTimes, zones, fc.nat(), fc.constantFrom(..."0369:-+.TZ x", "", "00"), (value, z, at, char) => {
        DateTimeZone.setDefault(z);
        for (const text of [`${value}`, `${value}`.replace(/\.\d+/, ""), damage(`${value}`, at, char)]) {
          expect(Instant.tryParse(text)?.getMillis() ?? NaN).toBe(readTimestamp(text, Target.Millis).millis ?? NaN);
          const [direct, expected] = [z, generic(z)].map((context) => outcomeOf(() => new DateTime(text, context)));
          expect(direct).toBe(expected);
        }
      }),
      { numRuns: 3000 },
    );
  });
});

describe("a chronology of a user's own takes no shortcut", () => {
  const instants = fc.integer({ min: 1e9, max: 4e9 }).map((seconds) => seconds * 1001);
  const amounts = fc.integer({ min: -70, max: 70 });
  const shifts = fc.constantFrom(360, -360, 345, 720, -720, 1080, -1439, 0);

  test("a day that starts at another hour behaves as ISO does at that offset", () => {
    const callsOn = (value, amount) => {
      const [day, stamp, time] = [value.toLocalDate(), value.toLocalDateTime(), value.toLocalTime()];
      const [calendar, weekday] = [day.getChronology(), (Math.abs(amount) % 7) + 1];
      const text = (each) => each.toString("yyyy-MM-dd HH:mm:ss.SSS");
      const format = pattern("d/M/yyyy H:mm").withChronology(calendar);
      const units = ["year", "quarter", "month", "week", "day"];
      return [
        ...[day, stamp, time, day.plusDays(amount), day.plusMonths(amount), day.withDayOfMonth(weekday)],
        ...[new LocalDate(value), new LocalTime(value), new LocalDate(stamp), new LocalDate(`${day}`, calendar)],
        ...[new LocalTime(`${time}`, calendar), new LocalDateTime(`${stamp}`, calendar), day.toLocalDateTime(time)],
        ...[stamp.toLocalDate(), stamp.toLocalTime(), stamp.withDate(day.plusDays(amount)), stamp.withTime(time)],
        ...[time.plusMinutes(amount * 31), time.plus({ hours: amount }), time.withHourOfDay(weekday), time.toJSON()],
        time.compareTo(time.plusHours(amount)),
        time.until(time.plusHours(amount), "minutes"),
        LocalTime.fromMillisOfDay(amount * 1e6, calendar),
        ...units.flatMap((unit) => [day.startOf(unit), day.endOf(unit), day.hasSame(day.plusDays(amount), unit)]),
        ...[...units, "hour"].flatMap((unit) =>
          [value, stamp].flatMap((it) => [it.startOf(unit), it.endOf(unit)].map(text)),
        ),
        ...[{ hours: 1 }, { hours: 8 }, { days: 1 }].flatMap((step) => [
          text(value.roundTo(step)),
          stamp.roundTo(step),
          time.roundTo(step),
        ]),
        ...["next", "nextOrSame", "previous", "previousOrSame"].flatMap((move) => [
          day[move](weekday),
          text(value[move](weekday)),
        ]),
        ...[
          day.withDayOfWeekInMonth(2, weekday),
          stamp.withDayOfWeekInMonth(-1, weekday),
          day.startOf("week", "en-US"),
        ],
        ...[
          text(value.withTimeAtStartOfDay()),
          text(value.withTime(time.plusHours(amount))),
          day.dayOfMonth().roundCeilingCopy(),
        ],
        ...[Days.daysBetween(day, day.plusWeeks(amount)), new Period(day, day.plusDays(amount)), day.toDateRange()],
        [...day.toDateRange().withEnd(day.plusDays(3)).steps({ days: -1 })],
        ...["parseLocalDate", "parseLocalTime", "parseLocalDateTime"].map((parse) =>
          format[parse](format.print(stamp)),
        ),
        text(pattern("d/M/yyyy").withChronology(calendar).parseDateTime(day.toString("d/M/yyyy"))),
      ].map(String);
    };
    fc.assert(
      fc.property(instants, shifts, amounts, (millis, minutes, amount) => {
        const twin = new DateTime(millis + minutes * 60_000, DateTimeZone.UTC);
        expect(callsOn(new DateTime(millis, shiftedBy(minutes)), amount)).toEqual(callsOn(twin, amount));
      }),
      { numRuns: 150 },
    );
  });

  test("other days, hours and weeks are those of its fields", () => {
    const calendars = fc.constantFrom(shiftedBy(360), decimalTime, tenDayWeeks, daysOfHours(20), daysOfHours(25));
    fc.assert(
      fc.property(calendars, zones, instants, amounts, (calendar, zone, millis, amount) => {
        const value = new DateTime(millis, calendar.withZone(zone));
        const local = zone.convertUTCToLocal(millis);
        const [day, stamp, time] = [value.toLocalDate(), value.toLocalDateTime(), value.toLocalTime()];
        const dayStart = calendar.dayOfMonth().roundFloor(local);
        expect([+day, +day.plusDays(amount)]).toEqual([dayStart, calendar.days().add(dayStart, amount)]);
        expect([day.getDayOfMonth(), time.getHourOfDay()]).toEqual([value.getDayOfMonth(), value.getHourOfDay()]);
        expect(Days.daysBetween(day, day.plusDays(amount)).getDays()).toBe(amount);
        expect(day.toLocalDateTime(time)).toEqual(stamp);
        expect(time.plusHours(amount)).toEqual(stamp.plusHours(amount).toLocalTime());
        expect(+stamp.startOf("hour")).toBe(calendar.hourOfDay().roundFloor(local));
        expect(+stamp.endOf("day")).toBe(calendar.days().add(dayStart, 1) - 1);
        expect(day.startOf("week")).toEqual(day.withDayOfWeek(1));
        expect(day.endOf("week")).toEqual(day.dayOfWeek().withMaximumValue());
        expect(day.next(1)).toEqual(day.withDayOfWeek(1).plusWeeks(1));
        const format = pattern("y-M-d H:m").withChronology(calendar);
        expect(format.parseLocalDateTime(format.print(stamp))).toEqual(stamp.startOf("minute"));
        expect(format.parseLocalDate(format.print(stamp))).toEqual(day);
      }),
    );
  });
});
