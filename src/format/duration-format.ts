import { durationMillis } from "../internal/readable.js";
import { readDurationParts } from "../text/parse/duration-reader.js";
import type { Failure } from "../text/parse/outcome.js";
import type { ValueReader } from "../text/parse/reading.js";
import { compileDurationPattern, type DurationPart, printDuration } from "../text/pattern/duration-pattern.js";
import { Duration } from "../values/index.js";
import type { ReadableDuration } from "../values/interfaces.js";
import { readerThen } from "../values/interop/parsing.js";

/**
 * Prints and reads durations as a clock shows them. The letters are `d` for days of 24 hours, `H`, `m`, `s`, and `S` for
 * the fraction of a second. The largest unit takes the overflow, and a minus sign comes once, in front.
 *
 * @example
 * DurationFormat.forPattern("H:mm").print(Duration.of({ hours: 26, minutes: 5 })); // "26:05"
 */
export class DurationFormat {
  /** @internal */
  readonly reader: ValueReader<Duration>;

  private constructor(private readonly parts: readonly DurationPart[]) {
    this.reader = readerThen((text: string): number | Failure => readDurationParts(parts, text), Duration.millis);
  }

  /**
   * A format for a pattern such as `"HH:mm:ss"`. Letters in single quotes are literal.
   *
   * @throws IllegalArgumentError for another letter, and for a unit that comes twice.
   */
  static forPattern(pattern: string): DurationFormat {
    return new DurationFormat(compileDurationPattern(pattern));
  }

  /**
   * Prints a duration or milliseconds. What is smaller than the pattern's smallest unit is dropped.
   *
   * @example
   * DurationFormat.forPattern("m:ss").print(3_725_000); // "62:05"
   */
  print(duration: ReadableDuration | number): string {
    return printDuration(this.parts, durationMillis(duration ?? undefined));
  }

  /**
   * Reads a whole text. `Duration.tryParse` and `Duration.safeParse` take the format too.
   *
   * @throws DateTimeParseError for other text, and for a unit beyond its range, as in "1:75".
   * @example
   * DurationFormat.forPattern("m:ss").parseDuration("62:05").getStandardSeconds(); // 3725
   */
  parseDuration(text: string): Duration {
    return Duration.parse(text, this);
  }
}
