// Which day starts a locale's week, and how much of a year its first week must hold. The lists are those of CLDR 48.
import { memoize } from "../internal/cache.js";
import { dayOfWeekOf, epochDayOf } from "../internal/civil.js";
import { requireInBounds } from "../internal/integers.js";
import { requireKeys, tagOf } from "../internal/objects.js";
import { findInIntl } from "./host.js";
import { type Locale, localeTag } from "./locale.js";

/** How weeks are counted. What it leaves out is as in ISO 8601. */
export interface WeekRule {
  /** The weekday that starts a week, from 1 (Monday, the default) to 7 (Sunday). */
  firstDay?: number;
  /** How many days of a year its first week must hold, from 1 to 7. The default is 4. */
  minimalDays?: number;
}

// Regions are in capitals. A language in lower case stands for its likely region, on a host that cannot tell that.
const FOUR_DAYS =
  "AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA bg br ca cs cy da de el es et eu fi fo fr fy ga gd gl hu is it lb lt nb nl nn no pl rm ru se sk sv";
const FROM_SUNDAY =
  "AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW af am as bn en fil gu he hi id is ja jv km kn ko lo ml mr mt my ne or pa pt sd ta te th ur xh zu";
const FROM_SATURDAY = "AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY ar fa ps";
const FROM_FRIDAY = "MV";

interface HostLocale extends Intl.Locale {
  weekInfo?: WeekRule;
  getWeekInfo?(): WeekRule;
}

function placeOf(tag: string, locale: Intl.Locale | undefined): string {
  const override = /-u-(?:.+-)?rg-([a-z]{2})/.exec(tag)?.[1].toUpperCase();
  const [, language, region] = /^([a-z]+)(?:-[A-Z][a-z]{3})?(?:-([A-Z]{2}|\d{3})\b)?/.exec(tag)!;
  return override ?? region ?? locale?.maximize().region ?? language;
}

function firstDayIn(place: string, tag: string): number {
  const asked = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"].findIndex((day: string): boolean =>
    tag.includes(`-fw-${day}`),
  );
  if (asked >= 0) return asked + 1;
  const late = [FROM_FRIDAY, FROM_SATURDAY, FROM_SUNDAY].findIndex((list: string): boolean =>
    list.split(" ").includes(place),
  );
  return late < 0 ? 1 : late + 5;
}

/** The host's own data counts where it has any. Current engines have dropped `minimalDays`, and some have no week data. */
export const weekRuleOf = /* @__PURE__ */ memoize(100, (tag: string): Required<WeekRule> => {
  const LocaleClass = findInIntl("Locale");
  const locale: HostLocale | undefined = LocaleClass && new LocaleClass(tag);
  const known = locale?.getWeekInfo?.() ?? locale?.weekInfo;
  const place = tag.includes("-ca-iso8601") ? "DE" : placeOf(tag, locale);
  return {
    firstDay: known?.firstDay ?? firstDayIn(place, tag),
    minimalDays: known?.minimalDays ?? (FOUR_DAYS.split(" ").includes(place) ? 4 : 1),
  };
});

const ISO_WEEKS = { firstDay: 1, minimalDays: 4 };

/** The rule that an argument stands for: a locale's, its own, or without one ISO's. */
export function requireWeekRule(weeks: Locale | WeekRule | undefined): Required<WeekRule> {
  if (weeks === undefined) return ISO_WEEKS;
  if (typeof weeks === "string" || tagOf(weeks) !== "Object") return weekRuleOf(localeTag(weeks as Locale));
  // Intl's own week info has a weekend too.
  requireKeys(weeks, ["firstDay", "minimalDays", "weekend"]);
  const { firstDay = 1, minimalDays = 4 } = weeks as WeekRule;
  return {
    firstDay: requireInBounds("firstDay", firstDay, 1, 7),
    minimalDays: requireInBounds("minimalDays", minimalDays, 1, 7),
  };
}

/** How many days a wall-clock time lies after the last such weekday, from 0 to 6. */
export function daysSinceWeekday(local: number, weekday: number): number {
  return (dayOfWeekOf(epochDayOf(local)) + 7 - requireInBounds("dayOfWeek", weekday, 1, 7)) % 7;
}

/** How many days it lies before the next such weekday, from 0 to 6. */
export function daysUntilWeekday(local: number, weekday: number): number {
  return (7 - daysSinceWeekday(local, weekday)) % 7;
}
