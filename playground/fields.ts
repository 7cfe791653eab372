// Checks the typed settings one by one, so that each problem can be said beside its field.
import { DateTime, DateTimeZone, LocalDate, LocalDateTime } from "kalends";
import { outcomeOf, type Settings } from "./messages.js";

export const BASE_TYPES = { DateTime, LocalDateTime, LocalDate };

export function baseTypeOf(text: string): keyof typeof BASE_TYPES {
  if (!text.includes(":")) return "LocalDate";
  return /:.*[Z+[-]/i.test(text) ? "DateTime" : "LocalDateTime";
}

/** `parse` would take "2024" for the first of January. */
function requireWholeDate(text: string): string {
  if (!/^\d{4}-\d\d-\d\d/.test(text)) throw new RangeError("Write a whole date, such as 2024-12-31.");
  return text;
}

function requireKnownLocale(text: string): void {
  const known = outcomeOf(() => Intl.DateTimeFormat.supportedLocalesOf(text.replaceAll("_", "-")).join());
  if (known.isError || !known.text)
    throw new RangeError(`This browser knows no locale "${text}". Write one such as de-DE.`);
}

const checkDate = (text: string): unknown => LocalDate.parse(requireWholeDate(text));
const CHECKS: Record<string, (text: string) => unknown> = {
  locale: requireKnownLocale,
  zone: (text) => DateTimeZone.forID(text),
  notAfter: checkDate,
  from: checkDate,
  to: checkDate,
  relativeTo: (text) => text === "now" || BASE_TYPES[baseTypeOf(text)].parse(requireWholeDate(text)),
};

/** The messages, by the name of the field. */
export function problemsIn(settings: Settings): Settings {
  const problems: Settings = {};
  for (const [name, check] of Object.entries(CHECKS)) {
    const outcome = settings[name] ? outcomeOf(() => `${check(settings[name])}`) : undefined;
    if (outcome?.isError) problems[name] = outcome.text.split("\n")[0];
  }
  return problems;
}

export function requireSound(settings: Settings): void {
  const [problem] = Object.entries(problemsIn(settings));
  if (problem) throw new RangeError(`Mend the field ${problem.join(". ")}`);
}
