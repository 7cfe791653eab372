import { type Chronology, DateTime, DateTimeZone, ISOChronology, LocalDate } from "../index.js";
import type { Occurrence } from "./rule.js";
import { expected, refuse } from "./support.js";
import { localOf } from "./time-line.js";

// The calendars of RFC 7529, which are named as in stored text, and found as stored text finds them.

export const GREGORIAN = "gregorian";

const ALIASES: ReadonlyMap<string, string> = /* @__PURE__ */ new Map([
  ["gregory", GREGORIAN],
  ["iso8601", GREGORIAN],
  ["islamicc", "islamic-civil"],
  ["ethiopic-amete-alem", "ethioaa"],
]);

export function scaleNamed(name: unknown): string {
  if (typeof name !== "string" || !/^[a-z\d-]{1,500}$/i.test(name)) expected("the name of a calendar for RSCALE", name);
  return ALIASES.get(name.toLowerCase()) ?? name.toLowerCase();
}

/** `undefined` for ISO. Throws for a chronology of a user's own class, which has no key. */
export function calendarKeyOf(start: Occurrence): string | undefined {
  const calendar = start.getChronology().withUTC();
  if (calendar instanceof ISOChronology) return undefined;
  return /u-ca=(.*)\]$/.exec(new DateTime(localOf(start), calendar).toZonedString())![1];
}

/** `undefined` for a chronology without a key. */
export function scaleOf(start: Occurrence): string | undefined {
  try {
    return scaleNamed(calendarKeyOf(start) ?? GREGORIAN);
  } catch {
    return undefined;
  }
}

/** `local` is a wall-clock time that the calendar must have. */
export function calendarWithKey(key: string, local: number): Chronology {
  const { value, error } = LocalDate.safeParse(`${new LocalDate(local, DateTimeZone.UTC).toJSON()}[u-ca=${key}]`);
  return (
    value?.getChronology() ?? refuse(error!.message.split("\n")[0].replace(/^.*?: /, "Cannot count in that calendar: "))
  );
}

/** In UTC. Without a scale, it is that of the start. */
export function calendarOfScale(scale: string | undefined, start: Occurrence): Chronology {
  if (scale === undefined) return start.getChronology().withUTC();
  return scale === GREGORIAN ? ISOChronology.getInstanceUTC() : calendarWithKey(scale, localOf(start));
}
