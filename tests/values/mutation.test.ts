import * as k from "kalends";
import {
  DateTime,
  DateTimeZone,
  ISOChronology,
  MutableDateTime,
  MutableInterval,
  MutablePeriod,
  Period,
  PeriodType,
} from "kalends";
import { DAY, pattern, zone } from "../support/samples";

const paris = zone("Europe/Paris");

describe("a failed change leaves its target as it was", () => {
  const rounding = () => {
    const value = new MutableDateTime(8.64e15 - DAY, DateTimeZone.UTC);
    value.setRounding(ISOChronology.getInstanceUTC().dayOfMonth(), MutableDateTime.ROUND_CEILING);
    return value;
  };
  test.each([
    [rounding, (it) => it.setRounding(ISOChronology.getInstanceUTC().year(), MutableDateTime.ROUND_CEILING)],
    [rounding, (it) => it.setDate(2023, 2, 29)],
    [rounding, (it) => it.add(new Period(0, 0, 0, 1, 1, 0, 0, 0))],
    [rounding, (it) => it.setZoneRetainFields("Europe/Pariss")],
    [rounding, (it) => pattern("yyyy-MM-dd").parseInto(it, "2023-02-29", 0)],
    [() => new MutablePeriod(PeriodType.dayTime()), (it) => it.setPeriod(0, 1, 0, 2, 3, 0, 0, 0)],
    [() => new MutablePeriod(PeriodType.time()), (it) => it.add(Period.hours(1).plusDays(1))],
    [() => new MutablePeriod(PeriodType.yearDay()), (it) => k.ISOPeriodFormat.standard().parseInto(it, "P1Y2M", 0)],
    [() => new MutableInterval(0, 10), (it) => it.setStartMillis(11)],
    [() => new MutableInterval(0, 10), (it) => it.setInterval(new DateTime(5, paris), new DateTime(4, paris))],
  ])("%# %s", (make, change) => {
    const target = make();
    expect(() => change(target)).toThrow(RangeError);
    expect(target).toEqual(make());
    expect(target.getRoundingField?.()).toBe(make().getRoundingField?.());
  });

  test("parseInto gives the complement of where the text stopped matching", () => {
    const target = new MutableDateTime(0, paris);
    expect(pattern("yyyy-MM-dd").parseInto(target, "2024-05/01", 0)).toBe(~7);
    expect(target).toEqual(new MutableDateTime(0, paris));
    expect(pattern("yyyy-MM-dd").parseInto(target, "on 2024-05-01!", 3)).toBe(13);
    expect(target.toString()).toBe("2024-05-01T01:00:00.000+02:00");
  });
});
