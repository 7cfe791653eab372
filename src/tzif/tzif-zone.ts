import { DateTimeZone, Instant, type Locale, type ReadableInstant } from "../index.js";
import { Millis } from "../internal/integers.js";
import type { ZoneRules } from "./zone-rules.js";

function millisOf(instant: number | ReadableInstant | null): number {
  return new Instant(instant as number).getMillis();
}

export class TzifZone extends DateTimeZone {
  declare private readonly rules: ZoneRules;

  constructor(id: string, rules: ZoneRules) {
    super(id);
    Object.seal(Object.defineProperty(this, "rules", { value: rules, writable: true }));
  }

  getOffset(instant: number | ReadableInstant | null): number {
    return this.rules.typeAt(millisOf(instant)).offset;
  }

  getStandardOffset(instant: number): number {
    return this.rules.standardAt(millisOf(instant));
  }

  getNameKey(instant: number): string {
    return this.rules.typeAt(millisOf(instant)).abbreviation;
  }

  /** Where Intl knows only an offset, the file's abbreviation says more. */
  override getShortName(instant: number, locale?: Locale | null): string {
    const name = super.getShortName(instant, locale);
    return /^GMT[+-]/.test(name) && /^[A-Z]/i.test(this.getNameKey(instant)) ? this.getNameKey(instant) : name;
  }

  isFixed(): boolean {
    return this.rules.changeFrom(-Millis.Max, 1) === undefined;
  }

  nextTransition(instant: number): number {
    return this.rules.changeFrom(millisOf(instant), 1) ?? instant;
  }

  previousTransition(instant: number): number {
    return (this.rules.changeFrom(millisOf(instant), -1) ?? instant + 1) - 1;
  }
}
