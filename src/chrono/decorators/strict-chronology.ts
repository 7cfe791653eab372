import { derivedField } from "../../field/ruled-field.js";
import { FIELD_NAMES } from "../../field/tables.js";
import { shared } from "../../internal/objects.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import { findChronology, type KeyReader, registerCalendar } from "../calendar-keys.js";
import type { Chronology } from "../chronology.js";
import { ChronologyDecorator, requireChronology } from "./decorator.js";

/** Makes a lenient chronology refuse values out of range again. */
export class StrictChronology extends ChronologyDecorator {
  /** The strict form of a chronology. */
  static getInstance(base: Chronology): StrictChronology {
    return finished(new StrictChronology(requireChronology(base), "strict", `StrictChronology[${base}]`));
  }

  /** @internal */
  $around(base: Chronology): Chronology {
    return StrictChronology.getInstance(base);
  }

  /** Puts a check before each lenient field. */
  protected assemble(fields: ChronologyFields): void {
    for (const name of FIELD_NAMES) {
      if (fields[name].isLenient()) fields[name] = derivedField(fields[name], { lenient: false, checksValue: false });
    }
  }

  /** @internal */
  override $instantOfFields(year: number, month: number, day: number, time: number[]): number {
    if (this.$base.year().isLenient()) return super.$instantOfFields(year, month, day, time);
    return this.$base.$instantOfFields(year, month, day, time);
  }

  /** @internal */
  override $setTime(instant: number, time: number[]): number {
    return this.$base.hourOfDay().isLenient() ? super.$setTime(instant, time) : this.$base.$setTime(instant, time);
  }
}

const readKey: KeyReader = (words: string[], zone: DateTimeZone): Chronology | undefined => {
  const base = findChronology(words.join("-"), zone);
  return base && StrictChronology.getInstance(base);
};

const finished = /* @__PURE__ */ registerCalendar("strict", readKey, shared);
