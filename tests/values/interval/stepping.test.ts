import { DateTime, Days, Interval, LocalDate, Months, Period } from "kalends";
import { DAY, zone } from "../../support/samples";

const paris = zone("Europe/Paris");

describe("steps", () => {
  test("count from the start, so that a gap causes no drift", () => {
    const start = new DateTime("2024-03-30T02:30", paris);
    const hours = [...new Interval(start, Days.THREE).steps(Days.ONE)].map((step) => step.getHourOfDay());
    expect(hours).toEqual([2, 3, 2]);
  });

  test("are lazy, and stop at the end of the range", () => {
    const [, second] = new LocalDate(2024, 1, 31).datesUntil(new LocalDate(200000, 1, 1));
    expect(`${second}`).toBe("2024-02-01");
    expect([...new Interval(8.64e15 - DAY, 8.64e15).steps(Months.ONE)]).toHaveLength(1);
  });

  test("leave out a day that the zone skipped", () => {
    const interval = new Interval(new DateTime("2011-12-28T12:00", zone("Pacific/Apia")), Days.FIVE);
    expect([...interval.steps(Days.ONE)].map((step) => step.getDayOfMonth())).toEqual([28, 29, 31, 1]);
  });

  test.each([Period.ZERO, Period.days(-1), Period.hours(5), Period.months(1).minusDays(30)])(
    "of %s throw",
    (period) => {
      expect(() => [...new LocalDate(2023, 1, 1).datesUntil(new LocalDate(2024, 1, 1), period)]).toThrow(
        "does not advance",
      );
    },
  );
});
