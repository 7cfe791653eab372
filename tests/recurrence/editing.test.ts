import ICAL from "ical.js";
import { DateTime, DateTimeZone, GJChronology, HebrewChronology, Instant, LocalDate, LocalDateTime } from "kalends";
import { readEvents, Recurrence, vtimezoneOf } from "kalends/recurrence";
import { randomFrom } from "../support/date-texts.cjs";

const { below, pick } = randomFrom(129);
HebrewChronology.getInstanceUTC();

test.each([
  ["2024-01-31", "FREQ=MONTHLY;SKIP=BACKWARD"],
  ["2023-12-31", "FREQ=MONTHLY;INTERVAL=2;SKIP=FORWARD"],
  ["2024-01-31", "FREQ=MONTHLY;BYMONTHDAY=1,31;SKIP=FORWARD"],
  ["2024-01-01", "FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=-31;SKIP=BACKWARD"],
  ["2024-02-29", "FREQ=YEARLY;SKIP=FORWARD"],
  ["2024-02-23", "RSCALE=HEBREW;FREQ=YEARLY;INTERVAL=2;SKIP=FORWARD"],
  ["2024-01-03", "FREQ=WEEKLY;INTERVAL=3;BYDAY=MO,SU;WKST=SU"],
  ["2024-01-03", "FREQ=YEARLY;INTERVAL=2;BYWEEKNO=1,-1"],
  ["2024-01-03T09:00", "FREQ=MONTHLY;BYDAY=MO,FR;BYHOUR=9,17;BYSETPOS=2,-1"],
  ["2024-03-27T02:30[Europe/Oslo]", "FREQ=DAILY"],
  ["2024-03-31T00:10[Europe/Oslo]", "FREQ=MINUTELY;INTERVAL=25"],
  ["2024-10-27T00:10[Europe/Oslo]", "FREQ=MINUTELY;INTERVAL=25"],
])("the parts of a split have exactly the dates of %s %s", (text, rule) => {
  const start = (text.includes("[") ? DateTime : text.includes("T") ? LocalDateTime : LocalDate).parse(text);
  const step = (date, amount) => (date instanceof LocalDate ? date.plusDays(amount) : date.plusMinutes(20 * amount));
  for (const end of ["", ";COUNT=14"]) {
    const plain = Recurrence.of(start, rule + end);
    const dates = plain.take(14);
    const whole = plain
      .excluding(pick(dates), pick(dates))
      .including(step(dates[0], -2), step(dates[13], 3), step(pick(dates), 1));
    const all = whole.take(30).map(String);
    for (const cut of [
      step(dates[0], -3),
      ...dates,
      ...dates.map((date) => step(date, below(7) - 3)),
      step(dates[13], 4),
    ]) {
      const [before, from] = whole.splitAt(cut).map((part) => part && Recurrence.parse(`${part}`).take(30));
      expect([...(before ?? []), ...(from ?? [])].slice(0, 30).map(String)).toEqual(all);
      expect(
        [before?.at(-1) < cut || before, from?.[0] >= cut || from].filter((each) => each !== true && each !== null),
      ).toEqual([]);
    }
  }
});

test.each([
  "Europe/Oslo",
  "America/New_York",
  "Africa/Cairo",
  "Africa/Casablanca",
  "America/Santiago",
  "Asia/Jerusalem",
  "Australia/Lord_Howe",
  "Asia/Tokyo",
])("ical.js and readEvents find the offsets of %s in its VTIMEZONE", (id) => {
  const text = vtimezoneOf(id, new LocalDate(2005, 6, 1));
  const theirs = new ICAL.Timezone(new ICAL.Component(ICAL.parse(text)));
  const own = `BEGIN:VEVENT\nDTSTART;TZID=own:20050601T120000\nRRULE:FREQ=DAILY;INTERVAL=3\nEND:VEVENT\n${text.replace(id, "own")}`;
  const wrong = readEvents(own)
    .between(new LocalDate(2005, 1, 1), new LocalDate(2045, 1, 1))
    .filter(({ start }) => {
      const offset = DateTimeZone.forID(id).getOffset(start);
      const time = ICAL.Time.fromDateTimeString(start.toString("yyyy-MM-dd'T'HH:mm:ss"));
      return start.getZone().getOffset(0) !== offset || theirs.utcOffset(time) * 1000 !== offset;
    });
  expect(wrong.map(({ start }) => `${start}`)).toEqual([]);
  expect(text.split("\r\n").filter((line) => line.length > 75)).toEqual([]);
});

test("a zone with yearly rules has three parts", () => {
  expect(vtimezoneOf("Europe/Oslo", new Date("2025-01-01")).match(/^BEGIN:[SD]|UNTIL/gm)).toHaveLength(3);
});

test("a cutover month keeps its days and their numbers", () => {
  const dates = (rule, start, calendar = GJChronology.getInstanceUTC()) =>
    Recurrence.of(new LocalDate(...start, calendar), rule)
      .take(3)
      .join(" ");
  expect(dates("FREQ=MONTHLY", [1582, 9, 20])).toBe("1582-09-20 1582-10-20 1582-11-20");
  expect(dates("FREQ=MONTHLY;SKIP=FORWARD", [1582, 9, 10])).toBe("1582-09-10 1582-10-15 1582-11-10");
  expect(dates("FREQ=MONTHLY;BYMONTHDAY=-1", [1582, 10, 1])).toBe("1582-10-31 1582-11-30 1582-12-31");
  expect(
    dates(
      "FREQ=MONTHLY",
      [1918, 2, 20],
      GJChronology.getInstance(DateTimeZone.UTC, Instant.parse("1918-02-14T00:00Z")),
    ),
  ).toBe("1918-02-20 1918-03-20 1918-04-20");
});

test("an excluded day spares what the clocks repeat of the day before", () => {
  const late = DateTime.parse("2006-10-28T23:30-03:30[America/St_Johns]");
  const series = Recurrence.of(late.minusDays(1).withTime(0, 0), "FREQ=DAILY;COUNT=3")
    .including(late)
    .excluding(new LocalDate(2006, 10, 29));
  expect([series.take(9).at(-1), series.previous(late.plusDays(2))]).toEqual([late, late]);
});

test("a limit holds whatever was asked before", () => {
  const start = new LocalDateTime(2024, 1, 1, 0, 0);
  const series = Recurrence.of(start, "FREQ=SECONDLY;COUNT=2000005");
  expect(series.between(start.plusSeconds(1_999_990), start.plusDays(99))).toHaveLength(15);
  expect(() => series.next(start.plusSeconds(2_000_002))).toThrow("use UNTIL");
});

test("long intervals and many exclusions take few steps", () => {
  const start = new LocalDate(2024, 1, 1);
  const rare = Recurrence.of(start, "FREQ=DAILY;INTERVAL=9000000");
  expect([rare.take(99).length, rare.previous(start.plusDays(17e6))]).toEqual([12, start.plusDays(9e6)]);
  let daily = Recurrence.of(start, "FREQ=DAILY");
  for (let day = 0; day < 5000; day++) daily = daily.excluding(start.plusDays(day));
  expect(daily.take(1)).toEqual([start.plusDays(5000)]);
});
