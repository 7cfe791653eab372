import { DateTimeUtils, Instant } from "kalends";
import { DAY } from "../support/samples";

test("clocks can be fixed, offset or supplied", () => {
  DateTimeUtils.setCurrentMillisFixed(5);
  expect(Instant.now().getMillis()).toBe(5);
  let ticks = 0;
  DateTimeUtils.setCurrentMillisProvider({ getMillis: () => ++ticks });
  expect([Instant.now(), Instant.now()].map(Number)).toEqual([1, 2]);
  jest.useFakeTimers({ now: 1000 });
  DateTimeUtils.setCurrentMillisOffset(DAY);
  expect(DateTimeUtils.currentTimeMillis()).toBe(DAY + 1000);
  jest.useRealTimers();
});

test("Julian days", () => {
  expect(DateTimeUtils.toJulianDay(Date.UTC(2000, 0, 1, 12))).toBe(2451545);
  expect(DateTimeUtils.toJulianDayNumber(Date.UTC(2000, 0, 1))).toBe(2451545);
  expect(DateTimeUtils.fromJulianDay(2451545.25)).toBe(Date.UTC(2000, 0, 1, 18));
});
