import { DateTime, DateTimeZone, IllegalArgumentError, LocalDateTime } from "kalends";
import { DAY, HOUR, pattern, zone } from "../support/samples";
import { testWithZdump, zdump } from "../support/zdump";

/** The offset by another route than the library's: from the wall clock that Intl shows. */
function intlOffsets(timeZone) {
  const numeric = Object.fromEntries(["day", "hour", "minute", "second"].map((field) => [field, "numeric"]));
  const format = new Intl.DateTimeFormat("en-US", { timeZone, hourCycle: "h23", ...numeric });
  return (millis) => {
    const [day, hour, minute, second] = format.format(millis).match(/\d+/g).map(Number);
    const days = [0, 1, -1].find((shift) => new Date(millis + shift * DAY).getUTCDate() === day);
    return (
      (Math.floor(millis / DAY) + days) * DAY +
      ((hour * 60 + minute) * 60 + second) * 1000 -
      Math.floor(millis / 1000) * 1000
    );
  };
}

testWithZdump(
  "every zone agrees with Intl at every transition from 1840 to 2080",
  () => {
    const wrong = [];
    let transitions = 0;
    for (const id of DateTimeZone.getAvailableIDs()) {
      const [ours, intl] = [zone(id), intlOffsets(id)];
      for (const { millis } of zdump(id, 1840, 2081)) {
        const [before, after] = [intl(millis - 1), intl(millis)];
        if (ours.getOffset(millis - 1) !== before || ours.getOffset(millis) !== after)
          wrong.push(`${id} offset at ${millis}`);
        if (before === after) continue;
        transitions++;
        if (ours.nextTransition(millis - DAY) !== millis || ours.previousTransition(millis + DAY) !== millis - 1)
          wrong.push(`${id} transition at ${millis}`);
      }
    }
    expect(wrong).toEqual([]);
    expect(transitions).toBeGreaterThan(25_000);
  },
  600_000,
);

test("offsets hold over the whole range", () => {
  for (const id of ["America/New_York", "Australia/Lord_Howe", "Africa/Casablanca", "Asia/Gaza", "Asia/Manila"]) {
    const intl = intlOffsets(id);
    for (let millis = -8.6e15; millis < 8.6e15; millis += 61_234_567_891_234)
      expect(zone(id).getOffset(millis)).toBe(intl(millis));
  }
  const far = zone("Europe/Paris").nextTransition(Date.UTC(100000, 0, 1));
  expect(new DateTime(far).toString("MM EEE HH:mm")).toBe("03 Sun 01:00");
  expect(zone("Asia/Tokyo").nextTransition(0)).toBe(0);
  expect(zone("Asia/Tokyo").previousTransition(8e15)).toBe(Date.UTC(1951, 8, 8, 15) - 1);
});

test.each([
  ["Z", "UTC"],
  ["UT", "UTC"],
  ["GMT", "UTC"],
  ["UTC+01:00", "+01:00"],
  ["GMT-0830", "-08:30"],
  ["UT+05", "+05:00"],
  ["Asia/Kolkata", "Asia/Kolkata"],
  ["Europe/Kyiv", "Europe/Kyiv"],
  ["US/Eastern", "US/Eastern"],
  ["EST5EDT", "EST5EDT"],
  ["CET", "CET"],
])("forID takes %s", (id, kept) => expect(zone(id).getID()).toBe(kept));

test.each([
  "BST",
  "AST",
  "IST",
  "PST",
  "Bst",
  "",
  "europe/paris",
  "Europe/PARIS",
  "+24:00",
  "UTC+",
  "Mars/Olympus",
  undefined,
  1,
])("forID refuses %p", (id) => {
  expect(() => zone(id)).toThrow(IllegalArgumentError);
});

test("the list of ids has those that Intl leaves out", () => {
  expect([...DateTimeZone.getAvailableIDs()]).toEqual(
    expect.arrayContaining(["UTC", "Asia/Kolkata", "Europe/Kyiv", "Etc/GMT+10"]),
  );
});

test("names and standard offsets", () => {
  const [winter, summer] = [Date.UTC(2024, 0, 15), Date.UTC(2024, 6, 15)];
  const newYork = zone("America/New_York");
  expect([newYork.getShortName(winter), newYork.getNameKey(summer), newYork.getName(summer)]).toEqual([
    "EST",
    "EDT",
    "Eastern Daylight Time",
  ]);
  expect(zone("Europe/Berlin").getShortName(summer, "de")).toBe("MESZ");
  expect(zone("+05:30").getName(0)).toBe("+05:30");
  expect([newYork.getStandardOffset(summer), newYork.isStandardOffset(winter)]).toEqual([-5 * HOUR, true]);
  expect(zone("Australia/Sydney").getStandardOffset(winter)).toBe(10 * HOUR);
  // A lasting change of offset is no daylight saving.
  expect(zone("Europe/Moscow").getStandardOffset(Date.UTC(2014, 6, 1))).toBe(4 * HOUR);
  DateTimeZone.setNameProvider({ getName: (locale, id) => `${id} in ${locale}`, getShortName: () => null });
  expect([newYork.getName(0, "fr"), newYork.getShortName(0)]).toEqual(["America/New_York in fr", "-05:00"]);
});

test.each([
  ["compatible", "03:30-05:00", "01:30-05:00"],
  ["earlier", "01:30-06:00", "01:30-05:00"],
  ["later", "03:30-05:00", "01:30-06:00"],
])("%s settles gaps and overlaps", (disambiguation, ...expected) => {
  const chicago = zone("America/Chicago");
  const texts = ["2021-03-14 02:30", "2021-11-07 01:30"];
  const format = pattern("yyyy-MM-dd HH:mm").withZone(chicago).withDisambiguation(disambiguation);
  expect(
    texts.map((text) => LocalDateTime.parse(text).toDateTime(chicago, { disambiguation }).toString("HH:mmZZ")),
  ).toEqual(expected);
  expect(texts.map((text) => format.parseDateTime(text).toString("HH:mmZZ"))).toEqual(expected);
  expect(texts.map((text) => DateTime.safeParse(text, format.withDisambiguation("reject")).error.reason)).toEqual([
    "gap",
    "ambiguous",
  ]);
});

test("a user's own zone works wherever ours do", () => {
  class Jump extends DateTimeZone {
    getOffset = (millis) => (millis < 0 ? 0 : HOUR);
    getStandardOffset = () => 0;
    getNameKey = () => "JMP";
    isFixed = () => false;
    nextTransition = (millis) => Math.max(millis, 0);
    previousTransition = (millis) => Math.min(millis, -1);
  }
  const jump = new Jump("Test/Jump");
  expect(new DateTime(-HOUR, jump).plusDays(1).toString("d HH:mm ZZ z")).toBe("1 23:00 +01:00 JMP");
  expect(`${DateTime.parse("1970-01-01", pattern("yyyy-MM-dd").withZone(jump))}`).toBe("1970-01-01T01:00:00.000+01:00");
  DateTimeZone.setProvider({
    getZone: (id) => (id === "Test/Jump" ? jump : null),
    getAvailableIDs: () => new Set(["Test/Jump"]),
  });
  expect(DateTime.parse(new DateTime(5, jump).toZonedString()).getZone()).toBe(jump);
  expect(() => zone("Europe/Paris")).toThrow("no zone is called");
});
