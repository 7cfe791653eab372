import { lazy, memoizeWeakly } from "../../internal/cache.js";
import { hideState } from "../../internal/copies.js";
import { expected } from "../../internal/errors.js";
import type { DefaultZone } from "../../internal/flagged-arguments.js";
import { hide } from "../../internal/objects.js";
import { type DateTimeZone, utcZone, zoneOrDefault } from "../../zone/date-time-zone.js";
import { AssembledChronology } from "../assembled-chronology.js";
import { identify } from "../calendar-chronology.js";
import { Chronology } from "../chronology.js";

/** What the lenient, strict and limit chronologies have in common: they change how a base behaves, in its own zone. */
export abstract class ChronologyDecorator extends AssembledChronology {
  /** @internal */
  declare readonly $base: Chronology;
  declare private readonly $inZone: (zone: DateTimeZone) => Chronology;
  declare private readonly $unlimited: () => Chronology;

  /** @internal */
  constructor(base: Chronology, keyPrefix: string, text: string) {
    super(base, text);
    identify(this, base.$calendarKey && `${keyPrefix}-${base.$calendarKey}`, base.getZone(), text);
    // All zones share one table, or going back and forth between two would build an endless chain.
    const inZone: (zone: DateTimeZone) => Chronology = memoizeWeakly((zone: DateTimeZone): Chronology =>
      zone === base.getZone() ? this : Object.assign(this.$around(base.withZone(zone)), { $inZone: inZone }),
    );
    const unlimited = lazy((): Chronology =>
      base.$withoutLimits() === base ? this : this.$around(base.$withoutLimits()),
    );
    hideState(this, { $base: base, $inZone: inZone, $unlimited: unlimited });
    hide(this, { $inZone: inZone });
  }

  /** @internal The same decoration of another base. */
  abstract $around(base: Chronology): Chronology;

  /** @internal */
  override $withoutLimits(): Chronology {
    return this.$unlimited();
  }

  /** The same decoration of the base in another zone; `null` is the default zone. */
  withZone(zone: DateTimeZone | string | DefaultZone): Chronology {
    return this.$inZone(zoneOrDefault(zone));
  }

  /** The same decoration of the base in UTC. */
  withUTC(): Chronology {
    return this.withZone(utcZone());
  }

  /** Text such as `"LenientChronology[ISOChronology[UTC]]"`. */
  toString(): string {
    return this.getParam() as string;
  }
}

export function requireChronology(chronology: unknown): Chronology {
  return chronology instanceof Chronology ? chronology : expected("a Chronology", chronology);
}
