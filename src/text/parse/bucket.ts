import type { Chronology } from "../../chrono/chronology.js";
import { chronologyOrDefault } from "../../chrono/iso-chronology.js";
import { DateTimeField } from "../../field/date-time-field.js";
import { valueOfText } from "../../field/names.js";
import { Field } from "../../field/tables.js";
import { type DateTimeFieldType, type FieldKey, requireField } from "../../field/types.js";
import { IllegalFieldValueError } from "../../internal/errors.js";
import { Millis, requireInBounds, requireInstant, requireInteger } from "../../internal/integers.js";
import { type Locale, localeTag, optionalLocaleTag } from "../../intl/locale.js";
import { requireString } from "../../internal/objects.js";
import { type DateTimeZone, fallbackZone, requireZone } from "../../zone/date-time-zone.js";
import { fieldOf, namesMonthByCode, type Step, StepKind } from "../pattern/step.js";
import { resolve, resolveInstant } from "../resolve/resolve.js";
import { calendarOfSettings, NO_SETTINGS, type Settings } from "../settings.js";
import { fail, hasFailed, type Outcome } from "./outcome.js";
import { parseError, readOrThrow, Target } from "./reading.js";
import type { NamedZone } from "./zone-names.js";

/** Reads part of a text into a bucket. Write one to extend a `DateTimeFormatterBuilder`. */
export interface DateTimeParser {
  /** About the most characters that it reads. */
  estimateParsedLength(): number;
  /** Gives the position after what it read, or `~position` of the failure. It does not throw for text that fails to match. */
  parseInto(bucket: DateTimeParserBucket, text: string, position: number): number;
}

/** Enough to undo everything saved later. */
interface Mark {
  count: number;
  offset: number | null;
  zone: DateTimeZone | null;
  namedZone: NamedZone | null;
  offsetClash: number;
  isUtcMarked: boolean;
}

type Log = [fields: FieldKey[], values: number[], positions: number[], overrides: (DateTimeField | null)[]];

/** What lies beyond `count` is left over from earlier parses. */
function copyLog(log: Log, count: number): Log {
  return log.map((list: unknown[]): unknown[] => list.slice(0, count)) as Log;
}

class SavedState {
  constructor(
    readonly owner: DateTimeParserBucket,
    readonly mark: Mark,
    readonly log: Log,
  ) {}
}

/**
 * Collects the fields that parsers find, in any order, and then works out the instant.
 * Nothing is checked until `computeMillis`.
 */
export class DateTimeParserBucket {
  /** @internal */
  $settings: Settings = NO_SETTINGS;
  /** @internal The wall-clock time that the fields are set on. */
  $base: number = 0;
  /** @internal */
  $isStrict: boolean = false;
  /** @internal */
  $isLenient: boolean = false;
  /** @internal Among several formats, yyyy and yy take exactly that many digits. */
  $exactYears: boolean = false;
  /** @internal Where a search began. A hyphen there is no minus sign. */
  $searchStart: number = -1;
  /** @internal The saved fields are the first `count` items of the four lists. */
  $count: number = 0;
  /** @internal */
  $fields: FieldKey[] = [];
  /** @internal */
  $values: number[] = [];
  /** @internal */
  $positions: number[] = [];
  /** @internal Set where the field is not the chronology's own. */
  $overrides: (DateTimeField | null)[] = [];
  /** @internal */
  $offset: number | null = null;
  /** @internal The offset is written as Z, or as another word for UTC. */
  $isUtcMarked: boolean = false;
  /** @internal Where a second, different offset stood, or -1. */
  $offsetClash: number = -1;
  /** @internal */
  $zone: DateTimeZone | null = null;
  /** @internal */
  $namedZone: NamedZone | null = null;
  /** @internal */
  $zonePosition: number = 0;
  /** @internal Which of the saved fields is an hour of java.time that says 24, or -1. */
  $endOfDayIndex: number = -1;
  /** @internal The furthest mismatch so far. */
  $failedStep: Step | null = null;
  /** @internal */
  $failedAt: number = -1;
  /** @internal */
  $failedDigits: number = 0;

  /**
   * Fields will be set on `localMillis`, a wall-clock time. `pivotYear` is the middle of the century for two-digit
   * years, and `defaultYear`, by default 2000, serves a month or day without a year.
   */
  constructor(
    localMillis: number,
    chronology: Chronology | null,
    locale: Locale | null,
    pivotYear: number | null = null,
    defaultYear?: number,
  ) {
    this.$base = requireInstant(localMillis);
    this.$settings = {
      ...NO_SETTINGS,
      chronology: chronologyOrDefault(chronology),
      locale: optionalLocaleTag(locale),
      pivotYear: pivotYear === null ? null : requireInteger(pivotYear),
      defaultYear: defaultYear === undefined ? null : requireInteger(defaultYear),
    };
  }

  /** @internal */
  $configure(settings: Settings): void {
    this.$settings = settings;
    this.$isStrict = settings.strictness === "strict";
    this.$isLenient = settings.strictness === "lenient";
  }

  /** Forgets all that was saved. */
  reset(): void {
    this.$count = 0;
    this.$isUtcMarked = false;
    this.$offset = this.$zone = this.$namedZone = this.$failedStep = null;
    this.$offsetClash = this.$failedAt = this.$endOfDayIndex = -1;
  }

  /** The calendar, in UTC. */
  getChronology(): Chronology {
    return calendarOfSettings(this.$settings);
  }

  /** The tag of the locale for names. */
  getLocale(): string {
    return this.$settings.locale ?? localeTag();
  }

  /** The zone that was parsed, or else the formatter's. */
  getZone(): DateTimeZone {
    return this.$givenZone() ?? fallbackZone("formatterWithoutZone");
  }

  /** @internal The zone that the text or the formatter names. */
  $givenZone(): DateTimeZone | null {
    return this.$zone ?? this.$settings.zone ?? this.$settings.chronology?.getZone() ?? null;
  }

  /** Sets the zone that the text names. */
  setZone(zone: DateTimeZone | string | null): void {
    this.$zone = zone === null ? null : requireZone(zone);
  }

  /** The offset that was parsed, in milliseconds, or `null`. */
  getOffsetInteger(): number | null {
    return this.$offset;
  }

  /** Sets the offset that the text gives, in milliseconds. */
  setOffset(offset: number | null): void {
    this.$isUtcMarked = false;
    this.$offset = offset === null ? null : requireInBounds("offset", offset, 1 - Millis.Day, Millis.Day - 1);
  }

  /** The middle of the century for two-digit years, or `null` for the parser's own. */
  getPivotYear(): number | null {
    return this.$settings.pivotYear;
  }

  /** Saves a field's value, as a number or as a name in a locale. */
  saveField(field: DateTimeField | DateTimeFieldType, value: number | string, locale?: Locale | null): void {
    const override = field instanceof DateTimeField ? field : null;
    const type = override?.getType() ?? (field as DateTimeFieldType);
    const index = requireField(type);
    const tag = typeof value === "string" ? localeTag(locale ?? this.$settings.locale) : "";
    const own = override ?? type.getField(this.getChronology());
    const named = typeof value === "string" && /\D/.test(value) ? own.$byName(tag) : own;
    const number = typeof value === "string" ? valueOfText(named.$namesIn(tag), value) : value;
    if (number === undefined) throw new IllegalFieldValueError(type, value);
    this.$push(index, requireInteger(number), 0, named === own ? override : named);
  }

  /** A token for `restoreState`. It can be restored any number of times, in any order with others. */
  saveState(): object {
    return new SavedState(
      this,
      this.$mark(),
      copyLog([this.$fields, this.$values, this.$positions, this.$overrides], this.$count),
    );
  }

  /** Goes back to a saved state. Gives `false`, and changes nothing, for a token that is not this bucket's. */
  restoreState(state: unknown): boolean {
    if (!(state instanceof SavedState) || state.owner !== this) return false;
    [this.$fields, this.$values, this.$positions, this.$overrides] = copyLog(state.log, state.mark.count);
    this.$rewind(state.mark);
    return true;
  }

  /**
   * The instant that the saved fields give. `resetFields` clears the fields smaller than the smallest saved one.
   *
   * @throws DateTimeParseError, quoting `text`, if the fields are out of range, contradict each other or fall in a gap.
   */
  computeMillis(resetFields: boolean = false, text: string | null = null): number {
    const millis = resolveInstant(this, resetFields, true);
    if (hasFailed(millis)) throw parseError(text, millis);
    return millis;
  }

  /** Resets the bucket, reads the whole text with the parser, and gives the instant. */
  parseMillis(parser: DateTimeParser, text: string): number {
    const reader = (source: string): Outcome => {
      this.reset();
      const end = parser.parseInto(this, source, 0);
      if (end < 0) return fail("mismatch", ~end, "the text does not match");
      if (end < source.length) return fail("trailing-text", end, "expected the end of the text");
      return resolve(this, Target.Millis, true);
    };
    return readOrThrow(reader, requireString(text), Target.Millis).millis;
  }

  /** @internal */
  $hasSaved(isWanted: (field: FieldKey) => boolean): boolean {
    for (let index = this.$count - 1; index >= 0; index--) if (isWanted(this.$fields[index])) return true;
    return false;
  }

  /** @internal */
  $push(field: FieldKey, value: number, position: number, override: DateTimeField | null): void {
    const index = this.$count++;
    this.$fields[index] = field;
    this.$values[index] = value;
    this.$positions[index] = position;
    this.$overrides[index] = override;
  }

  /** @internal */
  $save(current: Step, value: number, position: number): void {
    if (value === 24 && current.java && current.field === Field.HourOfDay) this.$endOfDayIndex = this.$count;
    this.$push(
      current.field,
      value,
      position,
      current.derive === null && !(current.kind === StepKind.Name && namesMonthByCode(current, this.getChronology()))
        ? null
        : fieldOf(current, this.getChronology(), this.$settings.locale),
    );
  }

  /** @internal Gives `end` back. */
  $saveOffset(offset: number, start: number, end: number, isUtcMarked: boolean = false): number {
    // One of two offsets may have been printed without its seconds.
    if (this.$offset !== null && Math.abs(this.$offset - offset) >= Millis.Minute) this.$offsetClash = start;
    this.$offset = offset;
    this.$isUtcMarked = isUtcMarked;
    return end;
  }

  /** @internal Notes what was expected, and gives the complement of the position. */
  $mismatch(current: Step, position: number, digits: number = 0): number {
    if (position > this.$failedAt) {
      this.$failedStep = current;
      this.$failedAt = position;
      this.$failedDigits = digits;
    }
    return ~position;
  }

  /** @internal */
  $mark(): Mark {
    const { $count, $offset, $zone, $namedZone, $offsetClash, $isUtcMarked } = this;
    return {
      count: $count,
      offset: $offset,
      zone: $zone,
      namedZone: $namedZone,
      offsetClash: $offsetClash,
      isUtcMarked: $isUtcMarked,
    };
  }

  /** @internal */
  $rewind(mark: Mark): void {
    this.$count = mark.count;
    this.$offset = mark.offset;
    this.$zone = mark.zone;
    this.$namedZone = mark.namedZone;
    this.$offsetClash = mark.offsetClash;
    this.$isUtcMarked = mark.isUtcMarked;
  }
}
