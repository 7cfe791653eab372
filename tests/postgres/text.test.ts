// These need no server. tests/postgres/server.mjs has the same through a real one.
import * as k from "kalends";
import { parsers, toPostgres } from "kalends/postgres";

test.each([
  [
    "P-1Y-2M3DT-4H-5M-6.789S",
    "-1 years -2 mons +3 days -04:05:06.789123",
    "@ 1 year 2 mons -3 days 4 hours 5 mins 6.789123 secs ago",
    "-1-2 +3 -4:05:06.789123",
    "P-1Y-2M3DT-4H-5M-6.789123S",
  ],
  ["P-3DT-4H", "-3 days -04:00:00", "@ 3 days 4 hours ago", "-3 4:00:00"],
  ["P-1Y-2M", "-1 years -2 mons", "-1-2"],
  ["PT-0.500S", "-00:00:00.5", "@ 0.5 secs ago", "-0:00:00.5"],
  ["PT0S", "00:00:00", "@ 0", "0", "PT0S"],
])("the interval %s is read in every style", (iso, ...texts) => {
  for (const text of texts) expect(`${parsers[1186](text)}`).toBe(iso);
});

test("infinite ends are open, and arrays nest", () => {
  expect(`${parsers[3910]('[-infinity,"2024-01-01 00:00:00+01")')}`).toBe("../2023-12-31T23:00:00.000Z");
  expect(`${parsers[3912]("[2024-01-01,infinity]")}`).toBe("2024-01-01/..");
  expect(JSON.stringify(parsers[3913]('[0:0][1:2]={{"[\\"0044-03-15 BC\\",)",NULL}}'))).toBe(
    '[["-000043-03-15/..",null]]',
  );
  expect(toPostgres([[new k.LocalDate(-43, 3, 15), null]])).toBe('{{"0044-03-15 BC",NULL}}');
});

test.each([
  [1184, "-infinity", "NULLIF"],
  [1082, "03/14/2024", "DateStyle"],
  [1082, "5874897-12-31", "::text"],
  [1083, "24:00:00", "LEAST"],
  [1186, "infinity", "NULLIF"],
  [1186, "3 fortnights", "::interval"],
  [3912, "empty", "NULLIF"],
  [3910, '["2024-01-01 00:00:00+00","2024-01-02 00:00:00+00"]', "tstzrange(lower"],
  [1182, "{{2024-03-14}", "array"],
])("type %d refuses %s, with a remedy", (oid, text, remedy) => {
  expect(() => parsers[oid](text)).toThrow(
    expect.objectContaining({ name: "DateTimeParseError", text, message: expect.stringContaining(remedy) }),
  );
});

test("what Postgres cannot keep is not written", () => {
  for (const value of [new k.Interval(5, 5), new k.YearMonth(2024, 3), "2024-03-14", undefined])
    expect(() => toPostgres(value)).toThrow(k.IllegalArgumentError);
});
