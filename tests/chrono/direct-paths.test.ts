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
  Period,
  PeriodType,
  StrictChronology,
  ZonedChronology,
} from "kalends";
import { readTimestamp } from "../../src/text/iso/timestamp-reader";
import { Target } from "../../src/text/parse/reading";
import { calendarsIn, dateTimes, DAY, pattern, worldCalendarsIn, zones } from "../support/samples";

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
