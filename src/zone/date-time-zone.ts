import { lazy, memoize } from "../internal/cache.js";
import { givePrototype, hideState, lendToCopies } from "../internal/copies.js";
import { expected, hasMethod, illegal, show } from "../internal/errors.js";
import type { DefaultZone, Now } from "../internal/flagged-arguments.js";
import {
  checkInstant,
  checkLocal,
  clampInstant,
  Millis,
  requireInBounds,
  requireInstant,
  requireInteger,
} from "../internal/integers.js";
import { hashOfText, hide, requireString, shared } from "../internal/objects.js";
import { instantMillis } from "../internal/readable.js";
import { refuseIfStrict, type StrictRule } from "../internal/strict-mode.js";
import { unlessHostLacks } from "../intl/host.js";
import { type Locale, localeTag } from "../intl/locale.js";
import { hostZoneId, hostZoneName } from "../intl/zones.js";
import type { LocalDateTime } from "../values/index.js";
import type { ReadableInstant } from "../values/interfaces.js";
import { agreesWithDate, fixedOffsetOfDate, offsetOfDate } from "./host-zone.js";
import { currentIdOf, estimateStandardOffset, type IntlZoneData, intlZoneData, intlZoneIds } from "./intl-data.js";
import { offsetOfText, printOffset } from "./offset-text.js";
import { createTransitionTable, type TransitionTable } from "./transition-table.js";
import { instantNear, instantOfLocal, isGap, offsetOfLocal } from "./wall-clock.js";

/** A source of zones, for {@link DateTimeZone.setProvider}. */
export interface Provider {
  /** The zone with this id, or `null` if there is none. */
  getZone(id: string): DateTimeZone | null;
  /** The ids that `getZone` knows. */
  getAvailableIDs(): Set<string>;
}

/** A source of zone names, for {@link DateTimeZone.setNameProvider}. `null` makes the zone show its offset. */
export interface NameProvider {
  /**
   * A name such as "Eastern Standard Time".
   *
   * @example
   * DateTimeZone.forID("America/New_York").getName(0, "en-US"); // "Eastern Standard Time"
   */
  getName(locale: string, id: string, nameKey: string | null, instant: number): string | null;
  /** A name such as "EST". */
  getShortName(locale: string, id: string, nameKey: string | null, instant: number): string | null;
}

/**
 * The rules that give the offset from UTC at each instant. Offsets and instants are in milliseconds.
 * To make your own, extend this class and supply its abstract methods. Zones with the same id are equal.
 *
 * @example
 * DateTimeZone.forID("Asia/Kolkata").getOffset(0); // 19800000
 */
export abstract class DateTimeZone {
  /** @internal */
  declare readonly id: string;

  /** Takes the id that `getID` will give. */
  constructor(id: string) {
    this.id = requireString(id);
  }

  /** The zone without an offset. */
  static get UTC(): DateTimeZone {
    return utcZone();
  }

  /**
   * Finds a zone by IANA id, or by offset: `+01:00`, `UTC+01:00`, `Z`, `UT`, `GMT`. `null` gives the default zone.
   *
   * @throws IllegalArgumentError for an unknown id, and for abbreviations such as `BST`.
   * @example
   * DateTimeZone.forID("UTC+05:30").getID(); // "+05:30"
   */
  static forID(id: string | DefaultZone): DateTimeZone {
    return id === null
      ? fallbackZone("noZone")
      : (findZone(requireString(id)) ?? illegal(`Cannot find the zone: ${describeUnknownZone(id)}`));
  }

  /**
   * Finds a zone by IANA id or by offset. It gives `null` for an unknown id, and for no id, where `forID` throws.
   *
   * @example
   * DateTimeZone.tryForID("Europe/Pariss"); // null
   */
  static tryForID(id: string | null | undefined): DateTimeZone | null {
    return typeof id === "string" ? findZone(id) : null;
  }

  /**
   * A fixed zone, from -23 to 23 hours.
   *
   * @example
   * DateTimeZone.forOffsetHours(-5).getID(); // "-05:00"
   */
  static forOffsetHours(hours: number): DateTimeZone {
    return DateTimeZone.forOffsetHoursMinutes(hours, 0);
  }

  /** A fixed zone. Negative hours make the minutes negative too; positive hours refuse negative minutes. */
  static forOffsetHoursMinutes(hours: number, minutes: number): DateTimeZone {
    requireInBounds("hours", hours, -23, 23);
    requireInBounds("minutes", minutes, hours > 0 ? 0 : -59, 59);
    return fixedZone((hours * 60 + (hours < 0 ? -Math.abs(minutes) : minutes)) * Millis.Minute + 0);
  }

  /** A fixed zone, less than 24 hours from UTC. */
  static forOffsetMillis(millis: number): DateTimeZone {
    return fixedZone(requireInBounds("offset", millis, 1 - Millis.Day, Millis.Day - 1));
  }

  /** The zone that was set, or else the host's: the one that `Date` shows. In strict mode, this is how to name it. */
  static getDefault(): DateTimeZone {
    return defaultZone();
  }

  /** Sets the zone that applies wherever none is given, for the whole program. */
  static setDefault(zone: DateTimeZone | string): void {
    chosenZone = requireZone(zone);
  }

  /** The provider's ids. `forID` may know further aliases. */
  static getAvailableIDs(): Set<string> {
    return new Set(provider.getAvailableIDs());
  }

  /** The current source of zones. */
  static getProvider(): Provider {
    return provider;
  }

  /** Sets where `forID` finds zones; `null` restores `Intl`. Zones and values that exist keep their rules. */
  static setProvider(source: Provider | null): void {
    if (source !== null && !(hasMethod(source, "getZone") && hasMethod(source, "getAvailableIDs")))
      expected("a zone provider", source);
    provider = source ?? intlProvider;
    zoneOfHost = undefined;
    providerChanges++;
  }

  /** The current source of zone names. */
  static getNameProvider(): NameProvider {
    return nameProvider;
  }

  /** Sets where zones find their names; `null` restores `Intl`. */
  static setNameProvider(source: NameProvider | null): void {
    if (source !== null && !(hasMethod(source, "getName") && hasMethod(source, "getShortName")))
      expected("a name provider", source);
    nameProvider = source ?? intlNames;
    providerChanges++;
  }

  /**
   * What to add to UTC to get the wall-clock time; `null` is now. The library passes only numbers to your own zone.
   *
   * @example
   * DateTimeZone.forID("Europe/Paris").getOffset(new Date("2024-07-01")) / 3_600_000; // 2
   */
  abstract getOffset(instant: number | ReadableInstant | Date | Now): number;

  /** The offset without daylight saving. For a zone from `Intl` this is an estimate. */
  abstract getStandardOffset(instant: number): number;

  /** The abbreviation in use, such as `"EST"`, or `null` if none is known. */
  abstract getNameKey(instant: number): string | null;

  /** Whether the offset never changes. */
  abstract isFixed(): boolean;

  /**
   * The first instant of the next offset, or `instant` itself if no change follows.
   *
   * @example
   * new Instant(DateTimeZone.forID("Europe/Paris").nextTransition(Date.UTC(2024, 0, 1))).toString(); // "2024-03-31T01:00:00.000Z"
   */
  abstract nextTransition(instant: number): number;

  /** The last millisecond of the previous offset, or `instant` itself if no change precedes. */
  abstract previousTransition(instant: number): number;

  /** @internal `getOffset` without the argument checks. */
  $offsetAt(millis: number): number {
    return this.getOffset(clampInstant(millis));
  }

  /** The id as it was given, such as `"Asia/Kolkata"`, or an offset such as `"+05:30"`. */
  getID(): string {
    return this.id;
  }

  /** The long name at an instant, such as "Eastern Standard Time", or else the offset. */
  getName(instant: number, locale?: Locale | null): string {
    return zoneName(this, "getName", instant, locale);
  }

  /** The short name at an instant, such as "EST" or "GMT+1", or else the offset. */
  getShortName(instant: number, locale?: Locale | null): string {
    return zoneName(this, "getShortName", instant, locale);
  }

  /** Whether no daylight saving applies. */
  isStandardOffset(instant: number): boolean {
    return this.getOffset(instant) === this.getStandardOffset(instant);
  }

  /** The offset of a wall-clock time; in a gap or an overlap, the one before the transition. */
  getOffsetFromLocal(localMillis: number): number {
    return offsetOfLocal(this, checkLocal(requireInteger(localMillis)));
  }

  /** The wall-clock time at an instant, in milliseconds as if it were in UTC. */
  convertUTCToLocal(instant: number): number {
    return checkInstant(requireInstant(instant) + this.$offsetAt(instant));
  }

  /**
   * The instant of a wall-clock time. In an overlap it keeps the offset of `originalInstant`, if given.
   *
   * @throws IllegalInstantError in a gap, if `strict`. Otherwise the time moves forward by the gap's length.
   */
  convertLocalToUTC(localMillis: number, strict: boolean, originalInstant?: number): number {
    const local = checkLocal(requireInteger(localMillis));
    if (originalInstant === undefined) return checkInstant(instantOfLocal(this, local, strict));
    return checkInstant(instantNear(this, local, requireInstant(originalInstant), strict));
  }

  /** The instant at which `newZone` shows the wall-clock time that this zone shows at `instant`. */
  getMillisKeepLocal(newZone: DateTimeZone | string | DefaultZone, instant: number): number {
    return zoneOrDefault(newZone).convertLocalToUTC(this.convertUTCToLocal(instant), false, instant);
  }

  /**
   * Whether the zone skips this wall-clock time.
   *
   * @example
   * DateTimeZone.forID("Europe/Paris").isLocalDateTimeGap(new LocalDateTime(2024, 3, 31, 2, 30)); // true
   */
  isLocalDateTimeGap(localDateTime: LocalDateTime | null): boolean {
    if (this.isFixed()) return false;
    if (!hasMethod(localDateTime, "toLocalTime") || !hasMethod(localDateTime, "$getLocalMillis"))
      expected("a LocalDateTime", localDateTime);
    return isGap(this, localDateTime!.$getLocalMillis());
  }

  /** Moves an instant in an overlap to its earlier or later side. Other instants stay. */
  adjustOffset(instant: number, later: boolean): number {
    const local = requireInstant(instant) + this.$offsetAt(instant);
    return local - offsetOfLocal(this, local, later ? 1 : -1);
  }

  /** Whether the other is a zone with the same id. */
  equals(other: unknown): boolean {
    return other instanceof DateTimeZone && other.id === this.id;
  }

  /** A 32-bit integer that is the same for equal zones. */
  hashCode(): number {
    return hashOfText(this.id);
  }

  /** The zone's id, such as `"Europe/Paris"`. */
  toString(): string {
    return this.id;
  }

  /** The id, which `forID` reads. */
  toJSON(): string {
    return this.id;
  }
}

// The two built-in kinds stay in this file: the base class makes them, and they extend it.

class FixedZone extends DateTimeZone {
  declare private readonly offset: number;

  constructor(offset: number) {
    super(offset === 0 ? "UTC" : printOffset(offset));
    hide(this, { offset });
    lendToCopies<DateTimeZone>(this, ({ id }) => builtInZone(id));
  }

  override $offsetAt(): number {
    return this.offset;
  }

  getOffset(instant: number | ReadableInstant | null): number {
    instantMillis(instant);
    return this.offset;
  }

  getStandardOffset(instant: number): number {
    return this.getOffset(instant);
  }

  getNameKey(): string | null {
    return this.offset === 0 ? "UTC" : null;
  }

  isFixed(): boolean {
    return true;
  }

  nextTransition(instant: number): number {
    return requireInstant(instant);
  }

  previousTransition(instant: number): number {
    return requireInstant(instant);
  }
}

export class IntlZone extends DateTimeZone {
  /** The id that `Intl` has for it, if any. */
  declare readonly hostId: string | undefined;
  declare private readonly fixed: boolean;
  declare private readonly lookUp: TransitionTable["offsetAt"];
  declare private readonly transitionFrom: TransitionTable["transitionFrom"];

  constructor(id: string, data: IntlZoneData) {
    super(id);
    const table = createTransitionTable(data.probe);
    if (id === NAMELESS_HOST_ID) givePrototype(this);
    hideState(this, {
      hostId: data.hostId,
      fixed: data.isFixed,
      lookUp: table.offsetAt,
      transitionFrom: table.transitionFrom,
    });
    lendToCopies<DateTimeZone>(this, (copy) => builtInZone(copy.id));
  }

  override $offsetAt(millis: number): number {
    return this.lookUp(millis);
  }

  getOffset(instant: number | ReadableInstant | null): number {
    return this.lookUp(instantMillis(instant));
  }

  getStandardOffset(instant: number): number {
    return estimateStandardOffset(this.lookUp, requireInstant(instant));
  }

  getNameKey(instant: number): string | null {
    const name = this.hostId && hostZoneName(this.hostId, requireInstant(instant), "en-US", "short");
    return name && /^[A-Z]+$/.test(name) ? name : null;
  }

  isFixed(): boolean {
    return this.fixed;
  }

  nextTransition(instant: number): number {
    const from = requireInstant(instant);
    const next = this.fixed ? undefined : this.transitionFrom(from, 1);
    return next === undefined || next > Millis.Max ? from : next;
  }

  previousTransition(instant: number): number {
    const from = requireInstant(instant);
    const previous = this.fixed ? undefined : this.transitionFrom(from, -1);
    return previous === undefined ? from : previous - 1;
  }
}

export const utcZone = /* @__PURE__ */ lazy((): DateTimeZone => shared(new FixedZone(0)));

export const fixedZone = /* @__PURE__ */ memoize(500, (offset: number): DateTimeZone =>
  offset === 0 ? utcZone() : shared(new FixedZone(offset)),
);

export const intlZone = /* @__PURE__ */ memoize(2000, (id: string): DateTimeZone | null => {
  if (id === "UTC") return utcZone();
  const data = intlZoneData(id);
  return data && shared(new IntlZone(id, data));
});

/** Whether the zone, or the one that it is a copy of, is what `builtInZone` gives for its id. */
export function isBuiltInZone(zone: DateTimeZone): boolean {
  return zone instanceof FixedZone || (zone instanceof IntlZone && zone.id !== NAMELESS_HOST_ID);
}

/** The fixed or `Intl` zone with an id that one of them has, whatever provider is set. */
export function builtInZone(id: string): DateTimeZone {
  return /^[+-]/.test(id) ? fixedZone(offsetOfText(id)!) : intlZone(id)!;
}

const intlProvider: Provider = {
  getZone: (id: string): DateTimeZone | null => (id.length > 64 ? null : intlZone(id)),
  getAvailableIDs: intlZoneIds,
};

/** The id under which `Intl` has a zone's rules, if they are `Intl`'s. */
export function hostIdOf(zone: DateTimeZone | null): string | undefined {
  if (zone instanceof IntlZone) return zone.hostId;
  return zone?.equals(utcZone()) ? "UTC" : undefined;
}

/** `Intl`'s zone with the id of one whose rules may come from elsewhere. */
const intlTwinOf = (id: string): DateTimeZone | null => unlessHostLacks(() => intlProvider.getZone(id)) ?? null;

/** A user's zone may have an id that Intl would misread. */
function intlName(width: "long" | "short"): NameProvider["getName"] {
  return (locale: string, id: string, nameKey: string | null, instant: number): string | null => {
    const hostId = hostIdOf(intlTwinOf(id));
    return hostId ? hostZoneName(hostId, instant, locale, width) : nameKey;
  };
}

const intlNames: NameProvider = {
  getName: /* @__PURE__ */ intlName("long"),
  getShortName: /* @__PURE__ */ intlName("short"),
};

let provider = intlProvider;
let nameProvider = intlNames;
let providerChanges = 0;
let chosenZone: DateTimeZone | undefined;
let zoneOfHost: DateTimeZone | undefined;

/** A provider's method. One of ours asks for the zone itself, since two zones with one id may have different rules. */
export type NameMethod = NameProvider["getName"] & {
  ofZone?: (zone: DateTimeZone, instant: number, tag: string) => string | null;
};

function zoneName(zone: DateTimeZone, method: keyof NameProvider, instant: number, locale?: Locale | null): string {
  const offset = zone.getOffset(requireInstant(instant));
  const tag = localeTag(locale);
  if (nameProvider === intlNames) return nameFromIntl(zone, method, instant, tag, offset) ?? printOffset(offset);
  const { ofZone }: NameMethod = nameProvider[method];
  if (ofZone) return ofZone(zone, instant, tag) ?? printOffset(offset);
  return nameProvider[method](tag, zone.id, zone.getNameKey(instant), instant) ?? printOffset(offset);
}

export function nameFromIntl(
  zone: DateTimeZone,
  method: keyof NameProvider,
  instant: number,
  tag: string,
  offset: number,
): string | null {
  // Where a zone's own data is newer than the host's, Intl's name would stand for another offset.
  const agrees = intlTwinOf(zone.id)?.$offsetAt(instant) === offset;
  return agrees ? intlNames[method](tag, zone.id, null, instant) : zone.getNameKey(instant);
}

/** `forID` without the error. */
export function findZone(id: string): DateTimeZone | null {
  if (id === "UTC" || id === "Z" || id === "UT" || id === "GMT") return utcZone();
  const offset = offsetOfText(id.replace(/^(UTC?|GMT)/, ""));
  // An offset needs nothing of the host.
  const zone = offset !== undefined && provider === intlProvider ? intlTwinOf(id) : provider.getZone(id);
  if (zone) return zone;
  if (id === NAMELESS_HOST_ID) {
    const host = zoneOfHost ?? findHostZone();
    return host.id === id ? host : null;
  }
  return offset === undefined ? null : fixedZone(offset);
}

/** Changes whenever a provider is set, so that what was learnt from the old ones can be dropped. */
export function providerVersion(): number {
  return providerChanges;
}

/** The id of a host's zone that has daylight saving but no name. Only a host with such a zone finds it again. */
const NAMELESS_HOST_ID = "SYSTEM";

/** The zone that agrees with `Date`, from the provider if that has it. */
function findHostZone(): DateTimeZone {
  const id = unlessHostLacks(hostZoneId);
  const known = id === undefined ? null : intlTwinOf(id);
  if (known && agreesWithDate((millis: number): number => known.$offsetAt(millis)))
    return findZone(known.id) ?? findZone(currentIdOf(known.id)) ?? known;
  const offset = fixedOffsetOfDate();
  if (offset !== undefined) return fixedZone(offset);
  return shared(new IntlZone(NAMELESS_HOST_ID, { isFixed: false, probe: offsetOfDate }));
}

export function defaultZone(): DateTimeZone {
  if (chosenZone) return chosenZone;
  zoneOfHost ??= findHostZone();
  return zoneOfHost;
}

/** The default zone, for an answer that needs a zone which the program did not name. */
export function fallbackZone(rule: StrictRule): DateTimeZone {
  refuseIfStrict(rule);
  return defaultZone();
}

export function requireZone(zone: unknown): DateTimeZone {
  if (zone instanceof DateTimeZone) return zone;
  return typeof zone === "string" ? DateTimeZone.forID(zone) : expected("a DateTimeZone or a zone id", zone);
}

export function zoneOrDefault(zone: unknown, rule: StrictRule = "noZone"): DateTimeZone {
  return zone == null ? fallbackZone(rule) : requireZone(zone);
}

export function describeUnknownZone(id: string): string {
  if (/ Time\b|^UTC[+-]\d\d$/.test(id))
    return `no zone is called ${show(id)}; for a Windows name, call zoneOfWindowsName`;
  return `no zone is called ${show(id)}; use an IANA id such as "Europe/Paris", or an offset such as "+01:00"`;
}

/** A zone or a zone's id. */
export function isZoneLike(value: unknown): value is DateTimeZone | string {
  return value instanceof DateTimeZone || typeof value === "string";
}
