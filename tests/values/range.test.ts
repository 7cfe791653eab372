import * as k from "kalends";
import { ArithmeticError, DateTime, DateTimeZone, Days, Duration, Instant, LocalTime, Period } from "kalends";
import { zone } from "../support/samples";

const paris = zone("Europe/Paris");

describe("the range", () => {
  const [first, last] = [new DateTime(-8.64e15), new DateTime(8.64e15)].map((value) =>
    value.withZone(DateTimeZone.UTC),
  );

  test("its ends can be used in any zone", () => {
    expect([first, last].map(String)).toEqual(["-271821-04-20T00:00:00.000Z", "275760-09-13T00:00:00.000Z"]);
    expect(last.withZone(zone("Asia/Tokyo")).toString("yyyy-MM-dd HH xxxx")).toBe("275760-09-13 09 275760");
    expect(first.withZone(zone("America/New_York")).getDayOfYear()).toBe(109);
    expect(DateTime.parse(last.withZone(paris).toZonedString()).getMillis()).toBe(8.64e15);
  });

  test.each([
    () => last.plusMillis(1),
    () => first.minusDays(1),
    () => last.plusMonths(1),
    () => first.plusYears(2 ** 40),
    () => first.plusDays(2 ** 32),
    () => first.plusWeeks(1e300),
    () => last.year().roundCeilingCopy(),
    () => last.toLocalDate().plusDays(1),
    () => last.toLocalDate().plusYears(2 ** 32),
    () => last.toInstant().plus(1),
    () => new Instant(8.64e15 + 1),
    () => Duration.standardDays(2 ** 40),
    () => Days.days(Number.MAX_SAFE_INTEGER).plus(1),
    () => Duration.millis(1).dividedBy(0),
  ])("%s throws ArithmeticError", (attempt) => expect(attempt).toThrow(ArithmeticError));

  test("amounts may exceed 32 bits", () => {
    expect(new DateTime(0).plusSeconds(2 ** 33).getMillis()).toBe(2 ** 33 * 1000);
    expect(k.Seconds.secondsBetween(new Instant(0), new Instant(2 ** 43)).getSeconds()).toBe(8796093022);
    expect(Period.parse("PT9999999999999H").getHours()).toBe(9999999999999);
    expect(new LocalTime(1, 0).plusHours(24 * 2 ** 40 + 1)).toEqual(new LocalTime(2, 0));
  });
});
