// Sets readPeriod beside parse-duration, and relative dates beside chrono-node. Prints Markdown.
import * as chrono from "chrono-node";
import parseDuration from "parse-duration";
import { DateTime, Duration, readDate, readPeriod } from "../dist/index.node.mjs";
import { randomFrom } from "../tests/support/date-texts.cjs";
import { printComparison } from "./comparison.mjs";

process.env.TZ = "UTC";
const { below } = randomFrom(20);
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const two = (number) => String(number).padStart(2, "0");
const samples = (make) =>
  Array.from({ length: 200 }, () => make(2 + below(20), 2 + below(10), 2 + below(50)))
    .flat()
    .map(([text, millis]) => ({ text, millis }));

const typed = samples((d, h, m) => [
  [`${h}h${m}m`, h * HOUR + m * MINUTE],
  [`${m} min`, m * MINUTE],
  [`${h}.5 hours`, (h + 0.5) * HOUR],
  [`${d} days, ${h} hours and ${m} minutes`, d * DAY + h * HOUR + m * MINUTE],
  [`${m * 10}ms`, m * 10],
  [`-${h}h${m}m${d}s`, -(h * HOUR + m * MINUTE + d * 1000)],
]);
printComparison(
  {
    kalends: ({ text }) => readPeriod(text, { as: Duration }).value?.getMillis() ?? NaN,
    "parse-duration": ({ text }) => parseDuration(text) ?? NaN,
  },
  {
    "lengths with units": typed,
    "ISO, clocks, Postgres, Python and .NET": samples((d, h, m) => [
      [`PT${h}H${m}M`, h * HOUR + m * MINUTE],
      ...[`${d} days ${two(h)}:${two(m)}:00`, `${d} days, ${h}:${two(m)}:00`, `${d}.${two(h)}:${two(m)}:00`].map(
        (text) => [text, d * DAY + h * HOUR + m * MINUTE],
      ),
      [`${h}:${two(m)}:00`, h * HOUR + m * MINUTE],
    ]),
    "texts that are no length": samples((d, h, m) => [
      [`${m} miles`],
      [`room ${d}`],
      [`${h}-${h + d} days`],
      [`v${d}.${h}`],
      [`${h}h ${d}h`],
    ]),
  },
);

const base = DateTime.parse("2023-05-19T12:20Z");
const [now, today, reference] = [base.getMillis(), base.withTimeAtStartOfDay().getMillis(), base.toDate()];
const options = { relativeTo: base, as: DateTime };
printComparison(
  {
    kalends: ({ text }) => readDate(text, options).value?.getMillis() ?? NaN,
    "chrono-node": ({ text }) => {
      const [result] = chrono.parse(text, reference);
      const millis = result?.start.date().getTime() ?? NaN;
      // Where the text has no time, it assumes one.
      return result?.start.isCertain("hour") ? millis : millis - (millis % DAY);
    },
  },
  {
    "relative dates": samples((d, h, m) => [
      [`${d} days ago`, today - d * DAY],
      [`in ${h} hours`, now + h * HOUR],
      [`${m} minutes ago`, now - m * MINUTE],
      [`in ${h} weeks`, today + 7 * h * DAY],
      [`Yesterday ${12 + h}:${two(m)}`, today - DAY + (12 + h) * HOUR + m * MINUTE],
      [`tomorrow at ${h}pm`, today + DAY + (12 + h) * HOUR],
      ["next Monday", today + 3 * DAY],
    ]),
    "texts that are no date": samples((d, h) => [
      [`${d} days`],
      [`${h} miles ago`],
      [`not before tomorrow ${d}`],
      [`${h} to ${h + d} days ago`],
    ]),
  },
);
