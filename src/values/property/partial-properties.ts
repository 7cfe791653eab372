import type { Locale } from "../../intl/locale.js";
import { type BasePartial, FieldProperty, type MonthDay, type Partial, type YearMonth } from "../index.js";

/** One field of a `YearMonth`, a `MonthDay` or a `Partial`. Its changes give copies. */
export abstract class AbstractPartialFieldProperty<T extends BasePartial> extends FieldProperty<T> {
  /** @internal */
  $source(): T {
    return this.$owner;
  }

  private $position(): number {
    return this.$owner.indexOf(this.getFieldType());
  }

  /** Adds to this field, carrying into the larger ones. Throws `IllegalArgumentError` if the largest overflows. */
  addToCopy(amount: number): T {
    return this.$owner.$withValues(this.getField().add(this.$owner, this.$position(), this.$owner.getValues(), amount));
  }

  /** Adds, going round within this field, so that the larger ones stay. */
  addWrapFieldToCopy(amount: number): T {
    return this.$owner.$withValues(
      this.getField().addWrapField(this.$owner, this.$position(), this.$owner.getValues(), amount),
    );
  }

  /** Sets a number, or a name in a locale. */
  setCopy(value: number | string, locale?: Locale | null): T {
    return this.$owner.$withValues(
      this.getField().set(this.$owner, this.$position(), this.$owner.getValues(), value, locale),
    );
  }

  /** Sets the greatest value that the other fields allow. */
  withMaximumValue(): T {
    return this.setCopy(this.getMaximumValue());
  }

  /** Sets the least value. */
  withMinimumValue(): T {
    return this.setCopy(this.getMinimumValue());
  }
}

/** One field of a `YearMonth`. */
export class YearMonthProperty extends AbstractPartialFieldProperty<YearMonth> {
  /** The value that this is a field of. */
  getYearMonth(): YearMonth {
    return this.$owner;
  }
}

/** One field of a `MonthDay`. */
export class MonthDayProperty extends AbstractPartialFieldProperty<MonthDay> {
  /** The value that this is a field of. */
  getMonthDay(): MonthDay {
    return this.$owner;
  }

  /** A copy with an amount added to this field. */
  override addToCopy(amount: number): MonthDay {
    return this.$owner.withFieldAdded(this.getFieldType().getDurationType(), amount);
  }
}

/** One field of a `Partial`. */
export class PartialProperty extends AbstractPartialFieldProperty<Partial> {
  /** The value that this is a field of. */
  getPartial(): Partial {
    return this.$owner;
  }
}
