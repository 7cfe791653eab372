import { DAY_FIELDS } from "../../chrono/day-fields.js";
import { daysApart } from "../../chrono/days.js";
import { datesOn } from "../../chrono/wall-clock-parts.js";
import { illegal } from "../../internal/errors.js";
import type { Locale } from "../../intl/locale.js";
import { type BaseLocal, CopyingFieldProperty, type LocalDate, type LocalDateTime, type LocalTime } from "../index.js";

/** One field of a local value. */
export abstract class LocalFieldProperty<T extends BaseLocal> extends CopyingFieldProperty<T> {
  /** @internal */
  $source(): number {
    return this.$owner.$getLocalMillis();
  }

  /** @internal */
  $copyAt(millis: number): T {
    return this.$owner.$withLocalMillis(millis);
  }
}

/** One field of a `LocalDate`. */
export class LocalDateProperty extends LocalFieldProperty<LocalDate> {
  /** The value that this is a field of. */
  getLocalDate(): LocalDate {
    return this.$owner;
  }

  /** The greatest value, given the date's other fields: for the day, the length of this month. */
  override getMaximumValue(): number {
    const { epochDay } = this.$owner;
    const dates = datesOn(this.$chronology, epochDay);
    return (
      (dates && typeof this.$index === "number" ? DAY_FIELDS[this.$index]?.max(dates, epochDay) : undefined) ??
      super.getMaximumValue()
    );
  }

  /** A copy with this field set to a number, or to a name in a locale. */
  override setCopy(value: number | string, locale?: Locale | null): LocalDate {
    return typeof value === "number" ? this.$owner.$withFieldAt(this.$index, value) : super.setCopy(value, locale);
  }
}

/** One field of a `LocalDateTime`. */
export class LocalDateTimeProperty extends LocalFieldProperty<LocalDateTime> {
  /** The value that this is a field of. */
  getLocalDateTime(): LocalDateTime {
    return this.$owner;
  }
}

/** One field of a `LocalTime`. */
export class LocalTimeProperty extends LocalFieldProperty<LocalTime> {
  /** The value that this is a field of. */
  getLocalTime(): LocalTime {
    return this.$owner;
  }

  /** Adds to this field, going round at midnight. The same as `addToCopy`. */
  addCopy(amount: number): LocalTime {
    return this.addToCopy(amount);
  }

  /** Adds to this field. Throws `IllegalArgumentError` if that would pass midnight. */
  addNoWrapToCopy(amount: number): LocalTime {
    const millis = this.getField().add(this.$source(), amount);
    return daysApart(this.$chronology, this.$source(), millis) === 0
      ? this.$copyAt(millis)
      : illegal("The sum would pass midnight");
  }
}
