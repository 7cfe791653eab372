import fc from "fast-check";
import { Days, Duration, Period } from "kalends";
import { dateTimes } from "../../support/samples";

const small = fc.integer({ min: -2000, max: 2000 });

test("add, then subtract", () => {
  fc.assert(
    fc.property(dateTimes, small, (value, amount) => {
      const date = value.toLocalDate();
      expect(value.plusHours(amount).minusHours(amount)).toEqual(value);
      expect(value.plus(Duration.standardDays(amount)).minus(Duration.standardDays(amount))).toEqual(value);
      expect(Days.daysBetween(date, date.plusDays(amount)).getDays()).toBe(amount);
      expect(date.withDayOfMonth(28).plusMonths(amount).minusMonths(amount)).toEqual(date.withDayOfMonth(28));
      const later = date.plusDays(Math.abs(amount));
      expect(date.plus(new Period(date, later))).toEqual(later);
    }),
  );
});
