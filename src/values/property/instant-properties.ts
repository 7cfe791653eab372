import { IllegalInstantError } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import type { Locale } from "../../intl/locale.js";
import {
  AbstractReadableInstantFieldProperty,
  CopyingFieldProperty,
  type DateTime,
  type MutableDateTime,
} from "../index.js";

/**
 * One field of a `DateTime`.
 *
 * @example
 * new DateTime("2024-02-10T09:30Z", DateTimeZone.UTC).dayOfMonth().withMaximumValue().toString(); // "2024-02-29T09:30:00.000Z"
 */
export class DateTimeProperty extends CopyingFieldProperty<DateTime> {
  /** @internal */
  $source(): number {
    return this.$owner.getMillis();
  }

  /** @internal */
  $copyAt(millis: number): DateTime {
    return this.$owner.withMillis(millis);
  }

  /** The value that this is a field of. */
  getDateTime(): DateTime {
    return this.$owner;
  }

  /** Moves this field to its end, such as the last day of the month. If the zone skips that time, it stops just short of the jump. */
  override withMaximumValue(): DateTime {
    return this.$setOrAvoidGap(this.getMaximumValue(), false);
  }

  /** Moves this field to its start, such as hour 0. If the zone skips that time, it lands where the clocks resume. */
  override withMinimumValue(): DateTime {
    return this.$setOrAvoidGap(this.getMinimumValue(), true);
  }

  private $setOrAvoidGap(value: number, forward: boolean): DateTime {
    try {
      return this.setCopy(value);
    } catch (error) {
      if (!IllegalInstantError.isIllegalInstant(error)) throw error;
      const zone = this.$owner.getZone();
      const local = this.$owner.toLocalDateTime().withField(this.getFieldType(), value).$getLocalMillis();
      return this.$copyAt(zone.nextTransition(local - Millis.Day) - (forward ? 0 : 1));
    }
  }
}

/** One field of a `MutableDateTime`. Its changes are made in place, and give the value back for chaining. */
export class MutableDateTimeProperty extends AbstractReadableInstantFieldProperty<MutableDateTime> {
  /** @internal */
  $source(): number {
    return this.$owner.getMillis();
  }

  private $moveTo(millis: number): MutableDateTime {
    this.$owner.setMillis(millis);
    return this.$owner;
  }

  /** The value that this is a field of. */
  getMutableDateTime(): MutableDateTime {
    return this.$owner;
  }

  /** Adds to this field, carrying into the larger ones. */
  add(amount: number): MutableDateTime {
    return this.$moveTo(this.getField().add(this.$source(), amount));
  }

  /** Adds, going round within this field, so that the larger ones stay. */
  addWrapField(amount: number): MutableDateTime {
    return this.$moveTo(this.getField().addWrapField(this.$source(), amount));
  }

  /** Sets a number, or a name in a locale. */
  set(value: number | string, locale?: Locale | null): MutableDateTime {
    return this.$moveTo(this.getField().set(this.$source(), value, locale));
  }

  /** Rounds down to the start of the field's unit. */
  roundFloor(): MutableDateTime {
    return this.$moveTo(this.getField().roundFloor(this.$source()));
  }

  /** Rounds up to the start of a unit of the field. */
  roundCeiling(): MutableDateTime {
    return this.$moveTo(this.getField().roundCeiling(this.$source()));
  }

  /** Rounds to the nearer side, and down on a tie. */
  roundHalfFloor(): MutableDateTime {
    return this.$moveTo(this.getField().roundHalfFloor(this.$source()));
  }

  /** Rounds to the nearer side, and up on a tie. */
  roundHalfCeiling(): MutableDateTime {
    return this.$moveTo(this.getField().roundHalfCeiling(this.$source()));
  }

  /** Rounds to the nearer side, and on a tie to the even value. */
  roundHalfEven(): MutableDateTime {
    return this.$moveTo(this.getField().roundHalfEven(this.$source()));
  }
}
