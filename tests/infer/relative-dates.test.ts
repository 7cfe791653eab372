import * as k from "kalends";
import { randomFrom } from "../support/date-texts.cjs";
import { MANY_LOCALES } from "../support/samples";

const FRIDAY = new k.LocalDate(2023, 5, 19);
const NOON = k.DateTime.parse("2023-05-19T12:20[Europe/Oslo]");
const outcome = (text, options) => {
  const { value, error, assumptions } = k.readDate(text, { relativeTo: FRIDAY, ...options });
  return error ? error.reason : [value, ...assumptions.map(({ code }) => code)].join(" ");
};

test.each([
  ["Today", "2023-05-19"],
  ["3 months ago", "2023-02-19"],
  ["a year ago", "2022-05-19"],
  ["in 1,000 days", "2026-02-12"],
  ["3 wk. ago", "2023-04-28"],
  ["next week", "2023-05-22/2023-05-29 week"],
  ["next week", "2023-05-21/2023-05-28", { locale: "en-US" }],
  ["this quarter", "2023-04-01/2023-07-01"],
  ["last year", "2022-01-01/2023-01-01"],
  ["last month", "2023-04-01/2023-05-01", { as: k.DateRange }],
  ["last month", "mismatch", { as: k.LocalDate }],
  ["next Friday", "2023-05-26"],
  ["last Fri", "2023-05-12"],
  ["this Friday", "2023-05-19"],
  ["this Saturday", "2023-05-20"],
  ["next Saturday", "2023-05-20 week"],
  ["last Monday at noon", "2023-05-15T12:00:00.000 week"],
  ["this Thursday", "2023-05-18 week"],
  ["3pm tomorrow", "2023-05-20T15:00:00.000"],
  ["yesterday 18:40 UTC", "2023-05-18T18:40:00.000Z"],
  ["tomorrow 9:00", "2023-05-20T09:00:00.000+02:00", { relativeTo: NOON, as: k.DateTime }],
  ["tomorrow", "2023-05-21", { relativeTo: NOON, zone: "Pacific/Kiritimati" }],
  ["now", "2023-05-19T12:20:00.000+02:00", { relativeTo: NOON }],
  ["this hour", "2023-05-19T12:00:00.000+02:00", { relativeTo: NOON }],
  ["1.5 hours ago", "2023-05-19T10:50:00.000", { relativeTo: NOON.toLocalDateTime() }],
  ["last month", "1739-08", { relativeTo: new k.LocalDate(NOON, k.CopticChronology.getInstance()) }],
  ["कल", "ambiguous", { locale: "hi" }],
  ["gestern", "mismatch"],
  ["1.5 days ago", "mismatch"],
  ["next week 10:00", "mismatch"],
  ["yesterday 10:00-11:00", "mismatch"],
  ["in 2 hours 10:00", "mismatch", { relativeTo: NOON }],
  ["in -3 days", "mismatch"],
  ["next", "mismatch"],
  ["in 999999999999 years", "out-of-range"],
  ["tomorrow", "out-of-range", { notAfter: FRIDAY }],
])("%s is %s", (...[text, expected, options]) => expect(outcome(text, options)).toBe(expected));

test("the clock is never consulted", () => {
  k.DateTimeUtils.setCurrentMillisProvider({
    getMillis() {
      throw new Error("The clock was asked");
    },
  });
  expect([outcome("yesterday"), outcome("17 Aug 50", { relativeTo: FRIDAY.plusYears(30) })]).toEqual([
    "2023-05-18",
    "2050-08-17 century",
  ]);
});

test.each([
  ["Seen yesterday at 18:40, due next Monday.", ["yesterday at 18:40", "next Monday"], []],
  ["We bought 3 apples 2 days ago and worked 3 hours today", ["2 days ago", "today"], []],
  ["2 days ago, 3 days ago", ["2 days ago", "3 days ago"], []],
  ["todays nowhere, at last", [], []],
  ["It began 2 hours 30 minutes ago", ["2 hours 30 minutes ago"], []],
  ["It ends in 2 hours and 30 minutes", ["in 2 hours and 30 minutes"], []],
  ["the day before yesterday", ["the day before yesterday"], []],
  ["2 hours from now", ["2 hours from now"], []],
  ["half a year ago", [], ["half a year ago"]],
  ["in the last week of May", [], ["the last week of"]],
  ["1,5 days ago", [], ["1,5 days ago"]],
  ["Gesehen vorgestern um 14:30 und vor 3 Tagen", ["vorgestern um 14:30", "vor 3 Tagen"], [], "de"],
  ["vor 2 Monaten und 3 Tagen", ["vor 2 Monaten und 3 Tagen"], [], "de"],
  ["会議は明日です。1時間30分前", ["明日", "1時間30分前"], [], "ja"],
])("findDates in %s", (...[text, found, refused, locale]) => {
  const { matches, failures } = k.findDates(text, { relativeTo: NOON, locale });
  const spans = (list) => list.map(({ start, end }) => text.slice(start, end));
  expect([spans(matches), spans(failures)]).toEqual([found, refused]);
  expect(k.findDates(text, { locale })).toEqual({ matches: [], failures: [] });
});

const contains = (value, date) => (value.toDateRange?.() ?? value).contains(date);

test.each(MANY_LOCALES)("reads back toRelative in %s", (locale) => {
  const { below } = randomFrom(locale.charCodeAt(1));
  const base = NOON.toLocalDateTime();
  let read = 0;
  for (let run = 0; run < 200; run++) {
    const unit = ["years", "quarters", "months", "weeks", "days", "hours", "minutes", "seconds"][below(8)];
    const target = base.plus({ [unit]: [below(3), below(30), below(1500)][below(3)] * (below(2) ? 1 : -1) });
    const [style, numeric] = [["long", "short", "narrow"][below(3)], ["always", "auto"][below(2)]];
    const text = target.toRelative({ base, locale, unit, style, numeric });
    const { value, error } = k.readDate(text, { relativeTo: base, locale });
    // Some languages have one word for yesterday and tomorrow, or one letter for two units.
    if (error?.reason === "ambiguous") continue;
    const isRight = /^[hs]|^min/.test(unit)
      ? value?.equals(target) || value?.equals(target.startOf(unit.slice(0, -1)))
      : value && contains(value, target.toLocalDate());
    expect([text, `${value ?? error}`, isRight]).toEqual([text, `${value}`, true]);
    read++;
  }
  expect(read).toBeGreaterThan(180);
});
