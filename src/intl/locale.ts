import { memoize } from "../internal/cache.js";
import { expected, show } from "../internal/errors.js";
import { tagOf } from "../internal/objects.js";
import { hostLacks, requireInIntl } from "./host.js";

/** A BCP 47 tag such as `"fr-FR"`, or an `Intl.Locale`. */
export type Locale = string | Intl.Locale;

let defaultTag: string | undefined;

const canonicalTag = /* @__PURE__ */ memoize(200, (tag: string): string => {
  const canonicalize = requireInIntl("getCanonicalLocales");
  try {
    return canonicalize(tag)[0];
  } catch {
    return expected("a BCP 47 locale such as en-US", tag);
  }
});

/** The tag of a locale argument; `null` and `undefined` mean the default locale. */
export function localeTag(locale?: Locale | null): string {
  if (locale == null) {
    defaultTag ??= new (requireInIntl("DateTimeFormat"))().resolvedOptions().locale;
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

/** `Intl` puts the host's own locale in the place of one that it lacks, without a word. */
export const hostHasLocale = /* @__PURE__ */ memoize(200, (tag: string): boolean => {
  const { supportedLocalesOf } = requireInIntl("DateTimeFormat");
  return isEnglish(tag) || (supportedLocalesOf ?? hostLacks("Intl.DateTimeFormat.supportedLocalesOf"))(tag).length > 0;
});

export function requireLocaleData(tag: string): string {
  return hostHasLocale(tag)
    ? tag
    : hostLacks(`Intl's data for the locale ${show(tag)}`, "name another locale, or a pattern");
}

/** The locale whose words stand for a locale's. For one that the host lacks, they are English on every host. */
export const wordsLocaleOf = (tag: string): string => (hostHasLocale(tag) ? tag : "en");

/** The part of a tag that the host has data for. English is written in both orders, so its region counts too. */
export const knownPartOf = /* @__PURE__ */ memoize(200, (tag: string): string | null => {
  if (!hostHasLocale(tag)) return null;
  const region = /^en-(?!US)([A-Z]{2}|\d{3})\b/.exec(tag)?.[1];
  const isRegionLost = region && !new Intl.DateTimeFormat(tag).resolvedOptions().locale.includes(region);
  return isRegionLost ? tag.replace(`-${region}`, "") : tag;
});

export function upperCaseIn(text: string, tag: string): string {
  return text.toLocaleUpperCase(tag);
}
