import { DateTime, Instant, ISODateTimeFormat, LocalDateTime } from "kalends";

const outcome = (Type, text, format) => {
  const result = Type.safeParse(text, format);
  return result.success ? `${result.value}` : result.error.reason;
};

test.each([
  ["2021-03-14 09:30:15 +0530", "2021-03-14T09:30:15.000+05:30[+05:30]"],
  ["2021-03-14 09:30:15.9999999999999999999999 UTC", "2021-03-14T09:30:15.999+00:00[UTC]"],
  ["2021-W10-7T09.5-00:00", "2021-03-14T09:30:00.000+00:00[UTC]"],
  ["2021073T0930+01", "2021-03-14T09:30:00.000+01:00[+01:00]"],
  ["-000044-03-15T00:00Z", "-000044-03-15T00:00:00.000+00:00[UTC]"],
  ["2017-10-15[America/Sao_Paulo]", "2017-10-15T01:00:00.000-02:00[America/Sao_Paulo]"],
  ["1900-01-01T00:00+00:09[!Europe/Paris][x=y]", "1900-01-01T00:00:00.000+00:09:21[Europe/Paris]"],
  ["2021-03-14T00:00Z[UTC][u-ca=coptic]", "2021-03-14T00:00:00.000+00:00[UTC][u-ca=coptic]"],
  ["2021-03-14T00:00Z[UTC][u-ca=klingon]", "mismatch"],
  ["2021-03-14T00:00Z[UTC][!x=y]", "trailing-text"],
  ["2021-03-14T02:30[America/Chicago]", "gap"],
  ["2021-03-14T02:30-06:00[America/Chicago]", "conflict"],
  ["2011-12-30[Pacific/Apia]", "gap"],
  ["202103", "mismatch"],
  ["21-03-14", "mismatch"],
  ["+275760-09-13T00:00:00.001Z", "out-of-range"],
])("DateTime.parse reads %s", (text, expected) => {
  const result = DateTime.safeParse(text);
  expect(result.success ? result.value.toZonedString() : result.error.reason).toBe(expected);
});

test("a local type does not drop an offset, and ISODateTimeFormat keeps its grammar", () => {
  expect(outcome(LocalDateTime, "2021-03-14T09:30Z")).toBe("trailing-text");
  expect(outcome(Instant, "2021-03-14 09:30Z", ISODateTimeFormat.dateTimeParser())).toBe("trailing-text");
});
