// Seeded values of every kind, in every calendar, near transitions and at the ends of the range. It needs nothing of Node.
const { randomFrom } = require("../support/date-texts.cjs");

const DAY = 86_400_000;
const ZONES = "UTC +05:45 -00:30 Europe/Paris Europe/London America/St_Johns Australia/Lord_Howe Pacific/Apia".split(
  " ",
);
const IN_TEMPORAL =
  "Gregorian Buddhist Coptic Ethiopic Persian Hebrew Chinese Dangi Japanese Minguo Indian UmmAlQura".split(" ");

function sampleValues(k, count, names = [...IN_TEMPORAL, "Julian", "GJ", "Islamic"]) {
  const { below, pick } = randomFrom(26);
  const modern = () => (below(60_000) - 20_000) * DAY + below(DAY);
  return Array.from({ length: count }, (_, index) => {
    const zone = k.DateTimeZone.forID(pick(ZONES));
    const isIso = index % 2 === 0;
    const millis = pick([
      modern,
      () => zone.nextTransition(modern()) + (below(9) - 4) * 1_800_000,
      () => (isIso ? pick([-1, 1]) * (8.64e15 - 40 * DAY - below(DAY)) : modern()),
      () => (isIso ? (below(2e6) - 1e6) * DAY + below(DAY) : modern()),
    ])();
    const at = new k.DateTime(millis, k[`${isIso ? "ISO" : pick(names)}Chronology`].getInstance(zone));
    const [day, sign] = [at.toLocalDate(), pick([-1, 1])];
    const amounts = [9, 30, 9, 400, 99, 999, 99, 1000].map((most) => (below(2) ? sign * below(most) + 0 : 0));
    return [
      ...[
        at,
        at.toInstant(),
        day,
        at.toLocalTime(),
        at.toLocalDateTime(),
        new k.YearMonth(day),
        new k.MonthDay(day),
        zone,
      ],
      new k.Duration(sign * below(1e9) * pick([1, 1000, 60_000]) + 0),
      new k.Period(...amounts),
      pick([new k.Interval(at, at.plus(1 + below(2e9))), k.Interval.from(at), k.Interval.until(at)]),
      pick([new k.DateRange(day, day.plusDays(1 + below(30))), k.DateRange.from(day), k.DateRange.until(day)]),
    ];
  }).flat();
}

const TEMPORAL_CLASSES = {
  ...{ Instant: "Instant", DateTime: "ZonedDateTime", Duration: "Duration", Period: "Duration" },
  ...{ LocalDate: "PlainDate", LocalDateTime: "PlainDateTime", YearMonth: "PlainYearMonth", MonthDay: "PlainMonthDay" },
};

/** With `Temporal`, each text also goes through it, and is read back as it writes it. */
function checkCodecs(k, codecs, Temporal) {
  const values = [...sampleValues(k, 600), ...(Temporal ? sampleValues(k, 600, IN_TEMPORAL) : [])];
  const wrong = values.flatMap((value, index) => {
    const codec = codecs.all.find(({ is }) => is(value));
    const twin = index >= values.length / 2 && Temporal && Temporal[TEMPORAL_CLASSES[codec.name]];
    const text = codec.encode(value);
    try {
      const written = twin ? twin.from(text).toString() : text;
      return codec.decode(written).equals(value) ? [] : `${text} came back as ${written}`;
    } catch (error) {
      return `${text}: ${error}`;
    }
  });
  return { compared: values.length, wrong };
}

module.exports = { checkCodecs, sampleValues };
