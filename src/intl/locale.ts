import { memoize } from "../internal/cache.js";
import { expected } from "../internal/errors.js";
import { tagOf } from "../internal/objects.js";

/** A BCP 47 tag such as `"fr-FR"`, or an `Intl.Locale`. */
export type Locale = string | Intl.Locale;

let defaultTag: string | undefined;

const canonicalTag = /* @__PURE__ */ memoize(200, (tag: string): string => {
  try {
    return (Intl as unknown as { getCanonicalLocales(tag: string): string[] }).getCanonicalLocales(tag)[0];
  } catch {
    return expected("a BCP 47 locale such as en-US", tag);
  }
});

/** The tag of a locale argument; `null` and `undefined` mean the default locale. */
export function localeTag(locale?: Locale | null): string {
  if (locale == null) {
    defaultTag ??= new Intl.DateTimeFormat().resolvedOptions().locale;
    return defaultTag;
  }
  if (typeof locale === "string") return canonicalTag(locale);
  return tagOf(locale) === "Intl.Locale" ? locale.toString() : expected("a locale", locale);
}

/** Like `localeTag`, but leaves the default open, so that `Intl` is not woken for text without names. */
export function optionalLocaleTag(locale?: Locale | null): string | null {
  return locale == null ? null : localeTag(locale);
}

export function setDefaultLocale(locale: Locale | null): void {
  defaultTag = locale === null ? undefined : localeTag(locale ?? expected("a locale", locale));
}

export function isEnglish(tag: string): boolean {
  return /^en\b/.test(tag);
}

/** A format in UTC with ASCII digits, in the Gregorian calendar whatever the locale prefers. */
export function intlFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { timeZone: "UTC", calendar: "gregory", numberingSystem: "latn", ...options });
}

export function intlPart(format: Intl.DateTimeFormat, millis: number, type: string): string {
  // Fake timers take the number 0 for "now".
  return (
    format.formatToParts(millis || 1).find((part: Intl.DateTimeFormatPart): boolean => part.type === type)?.value ?? ""
  );
}
