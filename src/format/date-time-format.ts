import { memoize } from "../internal/cache.js";
import { expected } from "../internal/errors.js";
import type { JodaPattern } from "../internal/flagged-arguments.js";
import { type Locale, localeTag } from "../intl/locale.js";
import { refuseMisspeltKeys, requireOneOf } from "../internal/objects.js";
import { alternativesStep } from "../text/parse/alternatives.js";
import type { Format } from "../text/parse/format-reader.js";
import { compileJodaPattern } from "../text/pattern/joda-pattern.js";
import { requireStyle, stylePattern, styleStep } from "../text/pattern/style-patterns.js";
import { DateTimeFormatter, formatsOf, formatterOf } from "./date-time-formatter.js";
import { httpDateFormatter, mailDateFormatter } from "./internet-formats.js";
import { layoutOf, layoutOfPattern } from "./layout.js";

/** Options of {@link DateTimeFormat.forPatterns}. */
export interface ForPatternsOptions {
  /** What to do when two formats read one text as different values: `"fail"`, the default, or take the `"first"`. */
  onAmbiguous?: "fail" | "first";
}

const patternFormatter = /* @__PURE__ */ memoize(256, (pattern: string): DateTimeFormatter => {
  return formatterOf(layoutOfPattern(pattern, "joda", compileJodaPattern));
});

const styleFormatter = /* @__PURE__ */ memoize(24, (style: string): DateTimeFormatter => {
  const steps = [styleStep(requireStyle(style))];
  return formatterOf(layoutOf(steps, steps));
});

/** Makes formatters from Joda-Time's patterns, and from the styles of locales. */
export class DateTimeFormat {
  private constructor() {}

  /**
   * A formatter for a pattern. The guide to patterns lists the letters.
   *
   * @throws IllegalArgumentError for an empty pattern, an unknown letter, or more than 1,000 characters.
   * @example
   * DateTimeFormat.forPattern("dd/MM/yyyy").print(new LocalDate(2024, 3, 14)); // "14/03/2024"
   */
  static forPattern(pattern: JodaPattern): DateTimeFormatter {
    return patternFormatter(pattern);
  }

  /**
   * A formatter that reads any of several formats, and prints with the first. A format must fit the whole text and give
   * a valid value, so their order does not matter. Here `yyyy` takes exactly four digits and `yy` two.
   * A formatter in the list keeps the settings that it was given, and takes the others from this one.
   *
   * @example
   * const dates = DateTimeFormat.forPatterns(["dd/MM/yyyy", "MM/dd/yyyy"]);
   * dates.parseLocalDate("12/25/2015").toString(); // "2015-12-25"
   * LocalDate.safeParse("03/04/2015", dates).error?.reason; // "ambiguous"
   */
  static forPatterns(
    formats: readonly (string | DateTimeFormatter)[],
    options?: ForPatternsOptions,
  ): DateTimeFormatter {
    if (!Array.isArray(formats) || formats.length === 0)
      expected("a list of at least one pattern or formatter", formats);
    refuseMisspeltKeys(options, ["onAmbiguous"]);
    const takesFirst = requireOneOf(options?.onAmbiguous ?? "fail", ["fail", "first"]) === "first";
    const formatters = Array.from(formats, (format: string | DateTimeFormatter): DateTimeFormatter =>
      format instanceof DateTimeFormatter ? format : patternFormatter(format),
    );
    const alternatives = formatters
      .flatMap(({ $layout, $settings }: DateTimeFormatter): Format[] => formatsOf($layout, $settings))
      .map((format: Format): Format => ({ ...format, exactYears: true }));
    return formatterOf({
      ...formatters[0].$layout,
      parseSteps: [alternativesStep(alternatives, takesFirst)],
      alternatives,
      takesFirst,
      isAlwaysStrict: false,
    });
  }

  /** A formatter for a locale's style: a letter for the date and one for the time, from `S`, `M`, `L`, `F` and `-` (none). */
  static forStyle(style: string): DateTimeFormatter {
    return styleFormatter(style);
  }

  /**
   * The pattern of a style in a locale. It comes from the host's `Intl`, and can change with the host.
   *
   * @example
   * DateTimeFormat.patternForStyle("M-", "de-DE"); // "dd.MM.y"
   */
  static patternForStyle(style: string, locale?: Locale | null): string {
    return stylePattern(requireStyle(style) + localeTag(locale));
  }

  /**
   * The date of HTTP headers (RFC 9110). It prints in GMT and in English, whatever the zone and the locale, and also
   * reads the two obsolete forms and the dashed form of cookies.
   *
   * @example
   * DateTimeFormat.httpDate().print(Instant.EPOCH); // "Thu, 01 Jan 1970 00:00:00 GMT"
   */
  static httpDate(): DateTimeFormatter {
    return httpDateFormatter();
  }

  /**
   * The date of mail headers (RFC 5322), always in English. It also reads the obsolete forms: zone names, military
   * letters as UTC, and comments and blanks between any two parts.
   *
   * @example
   * DateTimeFormat.rfc5322().parseMillis("1 Jan 1970 01:00 +0100"); // 0
   */
  static rfc5322(): DateTimeFormatter {
    return mailDateFormatter();
  }

  /**
   * The locale's short date.
   *
   * @example
   * DateTimeFormat.shortDate().withLocale("en-US").print(new LocalDate(2024, 3, 14)); // "3/14/24"
   */
  static shortDate(): DateTimeFormatter {
    return styleFormatter("S-");
  }

  /** The locale's short time. */
  static shortTime(): DateTimeFormatter {
    return styleFormatter("-S");
  }

  /** The locale's short date and time. */
  static shortDateTime(): DateTimeFormatter {
    return styleFormatter("SS");
  }

  /** The locale's medium date. */
  static mediumDate(): DateTimeFormatter {
    return styleFormatter("M-");
  }

  /** The locale's medium time. */
  static mediumTime(): DateTimeFormatter {
    return styleFormatter("-M");
  }

  /** The locale's medium date and time. */
  static mediumDateTime(): DateTimeFormatter {
    return styleFormatter("MM");
  }

  /**
   * The locale's long date.
   *
   * @example
   * DateTimeFormat.longDate().withLocale("de").print(new LocalDate(2024, 3, 14)); // "14. März 2024"
   */
  static longDate(): DateTimeFormatter {
    return styleFormatter("L-");
  }

  /** The locale's long time. */
  static longTime(): DateTimeFormatter {
    return styleFormatter("-L");
  }

  /** The locale's long date and time. */
  static longDateTime(): DateTimeFormatter {
    return styleFormatter("LL");
  }

  /** The locale's full date. */
  static fullDate(): DateTimeFormatter {
    return styleFormatter("F-");
  }

  /** The locale's full time. */
  static fullTime(): DateTimeFormatter {
    return styleFormatter("-F");
  }

  /** The locale's full date and time. */
  static fullDateTime(): DateTimeFormatter {
    return styleFormatter("FF");
  }
}
