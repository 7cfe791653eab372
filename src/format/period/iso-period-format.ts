import { lazy, memoize } from "../../internal/cache.js";
import { PeriodFormatterBuilder } from "./period-formatter-builder.js";
import type { PeriodFormatter } from "./period-formatter.js";

const standard = /* @__PURE__ */ lazy((): PeriodFormatter => {
  const builder = new PeriodFormatterBuilder().appendLiteral("P");
  builder.appendYears().appendSuffix("Y").appendMonths().appendSuffix("M").appendWeeks().appendSuffix("W");
  builder.appendDays().appendSuffix("D").appendSeparatorIfFieldsAfter("T");
  builder.appendHours().appendSuffix("H").appendMinutes().appendSuffix("M");
  return builder.appendSecondsWithOptionalMillis().appendSuffix("S").toFormatter();
});

function alternate(hasWeeks: boolean): (isExtended: boolean) => PeriodFormatter {
  return memoize(2, (isExtended: boolean): PeriodFormatter => {
    const builder = new PeriodFormatterBuilder().appendLiteral("P").printZeroAlways().$fixedWidths(!isExtended);

    const then = (separator: string): PeriodFormatterBuilder =>
      isExtended ? builder.appendSeparator(separator) : builder;
    builder.minimumPrintedDigits(4).appendYears().minimumPrintedDigits(2);
    if (hasWeeks) then("-").appendPrefix("W").appendWeeks();
    else then("-").appendMonths();
    then("-").appendDays().appendSeparatorIfFieldsAfter("T").appendHours();
    then(":").appendMinutes();
    return then(":").appendSecondsWithOptionalMillis().toFormatter();
  });
}

const withMonths = /* @__PURE__ */ alternate(false);
const withWeeks = /* @__PURE__ */ alternate(true);

/** The period formats of ISO 8601. The alternate ones leave out weeks or months, and have no negative form. */
export class ISOPeriodFormat {
  private constructor() {}

  /** The ISO 8601 format of text such as `P1Y2M3W4DT5H6M7.008S`. */
  static standard(): PeriodFormatter {
    return standard();
  }

  /** The ISO 8601 format of text such as `P00010204T050607.008`. It reads back only amounts that fit these widths. */
  static alternate(): PeriodFormatter {
    return withMonths(false);
  }

  /** The ISO 8601 format of text such as `P0001-02-04T05:06:07.008`. */
  static alternateExtended(): PeriodFormatter {
    return withMonths(true);
  }

  /** The ISO 8601 format of text such as `P0001W0304T050607.008`. It reads back only amounts that fit these widths. */
  static alternateWithWeeks(): PeriodFormatter {
    return withWeeks(false);
  }

  /** The ISO 8601 format of text such as `P0001-W03-04T05:06:07.008`. */
  static alternateExtendedWithWeeks(): PeriodFormatter {
    return withWeeks(true);
  }
}
