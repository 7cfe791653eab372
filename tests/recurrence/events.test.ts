import { readFileSync } from "node:fs";
import { DateTime, DateTimeZone, LocalDate, revive, zoneOfWindowsName } from "kalends";
import { readEvents, Recurrence } from "kalends/recurrence";
import stored from "../fixtures/stored-v1-file-zones.json";
import { randomFrom } from "../support/date-texts.cjs";

const event = (lines) => `BEGIN:VEVENT ${lines} END:VEVENT`;
/** Blanks part the lines, and a tilde is a blank. */
const file = (...parts) =>
  `BEGIN:VCALENDAR ${parts.join(" ")} END:VCALENDAR`.replaceAll(" ", "\r\n").replaceAll("~", " ");
const eastern = (id) =>
  `BEGIN:VTIMEZONE TZID:${id} BEGIN:STANDARD DTSTART:16011104T020000 RRULE:FREQ=YEARLY;BYDAY=1SU;BYMONTH=11 TZOFFSETFROM:-0400 TZOFFSETTO:-0500 END:STANDARD ` +
  "BEGIN:DAYLIGHT DTSTART:16010311T020000 RRULE:FREQ=YEARLY;BYDAY=2SU;BYMONTH=3 TZOFFSETFROM:-0500 TZOFFSETTO:-0400 END:DAYLIGHT END:VTIMEZONE";
const [FROM, TO] = [new LocalDate(2025, 1, 1), new LocalDate(2026, 1, 1)];
const brief = (value) => `${value}`.slice(5).replace(":00.000", "");
function listed(...parts) {
  const { between, failures } = readEvents(file(...parts), { zone: "UTC" });
  const lines = between(FROM, TO).map(
    ({ start, end, isCancelled }) => `${brief(start)}/${brief(end)}${isCancelled ? " cancelled" : ""}`,
  );
  return [...lines, ...failures.map(({ uid, line }) => `${uid} fails in ${line}`)];
}
const WEEKLY = "UID:a DTSTART;TZID=Europe/Oslo:20250322T090000 RRULE:FREQ=WEEKLY;COUNT=3";

// prettier-ignore
test.each([
  ["days pass on the wall clock", [event("DTSTART;TZID=Europe/Oslo:20250329T090000 DURATION:P1D")], ["03-29T09:00+01:00/03-30T09:00+02:00"]],
  ["an end has its own zone", [event("DTSTART;TZID=Europe/Oslo:20250601T090000 DTEND;TZID=Asia/Tokyo:20250602T060000")], ["06-01T09:00+02:00/06-02T06:00+09:00"]],
  ["a period has its own length", [event("DTSTART:20250601T090000 DURATION:PT1H RDATE;VALUE=PERIOD:20250602T100000/PT2H,20250603T100000/20250603T103000")], ["06-01T09:00/06-01T10:00", "06-02T10:00/06-02T12:00", "06-03T10:00/06-03T10:30"]],
  ["several rules, less an EXRULE and an EXDATE", [event("DTSTART:20250602 RRULE:FREQ=DAILY;COUNT=3 RRULE:FREQ=WEEKLY;COUNT=2 EXRULE:FREQ=WEEKLY;BYDAY=TU EXDATE:20250602")], ["06-04/06-05", "06-09/06-10"]],
  ["the earlier of COUNT and UNTIL", [event("DTSTART:20250602 RRULE:FREQ=DAILY;COUNT=9;UNTIL=20250603;X-OWN=1")], ["06-02/06-03", "06-03/06-04"]],
  ["escaped commas, empty parts and a last comma", [event("DTSTART:20250602 RRULE:FREQ=WEEKLY;COUNT=3;UNTIL=;BYDAY=MO\\,TU EXDATE:20250603,")], ["06-02/06-03", "06-09/06-10"]],
  ["an empty line within a folded one, or before an indented one", [event("DTSTART:2025  ~0602  ~DURATION:P2D")], ["06-02/06-04"]],
  ["an empty rule, and a broken line that has no bearing", [event("DTSTART:20250602 RRULE: DESCRIPTION:a stray~words")], ["06-02/06-03"]],
  ["this and the future", [event(WEEKLY), event("UID:a RECURRENCE-ID;RANGE=THISANDFUTURE:20250329T080000Z DTSTART:20250329T100000Z DURATION:PT1H")], ["03-22T09:00+01:00/03-22T09:00+01:00", "03-29T10:00Z/03-29T11:00Z", "04-05T11:00+02:00/04-05T12:00+02:00"]],
  ["an edit moves an occurrence out of the window, and another cancels one", [event(WEEKLY), event("UID:a RECURRENCE-ID:20250322 DTSTART:20260322"), event("UID:a RECURRENCE-ID:20250329T080000Z STATUS:CANCELLED")], ["03-29T08:00Z/03-29T08:00Z cancelled", "04-05T09:00+02:00/04-05T09:00+02:00"]],
  ["the highest SEQUENCE", [event("UID:a SEQUENCE:10 DTSTART:20250602"), event("UID:a SEQUENCE:9 DTSTART:20250601")], ["06-02/06-03"]],
  ["an edit without its series", [event("UID:a RECURRENCE-ID:20250601 DTSTART:20250602")], ["06-02/06-03"]],
  ["an event that began before the window", [event("DTSTART:20241230 DTEND:20250102"), event("DTSTART:20241231")], ["12-30/01-02"]],
  ["a prefix", [event("DTSTART;TZID=/mozilla.org/20070129_1/America/Argentina/Salta:20250701T090000")], ["07-01T09:00-03:00/07-01T09:00-03:00"]],
  ["a place goes by the host", [eastern("Asia/Tokyo"), event("DTSTART;TZID=Asia/Tokyo:20250701T090000")], ["07-01T09:00+09:00/07-01T09:00+09:00"]],
  ["EST goes by the file", [event("DTSTART;TZID=EST:20250308T090000 RRULE:FREQ=DAILY;COUNT=2"), eastern("EST")], ["03-08T09:00-05:00/03-08T09:00-05:00", "03-09T09:00-04:00/03-09T09:00-04:00"]],
  ["a colon without quotes", [eastern("(UTC-05:00)~East"), event("DTSTART;TZID=(UTC-05:00)~East:20250701T090000")], ["07-01T09:00-04:00/07-01T09:00-04:00"]],
  ["zones that nothing defines", [event("UID:a DTSTART;TZID=EST:20250701T090000"), event("UID:b DTSTART;TZID=Moon:20250701T090000")], ["a fails in 4", "b fails in 8"]],
  ["a broken line that bears on dates", [event("UID:a DTSTART:20250602 EXDATE;20250602"), event("DTSTART:20250603")], ["06-03/06-04", "a fails in 5"]],
  ["an end before the start", [event("UID:a DTSTART:20250602T100000Z DTEND:20250602T090000Z")], ["a fails in 5"]],
  ["a lost END and a lost BEGIN", ["BEGIN:VEVENT UID:a DTSTART:20250601", event("DTSTART:20250603"), "DTSTART:20250604 END:VEVENT"], ["06-03/06-04", "a fails in 2", "null fails in 9"]],
  ["alarms and tasks", [event("DTSTART:20250602T090000 BEGIN:VALARM DURATION:PT5M END:VALARM"), "BEGIN:VTODO DTSTART:20250603 END:VTODO"], ["06-02T09:00/06-02T09:00"]],
])("%s", (_, parts, expected) => expect(listed(...parts)).toEqual(expected));

test("properties are unescaped, and have their parameters", () => {
  const [one] = readEvents(
    `\uFEFF${file(event("DTSTART:20250602 LOCATION:a\\,~b\\n ~c\\\\n ATTENDEE;CN=\"Doe;~^'J^'\":mailto:j ATTENDEE:x"))}`,
  ).events;
  expect([one.uid, one.summary, one.getProperty("location").value, one.getProperty("URL")]).toEqual([
    null,
    null,
    "a, b\nc\\n",
    null,
  ]);
  expect(one.getProperties("ATTENDEE").map(({ parameters }) => parameters)).toEqual([{ CN: 'Doe; "J"' }, {}]);
});

test("the file's zone places whole days, unless the option names another", () => {
  const text = file("X-WR-TIMEZONE:Asia/Tokyo", event("DTSTART:20250602"));
  const count = (options) =>
    readEvents(text, options).between(new Date("2025-06-01T16:00Z"), new Date("2025-06-01T17:00Z")).length;
  expect([count(), count({ zone: "UTC" })]).toEqual([1, 0]);
});

test("what passes a limit is refused", () => {
  expect(() => readEvents(file(event("DTSTART:20250101T000000Z RRULE:FREQ=SECONDLY"))).between(FROM, TO)).toThrow(
    "shorter one",
  );
  expect(readEvents("x".repeat(25_000_001)).failures[0].error.reason).toBe("too-long");
  expect(["", "<html>", "BEGIN:VCALENDAR"].map((text) => readEvents(text).failures.length)).toEqual([1, 1, 1]);
});

test("no damage to a file makes it throw", () => {
  const { below, pick } = randomFrom(29);
  const whole = file(
    eastern("EST"),
    event(`${WEEKLY} EXDATE:20250329`),
    event("UID:a RECURRENCE-ID;RANGE=THISANDFUTURE;TZID=EST:20250405T030000 DTSTART:20250406 DURATION:P2D"),
  );
  let failures = 0;
  for (let round = 0; round < 1500; round++) {
    let text = whole;
    for (let left = 1 + below(3); left > 0; left--) {
      const [at, from] = [below(text.length), below(text.length)];
      text =
        text.slice(0, at) +
        pick(["", "\n", "\r\n ", ":", ";", '"', ",", "0", "9", "\0", text.slice(from, from + below(60))]) +
        text.slice(at + below(3));
    }
    const calendar = readEvents(text);
    for (const { start, end } of calendar.between(FROM, TO)) expect(+end).toBeGreaterThanOrEqual(+start);
    failures += calendar.failures.length;
  }
  expect(failures).toBeGreaterThan(500);
});

// A reader that took quadratic time would need hours for these.
test.each(["BEGIN:X\n", "END:X\n", ";A=b", ';A="', " \n", "\n x", "a"])(
  "a text of 300,000 times %j is read",
  (piece) => {
    expect(readEvents(`BEGIN:VEVENT\nDTSTART:20250602\nEND:VEVENT\nX${piece.repeat(300_000)}`).events).toHaveLength(1);
  },
);

test("values in a file's own zone can be stored", () => {
  const text = file(
    eastern("EST"),
    event("DTSTART;TZID=EST:20250308T090000 RRULE:FREQ=DAILY;COUNT=3 EXDATE;TZID=EST:20250310T090000"),
  );
  const { start } = readEvents(text).between(FROM, TO)[1];
  expect([DateTime.parse(start.toZonedString()), revive(structuredClone(start))]).toEqual([start, start]);
  const opened = Recurrence.parse(stored.text);
  expect([opened.equals(Recurrence.parse(text)), opened.toString(), opened.take(9).map(String)]).toEqual([
    true,
    stored.text,
    stored.dates,
  ]);
});

test("Windows names are those of CLDR", () => {
  const { mapTimezones } = JSON.parse(readFileSync("node_modules/cldr-core/supplemental/windowsZones.json", "utf8"))
    .supplemental.windowsZones;
  for (const { mapZone } of mapTimezones) {
    const zone = DateTimeZone.tryForID(mapZone._type.split(" ")[0]);
    if (zone) expect(zoneOfWindowsName(mapZone._other, mapZone._territory)).toBe(zone);
  }
  expect(zoneOfWindowsName("constructor")).toBeNull();
  expect(() => DateTimeZone.forID("Tokyo Standard Time")).toThrow("zoneOfWindowsName");
});
