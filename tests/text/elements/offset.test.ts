import { DateTime, DateTimeFormatter, DateTimeZone } from "kalends";

const LETTERS = "X XX XXX XXXX XXXXX x xx xxx xxxx xxxxx Z ZZ ZZZ ZZZZ ZZZZZ O OOOO";
const at = (offset) => new DateTime(0, DateTimeZone.forOffsetMillis(offset));

// As OpenJDK 17 prints them.
test.each([
  [0, "Z Z Z Z Z +00 +0000 +00:00 +0000 +00:00 +0000 +0000 +0000 GMT Z GMT GMT"],
  [
    30,
    "Z Z Z +000030 +00:00:30 +00 +0000 +00:00 +000030 +00:00:30 +0000 +0000 +0000 GMT+00:00:30 +00:00:30 GMT+0:00:30 GMT+00:00:30",
  ],
  [
    -30,
    "Z Z Z -000030 -00:00:30 +00 +0000 +00:00 -000030 -00:00:30 +0000 +0000 +0000 GMT-00:00:30 -00:00:30 GMT-0:00:30 GMT-00:00:30",
  ],
  [
    59,
    "Z Z Z +000059 +00:00:59 +00 +0000 +00:00 +000059 +00:00:59 +0000 +0000 +0000 GMT+00:00:59 +00:00:59 GMT+0:00:59 GMT+00:00:59",
  ],
  [
    60,
    "+0001 +0001 +00:01 +0001 +00:01 +0001 +0001 +00:01 +0001 +00:01 +0001 +0001 +0001 GMT+00:01 +00:01 GMT+0:01 GMT+00:01",
  ],
  [
    -90,
    "-0001 -0001 -00:01 -000130 -00:01:30 -0001 -0001 -00:01 -000130 -00:01:30 -0001 -0001 -0001 GMT-00:01:30 -00:01:30 GMT-0:01:30 GMT-00:01:30",
  ],
  [
    3630,
    "+01 +0100 +01:00 +010030 +01:00:30 +01 +0100 +01:00 +010030 +01:00:30 +0100 +0100 +0100 GMT+01:00:30 +01:00:30 GMT+1:00:30 GMT+01:00:30",
  ],
  [
    3659,
    "+01 +0100 +01:00 +010059 +01:00:59 +01 +0100 +01:00 +010059 +01:00:59 +0100 +0100 +0100 GMT+01:00:59 +01:00:59 GMT+1:00:59 GMT+01:00:59",
  ],
  [
    3660,
    "+0101 +0101 +01:01 +0101 +01:01 +0101 +0101 +01:01 +0101 +01:01 +0101 +0101 +0101 GMT+01:01 +01:01 GMT+1:01 GMT+01:01",
  ],
  [
    -19815,
    "-0530 -0530 -05:30 -053015 -05:30:15 -0530 -0530 -05:30 -053015 -05:30:15 -0530 -0530 -0530 GMT-05:30:15 -05:30:15 GMT-5:30:15 GMT-05:30:15",
  ],
])("an offset of %d seconds is printed as in java.time", (seconds, text) => {
  const value = at(seconds * 1000);
  expect(DateTimeFormatter.ofPattern(LETTERS).print(value)).toBe(text);
  expect(value.toString("X XX XXX XXXX XXXXX")).toBe(text.split(" ", 5).join(" "));
});

test("java.time's letters drop the milliseconds of an offset", () => {
  const format = DateTimeFormatter.ofPattern(LETTERS);
  expect([format.print(at(-999)), format.print(at(3_600_999))]).toEqual([
    format.print(at(0)),
    format.print(at(3_600_000)),
  ]);
});

test("Joda-Time's Z keeps the sign of an offset under a minute", () => {
  expect(at(-30_000).toString("Z ZZ")).toBe("-0000 -00:00");
});
