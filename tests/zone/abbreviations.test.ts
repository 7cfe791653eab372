import "kalends/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { DateTime, DateTimeFormat, DateTimeZone, zoneAbbreviations } from "kalends";
import { zoneFromTzif } from "kalends/tzif";
import { ABBREVIATION_ROWS, TZ_VERSION } from "../../src/zone/abbreviation-table";
import { testWithZdump } from "../support/zdump";

const [HOUR, DAY] = [3_600_000, 86_400_000];
const isOffset = (name) => /^[+-]/.test(name);

beforeEach(() => DateTimeZone.setNameProvider(zoneAbbreviations));

/** A zone with other rules than the host has for its id. */
function ownZone(id, offsetAt, nameKey = null) {
  return new (class extends DateTimeZone {
    getOffset = offsetAt;
    getNameKey = () => nameKey;
    isFixed = () => false;
  })(id);
}

/** Each stretch of one offset and name from 2000 on. Unlike `zdump -v`, this has the zones without a transition. */
function stretchesOf(id, endYear) {
  const millisOf = (text) => text.match(/\d\d/g).reduce((sum, part, index) => sum + (part * HOUR) / 60 ** index, 0);
  const output = execFileSync("zdump", ["-i", "-c", `2000,${endYear}`, id], { encoding: "utf8" });
  const lines = output.split("\n").flatMap((line) => (line.includes("\t") ? [line.split("\t")] : []));
  const starts = lines.map(([date, time, text, name]) => {
    const offset = text.startsWith("-") ? 0 - millisOf(text) : millisOf(text);
    return { name, offset, from: date === "-" ? Date.UTC(2000, 0) : Date.parse(date) + millisOf(time) - offset };
  });
  return starts.map((start, index) => ({ ...start, to: starts[index + 1]?.from ?? Date.UTC(endYear, 0) }));
}

testWithZdump("every zone and alias has the abbreviations of zdump since 2000", () => {
  const source = readFileSync("/usr/share/zoneinfo/tzdata.zi", "utf8");
  const version = /version (\w+)/.exec(source)[1];
  // Two releases of the database agree only on the past.
  const settledYear = Math.min(parseInt(version), parseInt(TZ_VERSION));
  const endYear = version === TZ_VERSION ? settledYear + 3 : settledYear;
  const zones = [...source.matchAll(/^(?:Z|L \S+) (\S+)/gm)].flatMap(([, id]) => DateTimeZone.tryForID(id) ?? []);
  const [wrong, unnamed] = [[], []];
  let named = 0;
  for (const zone of zones) {
    const stretches = stretchesOf(zone.getID(), endYear);
    for (const { name, offset, from, to } of stretches) {
      for (const instant of [from, to - 1]) {
        const [shown, hostOffset] = [zone.getShortName(instant), zone.getOffset(instant)];
        const place = `${zone} ${new Date(instant).toISOString()} ${shown}`;
        if (isOffset(shown)) {
          if (name && hostOffset === offset) unnamed.push(place);
          continue;
        }
        named++;
        // Where the host has other rules, the name must be the one that its offset has around that time.
        const isNear = (other) => other.from - 366 * DAY < instant && instant < other.to + 366 * DAY;
        const rivals = stretches.filter((other) => other.offset === hostOffset && isNear(other));
        if (hostOffset === offset ? shown !== name : !rivals.some((other) => other.name === shown)) wrong.push(place);
      }
    }
  }
  expect(wrong).toEqual([]);
  expect(named).toBeGreaterThan(20_000);
  // A host with newer rules may leave a few in doubt.
  expect(unnamed.length).toBeLessThan(named / 100);
});

test("z reads back every name in the table, in its zone", () => {
  const format = DateTimeFormat.forPattern("yyyy-MM-dd HH:mm:ss z");
  const misread = [];
  for (const [ids, spans] of ABBREVIATION_ROWS) {
    for (const zone of ids.split(" ").flatMap((id) => DateTimeZone.tryForID(id) ?? [])) {
      for (const span of spans.split(" ")) {
        const [, , from, to = Date.UTC(2040, 0) / 1000] = span.split(",");
        // Clear of the repeated hour, whose passes may share a name.
        for (const instant of [from * 1000 + DAY, to * 1000 - DAY]) {
          const text = format.withZone(zone).print(instant);
          if (DateTime.tryParse(text, format.withZone(zone))?.getMillis() !== instant) misread.push(`${zone} ${text}`);
        }
      }
    }
  }
  expect(misread).toEqual([]);
});

test.each([
  ["2025-07-01T12:00Z", "Europe/Vienna", "CEST"],
  ["2025-01-15T12:00Z", "Australia/Sydney", "AEDT"],
  ["2025-01-15T12:00Z", "America/Sao_Paulo", "-03:00"],
  ["2025-01-15T12:00Z", "+09:00", "+09:00"],
  ["2500-07-01T12:00Z", "Europe/Vienna", "CEST"],
  ["1970-01-01T00:00Z", "Asia/Tokyo", "JST"],
  ["1969-12-31T23:59Z", "Asia/Tokyo", "+09:00"],
  ["1900-01-01T00:00Z", "UTC", "UTC"],
])("%s in %s is %s, in any locale, and needs no zone to be read", (text, id, name) => {
  const value = DateTime.parse(text).withZone(id);
  const format = DateTimeFormat.forPattern("yyyy-MM-dd HH:mm z").withLocale("ja");
  expect(value.toString("z", "ja")).toBe(name);
  expect(format.parseMillis(format.print(value))).toBe(value.getMillis());
});

test("long names stay those of Intl", () => {
  const names = () => ["Europe/Vienna", "+01:00", "UTC"].map((id) => DateTimeZone.forID(id).getName(0, "de"));
  const withAbbreviations = names();
  DateTimeZone.setNameProvider(null);
  expect(withAbbreviations).toEqual(names());
});

test("rules that the table does not know show their offset", () => {
  const year = parseInt(TZ_VERSION);
  const nameAt = (hours, instant) => ownZone("Europe/Vienna", () => hours * HOUR).getShortName(instant);
  expect([nameAt(1, Date.UTC(year, 6)), nameAt(3, Date.UTC(year, 6))]).toEqual(["CET", "+03:00"]);
  // A summer time without an end may have been renamed since the table was made, but not before.
  expect([nameAt(2, Date.UTC(year, 0) - 1), nameAt(2, Date.UTC(year, 0))]).toEqual(["CEST", "+02:00"]);
});

testWithZdump("a zone with abbreviations of its own keeps them", () => {
  const fromFile = (id) => zoneFromTzif(id, readFileSync(`/usr/share/zoneinfo/${id}`));
  expect(fromFile("Europe/London").getShortName(Date.UTC(1944, 5))).toBe("BDST");
  expect(fromFile("Asia/Dubai").getShortName(0)).toBe("+04:00");
  expect(ownZone("Europe/Vienna", () => HOUR, "MEZ").getShortName(0)).toBe("MEZ");
});

test("another provider can wrap it", () => {
  DateTimeZone.setNameProvider({
    getName: () => "mine",
    getShortName: (...args) => zoneAbbreviations.getShortName(...args) ?? "none",
  });
  const tokyo = DateTimeZone.forID("Asia/Tokyo");
  expect([tokyo.getName(0), tokyo.getShortName(0), ownZone("Mars", () => 0).getShortName(0)]).toEqual([
    "mine",
    "JST",
    "none",
  ]);
});
