import fc from "fast-check";
import * as k from "kalends";

const { Duration, MutablePeriod, Period } = k;

test.each([
  ["PT1.5M", "PT1M30S"],
  ["P1DT0,75H", "P1DT45M"],
  ["PT-1.0001H", "PT-1H-0.360S"],
  ["-PT.5S", "PT-0.500S"],
])("the fraction in %s goes to the smaller units", (text, expected) => {
  expect(`${Period.parse(text)}`).toBe(expected);
});

test.each(["P1.5D", "PT1.5H30M", "PT", "P1DT", "PT.S", "P1H", "PT1S1M", "P99999999999999999D"])(
  "%s is refused",
  (text) => {
    expect(() => Period.parse(text)).toThrow(k.DateTimeParseError);
  },
);

test("every legal amount has a text", () => {
  fc.assert(
    fc.property(fc.maxSafeInteger(), fc.maxSafeInteger(), (seconds, millis) => {
      const period = new Period(0, 0, seconds, millis);
      const [, whole, fraction = "000"] = /^PT(-?\d+)(?:\.(\d{3}))?S$/.exec(`${period}`);
      expect(BigInt(whole + fraction)).toBe(BigInt(seconds) * 1000n + BigInt(millis));
      expect(k.ISOPeriodFormat.standard().print(period)).toBe(`${period}`);
      expect(Period.parse(`${Period.seconds(seconds)}`)).toEqual(Period.seconds(seconds));
      expect(Duration.parse(`${new Duration(millis)}`).getMillis()).toBe(millis);
    }),
  );
});

test("suffixes that differ only in case keep their own amounts", () => {
  const builder = new k.PeriodFormatterBuilder().appendMonths().appendSuffix("M").appendHours().appendSuffix("h");
  const format = builder.appendMinutes().appendSuffix("m").toFormatter();
  expect(["2M", "2m", "1M3H2m"].map((text) => `${format.parsePeriod(text)}`)).toEqual(["P2M", "PT2M", "P1MT3H2M"]);
});

test("the alternate format refuses what does not fit its widths", () => {
  const format = k.ISOPeriodFormat.alternate();
  for (const text of [format.print(Period.days(100)), format.print(Period.hours(100)), "P0001024T050607"])
    expect(() => format.parsePeriod(text)).toThrow(k.DateTimeParseError);
});

test.each([
  () => new MutablePeriod().setPeriod(null, 3),
  () => new MutablePeriod().add(3, 4),
  () => new Period(null, 3),
  () => new k.Partial(null, 3),
  () => new k.Partial(null, [3]),
])("null picks no overload that takes a number after it: %s", (call) => {
  expect(call).toThrow(k.IllegalArgumentError);
});

test.each(["Years", "Months", "Weeks", "Days", "Hours", "Minutes", "Seconds"])(
  "%s gives back its constants",
  (name) => {
    const Type = k[name];
    const constants = Object.getOwnPropertyNames(Type).filter((key) => /^[A-Z_]+$/.test(key));
    expect(constants.length).toBeGreaterThan(5);
    for (const constant of constants.map((key) => Type[key])) {
      const amount = constant.getValue(0);
      for (const same of [
        Type[name.toLowerCase()](amount),
        Type.ZERO.plus(amount),
        Type.parse(`${constant}`),
        k.revive({ ...constant }),
      ])
        expect(same).toBe(constant);
    }
  },
);

test("the other constants are one object too", () => {
  expect(Duration.standardDays(0)).toBe(Duration.ZERO);
  expect(Duration.millis(5).minus(5)).toBe(Duration.ZERO);
  expect(
    [Period.ZERO, k.Instant.EPOCH, k.LocalTime.MIDNIGHT].map(
      (it, index) => it === [Period.ZERO, k.Instant.EPOCH, k.LocalTime.MIDNIGHT][index],
    ),
  ).toEqual([true, true, true]);
});
