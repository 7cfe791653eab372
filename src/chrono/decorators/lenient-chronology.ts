import { derivedField } from "../../field/ruled-field.js";
import { FIELD_NAMES } from "../../field/tables.js";
import { shared } from "../../internal/objects.js";
import type { DateTimeZone } from "../../zone/date-time-zone.js";
import { instantNear } from "../../zone/wall-clock.js";
import type { ChronologyFields } from "../assembled-chronology.js";
import { findChronology, type KeyReader, registerCalendar } from "../calendar-keys.js";
import type { Chronology } from "../chronology.js";
import { ChronologyDecorator, requireChronology } from "./decorator.js";

/**
 * Lets values out of range roll over into the larger fields.
 *
 * @example
 * new LocalDate(2024, 1, 32, LenientChronology.getInstance(ISOChronology.getInstanceUTC())).toString(); // "2024-02-01"
 */
export class LenientChronology extends ChronologyDecorator {
  /** The lenient form of a chronology. */
  static getInstance(base: Chronology): LenientChronology {
    return finished(new LenientChronology(requireChronology(base), "lenient", `LenientChronology[${base}]`));
  }

  /** @internal */
  $around(base: Chronology): Chronology {
    return LenientChronology.getInstance(base);
  }

  /** Makes each field add the difference, where it would have checked the value. */
  protected assemble(fields: ChronologyFields): void {
    const zone = this.getZone();
    for (const name of FIELD_NAMES) {
      const base = fields[name];
      const inUtc = this.$base.withUTC()[name]();
      const set = (instant: number, value: number): number =>
        instantNear(zone, inUtc.add(instant + zone.$offsetAt(instant), value - base.get(instant)), instant);
      fields[name] = derivedField(base, { lenient: true, set });
    }
  }
}

const readKey: KeyReader = (words: string[], zone: DateTimeZone): Chronology | undefined => {
  const base = findChronology(words.join("-"), zone);
  return base && LenientChronology.getInstance(base);
};

const finished = /* @__PURE__ */ registerCalendar("lenient", readKey, shared);
