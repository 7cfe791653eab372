import { ArithmeticError, Duration, IllegalArgumentError, Interval, Period } from "kalends";
import { zone } from "../../support/samples";

const paris = zone("Europe/Paris");

test("durations round in every mode", () => {
  const modes = ["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN"];
  const quotients = (millis) => modes.map((mode) => Duration.millis(millis).dividedBy(10, mode).getMillis());
  expect(quotients(25)).toEqual([3, 2, 3, 2, 3, 2, 2]);
  expect(quotients(-35)).toEqual([-4, -3, -3, -4, -4, -3, -4]);
  expect(() => Duration.millis(1).dividedBy(2, "UNNECESSARY")).toThrow(ArithmeticError);
});

test("amounts read ordinary ISO text", () => {
  expect(Duration.parse("PT1H30M")).toEqual(Duration.standardMinutes(90));
  expect(Period.parse("-P1Y2D")).toEqual(Period.years(-1).minusDays(2));
  expect(() => Duration.parse("P1D")).toThrow("no exact length");
  expect(Interval.parse("2024-01-01T00:00[Europe/Paris]/P1D").getChronology().getZone()).toBe(paris);
});

describe("roundTo", () => {
  const modes = [undefined, "UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN"];

  test.each([
    [149_999, [2, 3, 2, 3, 2, 2, 2, 2]],
    [150_000, [3, 3, 2, 3, 2, 3, 2, 2]],
    [150_001, [3, 3, 2, 3, 2, 3, 3, 3]],
    [-150_000, [-3, -3, -2, -2, -3, -3, -2, -2]],
    [-1, [0, -1, 0, 0, -1, 0, 0, 0]],
    [120_000, [2, 2, 2, 2, 2, 2, 2, 2]],
  ])("rounds %d ms to minutes in every mode", (millis, minutes) => {
    expect(modes.map((mode) => Duration.millis(millis).roundTo({ minutes: 1 }, mode))).toEqual(
      minutes.map((count) => Duration.standardMinutes(count)),
    );
  });

  test.each([
    [{ hours: 7 }, 98],
    [{ days: 1.5 }, 108],
    [Period.weeks(1), 168],
    [Duration.standardDays(2), 96],
    [{ milliseconds: 1 }, 100],
  ])("takes the step %j", (step, hours) => {
    expect(Duration.standardHours(100).roundTo(step)).toEqual(Duration.standardHours(hours));
  });

  test.each([
    [{ minutes: 0 }, "not positive"],
    [Duration.millis(-1), "not positive"],
    [{ months: 1 }, "vary"],
    [Period.years(1), "vary"],
    [{ minute: 1 }, "minute"],
    [60_000, "amounts such as"],
    [null, "amounts such as"],
  ])("refuses the step %j", (step, message) => {
    expect(() => Duration.ZERO.roundTo(step)).toThrow(IllegalArgumentError);
    expect(() => Duration.ZERO.roundTo(step)).toThrow(message);
  });

  test("refuses a bad mode, and a result that cannot be", () => {
    const longest = Duration.millis(Number.MAX_SAFE_INTEGER);
    expect(() => Duration.ZERO.roundTo({ hours: 1 }, "NEAREST")).toThrow(IllegalArgumentError);
    expect(() => longest.roundTo({ seconds: 1 }, "UNNECESSARY")).toThrow(ArithmeticError);
    expect(() => longest.roundTo({ seconds: 1 }, "UP")).toThrow(ArithmeticError);
    expect(longest.roundTo({ seconds: 1 }, "DOWN").getMillis()).toBe(Number.MAX_SAFE_INTEGER - 991);
  });
});
