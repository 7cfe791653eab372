import { ArithmeticError, Duration, Interval, Period } from "kalends";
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
