import { expected } from "../internal/errors.js";
import { requireString } from "../internal/objects.js";
import { DateTimeZone } from "./date-time-zone.js";
import { WINDOWS_ZONES } from "./windows-table.js";

/**
 * The zone that Windows, .NET and Microsoft Graph mean by a name, or `null` if the name is unknown. A region, such as
 * `"ES"`, picks that country's zone where it has its own.
 *
 * @example
 * zoneOfWindowsName("Romance Standard Time", "ES")?.getID(); // "Europe/Madrid"
 */
export function zoneOfWindowsName(name: string, region?: string): DateTimeZone | null {
  if (region !== undefined && !/^([a-z]{2}|\d{3})$/i.test(requireString(region)))
    expected('a region such as "ES"', region);
  if (!Object.hasOwn(WINDOWS_ZONES, requireString(name))) return null;
  const [usual, ...others] = WINDOWS_ZONES[name].split(" ");
  const own = others.find((entry) => entry.startsWith(`${region?.toUpperCase()}=`))?.slice(3);
  return DateTimeZone.tryForID(own) ?? DateTimeZone.tryForID(usual);
}
