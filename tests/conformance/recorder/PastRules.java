import java.util.*;
import java.util.concurrent.ConcurrentHashMap;
import org.joda.time.DateTimeZone;
import org.joda.time.tz.Provider;

/** Notices when a zone is asked about the future. Laws change, so no case may depend on the answer. */
final class PastRules implements Provider {
  /** 2026-01-01T00:00Z. */
  private static final long FUTURE = 1_767_225_600_000L;

  static boolean askedAboutFuture;

  private final Provider source = DateTimeZone.getProvider();
  private final Map<String, DateTimeZone> zones = new ConcurrentHashMap<>();

  @Override public Set<String> getAvailableIDs() { return source.getAvailableIDs(); }

  @Override public DateTimeZone getZone(String id) {
    DateTimeZone zone = source.getZone(id);
    return zone == null || zone.isFixed() ? zone : zones.computeIfAbsent(zone.getID(), key -> new Watched(zone));
  }

  static long noted(long instant) {
    askedAboutFuture |= instant >= FUTURE;
    return instant;
  }

  private static final class Watched extends DateTimeZone {
    private final DateTimeZone rules;

    Watched(DateTimeZone rules) {
      super(rules.getID());
      this.rules = rules;
    }

    @Override public String getNameKey(long instant) { return rules.getNameKey(noted(instant)); }
    @Override public int getOffset(long instant) { return rules.getOffset(noted(instant)); }
    @Override public int getStandardOffset(long instant) { return rules.getStandardOffset(noted(instant)); }
    @Override public boolean isFixed() { return false; }
    @Override public long nextTransition(long instant) { return noted(rules.nextTransition(noted(instant))); }
    @Override public long previousTransition(long instant) { return rules.previousTransition(noted(instant)); }
    @Override public boolean equals(Object other) { return this == other; }
  }
}
