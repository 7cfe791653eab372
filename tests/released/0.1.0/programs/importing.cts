// An import job: patterns, several formats, columns, inference and searches.
import * as k from "kalends";

k.DateTimeUtils.setCurrentMillisFixed(1_718_454_896_789);
k.DateTimeZone.setDefault(k.DateTimeZone.UTC);
k.DateTimeUtils.setDefaultLocale("en-US");
const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

const cells = ["03/04/2015", "25/12/2015", "n/a", null, "2015-12-31 23:59", "31/11/2015"];
const inferred: k.InferredPatterns = k.inferPatterns(cells, { locale: "en-GB" });
const column: k.ParsedColumn = k.parseColumn(cells, k.DateTimeFormat.forPatterns(inferred.patterns));
show(JSON.stringify(inferred), ...column.millis);
for (const failure of column.failures) {
  const { row, error } = { ...failure };
  show(row, error.reason, error.position, error.text, error instanceof k.DateTimeParseError, Object.keys(failure));
}

const either = k.DateTimeFormat.forPatterns(["dd/MM/yyyy", "MM/dd/yyyy"]);
const first = k.DateTimeFormat.forPatterns(["dd/MM/yyyy", "MM/dd/yyyy"], { onAmbiguous: "first" });
show(k.LocalDate.safeParse("03/04/2015", either).error?.reason, first.parseLocalDate("03/04/2015"));
for (const { value, start, end } of k.LocalDate.findAll("from 25/12/2015 to 12/26/2015", either))
  show(value, start, end);

const mail = k.DateTimeFormat.forPattern("EEE, d MMM yyyy HH:mm:ss z");
show(
  mail.parseDateTime("Sun, 14 Jul 2024 09:26:53 PST").toZonedString(),
  mail.tryParseMillis("Mon, 14 Jul 2024 09:26:53 GMT"),
);
show(k.DateTimeFormat.forPattern("d/M/yy").withPivotYear(2000).withStrictness("lenient").parseLocalDate("31/11/69"));
show(k.DateTimeFormat.forPattern("d MMM").withDefaultYear(2022).withLocale("de").parseLocalDate("3 Okt."));
show(k.DateTimeFormatter.ofPattern("uuuu-MM-dd['T'HH:mm][XXX]").parseDateTime("2024-05-01T10:00+02:00"));
show(k.Instant.parse("2016-07-15 08:32:53.123456789+00"), k.Interval.parseWithOffset("2024-01-01T00:00+01:00/P1M"));
show(k.ISODateTimeFormat.weekDate().print(new k.LocalDate(2024, 3, 14)), k.checkPattern("dd.mm.yyyy")[0].suggestion);
show(new k.DateTime(0).toString("dd/mm/YYYY hh:MM"), k.PeriodFormat.getDefault().print(k.Period.parse("P1Y2DT3H")));
