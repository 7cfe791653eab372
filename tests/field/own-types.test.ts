// Field types, units and periods of a user's own.
import * as k from "kalends";
import * as blocks from "kalends/field";
import cloneDeep from "lodash/cloneDeep";

const { DateTimeFieldType: Field, DurationFieldType: Unit } = k;
const ISO = k.ISOChronology.getInstanceUTC();

class HalfYears extends Unit {
  getField(chronology) {
    return new blocks.ScaledDurationField(chronology.months(), this, 6);
  }
}
const halves = new HalfYears("halfYears");

class Half extends Field {
  // Names that the library once used for itself.
  index = 7;
  unit = "half";
  getDurationType() {
    return halves;
  }
  getRangeDurationType() {
    return Unit.years();
  }
  getField(chronology) {
    const fromZero = new blocks.OffsetDateTimeField(chronology.monthOfYear(), -1);
    return new blocks.OffsetDateTimeField(new blocks.DividedDateTimeField(fromZero, this, 6), 1);
  }
}
const half = new Half("half");

class Watch extends Field {
  getDurationType() {
    return Unit.hours();
  }
  getRangeDurationType() {
    return Unit.days();
  }
  getField(chronology) {
    return new blocks.DividedDateTimeField(chronology.hourOfDay(), this, 4);
  }
}
const watch = new Watch("watch");

const at = k.DateTime.parse("2024-08-14T09:00[Europe/Paris]");
const [day, time] = [at.toLocalDate(), at.toLocalTime()];

describe("a field type", () => {
  test.each([at, at.toMutableDateTime(), day, at.toLocalDateTime()])("is read from %s", (value) => {
    const property = value.property(half);
    expect([value.isSupported(half), value.get(half), property.get(), property.getName()]).toEqual([
      true,
      2,
      2,
      "half",
    ]);
    expect([property.getFieldType(), property.getMaximumValue(), property.isLeap()]).toEqual([half, 2, false]);
  });

  test("is set, added to and rounded to", () => {
    const mutable = at.toMutableDateTime();
    mutable.set(half, 1);
    expect([mutable.toDateTime().toLocalDate(), day.withField(half, 1)].map(String)).toEqual([
      "2024-02-14",
      "2024-02-14",
    ]);
    const property = day.property(half);
    expect([property.addToCopy(1), property.roundFloorCopy(), property.roundCeilingCopy()].map(String)).toEqual([
      "2025-02-14",
      "2024-07-01",
      "2025-01-01",
    ]);
    expect(() => day.withField(half, 3)).toThrow("half cannot be 3: it runs from 1 to 2");
    expect(k.DateTimeComparator.getInstance(half).compare(at, at.plusMonths(4))).toBe(0);
  });

  test("belongs to a date or to a time, by its unit", () => {
    expect([time.isSupported(half), day.isSupported(watch), time.get(watch)]).toEqual([false, false, 2]);
    expect(() => time.get(half)).toThrow("no field half");
  });

  test("stands in a Partial, in its place", () => {
    const partial = new k.Partial(half, 2).with(Field.year(), 2024);
    expect(`${partial}`).toBe("[year=2024, half=2]");
    expect(`${partial.withFieldAdded(halves, 1)}`).toBe("[year=2025, half=1]");
    expect([partial.isMatch(at), partial.isMatch(at.minusMonths(2)), cloneDeep(partial).equals(partial)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(`${day.withFields(new k.Partial(half, 1))}`).toBe("2024-02-14");
    expect(() => new k.Partial(half, 3)).toThrow(k.IllegalFieldValueError);
  });

  test("is printed and parsed, and checked against a whole date", () => {
    const builder = () => new k.DateTimeFormatterBuilder();
    const format = builder().appendYear(4, 4).appendLiteral("-H").appendDecimal(half, 1, 1).toFormatter();
    expect([at, day, new k.Partial(half, 2).with(Field.year(), 2024)].map((value) => format.print(value))).toEqual(
      Array(3).fill("2024-H2"),
    );
    expect(`${format.parseLocalDate("2024-H2")}`).toBe("2024-07-01");
    expect(() => format.parseLocalDate("2024-H3")).toThrow("half cannot be 3");
    expect(() => format.parseLocalDate("2024-Hx")).toThrow("a digit for half");
    const beside = builder().appendPattern("y-M-d ").appendText(half).toFormatter();
    expect([`${beside.parseLocalDate("2024-8-14 2")}`, beside.tryParseLocalDate("2024-8-14 1")]).toEqual([
      "2024-08-14",
      null,
    ]);
    const watches = builder().appendPattern("y-M-d ").appendDecimal(watch, 1, 1).toFormatter().withZone(at.getZone());
    expect(`${watches.parseDateTime("2024-8-14 2")}`).toBe("2024-08-14T08:00:00.000+02:00");
  });

  test("equals one of its class and name", () => {
    expect([half.equals(new Half("half")), half.equals(new Half("other")), half.equals(new Watch("half"))]).toEqual([
      true,
      false,
      false,
    ]);
    expect([half.hashCode() === new Half("half").hashCode(), new Half("year").equals(Field.year())]).toEqual([
      true,
      false,
    ]);
  });
});

describe("a unit and a period", () => {
  class Halves extends k.BaseSingleFieldPeriod {
    getFieldType() {
      return halves;
    }
  }
  class Sprints extends k.BaseSingleFieldPeriod {
    getFieldType() {
      return Unit.weeks();
    }
  }

  test("a unit is added to values, but no Period holds it", () => {
    const mutable = at.toMutableDateTime();
    mutable.add(halves, 1);
    const sums = [
      at.withFieldAdded(halves, 1),
      mutable,
      day.withFieldAdded(halves, 1),
      at.plus(new Halves(1)),
      day.minus(new Halves(-1)),
    ];
    expect(sums.map((sum) => sum.toString("yyyy-MM-dd"))).toEqual(Array(5).fill("2025-02-14"));
    expect([
      time.isSupported(halves),
      k.Period.ZERO.get(halves),
      new Halves(2).get(halves),
      `${new Halves(2)}`,
    ]).toEqual([false, 0, 2, "2 halfYears"]);
    expect(() => new k.Period(new Halves(1))).toThrow("cannot have halfYears");
    expect(() => k.Period.ZERO.withField(halves, 1)).toThrow("has no halfYears");
  });

  test("no formatter drops a unit that it cannot print", () => {
    class Centuries extends k.BaseSingleFieldPeriod {
      getFieldType = () => Unit.centuries();
      getPeriodType = () => k.PeriodType.weeks();
    }
    for (const format of [k.ISOPeriodFormat.standard(), k.PeriodFormat.getDefault()])
      for (const period of [new Halves(3), new Centuries(3)])
        expect(() => format.print(period)).toThrow("A Period has no");
    expect(`${new Centuries(3)}`).toBe("3 centuries");
    const [start, end] = [Date.UTC(2020, 0), Date.UTC(2021, 6)];
    expect(k.ISOChronology.getInstanceUTC().get(new Halves(0), start, end)).toEqual([3]);
  });

  test("a period serves wherever one of the library's does", () => {
    const callsWith = (two) =>
      [
        two,
        at.plus(two),
        new k.Interval(at, two),
        two.toPeriod(),
        two.toMutablePeriod(),
        k.Period.days(1).plus(two),
        k.Days.standardDaysIn(two),
        two.toLocaleString("en"),
        k.PeriodFormat.wordBased("en").print(two),
        [...day.datesUntil(day.plusMonths(1), two)],
        two.plus(k.Weeks.ONE).negated(),
        [
          two.getValue(),
          two.compareTo(k.Weeks.THREE),
          two.equals(k.Weeks.TWO),
          k.Weeks.TWO.equals(two),
          two.hashCode(),
        ],
      ].map(String);
    expect(callsWith(new Sprints(2))).toEqual(callsWith(k.Weeks.TWO));
    expect(new Sprints(2).plus(1)).toStrictEqual(new Sprints(3));
  });

  test("a subclass that cannot work says why", () => {
    class Fortnights extends Sprints {
      constructor(count) {
        super(2 * count);
      }
    }
    expect(`${day.plus(new Fortnights(1))}`).toBe("2024-08-28");
    expect(() => new Fortnights(1).plus(1)).toThrow("toPeriod()");
    expect(() => day.plus(new (class extends k.BaseSingleFieldPeriod {})(1))).toThrow("must supply getFieldType");
  });
});

test("a Partial holds a year with a weekyear, whichever comes first", () => {
  const [year, weekyear] = [new k.Partial(Field.year(), 2021), new k.Partial(Field.weekyear(), 2020)];
  expect(year.with(Field.weekyear(), 2020)).toEqual(weekyear.with(Field.year(), 2021));
  expect(`${weekyear.with(Field.year(), 2021)}`).toBe("[year=2021, weekyear=2020]");
  expect(() => new k.Partial([Field.weekyear(), Field.year()], [1, 2])).toThrow("largest first");
});

test("getAsText names a value as the partial's year has it", () => {
  const hebrew = k.HebrewChronology.getInstanceUTC();
  const sixth = (year) => hebrew.monthOfYear().getAsText(new k.YearMonth(year, 1, hebrew), 6, "en");
  expect([sixth(5783), sixth(5784), ISO.monthOfYear().getAsShortText(day, 7, "en")]).toEqual(["Adar", "Adar I", "Jul"]);
});

test("a LocalTime takes a Duration, and wraps at midnight", () => {
  expect([time.plus(k.Duration.standardHours(39)), time.minus(k.Duration.standardHours(10))].map(String)).toEqual([
    "00:00:00.000",
    "23:00:00.000",
  ]);
});
