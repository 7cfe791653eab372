// Hosts with an odd zone setting, or with less of Intl.
import { cpSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inNewProcess } from "../support/node";
import { testWithZdump } from "../support/zdump";

const DEFAULT_ZONE = `({ DateTime, DateTimeZone }) => {
  const instants = [-1e12, 0, 1e12, 1.705e12, 1.72e12];
  const agrees = instants.every((millis) => new DateTime(millis).getHourOfDay() === new Date(millis).getHours());
  return [DateTimeZone.getDefault().getID(), agrees && DateTime.parse(new DateTime(0).toZonedString()).equals(new DateTime(0))];
}`;

test.each([
  ["JST-9", "+09:00"],
  ["GMT+3", "-03:00"],
  ["UTC", "UTC"],
  ["", "UTC"],
  ["Europe/Oslo", "Europe/Oslo"],
  [":/usr/share/zoneinfo/Asia/Tokyo", expect.any(String)],
  ["BST", expect.any(String)],
])("with TZ=%s the default zone agrees with Date", (TZ, id) => {
  expect(inNewProcess(DEFAULT_ZONE, { env: { TZ } })).toEqual([id, true]);
});

test("a host's zone that has daylight saving but no id follows Date", () => {
  const before = `const { resolvedOptions } = Intl.DateTimeFormat.prototype;
    Intl.DateTimeFormat.prototype.resolvedOptions = function () {
      const options = resolvedOptions.call(this);
      return options.timeZoneName ? options : { ...options, timeZone: undefined };
    }`;
  expect(inNewProcess(DEFAULT_ZONE, { env: { TZ: "Europe/Oslo" }, before })).toEqual(["SYSTEM", true]);
});

testWithZdump.each(["Asia/Kolkata", "Asia/Tokyo"])("a directory with only %s still gives the host's zone", (id) => {
  const folder = mkdtempSync(join(tmpdir(), "zones-"));
  cpSync(`/usr/share/zoneinfo/${id}`, join(folder, id), { dereference: true });
  const before = `require("kalends").DateTimeZone.setProvider(require("kalends/zoneinfo").zoneinfoProvider(${JSON.stringify(folder)}))`;
  const script = "({ DateTimeZone }) => [DateTimeZone.getDefault().getID(), DateTimeZone.getDefault().getOffset(0)]";
  const [found, offset] = inNewProcess(script, { env: { TZ: "Asia/Kolkata" }, before });
  rmSync(folder, { recursive: true });
  expect(offset).toBe(19_800_000);
  expect(found).toMatch(id === "Asia/Kolkata" ? id : /Asia\/(Kolkata|Calcutta)/);
});

describe("without Intl.Locale, ListFormat and supportedValuesOf, as in Hermes", () => {
  const before = "delete Intl.Locale; delete Intl.ListFormat; delete Intl.supportedValuesOf";

  test("text, zones and words work", () => {
    const script = `(k) => [
      new k.LocalDate(2022, 8, 17).toString("d MMMM", "DE-de"),
      k.DateTimeFormat.forPattern("yyyy-MM-dd ZZZ").parseMillis("1970-01-01 EUROPE/OSLO"),
      k.DateTimeFormat.forPattern("yyyy-MM-dd zzzz").withLocale("en").parseMillis("1970-01-01 India Standard Time"),
      k.Period.parse("P1Y2M3D").toLocaleString("en"),
      ...["en", "de"].map(k.PeriodFormat.wordBased).map((words) => words.parsePeriod(words.print(k.Period.parse("P1Y2M3D")))),
    ]`;
    expect(inNewProcess(script, { before })).toEqual([
      "17 August",
      -3_600_000,
      -19_800_000,
      "1 year, 2 months and 3 days",
      "P1Y2M3D",
      "P1Y2M3D",
    ]);
  });

  test("weeks are those of the locale", () => {
    const script = `(k) => ["en", "de", "ar", "pt", "pt-PT", "zh-Hant-TW", "uk", "es-419", "dv-MV", "en-u-fw-mon", "en-US-u-rg-dezzzz", "en-u-ca-iso8601"]
      .map((tag) => k.DateTimeFormatter.ofPattern("YYYY-ww-e", tag).print(new k.LocalDate(2021, 1, 1)))`;
    expect(inNewProcess(script, { before })).toEqual(inNewProcess(script));
  });
});
