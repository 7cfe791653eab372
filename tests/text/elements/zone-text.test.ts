import { DateTimeFormat, DateTimeFormatter, DateTimeUtils, DateTimeZone, Instant } from "kalends";
import { zoneinfoProvider } from "kalends/zoneinfo";
import { HOUR, pattern, zone } from "../../support/samples";
import { testWithZdump } from "../../support/zdump";

const format = pattern("yyyy-MM-dd HH:mm z");
const hoursOf = (name, formatter = format, day = "2022-08-17") => {
  const { value, error } = Instant.safeParse(`${day} 00:00 ${name}`, formatter);
  return value ? (Date.parse(day) - value.getMillis()) / HOUR : error.reason;
};

testWithZdump("every abbreviation that a zone has used since 2010 reads as its offset", () => {
  const files = zoneinfoProvider();
  const wrong = [];
  for (const id of files.getAvailableIDs()) {
    for (const day of ["2010-01-15", "2010-07-15", "2013-07-15", "2017-01-15", "2024-01-15", "2024-07-15"]) {
      const [name, offset] = ["getNameKey", "getOffset"].map((method) => files.getZone(id)[method](Date.parse(day)));
      if (!/^[A-Z]/.test(name)) continue;
      const inZone = hoursOf(name, format.withZone(zone(id === "Factory" ? "UTC" : id)), day);
      const alone = /^(C[SD]T|PST|IST|BST|KST)$/.test(name) ? inZone : hoursOf(name, format, day);
      if (inZone !== offset / HOUR || alone !== inZone) wrong.push(`${id} ${day} ${name}: ${inZone}, ${alone}`);
    }
  }
  expect(wrong).toEqual([]);
});

test("a name with several meanings needs the formatter's zone, or an offset beside it", () => {
  expect(["IST", "BST", "GST", "CST", "PST"].map((name) => hoursOf(name))).toEqual([
    "ambiguous",
    "ambiguous",
    "ambiguous",
    -6,
    -8,
  ]);
  expect(hoursOf("CST", format.withZone(zone("America/New_York")))).toBe(-6);
  expect(hoursOf("IST", format.withZone(zone("Europe/Paris")))).toBe("ambiguous");
  expect(hoursOf("AST", format.withZone(zone("Asia/Riyadh")))).toBe(3);
  const withOffset = pattern("yyyy-MM-dd HH:mm Z z");
  expect(["+0530 IST", "+0800 CST", "+0900 IST"].map((text) => hoursOf(text, withOffset))).toEqual([
    5.5,
    8,
    "conflict",
  ]);
});

test("a zone that has given up a name does not change its meaning", () => {
  expect(hoursOf("EET", format.withLocale("en-GB").withZone(zone("Europe/Istanbul")))).toBe(2);
});

test("ids are read in any case, unless strict", () => {
  const byId = pattern("yyyy-MM-dd HH:mm ZZZ");
  expect(["us/eastern", "AMERICA/ARGENTINA/BUENOS_AIRES", "ETC/GMT+3"].map((id) => hoursOf(id, byId))).toEqual([
    -4, -3, -3,
  ]);
  expect(hoursOf("EUROPE/OSLO", byId.withStrictness("strict"))).toBe("mismatch");
});

test("java.time's z takes the longer of a name and an id", () => {
  const java = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm z");
  expect(["EST", "EST5EDT", "UTC", "Japan"].map((text) => hoursOf(text, java))).toEqual([-5, -4, 0, 9]);
});

test("names follow the providers and the clock", () => {
  const tokyo = format.withZone(zone("Asia/Tokyo"));
  expect(hoursOf("NIPPON", tokyo)).toBe("mismatch");
  const nameAt = (_locale, _id, _key, instant) => (instant < Date.UTC(2090, 0) ? "NIPPON" : "YAMATO");
  DateTimeZone.setNameProvider({ getName: nameAt, getShortName: nameAt });
  expect([hoursOf("NIPPON", tokyo), hoursOf("YAMATO", tokyo, "2100-01-01")]).toEqual([9, "mismatch"]);
  DateTimeUtils.setCurrentMillisFixed(Date.UTC(2100, 0));
  expect(hoursOf("YAMATO", tokyo, "2100-01-01")).toBe(9);
});

test("a provider that lacks every zone makes nothing throw", () => {
  jest.isolateModules(() => {
    const fresh = jest.requireActual("kalends");
    fresh.DateTimeZone.setProvider({ getZone: () => null, getAvailableIDs: () => new Set() });
    const parse = (name) =>
      `${fresh.DateTimeFormat.forPattern("yyyy-MM-dd z").withOffsetParsed().parseDateTime(`2022-08-17 ${name}`)}`.slice(
        23,
      );
    expect(["EST", "GMT", "MSK"].map(parse)).toEqual(["-05:00", "Z", "+03:00"]);
    expect(fresh.DateTimeUtils.getDefaultTimeZoneNames().size).toBe(11);
  });
});

test("the styles read an offset in the locale's own frame", () => {
  const style = DateTimeFormat.forStyle("SL").withLocale("hr");
  const value = Instant.parse("2022-08-17T12:00Z");
  expect(Instant.parse(style.withZone(zone("America/Bogota")).print(value), style)).toEqual(value);
});
