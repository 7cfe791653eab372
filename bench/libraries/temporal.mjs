import { ZONE } from "../inputs.mjs";

/** Temporal has no patterns. */
export function workloadsOf(Temporal) {
  const zoned = (n) => Temporal.Instant.fromEpochMilliseconds(n).toZonedDateTimeISO(ZONE);

  return {
    parseIso: (text) => Temporal.Instant.from(text).epochMilliseconds,
    printIso: (n) => Temporal.Instant.fromEpochMilliseconds(n).toString({ fractionalSecondDigits: 3 }),
    printNumeric: (n) => zoned(n).toPlainDateTime().toString({ fractionalSecondDigits: 0 }).replace("T", " "),
    fields(n) {
      const t = zoned(n);
      return t.year * 1e6 + t.month * 1e4 + t.day * 100 + t.hour;
    },
    arithmetic: (n) => zoned(n).add({ months: 1 }).subtract({ days: 3 }).add({ hours: 5 }).epochMilliseconds,
    startOfDay: (n) => zoned(n).startOfDay().epochMilliseconds,
    localDate(fields) {
      const start = new Temporal.PlainDate(fields[0], fields[1], fields[2]);
      return start.until(start.add({ months: 7, days: 45 })).days;
    },
  };
}
