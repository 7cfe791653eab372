import { Temporal } from "@js-temporal/polyfill";
import * as k from "kalends";
import * as codecs from "kalends/codecs";
import fixtures from "../fixtures/stored-v1-codecs.json";
import { checkCodecs, sampleValues } from "../hosts/codec-round-trips.cjs";
import { compileErrors } from "../support/compile";
import { calendarsIn, worldCalendarsIn, zone } from "../support/samples";

const codecOf = (value) => codecs.all.find(({ is }) => is(value));

test("seeded values come back equal, without the default zone or the clock", () => {
  k.DateTimeZone.setDefault("Pacific/Chatham");
  k.DateTimeUtils.setCurrentMillisProvider(() => {
    throw new Error("the clock was asked");
  });
  expect(checkCodecs(k, codecs).wrong).toEqual([]);
});

test("so do values in every kind of chronology, and at the very ends", () => {
  const ends = [-8.64e15, 8.64e15].flatMap((millis) => [
    new k.Instant(millis),
    new k.DateTime(millis, "UTC"),
    new k.LocalDate(millis, "UTC"),
    new k.YearMonth(new k.LocalDate(millis, "UTC")),
  ]);
  const chronologies = [...calendarsIn(zone("Europe/Paris")), ...worldCalendarsIn(zone("Europe/Paris"))];
  const values = chronologies.flatMap((each) =>
    [k.DateTime, k.LocalDate, k.LocalTime, k.LocalDateTime, k.YearMonth, k.MonthDay].map(
      (Type) => new Type(1.7e12, each),
    ),
  );
  for (const value of [...ends, ...values, new k.Duration(Number.MIN_SAFE_INTEGER), k.Period.parse("P1M-2DT-0.5S")])
    expect(codecOf(value).decode(codecOf(value).encode(value))).toEqual(value);
});

test("Temporal reads the text of ISO values, and its own is read back", () => {
  const twins = {
    Instant: "Instant",
    DateTime: "ZonedDateTime",
    LocalTime: "PlainTime",
    MonthDay: "PlainMonthDay",
    Period: "Duration",
    Duration: "Duration",
  };
  for (const value of sampleValues(k, 100, ["ISO"])) {
    const { name, encode, decode } = codecOf(value);
    if (twins[name]) expect(decode(Temporal[twins[name]].from(encode(value)).toString())).toEqual(value);
  }
});

test.each(fixtures)("stored text: $text", ({ make, codec, text }) => {
  const value = new Function("kalends", `with (kalends) return ${make}`)(k);
  expect([codecOf(value).name, codecOf(value).encode(value)]).toEqual([codec, text]);
  expect(codecOf(value).decode(text)).toStrictEqual(value);
});

test.each([
  [
    "instant",
    [
      "2024-03-14",
      "2024-03-14T08Z",
      " 2024-03-14T08:00Z",
      "2024-03-14T24:00Z",
      "2024-03-14T08:00[Europe/Paris]",
      "T08:00Z",
    ],
  ],
  [
    "dateTime",
    [
      "2024-03-31T02:30[Europe/Paris]",
      "2024-03-14T08:00+05:00[Europe/Paris]",
      "2024-03-14T08:00Z[No/Where]",
      "2024-03-14[UTC]",
    ],
  ],
  [
    "localDate",
    [
      "2024",
      "2024-3-14",
      "2024-W11",
      "2024-03-14T08:00",
      "2024-02-30",
      "-000000-01-01",
      "2024-03-14[u-ca=none]",
      "2024-03-14\n",
    ],
  ],
  ["localTime", ["9:30", "09", "09:30Z", "09:60"]],
  ["localDateTime", ["2024-03-14T08:00Z", "2024-03-14T08:00[Europe/Paris]"]],
  ["yearMonth", ["2024", "2024-03-14", "2024-13", "2024-03-14[u-ca=hebrew]"]],
  ["monthDay", ["02-30", "2024-03-14", "3-14"]],
  ["duration", ["PT", "P1DT", "90", "P1Y", "PT1.5H2M", "P99999999999999D"]],
  ["period", ["", "P1.5D", "1D"]],
  [
    "interval",
    [
      "2024-03-14/2024-03-15",
      "2024-03-14T08:00Z/09:00",
      "2024-03-14T08:00Z/2024-03-13T08:00Z",
      "P1D/..",
      "2024-03-14T08:00Z/2024-03-14T09:00",
    ],
  ],
  ["dateRange", ["2024-03/2024-04", "2024-03-14/15", "2024-03-14/PT5H", "2024-03-14/2024-03-13"]],
  ["zone", ["", "BST", "Europe/Pariss"]],
])("%s refuses what is not a whole value", (name, texts) => {
  for (const text of [...texts, null, 5]) {
    expect(() => codecs[name].decode(text)).toThrow(k.DateTimeParseError);
    expect(codecs[name]["~standard"].validate(text).issues).toHaveLength(1);
  }
});

test("java.time's signs are read", () => {
  expect(["PT-1H-30M", "PT-0.5S", "P-1DT2H"].map((text) => codecs.duration.decode(text).getMillis())).toEqual([
    -5_400_000, -500, -79_200_000,
  ]);
});

test("each JSON Schema fits its example and all that is encoded", () => {
  for (const value of sampleValues(k, 50)) {
    const { encode, decode, "~standard": standard } = codecOf(value);
    const { type, pattern, examples } = standard.jsonSchema.input({ target: "draft-2020-12" });
    for (const text of [encode(value), encode(decode(examples[0]))])
      expect([type, text]).toEqual(["string", expect.stringMatching(new RegExp(pattern, "u"))]);
  }
  const { jsonSchema } = codecs.localDate["~standard"];
  expect(jsonSchema.output({ target: "openapi-3.0" })).toMatchObject({ format: "date", example: "2024-03-14" });
  expect(() => jsonSchema.input({ target: "draft-03" })).toThrow(/draft-07/);
});

test("the types are those of the specification", () => {
  const source = `
    import type { StandardJSONSchemaV1, StandardSchemaV1 } from "@standard-schema/spec";
    import type { LocalDate } from "kalends";
    import { all, localDate } from "kalends/codecs";
    export const both: StandardSchemaV1<string, LocalDate> & StandardJSONSchemaV1<string, LocalDate> = localDate;
    export const each: readonly StandardSchemaV1[] = all;
    export const year = (date: StandardSchemaV1.InferOutput<typeof localDate>): number => date.getYear();
    // @ts-expect-error
    export const other: StandardSchemaV1<string, Date> = localDate;`;
  expect(compileErrors({ "standard.mts": source })).toEqual([]);
});
