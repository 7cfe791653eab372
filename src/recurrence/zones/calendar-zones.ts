// Finds the zone that a TZID means in one calendar.
import { DateTime, DateTimeZone, IllegalArgumentError } from "../../index.js";
import { describe, isRefusal, Length, modulo, refuse, unlessRefused } from "../support.js";
import { type Component, linesNamed } from "../text/components.js";
import { unescaped } from "../text/content-lines.js";
import type { ZoneRules } from "../time-line.js";
import { idOfZone, zoneOfComponent } from "./file-zone.js";

/** `EST`, `GMT+0100` and `Etc/GMT-1` are no places: files use such ids for zones that have summer time. */
function placeNamed(id: string): DateTimeZone | null {
  return /^(?!Etc\/)[A-Z]\w*\/|^[A-Z][a-z]+$|^UTC$/.test(id) ? DateTimeZone.tryForID(id) : null;
}

/** Also behind a prefix, as in `/mozilla.org/20070129_1/Europe/Berlin`. */
function placeAtEndOf(id: string): DateTimeZone | null {
  const steps = id.split("/");
  return placeNamed(id) ?? placeNamed(steps.slice(-3).join("/")) ?? placeNamed(steps.slice(-2).join("/"));
}

/** Any id that the host has, in any letter case. */
export function hostZoneNamed(id: string): DateTimeZone | null {
  // Only in brackets is an id read in any letter case.
  return (
    DateTimeZone.tryForID(id) ??
    (/^[\w/+-]+$/.test(id) ? DateTime.tryParse(`2000-01-01T00:00Z[${id}]`)?.getZone() : null) ??
    null
  );
}

const YEAR_2020 = 1_577_836_800_000;

/** A calendar has a zone for each place of its events, so more than these are not all its own. */
const MOST_OWN_ZONES = 20;

export class CalendarZones {
  /** By id, and by id in small letters. */
  private readonly definitions: Map<string, Component> = new Map();
  private readonly found: Map<string, ZoneRules | Error | null> = new Map();
  private readonly ids: string[];
  private readonly declaredId: string | undefined;

  /** The table of Windows names is handed in, so that only the bundles of those who read whole files hold it. */
  constructor(
    calendar: Component,
    private readonly windowsZoneNamed?: (name: string) => DateTimeZone | null,
  ) {
    const zones = calendar.children.filter(({ name }) => name === "VTIMEZONE");
    for (const zone of zones) this.definitions.set(idOfZone(zone).toLowerCase(), zone);
    for (const zone of zones) this.definitions.set(idOfZone(zone), zone);
    this.ids = [...new Set(zones.map(idOfZone))];
    this.declaredId = linesNamed(calendar, "X-WR-TIMEZONE")[0]?.value;
  }

  private definitionOf(id: string): Component | undefined {
    return this.definitions.get(id) ?? this.definitions.get(unescaped(id).toLowerCase());
  }

  hasDefinition(id: string): boolean {
    return this.definitionOf(id) !== undefined;
  }

  private lookUp(id: string): ZoneRules | Error | null {
    const [known, definition] = [placeAtEndOf(id) ?? this.windowsZoneNamed?.(id) ?? null, this.definitionOf(id)];
    if (known || !definition) return known;
    try {
      return zoneOfComponent(definition);
    } catch (error) {
      if (!isRefusal(error)) throw error;
      return new IllegalArgumentError(`The VTIMEZONE of ${describe(id)} cannot be read. ${error.message}`);
    }
  }

  /** By a place, a Windows name or a VTIMEZONE, in that order. */
  defined(id: string): ZoneRules | null {
    if (!this.found.has(id)) this.found.set(id, this.lookUp(id.trim()));
    const zone = this.found.get(id)!;
    if (zone instanceof Error) throw zone;
    return zone;
  }

  /** Without a definition, an id counts only if it cannot hide summer time, as `EST` can. */
  named(id: string): ZoneRules {
    const defined = this.defined(id);
    if (defined) return defined;
    const zone = hostZoneNamed(id);
    if (!zone || !(/\/|^([+-]\d|(UTC|GMT|Z)$)/i.test(id) || zone.nextTransition(YEAR_2020) > YEAR_2020))
      refuse(`Nothing defines the zone ${describe(id)}: add its VTIMEZONE, or name a place such as Europe/Paris`);
    this.found.set(id, zone);
    return zone;
  }

  private usable(ids: (string | undefined)[]): ZoneRules[] {
    return ids.flatMap((id) => (id ? (unlessRefused(() => this.named(id)) ?? []) : []));
  }

  /** The zone that the calendar declares, or else the only one that it defines. */
  own(): ZoneRules | undefined {
    return this.usable([this.declaredId, this.ids.length === 1 ? this.ids[0] : undefined])[0];
  }

  /** One of the calendar's zones in which an instant is a midnight. */
  withMidnightAt(instant: number): ZoneRules | undefined {
    const zones = this.usable([this.declaredId, ...this.ids.slice(0, MOST_OWN_ZONES)]);
    return zones.find((zone) => modulo(instant + zone.getOffset(instant), Length.Day) === 0);
  }
}
