import fc from "fast-check";
import { Duration, Instant, LocalDate } from "kalends";
import { DAY } from "../support/samples";

const small = fc.integer({ min: -2000, max: 2000 });

test("every day of 400 years agrees with Date", () => {
  const wrong = [];
  let date = new LocalDate(1800, 1, 1);
  for (let millis = Date.UTC(1800, 0, 1); millis < Date.UTC(2200, 0, 1); millis += DAY, date = date.plusDays(1)) {
    const native = new Date(millis);
    const fields = [native.getUTCFullYear(), native.getUTCMonth() + 1, native.getUTCDate()];
    const agrees =
      `${[date.getYear(), date.getMonthOfYear(), date.getDayOfMonth()]}` === `${fields}` &&
      date.getDayOfWeek() % 7 === native.getUTCDay() &&
      new LocalDate(...fields).equals(date) &&
      new Instant(millis).toString() === native.toISOString() &&
      Instant.parse(native.toISOString()).getMillis() === millis;
    if (!agrees) wrong.push(native);
  }
  expect(wrong).toEqual([]);
});

test("division is exact up to the greatest amount", () => {
  const nearGreatest = fc.nat(1000).map((less) => Number.MAX_SAFE_INTEGER - less);
  const divisors = fc.oneof(small, fc.maxSafeInteger(), nearGreatest).filter((divisor) => divisor !== 0);
  fc.assert(
    fc.property(fc.oneof(fc.maxSafeInteger(), nearGreatest), divisors, (millis, divisor) => {
      expect(new Duration(millis).dividedBy(divisor).getMillis()).toBe(Number(BigInt(millis) / BigInt(divisor)));
    }),
  );
});
