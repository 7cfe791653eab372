// Holds the engine equal to a plain filter that looks at every day, and its questions equal to its list.
import * as k from "kalends";
import { Recurrence } from "kalends/recurrence";
import { randomFrom } from "../support/date-texts.cjs";
import { DAY, HOUR, worldCalendarsIn } from "../support/samples";

const { below } = randomFrom(22);
const pick = (items) => items[below(items.length)];
const some = (items) => Array.from({ length: 1 + below(3) }, () => pick(items));
const maybe = (odds, make) => (below(odds) === 0 ? make() : undefined);
const range = (length, first = 0) => Array.from({ length }, (_, index) => first + index);
const UNITS = { hourly: HOUR, minutely: 60_000, secondly: 1000 };

function randomRule(frequency) {
  const [isYearly, isLarge] = [frequency === "yearly", frequency === "yearly" || frequency === "monthly"];
  const byWeekNo = isYearly ? maybe(4, () => some([1, 2, 20, 51, 52, 53, -1, -53])) : undefined;
  const weekday = () =>
    isLarge && !byWeekNo && below(2) ? { day: 1 + below(7), nth: pick([1, 2, 5, -1, -2, 20]) } : 1 + below(7);
  const rule = {
    frequency,
    interval: UNITS[frequency] ? pick([1, 2, 7, 25, 97]) * (frequency === "secondly" ? 61 : 1) : pick([1, 1, 2, 3, 7]),
    weekStart: maybe(3, () => 1 + below(7)),
    byWeekNo,
    byDay: maybe(2, () => range(1 + below(4)).map(weekday)),
    byMonth: UNITS[frequency] ? undefined : maybe(3, () => some([1, 2, 3, 6, 10, 12])),
    byMonthDay: frequency === "weekly" ? undefined : maybe(4, () => some([1, 13, 28, 30, 31, -1, -30])),
    byYearDay: isYearly ? maybe(5, () => some([1, 60, 200, 366, -1, -366])) : undefined,
    byHour: maybe(3, () => some([0, 1, 2, 3, 23])),
    byMinute: maybe(4, () => some([0, 15, 30, 59])),
    bySecond: maybe(6, () => some([0, 1, 59])),
    count: maybe(4, () => 1 + below(30)),
  };
  const hasParts = Object.entries(rule).some(([key, value]) => key.startsWith("by") && value);
  return { ...rule, bySetPos: hasParts ? maybe(4, () => some([1, 2, 3, -1, -2])) : undefined };
}

const fromEitherEnd = (numbers, place, size) =>
  !numbers || numbers.includes(place) || numbers.includes(place - size - 1);
const codeOf = (month) => `M${String(month).padStart(2, "0")}`;

function fitsDay(rule, start, date) {
  const { frequency, byWeekNo, byYearDay, weekStart = 1 } = rule;
  let { byDay, byMonthDay } = rule;
  let codes = rule.byMonth?.map(codeOf);
  if (!byDay && !byMonthDay && !byYearDay) {
    if (frequency === "weekly" || byWeekNo) byDay = [start.getDayOfWeek()];
    else if (frequency === "monthly" || frequency === "yearly") byMonthDay = [start.getDayOfMonth()];
    if (frequency === "yearly" && !byWeekNo) codes ??= [start.getMonthCode()];
  }
  const within = frequency === "yearly" && !codes ? date.dayOfYear() : date.dayOfMonth();
  const [before, after] = [within.get() - 1, within.getMaximumValue() - within.get()].map((days) =>
    Math.floor(days / 7),
  );
  const isDay = (each) =>
    (each.day ?? each) === date.getDayOfWeek() && [undefined, before + 1, -after - 1].includes(each.nth);
  const middle = date.previousOrSame(weekStart).plusDays(3).dayOfYear();
  const week = Math.ceil(middle.get() / 7);
  return (
    (!codes || codes.includes(date.getMonthCode())) &&
    (!byDay || byDay.some(isDay)) &&
    fromEitherEnd(byMonthDay, date.getDayOfMonth(), date.dayOfMonth().getMaximumValue()) &&
    fromEitherEnd(byYearDay, date.getDayOfYear(), date.dayOfYear().getMaximumValue()) &&
    fromEitherEnd(byWeekNo, week, week + Math.floor((middle.getMaximumValue() - middle.get()) / 7))
  );
}

function periodOf({ frequency, byWeekNo, weekStart = 1 }, start, time) {
  const date = time.toLocalDate();
  if (frequency === "yearly") return (byWeekNo ? date.previousOrSame(weekStart).plusDays(3) : date).getYear();
  if (frequency === "monthly")
    return k.Months.monthsBetween(start.toLocalDate().minusYears(3).startOf("month"), date).getMonths();
  if (frequency === "weekly") return Math.floor(+date.previousOrSame(weekStart) / (7 * DAY));
  return Math.floor(+time / (UNITS[frequency] ?? DAY));
}

function timesOf(rule, start) {
  const valuesOf = (given, unit, size, own) => [
    ...new Set(given ?? (UNITS[rule.frequency] <= unit ? range(size) : [own])),
  ];
  return valuesOf(rule.byHour, HOUR, 24, start.getHourOfDay())
    .flatMap((hour) => valuesOf(rule.byMinute, 60_000, 60, start.getMinuteOfHour()).map((minute) => hour * 60 + minute))
    .flatMap((minutes) =>
      valuesOf(rule.bySecond, 1000, 60, start.getSecondOfMinute()).map((second) => (minutes * 60 + second) * 1000),
    )
    .sort((a, b) => a - b);
}

/** The instants before `end`. It looks well beyond both ends, so that each period is whole. */
function filtered(start, rule, end) {
  const local = start.toLocalDateTime();
  const margin = { yearly: 400, monthly: 40, weekly: 8 }[rule.frequency] ?? 1;
  const [first, times, periods] = [periodOf(rule, local, local), timesOf(rule, local), new Map()];
  for (const date of start
    .toLocalDate()
    .minusDays(margin)
    .datesUntil(end.toLocalDate().plusDays(margin + 1))) {
    if (!fitsDay(rule, local, date)) continue;
    for (const time of times.map((millis) => local.plusMillis(+date + millis - +local))) {
      const period = periodOf(rule, local, time);
      if ((period - first) % rule.interval === 0 && !periods.get(period)?.push(time)) periods.set(period, [time]);
    }
  }
  const instants = [...periods.values()]
    .flatMap((list) => list.filter((_, index) => fromEitherEnd(rule.bySetPos, index + 1, list.length)))
    .filter((time) => time >= local)
    .map((time) => +time.toDateTime(start.getZone(), { disambiguation: "compatible" }));
  return [...new Set(instants)]
    .filter((instant) => instant >= +start && instant < +end)
    .sort((a, b) => a - b)
    .slice(0, rule.count);
}

const TRANSITIONS = [
  "2023-03-26T03:00[Europe/Oslo]",
  "2023-10-29T03:00[Europe/Oslo]",
  "2011-12-31T00:00[Pacific/Apia]",
  "2023-10-01T02:30[Australia/Lord_Howe]",
  "2014-10-19T01:00[America/Sao_Paulo]",
  "2015-02-22T00:00[America/Sao_Paulo]",
  "2024-12-31T12:00[UTC]",
];

test.each([
  ["yearly", 2600, 120],
  ["monthly", 900, 150],
  ["weekly", 400, 150],
  ["daily", 250, 150],
  ["hourly", 8, 250],
  ["minutely", 2, 150],
  ["secondly", 1, 12],
])("%s rules", (frequency, days, runs) => {
  let found = 0;
  for (let run = 0; run < runs; run++) {
    const near = k.DateTime.parse(pick(TRANSITIONS)).minusMinutes(15 * below(Math.min(days, 4) * 96));
    const calendar = below(4) === 0 ? pick(worldCalendarsIn(near.getZone()).slice(0, 3)) : near.getChronology();
    const rule = randomRule(frequency);
    const recurrence = Recurrence.of(near.withChronology(calendar), rule);
    const start = recurrence.getStart();
    const end = start.plusHours(24 * days + 12);
    const list = filtered(start, rule, end);
    const about = (values) => [`${recurrence}`, values.map((each) => each && +each)];
    found += list.length;
    // Questions come in any order, and before anything has been counted.
    for (let question = 0; question < 12 && list.length > 1; question++) {
      const moment = pick(list) + pick([0, 1, -1, HOUR / 2, -HOUR / 2, HOUR, -HOUR, DAY / 2]);
      const [date, next] = [new Date(moment), list.find((each) => each > moment)];
      if (next === undefined) continue;
      expect(about([recurrence.previous(date), recurrence.next(date)])).toEqual(
        about([list.findLast((each) => each < moment) ?? null, next]),
      );
      expect(recurrence.contains(date)).toBe(list.includes(moment));
    }
    expect(about(recurrence.between(start.minusDays(9), end))).toEqual(about(list));
    expect(Recurrence.parse(`${recurrence}`)).toStrictEqual(recurrence);
  }
  expect(found).toBeGreaterThan(5 * runs);
});
