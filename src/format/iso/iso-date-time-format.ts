import type { DateTimeFieldType } from "../../field/types.js";
import { lazy, memoize } from "../../internal/cache.js";
import { expected, illegal } from "../../internal/errors.js";
import { literalStep } from "../../text/elements/literal.js";
import type { Step } from "../../text/pattern/step.js";
import { type DateTimeFormatter, formatterOf } from "../date-time-formatter.js";
import { rfc3339Formatter } from "../internet-formats.js";
import { layoutOf } from "../layout.js";
import { isoFormatOfFields } from "./iso-fields.js";
import { dateElement, dateOptionalTime, dateOrTime, isoSteps, optional, timeElement } from "./iso-steps.js";

function formats(isBasic: boolean): (pattern: string) => DateTimeFormatter {
  return memoize(50, (pattern: string): DateTimeFormatter => {
    const steps = isoSteps(pattern.replace("f", "SSSSSSSSS"), isBasic);
    return formatterOf(layoutOf(steps, steps));
  });
}

// In these patterns, f is a fraction that prints three digits and reads up to nine.
const extended = /* @__PURE__ */ formats(false);
const basic = /* @__PURE__ */ formats(true);

const parsers = /* @__PURE__ */ lazy((): Record<string, DateTimeFormatter> => {
  const parser = (...steps: Step[]): DateTimeFormatter => formatterOf(layoutOf(null, steps));
  const t = literalStep("T");
  return {
    date: parser(dateElement(), optional([t, ...isoSteps("Z")])),
    localDate: parser(dateElement()).withZoneUTC(),
    dateElement: parser(dateElement()),
    time: parser(optional([t]), ...timeElement(), optional(isoSteps("Z"))),
    localTime: parser(optional([t]), ...timeElement()).withZoneUTC(),
    timeElement: parser(...timeElement()),
    dateTime: parser(...dateOrTime()),
    dateOptionalTime: parser(...dateOptionalTime()),
    localDateOptionalTime: parser(dateElement(), optional([t, ...timeElement()])).withZoneUTC(),
  };
});

/** The formats of ISO 8601, in Joda-Time's grammar. The value types' own `parse` takes more spellings. */
export class ISODateTimeFormat {
  private constructor() {}

  /**
   * The format that shows these fields: with separators if `extended`, and only in a form of the standard if `strictISO`.
   * The list is left as it is.
   *
   * @throws IllegalArgumentError if there is no such format.
   */
  static forFields(fields: Iterable<DateTimeFieldType>, extended: boolean, strictISO: boolean): DateTimeFormatter {
    const types =
      typeof fields === "object" && fields !== null ? Array.from(fields) : expected("a list of fields", fields);
    return (
      isoFormatOfFields(types, extended, strictISO)?.formatter ??
      illegal(`ISO 8601 has no format for the fields [${types.join(", ")}]`)
    );
  }

  /**
   * Exactly RFC 3339: a whole date, a time with seconds and perhaps a fraction, and an offset. It prints milliseconds.
   *
   * @example
   * ISODateTimeFormat.rfc3339().tryParseMillis("2024-03-14T09:26:53"); // null
   */
  static rfc3339(): DateTimeFormatter {
    return rfc3339Formatter();
  }

  /** Only parses: a calendar, week or ordinal date, then perhaps `T` and an offset. */
  static dateParser(): DateTimeFormatter {
    return parsers().date;
  }

  /** Only parses: a calendar, week or ordinal date, in UTC. */
  static localDateParser(): DateTimeFormatter {
    return parsers().localDate;
  }

  /** Only parses: a calendar, week or ordinal date, of which only the year is needed. */
  static dateElementParser(): DateTimeFormatter {
    return parsers().dateElement;
  }

  /** Only parses: perhaps `T`, a time, and perhaps an offset. */
  static timeParser(): DateTimeFormatter {
    return parsers().time;
  }

  /** Only parses: perhaps `T`, and a time, in UTC. */
  static localTimeParser(): DateTimeFormatter {
    return parsers().localTime;
  }

  /** Only parses: an hour, perhaps minutes and seconds, and perhaps a fraction of the last. */
  static timeElementParser(): DateTimeFormatter {
    return parsers().timeElement;
  }

  /** Only parses: a date, a time after `T`, or both, and perhaps an offset. */
  static dateTimeParser(): DateTimeFormatter {
    return parsers().dateTime;
  }

  /** Only parses: a date, then perhaps `T`, a time and an offset. */
  static dateOptionalTimeParser(): DateTimeFormatter {
    return parsers().dateOptionalTime;
  }

  /** Only parses: a date, then perhaps `T` and a time, in UTC. */
  static localDateOptionalTimeParser(): DateTimeFormatter {
    return parsers().localDateOptionalTime;
  }

  /** The ISO 8601 format of text such as `2024-03-14`. */
  static date(): DateTimeFormatter {
    return extended("yyyy-MM-dd");
  }

  /** The ISO 8601 format of text such as `09:26:53.589+01:00`. It reads up to nine decimals. */
  static time(): DateTimeFormatter {
    return extended("HH:mm:ss.fZ");
  }

  /** The ISO 8601 format of text such as `09:26:53+01:00`. */
  static timeNoMillis(): DateTimeFormatter {
    return extended("HH:mm:ssZ");
  }

  /** The ISO 8601 format of text such as `T09:26:53.589+01:00`. It reads up to nine decimals. */
  static tTime(): DateTimeFormatter {
    return extended("'T'HH:mm:ss.fZ");
  }

  /** The ISO 8601 format of text such as `T09:26:53+01:00`. */
  static tTimeNoMillis(): DateTimeFormatter {
    return extended("'T'HH:mm:ssZ");
  }

  /** The ISO 8601 format of text such as `2024-03-14T09:26:53.589+01:00`. It reads up to nine decimals. */
  static dateTime(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ss.fZ");
  }

  /**
   * The ISO 8601 format of text such as `2024-03-14T09:26:53+01:00`.
   *
   * @example
   * ISODateTimeFormat.dateTimeNoMillis().print(Instant.EPOCH); // "1970-01-01T00:00:00Z"
   */
  static dateTimeNoMillis(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ssZ");
  }

  /** The ISO 8601 format of text such as `2024-074`. */
  static ordinalDate(): DateTimeFormatter {
    return extended("yyyy-DDD");
  }

  /** The ISO 8601 format of text such as `2024-074T09:26:53.589+01:00`. It reads up to nine decimals. */
  static ordinalDateTime(): DateTimeFormatter {
    return extended("yyyy-DDD'T'HH:mm:ss.fZ");
  }

  /** The ISO 8601 format of text such as `2024-074T09:26:53+01:00`. */
  static ordinalDateTimeNoMillis(): DateTimeFormatter {
    return extended("yyyy-DDD'T'HH:mm:ssZ");
  }

  /**
   * The ISO 8601 format of text such as `2024-W11-4`.
   *
   * @example
   * ISODateTimeFormat.weekDate().print(new LocalDate(2024, 3, 14)); // "2024-W11-4"
   */
  static weekDate(): DateTimeFormatter {
    return extended("xxxx-'W'ww-e");
  }

  /** The ISO 8601 format of text such as `2024-W11-4T09:26:53.589+01:00`. It reads up to nine decimals. */
  static weekDateTime(): DateTimeFormatter {
    return extended("xxxx-'W'ww-e'T'HH:mm:ss.fZ");
  }

  /** The ISO 8601 format of text such as `2024-W11-4T09:26:53+01:00`. */
  static weekDateTimeNoMillis(): DateTimeFormatter {
    return extended("xxxx-'W'ww-e'T'HH:mm:ssZ");
  }

  /**
   * The ISO 8601 format of text such as `20240314`.
   *
   * @example
   * ISODateTimeFormat.basicDate().print(new LocalDate(2024, 3, 14)); // "20240314"
   */
  static basicDate(): DateTimeFormatter {
    return basic("yyyyMMdd");
  }

  /** The ISO 8601 format of text such as `092653.589+0100`. It reads up to nine decimals. */
  static basicTime(): DateTimeFormatter {
    return basic("HHmmss.fZ");
  }

  /** The ISO 8601 format of text such as `092653+0100`. */
  static basicTimeNoMillis(): DateTimeFormatter {
    return basic("HHmmssZ");
  }

  /** The ISO 8601 format of text such as `T092653.589+0100`. It reads up to nine decimals. */
  static basicTTime(): DateTimeFormatter {
    return basic("'T'HHmmss.fZ");
  }

  /** The ISO 8601 format of text such as `T092653+0100`. */
  static basicTTimeNoMillis(): DateTimeFormatter {
    return basic("'T'HHmmssZ");
  }

  /** The ISO 8601 format of text such as `20240314T092653.589+0100`. It reads up to nine decimals. */
  static basicDateTime(): DateTimeFormatter {
    return basic("yyyyMMdd'T'HHmmss.fZ");
  }

  /** The ISO 8601 format of text such as `20240314T092653+0100`. */
  static basicDateTimeNoMillis(): DateTimeFormatter {
    return basic("yyyyMMdd'T'HHmmssZ");
  }

  /** The ISO 8601 format of text such as `2024074`. */
  static basicOrdinalDate(): DateTimeFormatter {
    return basic("yyyyDDD");
  }

  /** The ISO 8601 format of text such as `2024074T092653.589+0100`. It reads up to nine decimals. */
  static basicOrdinalDateTime(): DateTimeFormatter {
    return basic("yyyyDDD'T'HHmmss.fZ");
  }

  /** The ISO 8601 format of text such as `2024074T092653+0100`. */
  static basicOrdinalDateTimeNoMillis(): DateTimeFormatter {
    return basic("yyyyDDD'T'HHmmssZ");
  }

  /** The ISO 8601 format of text such as `2024W114`. */
  static basicWeekDate(): DateTimeFormatter {
    return basic("xxxx'W'wwe");
  }

  /** The ISO 8601 format of text such as `2024W114T092653.589+0100`. It reads up to nine decimals. */
  static basicWeekDateTime(): DateTimeFormatter {
    return basic("xxxx'W'wwe'T'HHmmss.fZ");
  }

  /** The ISO 8601 format of text such as `2024W114T092653+0100`. */
  static basicWeekDateTimeNoMillis(): DateTimeFormatter {
    return basic("xxxx'W'wwe'T'HHmmssZ");
  }

  /** The ISO 8601 format of text such as `2024`. */
  static year(): DateTimeFormatter {
    return extended("yyyy");
  }

  /** The ISO 8601 format of text such as `2024-03`. */
  static yearMonth(): DateTimeFormatter {
    return extended("yyyy-MM");
  }

  /** The ISO 8601 format of text such as `2024-03-14`. */
  static yearMonthDay(): DateTimeFormatter {
    return extended("yyyy-MM-dd");
  }

  /** The ISO 8601 format of text such as `2024`, by the weekyear. */
  static weekyear(): DateTimeFormatter {
    return extended("xxxx");
  }

  /** The ISO 8601 format of text such as `2024-W11`. */
  static weekyearWeek(): DateTimeFormatter {
    return extended("xxxx-'W'ww");
  }

  /** The ISO 8601 format of text such as `2024-W11-4`. */
  static weekyearWeekDay(): DateTimeFormatter {
    return extended("xxxx-'W'ww-e");
  }

  /** The ISO 8601 format of text such as `09`. */
  static hour(): DateTimeFormatter {
    return extended("HH");
  }

  /** The ISO 8601 format of text such as `09:26`. */
  static hourMinute(): DateTimeFormatter {
    return extended("HH:mm");
  }

  /** The ISO 8601 format of text such as `09:26:53`. */
  static hourMinuteSecond(): DateTimeFormatter {
    return extended("HH:mm:ss");
  }

  /** The ISO 8601 format of text such as `09:26:53.589`. */
  static hourMinuteSecondMillis(): DateTimeFormatter {
    return extended("HH:mm:ss.SSS");
  }

  /** The ISO 8601 format of text such as `09:26:53.589`. It reads up to nine decimals. */
  static hourMinuteSecondFraction(): DateTimeFormatter {
    return extended("HH:mm:ss.f");
  }

  /** The ISO 8601 format of text such as `2024-03-14T09`. */
  static dateHour(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH");
  }

  /** The ISO 8601 format of text such as `2024-03-14T09:26`. */
  static dateHourMinute(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm");
  }

  /** The ISO 8601 format of text such as `2024-03-14T09:26:53`. */
  static dateHourMinuteSecond(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ss");
  }

  /** The ISO 8601 format of text such as `2024-03-14T09:26:53.589`. */
  static dateHourMinuteSecondMillis(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ss.SSS");
  }

  /** The ISO 8601 format of text such as `2024-03-14T09:26:53.589`. It reads up to nine decimals. */
  static dateHourMinuteSecondFraction(): DateTimeFormatter {
    return extended("yyyy-MM-dd'T'HH:mm:ss.f");
  }
}
