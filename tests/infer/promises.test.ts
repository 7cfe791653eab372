// What the readers promise of any text, held on seeded ones.
import * as k from "kalends";
import { sampleValues } from "../hosts/codec-round-trips.cjs";
import { randomFrom } from "../support/date-texts.cjs";

const { below, pick } = randomFrom(27);

test("readDate reads whatever Kalends prints as ISO or zoned text", () => {
  const ids = [
    "Etc/GMT+5",
    "EST5EDT",
    "Japan",
    "America/Argentina/Buenos_Aires",
    "America/Port-au-Prince",
    "Asia/Manila",
    "America/Juneau",
    "+23:00",
    "+00:00:01",
  ];
  const years = [-44, 0, 5, 99, 622, 1400, 1850, 2565, 9999, 12_345];
  const values = [
    ...sampleValues(k, 150),
    ...ids.flatMap((id) => years.map((year) => new k.DateTime(year, 3, 14, 9, 26, k.DateTimeZone.forID(id)))),
    ...years.flatMap((year) => [
      new k.LocalDate(year, 3, 14),
      new k.LocalDateTime(year, 3, 14, 9, 26),
      new k.YearMonth(year, 3),
    ]),
  ].filter((value) => value.getChronology && !value.getEnd);
  const wrong = values.flatMap((value) => {
    const isIso = value.getChronology() instanceof k.ISOChronology;
    const texts = [
      value.toZonedString?.(),
      isIso && value.toString(),
      (isIso || !(value instanceof k.BasePartial)) && value.toJSON(),
    ];
    return texts.filter(Boolean).flatMap((text) => {
      const { value: read, error } = k.readDate(text, value instanceof k.Instant ? { as: k.Instant } : {});
      // A year that Thailand or Iran writes is left to the caller, who is offered the ISO one.
      const offered = read ? [read] : error.candidates.map((candidate) => candidate.value);
      // A month alone is a date only in the years near ours.
      const isFarMonth = value instanceof k.YearMonth && (value.getYear() < 1600 || value.getYear() > 2100);
      return offered.some((each) => each.equals(value.constructor.parse(text))) || (isFarMonth && !read)
        ? []
        : `${text}: ${read ?? error.message}`;
    });
  });
  expect(wrong).toEqual([]);
});

const CHOICES = {
  as: [k.LocalDate, k.LocalTime, k.YearMonth, k.MonthDay, k.DateRange, k.DateTime, k.LocalDateTime],
  order: ["DMY", "MDY", "YMD"],
  locale: "de fr es it pt nl pl cs hr sv da nb fi tr id ro hu vi sk sl ca th fa en-u-ca-gregory".split(" "),
  zone: ["UTC", "Asia/Kolkata", "Europe/London", "-04:00"],
  numbers: ["epoch"],
  notAfter: [new k.LocalDate(2024, 6, 15)],
  year: [2024, 2022],
  relativeTo: [new k.DateTime(0)],
  disambiguation: ["earlier"],
};

test("a refusal names an option only if that option reads the text", () => {
  const PIECES =
    "2024 17 03 8 99 0745 170822 Aug okt août listopada xx days ago from now next week IST Q3 7:45 25:99 7.45 T Mon 2565".split(
      " ",
    );
  let advised = 0;
  for (let round = 0; round < 2500; round++) {
    const text = Array.from({ length: 1 + below(4) }, () => pick(PIECES)).join(pick([" ", " ", "/", ".", "-"]));
    const given = pick([{}, {}, {}, { as: k.DateTime }, { as: k.LocalDate }, { locale: "fr" }, { order: "DMY" }]);
    const named = /option (".*)/.exec(k.readDate(text, given).error?.message ?? "")?.[1].match(/\w+(?=")/g) ?? [];
    for (const name of named) {
      const reads = ({ success, error }) => success || error.candidates.length > 0;
      expect([
        text,
        name,
        CHOICES[name].some((choice) => reads(k.readDate(text, { ...given, [name]: choice }))),
      ]).toEqual([text, name, true]);
      advised++;
    }
  }
  expect(advised).toBeGreaterThan(100);
});

test("in statements with two dates and an amount on a line, nothing is misread", () => {
  const PATTERNS = "dd.MM.yyyy dd.MM.yy dd/MM/yyyy MM/dd/yyyy MM-dd-yy dd-MM-yy yyyy-MM-dd d.M.yyyy".split(" ");
  const amount = () =>
    `${pick(["", "", "-", "+"])}${pick([1 + below(23), 1 + below(1400)])}${pick([".", ","])}${String(below(100)).padStart(2, "0")}`;
  let found = 0;
  for (let round = 0; round < 300; round++) {
    const [pattern, gap, currency, layout] = [
      pick(PATTERNS),
      pick([" ", "  ", "\t", ", "]),
      pick(["", " EUR", " €", " USD", " kg"]),
      below(3),
    ];
    const first = new k.LocalDate(2015 + below(9), 1 + below(12), 1 + below(28));
    const days = Array.from({ length: pick([1, 3, 12]) }, (_, line) => [
      first.plusDays(3 * line),
      first.plusDays(3 * line + below(3)),
    ]);
    const lines = days.map((pair) => {
      const [booked, valued, sum] = [...pair.map((day) => day.toString(pattern)), amount() + currency];
      return [
        [booked, valued, sum, "SHOP"],
        [booked, sum, valued],
        ["Fee", booked, valued, "SHOP", sum],
      ][layout].join(gap);
    });
    const text = lines.join("\n");
    for (const { value, start, end, assumptions } of k.findDates(text).matches) {
      const isRight = value instanceof k.LocalDate && value.toString(pattern) === text.slice(start, end);
      // Only a bare amount that nothing shows to be one may be taken for a time, and that is said.
      const isSaid = assumptions.some(({ code }) => (code === "time" && !currency) || code === "order");
      expect(isRight || isSaid || `${value} in ${text}`).toBe(true);
      found += Number(isRight);
    }
  }
  expect(found).toBeGreaterThan(2000);
});
