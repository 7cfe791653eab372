import java.io.IOException;
import java.nio.file.*;
import java.util.*;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.joda.time.*;

/** Writes the case files. Usage: Recorder SEED DIRECTORY */
public final class Recorder {
  public static void main(String[] args) throws IOException {
    DateTimeZone.setProvider(new PastRules());
    // harness.cjs sets the same three.
    DateTimeUtils.setCurrentMillisFixed(1_718_454_896_789L);
    DateTimeZone.setDefault(DateTimeZone.forID("America/New_York"));
    Locale.setDefault(Locale.US);

    Map<String, BiConsumer<Samples, Cases>> areas = new LinkedHashMap<>();
    areas.put("instants", api(6, Instant.class, DateTime.class, DateTime.Property.class, MutableDateTime.class,
        MutableDateTime.Property.class, DateTimeComparator.class));
    areas.put("locals", api(5, LocalTime.class, LocalTime.Property.class, LocalDate.class, LocalDate.Property.class,
        LocalDateTime.class, LocalDateTime.Property.class));
    areas.put("fields", api(12, Chronology.class, DateTimeField.class, DurationField.class, DateTimeFieldType.class, DurationFieldType.class));
    areas.put("zones", api(30, DateTimeZone.class));
    areas.put("amounts", api(4, Stream.concat(Stream.of(Duration.class, Period.class, PeriodType.class, Interval.class),
        Samples.SINGLE_UNITS.stream()).toArray(Class<?>[]::new)));
    areas.put("formats", (samples, cases) -> new FormatCases(samples, cases).recordDateTimes(5));
    areas.put("partials", api(3, YearMonth.class, YearMonth.Property.class, MonthDay.class, MonthDay.Property.class,
        Partial.class, Partial.Property.class));
    areas.put("mutable-amounts", api(3, MutablePeriod.class, MutableInterval.class));
    areas.put("period-formats", (samples, cases) -> new FormatCases(samples, cases).recordPeriods(4));
    areas.put("calendars", api(5, Chronology.class, DateTimeField.class, DurationField.class, DateTime.class,
        DateTime.Property.class, LocalDate.class));
    areas.put("jdk-formats", (samples, cases) -> new JdkCases(samples, cases).record(8));

    areas.put("weeks", (samples, cases) -> JdkCases.recordWeeks(cases));

    Path directory = Files.createDirectories(Path.of(args[1]));
    for (var area : areas.entrySet()) {
      Cases cases = new Cases();
      area.getValue().accept(new Samples(Long.parseLong(args[0]), area.getKey().equals("calendars")), cases);
      cases.write(directory.resolve(area.getKey() + ".tsv"));
    }
  }

  private static BiConsumer<Samples, Cases> api(int perMember, Class<?>... types) {
    return (samples, cases) -> new ApiCases(samples, cases).record(perMember, List.of(types));
  }
}
