// What a user's own chronology does where it meets ordinary days.
import * as k from "kalends";
import { DelegatedDateTimeField } from "kalends/field";
import { toPostgres } from "kalends/postgres";
import { Recurrence } from "kalends/recurrence";
import { daysOfHours, decimalTime, ownChronology, shiftedBy, tenDayWeeks } from "../support/own-chronologies";

const ISO = k.ISOChronology.getInstanceUTC();
const evening = shiftedBy(360);
const dayIn = (calendar) => new k.LocalDate(2024, 3, 14, calendar);

test.each([360, -360, 719, -720])(
  "a day that starts %i minutes early is the ordinary one whose noon it holds",
  (minutes) => {
    const day = dayIn(shiftedBy(minutes));
    expect([day.toJSON(), `${day.withChronology(ISO)}`, day.toLocaleString("en"), toPostgres(day)]).toEqual([
      "2024-03-14",
      "2024-03-14",
      "3/14/2024",
      "2024-03-14",
    ]);
    expect(day.toDate().getDate()).toBe(14);
    expect(dayIn(ISO).withChronology(day.getChronology())).toEqual(day);
  },
);

test("a day that starts at noon before is the earlier one", () => {
  expect(dayIn(shiftedBy(720)).toJSON()).toBe("2024-03-13");
});

test("ranges, business days and weeks serve a day that starts in the evening", () => {
  const day = dayIn(evening);
  expect(`${new k.BusinessCalendar().plusDays(day, 2)}`).toBe("2024-03-18");
  expect(`${new k.YearMonth(day).toDateRange().overlap(k.DateRange.from(day))}`).toBe("2024-03-14/2024-04-01");
  expect(day.toInterval("UTC").getStart().toInstant().toString()).toBe("2024-03-13T18:00:00.000Z");
  expect(k.TimeRange.parse("09:00/17:00").toInterval(day, "UTC").getStart().getHourOfDay()).toBe(9);
  const sunday = day.next(7);
  expect([sunday.getWeekOfWeekyear("en-US"), k.DateTimeFormatter.ofPattern("w", "en-US").print(sunday)]).toEqual([
    12,
    "12",
  ]);
  const format = k.DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").withChronology(evening);
  expect(`${format.parseLocalDateTime("2024-03-14 24:00")}`).toBe("2024-03-15T00:00:00.000");
});

test.each([
  ["A Recurrence", "start at midnight", () => Recurrence.of(dayIn(evening), "FREQ=DAILY")],
  [
    "A Recurrence",
    "start at midnight",
    () => Recurrence.of(dayIn(evening).toDateTimeAtStartOfDay("Asia/Tokyo"), "FREQ=DAILY"),
  ],
  ["A Recurrence", "24 hours", () => Recurrence.of(dayIn(decimalTime), "FREQ=DAILY")],
  ['The option "relativeTo"', "start at midnight", () => k.readDate("tomorrow", { relativeTo: dayIn(evening) })],
  ["A BusinessCalendar", "seven days", () => new k.BusinessCalendar().isBusinessDay(dayIn(tenDayWeeks))],
  ["A BusinessCalendar", "seven days", () => new k.BusinessCalendar().isBusinessDay(dayIn(shiftedBy(1080)))],
  ["A week rule", "seven days", () => dayIn(tenDayWeeks).getWeekOfWeekyear("en-US")],
  ["A DateRange", "24 hours", () => k.DateRange.from(dayIn(daysOfHours(20)))],
  ["Rounding to a step", "24 hours", () => new k.LocalTime(3, 0, 0, 0, decimalTime).roundTo({ hours: 1 })],
  ["An ISO time", "24 hours", () => new k.LocalTime(3, 0, 0, 0, daysOfHours(25)).toJSON()],
])("%s says that it needs days that %s", (feature, need, call) => {
  expect(call).toThrow(k.UnsupportedOperationError);
  expect(call).toThrow(new RegExp(`^${feature} needs .*${need}.*withChronology`));
});

test("one with ordinary days serves every feature", () => {
  const day = dayIn(ownChronology("Plain", ISO));
  expect(Recurrence.of(day, "FREQ=WEEKLY").take(2).map(String)).toEqual(["2024-03-14", "2024-03-21"]);
  expect(`${k.readDate("tomorrow", { relativeTo: day }).value}`).toBe("2024-03-15");
  expect(Object.keys(day)).toEqual(Object.keys(dayIn(ISO)));
});

test("ISO text gives the numbers of the chronology's own clock", () => {
  expect(new k.LocalTime("05:00", decimalTime).getMillisOfDay()).toBe(43_200_000);
  expect(() => new k.LocalTime("11:00", decimalTime)).toThrow(k.DateTimeParseError);
});

test("a field's own names reach a zone, a pattern and a parser", () => {
  class Lettered extends DelegatedDateTimeField {
    getValueAsText(month) {
      return "ABCDEFGHIJKL"[month - 1];
    }
  }
  const calendar = ownChronology("Lettered", ISO, (fields) => (fields.monthOfYear = new Lettered(fields.monthOfYear)));
  const value = dayIn(calendar).toDateTimeAtStartOfDay("Europe/Paris");
  expect([value.monthOfYear().getAsText(), value.toString("MMMM")]).toEqual(["C", "C"]);
  expect(k.DateTimeFormat.forPattern("d MMMM y").withChronology(calendar).parseLocalDate("14 C 2024")).toEqual(
    dayIn(calendar),
  );
});
