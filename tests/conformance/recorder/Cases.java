import java.io.IOException;
import java.lang.reflect.Array;
import java.nio.file.*;
import java.util.*;
import java.util.function.Supplier;
import org.joda.time.*;
import org.joda.time.field.*;

/** One file of cases: expressions and their outcomes, in the notation that harness.cjs reads. */
final class Cases {
  /** Outcomes beyond this are dropped: they lie near or past the end of a JavaScript Date's range. */
  private static final long MAX_MILLIS = 4_000_000_000_000_000L;

  private static final class NotPortable extends RuntimeException {}

  private final Map<String, String> outcomes = new LinkedHashMap<>();
  private final Set<String> aboutFuture = new HashSet<>();

  /** Records one evaluation. Returns false where it has no JavaScript twin, or is already known. */
  boolean add(Supplier<Term> evaluation) {
    try {
      Term term = evaluation.get();
      if (term == null) return false;
      String outcome = describe(term.value());
      // Joda-Time prints U+FFFD for a field that the value lacks; this library throws.
      return !outcome.contains("\uFFFD") && put(term.js(), outcome);
    } catch (Term.Threw threw) {
      String error = errorName(threw.getCause());
      return error != null && put(threw.js, "throws " + error);
    } catch (NotPortable | IllegalArgumentException | ArithmeticException undescribable) {
      return false;
    } finally {
      PastRules.askedAboutFuture = false;
    }
  }

  private boolean put(String js, String outcome) {
    if (PastRules.askedAboutFuture) aboutFuture.add(js);
    return outcomes.putIfAbsent(js, outcome) == null;
  }

  void repeat(int count, Supplier<Term> evaluation) {
    for (int tries = 0, done = 0; done < count && tries < count * 8; tries++) if (add(evaluation)) done++;
  }

  void write(Path file) throws IOException {
    outcomes.keySet().removeAll(aboutFuture);
    Files.write(file, outcomes.entrySet().stream().map(e -> e.getKey() + "\t" + e.getValue()).toList());
  }

  private static String errorName(Throwable error) {
    // Every parse failure is a DateTimeParseError here, whichever subclass Joda-Time chose.
    if (String.valueOf(error.getMessage()).startsWith("Cannot parse")) return "IllegalArgumentError";
    if (error instanceof IllegalInstantException) return "IllegalInstantError";
    if (error instanceof IllegalFieldValueException) return "IllegalFieldValueError";
    if (error instanceof IllegalArgumentException) return "IllegalArgumentError";
    if (error instanceof UnsupportedOperationException) return "UnsupportedOperationError";
    return null;
  }

  private static String describe(Object value) {
    if (value == null || value instanceof Boolean || value instanceof Chronology) return String.valueOf(value);
    if (value instanceof String text) return Term.quote(text);
    if (value instanceof Number number) return String.valueOf(portable(number.longValue()));
    if (value instanceof Date date) return "Date " + portable(date.getTime());
    if (value.getClass().isArray()) {
      StringJoiner items = new StringJoiner(", ", "[", "]");
      for (int i = 0; i < Array.getLength(value); i++) items.add(describe(Array.get(value, i)));
      return items.toString();
    }
    if (value instanceof DateTimeZone zone) return "DateTimeZone " + zone.getID();
    if (value instanceof DateTimeField field) return "DateTimeField " + field.getName();
    if (value instanceof DurationField field) return "DurationField " + field.getName();
    if (value instanceof DateTimeFieldType type) return "DateTimeFieldType " + type.getName();
    if (value instanceof DurationFieldType type) return "DurationFieldType " + type.getName();
    if (value instanceof PeriodType type) return "PeriodType " + type.getName();
    if (value instanceof AbstractReadableInstantFieldProperty p) return "Property " + p.getName() + "=" + p.get();
    if (value instanceof AbstractPartialFieldProperty p) return "Property " + p.getName() + "=" + p.get();
    String text = value.getClass().getSimpleName() + " " + value;
    if (value instanceof ReadableInstant instant) {
      portable(instant.getMillis());
      return text + " " + instant.getChronology();
    }
    if (value instanceof ReadablePartial partial) {
      for (int i = 0; i < partial.size(); i++) {
        boolean yearLike = partial.getFieldType(i).getName().matches("(week)?year.*|century.*");
        if (yearLike && Math.abs(partial.getValue(i)) > 100_000) throw new NotPortable();
      }
      return text + " " + partial.getChronology();
    }
    if (value instanceof ReadableInterval interval) {
      portable(interval.getStartMillis());
      portable(interval.getEndMillis());
      return text + " " + interval.getChronology();
    }
    if (value instanceof ReadableDuration duration) portable(duration.getMillis());
    else if (value instanceof ReadablePeriod period) return text + " " + period.getPeriodType().getName();
    else throw new NotPortable();
    return text;
  }

  private static long portable(long number) {
    if (number < -MAX_MILLIS || number > MAX_MILLIS) throw new NotPortable();
    return number;
  }
}
