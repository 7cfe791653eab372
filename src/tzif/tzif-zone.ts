import { DateTimeZone, IllegalArgumentError, Instant, type Locale, type ReadableInstant } from "../index.js";
import { givePrototype, hideState } from "../internal/copies.js";
import { Millis } from "../internal/integers.js";
import { shared } from "../internal/objects.js";
import type { Coverage } from "./coverage.js";
import type { ZoneRules } from "./zone-rules.js";

function millisOf(instant: number | ReadableInstant | null): number {
  return new Instant(instant as number).getMillis();
}

export class TzifZone extends DateTimeZone {
  declare private readonly rules: ZoneRules;

  declare private readonly coverage: Coverage;

  constructor(id: string, rules: ZoneRules, coverage: Coverage) {
    super(id);
    givePrototype(this);
    hideState(this, { rules, coverage });
    shared(this);
  }

  private covered(instant: number | ReadableInstant | null): number {
    const millis = millisOf(instant);
    const { start, end } = this.coverage;
    if (millis >= start && millis < end) return millis;
    const limit = millis < start ? `starts at ${new Instant(start)}` : `ends at ${new Instant(end)}`;
    throw new IllegalArgumentError(
      `The TZif data for ${JSON.stringify(this.getID())} ${limit}, so it has no offset for ${new Instant(millis)}: use a file that is not truncated`,
    );
  }

  getOffset(instant: number | ReadableInstant | null): number {
    return this.rules.typeAt(this.covered(instant)).offset;
  }

  getStandardOffset(instant: number): number {
    return this.rules.standardAt(this.covered(instant));
  }

  getNameKey(instant: number): string {
    return this.rules.typeAt(this.covered(instant)).abbreviation;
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
