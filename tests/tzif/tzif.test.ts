import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { DateTime, DateTimeZone, IllegalArgumentError } from "kalends";
import { zoneFromTzif } from "kalends/tzif";
import { zoneinfoProvider } from "kalends/zoneinfo";
import { deepFreeze, HOUR, pattern } from "../support/samples";
import { testWithZdump, zdump } from "../support/zdump";

/** A file with a mean time until 1900, then AAA and BBB (daylight saving) in 1970, then the footer's rule. */
function tzif(footer = "AAA-1BBB,M3.5.0,M10.5.0/3", version = "2", names = "LMT\0AAA\0BBB\0") {
  const header = (...counts) => {
    const bytes = Buffer.alloc(44);
    bytes.write(`TZif${version}`);
    counts.forEach((count, index) => bytes.writeUInt32BE(count, 32 + index * 4));
    return bytes;
  };
  const times = Buffer.alloc(24);
  [-2208988800n, 10_000_000n, 20_000_000n].forEach((seconds, index) => times.writeBigInt64BE(seconds, index * 8));
  const types = [561, 3600, 7200].map((offset, index) =>
    Buffer.from([0, 0, offset >> 8, offset & 255, index >> 1, index * 4]),
  );
  const firstBlock = [header(0, 1, 1), Buffer.alloc(7)];
  return Buffer.concat([
    ...firstBlock,
    header(3, 3, 12),
    times,
    Buffer.from([1, 2, 1]),
    ...types,
    Buffer.from(`${names}\n${footer}\n`),
  ]);
}

/** Where zdump flags the winter as daylight saving. The next test covers these. */
const NEGATIVE_SAVING = /Dublin|Eire|Windhoek|Casablanca|El_Aaiun|Prague|Bratislava/;

testWithZdump(
  "every zone of tzdata agrees with zdump through 2100",
  () => {
    const provider = zoneinfoProvider();
    const wrong = [];
    let checked = 0;
    for (const id of provider.getAvailableIDs()) {
      const zone = provider.getZone(id);
      zdump(id, 1800, 2101).forEach(({ millis, offset, abbreviation, isDaylight }, index) => {
        const isFound = index % 2 === 0 || zone.nextTransition(millis - 1000) === millis;
        if (
          zone.getOffset(millis) !== offset ||
          zone.getNameKey(millis) !== abbreviation ||
          (zone.isStandardOffset(millis) === isDaylight && !NEGATIVE_SAVING.test(id)) ||
          !isFound
        )
          wrong.push(`${id} ${millis}`);
        checked++;
      });
    }
    expect(wrong.slice(0, 10)).toEqual([]);
    expect(checked).toBeGreaterThan(100_000);
  },
  600_000,
);

testWithZdump.each([
  ["Europe/Dublin", "1970-01-15", 1, 1],
  ["Europe/Dublin", "1972-01-15", 0, 0],
  ["Europe/Dublin", "1972-07-15", 1, 0],
  ["Europe/Dublin", "1995-07-15", 1, 0],
  ["Europe/Dublin", "2024-01-15", 0, 0],
  ["Europe/Dublin", "2024-07-15", 1, 0],
  ["Europe/Dublin", "2037-07-15", 1, 0],
  ["Europe/Dublin", "2400-01-15", 0, 0],
  ["Europe/Dublin", "2400-07-15", 1, 0],
  ["Africa/Windhoek", "2010-01-15", 2, 1],
  ["Africa/Windhoek", "2010-07-15", 1, 1],
  ["Africa/Windhoek", "2020-07-15", 2, 2],
  ["Africa/Casablanca", "2022-04-15", 0, 0],
  ["Africa/Casablanca", "2022-08-15", 1, 0],
  ["Europe/Prague", "1947-01-15", 0, 0],
  ["Europe/Prague", "2022-08-15", 2, 1],
])("in %s on %s the lower offset is the standard one", (id, day, hours, standardHours) => {
  const zone = zoneinfoProvider().getZone(id);
  expect([zone.getOffset(Date.parse(day)), zone.getStandardOffset(Date.parse(day))]).toEqual([
    hours * HOUR,
    standardHours * HOUR,
  ]);
});

test("an instant outside a truncated file's range is an error", () => {
  const zone = zoneFromTzif("Test/Cut", tzif("", "4", "-00\0AAA\0BBB\0"));
  expect([zone.getOffset(-2208988800_000), zone.getOffset(20_000_000_000 - 1)]).toEqual([HOUR, 2 * HOUR]);
  expect(() => zone.getOffset(-2208988800_001)).toThrow("starts at 1900-01-01");
  expect(() => zone.getOffset(20_000_000_000)).toThrow("ends at 1970-08-20");
  DateTimeZone.setProvider({ getZone: (id) => (id === "Test/Cut" ? zone : null), getAvailableIDs: () => new Set() });
  expect(DateTime.safeParse("2022-08-17T08:00Z[Test/Cut]").error.message).toMatch("not truncated");
  expect(pattern("yyyy-MM-dd z").withZone(zone).parseMillis("1970-01-01 GMT")).toBe(0);
});

testWithZdump("a provider serves forID, values and patterns", () => {
  DateTimeZone.setProvider(zoneinfoProvider());
  const value = deepFreeze(DateTime.parse("2024-07-01T12:00[Europe/Paris]"));
  expect(value.plusMonths(6).toString("HH:mm z")).toBe("12:00 CET");
  expect(value.getZone().getStandardOffset(+value)).toBe(HOUR);
  expect([value.getZone().isFixed(), DateTimeZone.forID("Etc/GMT+3").isFixed()]).toEqual([false, true]);
  expect(DateTimeZone.forID("Europe/London").getStandardOffset(Date.UTC(1944, 5, 1))).toBe(0);
  const shanghai = pattern("yyyy-MM-dd HH:mm z").withZone(DateTimeZone.forID("Asia/Shanghai"));
  expect(shanghai.parseMillis(shanghai.print(+value))).toBe(+value);
});

test.each([
  ["AAA-1BBB,M3.5.0,M10.5.0/3", "2400-03-26T01:00"],
  ["<+01>-1<+02>,M3.1.0/-25,M10.5.0", "2400-03-03T22:00"],
  ["AAA-1BBB,J60/0,J300", "2400-02-29T23:00"],
  ["AAA-1BBB,59/0,300", "2400-02-28T23:00"],
])("the footer %s rules the future", (footer, expected) => {
  const zone = zoneFromTzif("Test", new Uint8Array(tzif(footer, "3")).buffer);
  const next = zone.nextTransition(Date.UTC(2400, 0, 1));
  expect(new Date(next).toISOString()).toContain(expected);
  expect([
    zone.getOffset(next - 1),
    zone.getOffset(next),
    zone.getStandardOffset(next),
    zone.previousTransition(next),
  ]).toEqual([HOUR, 2 * HOUR, HOUR, next - 1]);
});

test("daylight saving all year has no transitions", () => {
  const zone = zoneFromTzif("Test", tzif("AAA-1BBB,0/0,J365/25", "4"));
  expect([zone.getOffset(Date.UTC(2030, 11, 31, 23)), zone.nextTransition(2e12)]).toEqual([2 * HOUR, 2e12]);
});

test("truncated and corrupt files are refused with the cause", () => {
  const whole = tzif();
  for (let length = 0; length < whole.length; length++)
    expect(() => zoneFromTzif("Test", whole.subarray(0, length))).toThrow("truncated");
  const huge = Buffer.from(whole);
  huge.writeUInt32BE(0xffffffff, 51 + 32);
  expect(() => zoneFromTzif("Test", huge)).toThrow("counts more data than it has");
  expect(() => zoneFromTzif("Test", tzif("AAA", "2"))).toThrow("not a valid rule");
  expect(() => zoneFromTzif("Test", tzif("", "\0"))).toThrow("version");
  expect(() => zoneFromTzif("Test", "TZif2")).toThrow(IllegalArgumentError);
});

test("a damaged file is refused, or gives a zone that works", () => {
  fc.assert(
    fc.property(
      fc.array(fc.tuple(fc.noBias(fc.nat(tzif().length - 1)), fc.nat(255)), { minLength: 1, maxLength: 3 }),
      (changes) => {
        const bytes = tzif();
        for (const [index, byte] of changes) bytes[index] = byte;
        let zone;
        try {
          zone = zoneFromTzif("Test", bytes);
        } catch (error) {
          return expect(error).toBeInstanceOf(IllegalArgumentError);
        }
        // A footer that has become empty ends the file's range at its last transition.
        const hasFooter = !bytes.includes("\0\n\n");
        for (const millis of [-8e15, 0, 1.5e10, ...(hasFooter ? [2e12, 8e15] : [])]) {
          expect(Math.abs(zone.getOffset(millis))).toBeLessThan(24 * HOUR);
          expect(zone.nextTransition(millis)).toBeGreaterThanOrEqual(millis);
          expect(zone.previousTransition(millis)).toBeLessThanOrEqual(millis);
          expect(Number.isInteger(zone.getStandardOffset(millis))).toBe(true);
        }
      },
    ),
    { numRuns: 5000 },
  );
});

test("an id cannot name a file outside the directory", () => {
  const folder = mkdtempSync(join(tmpdir(), "kalends-"));
  const root = join(folder, "zones");
  mkdirSync(join(root, "Area"), { recursive: true });
  for (const file of ["Secret", "zones/Area/City"]) writeFileSync(join(folder, file), tzif());
  writeFileSync(join(root, "Broken"), tzif().subarray(0, 60));
  symlinkSync(join(folder, "Secret"), join(root, "Escape"));
  symlinkSync(folder, join(root, "Up"));
  symlinkSync(join(root, "Area/City"), join(root, "Alias"));
  try {
    const provider = zoneinfoProvider(root);
    for (const id of [
      "../Secret",
      "Area/../../Secret",
      join(folder, "Secret"),
      "Escape",
      "Up/Secret",
      "Area",
      "Area/City\0",
      "..\\Secret",
      "",
    ])
      expect(provider.getZone(id)).toBeNull();
    expect(provider.getZone("Alias").getNameKey(0)).toBe("AAA");
    expect([...provider.getAvailableIDs()]).toEqual(["Alias", "Area/City", "Broken", "UTC"]);
    expect(() => provider.getZone("Broken")).toThrow("truncated");
    expect(() => zoneinfoProvider(join(folder, "none"))).toThrow("does not exist");
  } finally {
    rmSync(folder, { recursive: true });
  }
});
