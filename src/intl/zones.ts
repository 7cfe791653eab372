// What the host's Intl says of zones.
import { memoize } from "../internal/cache.js";
import { type DateFormat, hostDateFormat, partOf, requireTrueParts } from "./date-format.js";
import { findInIntl, hostLacks, requireInIntl } from "./host.js";
import { isEnglish, wordsLocaleOf } from "./locale.js";

/** A zone as `Intl` has it. */
export interface HostZone {
  /** The host's own name for it. */
  id: string;
  /** Such as "+05:30", or nothing for UTC. */
  offsetTextAt(millis: number): string;
}

const lacksOffsets = (): never =>
  hostLacks(
    'the timeZoneName "longOffset" of Intl.DateTimeFormat',
    "load a polyfill of it, or zones from kalends/tzif",
  );

function offsetFormat(timeZone: string): Intl.DateTimeFormat | undefined {
  const Format = requireInIntl("DateTimeFormat");
  try {
    return new Format("en-US", { timeZone, timeZoneName: "longOffset", second: "numeric" });
  } catch {
    return undefined;
  }
}

/** `undefined` if the host does not know the id. */
export function hostZone(id: string): HostZone | undefined {
  const format = offsetFormat(id);
  if (!format) return offsetFormat("UTC") ? undefined : lacksOffsets();
  function offsetTextAt(millis: number): string {
    // Offsets change on whole seconds. The extra millisecond avoids 0, which fake timers take for "now".
    const match = /GMT([+−-]\d\d:\d\d(?::\d\d)?)?$/.exec(format!.format(millis + 1)) ?? lacksOffsets();
    return match[1]?.replace("−", "-") ?? "";
  }
  // A host that ignores the option is found out here, and not in some later sum.
  offsetTextAt(0);
  return { id: format.resolvedOptions().timeZone, offsetTextAt };
}

export function hostZoneId(): string | undefined {
  return new (requireInIntl("DateTimeFormat"))().resolvedOptions().timeZone;
}

/** A host without `supportedValuesOf` lists none. */
export function listedZoneIds(): string[] {
  return findInIntl("supportedValuesOf")?.("timeZone") ?? [];
}

const nameFormat = /* @__PURE__ */ memoize(200, (key: string): DateFormat => {
  const [timeZone, tag, width] = key.split(" ");
  return hostDateFormat(wordsLocaleOf(tag), {
    timeZone,
    timeZoneName: width as "long" | "short",
    year: "numeric",
    numberingSystem: "latn",
  });
});

/** `id` is the host's own. */
export function hostZoneName(id: string, millis: number, tag: string, width: "long" | "short"): string {
  // Without true parts, a name cannot be told from the brackets and endings that other languages put around it.
  if (!isEnglish(wordsLocaleOf(tag))) requireTrueParts();
  return partOf(nameFormat(`${id} ${tag} ${width}`), millis, "timeZoneName");
}
