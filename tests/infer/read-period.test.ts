import fc from "fast-check";
import * as k from "kalends";
import { randomFrom } from "../support/date-texts.cjs";
import { MANY_LOCALES } from "../support/samples";

const outcome = (text, options) => {
  const { value, error, assumptions } = k.readPeriod(text, options);
  return error ? error.reason : [value, ...assumptions.map(({ code }) => code)].join(" ");
};

describe.each([
  [
    "ISO",
    {
      "P1.5D": "P1DT12H",
      "-P1W2D": "P-1W-2D",
      "P-1Y2M": "P-1Y2M",
      "pt1,5h": "PT1H30M",
      "P0001-02-03T04:05:06": "P1Y2M3DT4H5M6S",
      P: "mismatch",
      PT: "mismatch",
      "P1.5M": "mismatch",
      P1D2Y: "mismatch",
    },
  ],
  [
    "Go",
    {
      "72h3m0.5s": "PT72H3M0.500S",
      "-1m30s": "PT-1M-30S",
      "1500µs": "PT0.001S",
      "1.9999ms": "PT0.001S",
      "300ns": "PT0S",
      "0s": "PT0S",
      ".5h": "PT30M",
      "+5s": "PT5S",
      "-0.5s": "PT-0.500S",
    },
  ],
  [
    "Postgres",
    {
      "-1 years -2 mons +3 days -04:05:06": "P-1Y-2M3DT-4H-5M-6S",
      "@ 1 year -3 days 4 hours ago": "P-1Y3DT-4H",
      "-1 days +23:00:00": "P-1DT23H",
      "+1-2 -3 +4:05:06": "P1Y2M-3DT4H5M6S",
      "-00:30:00": "PT-30M",
      "1 day 02:03": "P1DT2H3M",
      "-1 days 04:05:06": "P-1DT4H5M6S sign",
    },
  ],
  ["Python", { "-1 day, 23:00:00": "P-1DT23H", "2 days, 0:00:00.250000": "P2DT0.250S", "0:00:05": "PT5S" }],
  [
    ".NET",
    {
      "1.02:03:04.5000000": "P1DT2H3M4.500S",
      "-1.02:03:04": "P-1DT-2H-3M-4S",
      "1:02:03:04.0000000": "P1DT2H3M4S",
      "1:02:03:04": "P1DT2H3M4S unit",
      "1.25:00:00": "out-of-range",
    },
  ],
  [
    "clocks",
    {
      "100:00:01": "PT100H1S",
      "1:30 h": "PT1H30M",
      "1:30 min": "PT1M30S",
      "0:00": "PT0S",
      "1:60": "out-of-range",
      "1:3": "mismatch",
      "1:30.5:00": "mismatch",
    },
  ],
  [
    "fractions",
    {
      "1.5 years": "P1Y6M",
      "1.1 years": "mismatch",
      "1.5 weeks": "P1W3DT12H",
      "0.0000001h": "mismatch",
      "1.5h 10min": "mismatch",
      "1,000 s": "PT1000S",
      "0,500 s": "mismatch",
      "1,5 h": "mismatch",
    },
  ],
  [
    "m",
    {
      "1y 2m": "P1Y2M unit",
      "2m 3d": "P2M3D",
      "2m 3s": "PT2M3S",
      "1w 30m": "P1WT30M",
      "1y 2m 3s": "P1YT2M3S unit",
      "30m 2h": "P30MT2H unit",
      "2m 3m": "mismatch",
      "1h and 30m": "PT1H30M",
    },
  ],
  [
    "signs",
    {
      "-1h 30min": "PT-1H-30M sign",
      "-1 hour and 30 minutes": "ambiguous",
      "-1 hour and -30 minutes": "PT-1H-30M",
      "1 day -2 hours": "P1DT-2H",
      "1d-2h": "mismatch",
      "--1h": "mismatch",
    },
  ],
  [
    "other text",
    {
      "1h30": "mismatch",
      "3 days ago": "mismatch",
      h: "mismatch",
      "1h,": "mismatch",
      "1h and": "mismatch",
      "2-3 days": "mismatch",
      "1e3 s": "mismatch",
      "99999999999999999 s": "out-of-range",
    },
  ],
])("%s", (_, cases) => {
  test.each(Object.entries(cases))("%s is %s", (text, expected) => expect(outcome(text)).toBe(expected));
});

test.each([
  ["de", "1.000 Sekunden", "PT1000S"],
  ["de", "1.5h", "PT1H30M"],
  ["de", "1.500 ms", "PT1.500S locale"],
  ["fr", "1 000 jours", "P1000D"],
  ["es", "1h30m", "PT1H30M"],
  ["es", "30m", "PT30M unit"],
  ["ar-EG", "ساعتان و٣٠ دقيقة", "PT2H30M"],
  ["sw", "saa 3 na dakika 5", "PT3H5M"],
  ["hi", "1,00,000 दिन", "P100000D"],
])("in %s, %s is %s", (locale, text, expected) => expect(outcome(text, { locale })).toBe(expected));

test("each candidate's options select it", () => {
  const { candidates } = k.readPeriod("1:30", { as: k.Duration }).error;
  expect(candidates.map(({ value }) => value.getStandardSeconds())).toEqual([5400, 90]);
  for (const { value, options } of candidates) expect(k.readPeriod("1:30", options).value).toEqual(value);
});

test.each([[{ largestunit: "hours" }], [{ largestUnit: "days" }], [{ as: k.LocalDate }], [{ locale: "x y" }], ["de"]])(
  "refuses the options %p",
  (options) => expect(() => k.readPeriod("1h", options)).toThrow(k.IllegalArgumentError),
);

test("never throws for text, and refuses a long one", () => {
  const pieces = fc.constantFrom(..."1 00 99999999999999 . , : - + h m s d y P T @ ago and ٣ \ud800".split(" "), " ");
  fc.assert(
    fc.property(fc.array(pieces, { maxLength: 14 }), fc.constantFrom(k.Period, k.Duration), (parts, as) => {
      const { value, error } = k.readPeriod(parts.join(""), { as });
      expect(value ?? error).toBeInstanceOf(value ? as : k.DateTimeParseError);
    }),
    { numRuns: 3000 },
  );
  expect([outcome("1h ".repeat(1e6)), outcome("1m ".repeat(99))]).toEqual(["too-long", "mismatch"]);
  expect([null, undefined, "", 5].map((text) => k.readPeriod(text).success)).toEqual([false, false, false, false]);
});

test.each(MANY_LOCALES)("reads back toLocaleString in %s", (locale) => {
  const { below } = randomFrom(locale.length + locale.charCodeAt(0));
  const amount = () => [0, 0, 0, 1, 2, below(30), below(30), below(2000)][below(8)];
  for (let run = 0; run < 120; run++) {
    const hasMixedSigns = run % 4 === 3;
    const signOf = () => (run % 4 === 2 || (hasMixedSigns && below(2)) ? -1 : 1);
    const period = new k.Period(...Array.from({ length: 8 }, () => signOf() * amount()));
    for (const style of ["long", "short"]) {
      const text = period.toLocaleString(locale, { style });
      const { value, error } = k.readPeriod(text, { locale });
      if (!hasMixedSigns || error?.reason !== "ambiguous") expect([text, value]).toEqual([text, period]);
    }
  }
});
