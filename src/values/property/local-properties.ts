import { illegal } from "../../internal/errors.js";
import { Millis } from "../../internal/integers.js";
import { type BaseLocal, CopyingFieldProperty, type LocalDate, type LocalDateTime, type LocalTime } from "../index.js";

/** One field of a local value. */
export abstract class LocalFieldProperty<T extends BaseLocal> extends CopyingFieldProperty<T> {
  /** @internal */
  source(): number {
    return this.owner.getLocalMillis();
  }

  /** @internal */
  copyAt(millis: number): T {
    return this.owner.withLocalMillis(millis);
  }
}

/** One field of a `LocalDate`. */
export class LocalDateProperty extends LocalFieldProperty<LocalDate> {
  /** The value that this is a field of. */
  getLocalDate(): LocalDate {
    return this.owner;
  }
}

/** One field of a `LocalDateTime`. */
export class LocalDateTimeProperty extends LocalFieldProperty<LocalDateTime> {
  /** The value that this is a field of. */
  getLocalDateTime(): LocalDateTime {
    return this.owner;
  }
}

/** One field of a `LocalTime`. */
export class LocalTimeProperty extends LocalFieldProperty<LocalTime> {
  /** The value that this is a field of. */
  getLocalTime(): LocalTime {
    return this.owner;
  }

  /** Adds to this field, going round at midnight. The same as `addToCopy`. */
  addCopy(amount: number): LocalTime {
    return this.addToCopy(amount);
  }

  /** Adds to this field. Throws `IllegalArgumentError` if that would pass midnight. */
  addNoWrapToCopy(amount: number): LocalTime {
    const millis = this.field.add(this.source(), amount);
    return millis >= 0 && millis < Millis.Day ? this.copyAt(millis) : illegal("The sum would pass midnight");
  }
}
