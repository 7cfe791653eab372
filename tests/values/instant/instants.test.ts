import {
  AbstractInstant,
  DateTime,
  DateTimeComparator,
  DateTimeFieldType,
  Duration,
  Instant,
  ISOChronology,
  LocalDate,
} from "kalends";
import { HOUR, zone } from "../../support/samples";

const paris = zone("Europe/Paris");

test("a subclass of AbstractInstant gets all the rest", () => {
  class Launch extends AbstractInstant {
    getMillis = () => HOUR;
    getChronology = () => ISOChronology.getInstance(paris);
  }
  const launch = new Launch();
  expect(`${launch}`).toBe("1970-01-01T02:00:00.000+01:00");
  expect(launch.toDateTime().equals(launch)).toBe(true);
  expect(launch.hashCode()).toBe(launch.toDateTime().hashCode());
  expect(new Duration(new Instant(0), launch).getStandardHours()).toBe(1);
  expect(launch.get(DateTimeFieldType.hourOfDay())).toBe(2);
});

test("a day starts at its first instant", () => {
  const start = (date, id) => LocalDate.parse(date).toDateTimeAtStartOfDay(zone(id));
  expect(`${start("2017-10-15", "America/Sao_Paulo")}`).toBe("2017-10-15T01:00:00.000-02:00");
  expect(`${start("1919-03-31", "America/Toronto")}`).toBe("1919-03-31T00:30:00.000-04:00");
  expect(`${start("2021-11-07", "America/Havana").plusHours(9).withTimeAtStartOfDay()}`).toBe(
    "2021-11-07T00:00:00.000-04:00",
  );
  expect(LocalDate.parse("2021-11-07").toInterval(zone("America/Havana")).toDuration().getStandardHours()).toBe(25);
});

test("a property's least value steps over a gap", () => {
  const noon = new DateTime("2017-10-15T12:00", zone("America/Sao_Paulo"));
  expect(`${noon.millisOfDay().withMinimumValue()}`).toBe("2017-10-15T01:00:00.000-02:00");
  expect(noon.year()).toBeInstanceOf(DateTime.Property);
  expect(new DateTime("2024-01-02").centuryOfEra().remainder()).toBe(Date.UTC(2024, 0, 2) - Date.UTC(2000, 0, 1));
});

test("a comparator can be passed to sort", () => {
  const times = ["2024-01-01T10:00", "2023-01-01T11:00", "2025-01-01T09:00"];
  expect(times.sort(DateTimeComparator.getTimeOnlyInstance().compare)[0]).toBe("2025-01-01T09:00");
});
