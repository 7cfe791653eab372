import type { Rules } from "../grammar/production.js";

// The shapes of lengths of time. grammar/production.ts explains the notation.

// prettier-ignore
export const LENGTHS: Rules = {
  cell: "_ length _",
  length: [
    ["sure",   "2 weeks, 3 days and 4 hrs", "amounts"],
    ["sure",   "P1Y2M3DT4.5H",              "negation? 'P' (isoDates ['T' isoTimes] | 'T' isoTimes)"],
    ["sure",   "P0001-02-03T04:05:06",      "'P' years '-' months '-' days 'T' hours ':' minutes ':' seconds"],
    ["sure",   "1 mon -3 days +04:05:06",   "amounts __ (clock | hours ':' minutes withoutDecimals | minutesAndSeconds withDecimals)"],
    ["sure",   "-3 4:05:06",                "negation? unsigned days (__ | '-') hoursOfDay ':' minutes ':' seconds"],
    ["sure",   "0",                         "zero"],
    ["sure",   "-1 day, 23:00:00",          "amounts ',' __ ownSigns clock"],
    ["sure",   "@ 1 day -2 hours ago",      "'@' __ ownSigns amounts [__ ago]"],
    ["sure",   "+1-2 +3 -4:05:06",          "signed years '-' months __ signed days __ signed clock"],
    ["sure",   "1.02:03:04.5000000",        "negation? days '.' hoursOfDay ':' minutes ':' seconds"],
    ["sure",   "1:02:03:04.5000000",        "negation? days ':' hoursOfDay ':' minutes ':' seconds withDecimals"],
    ["likely", "1:02:03:04",                "negation? days ':' hoursOfDay ':' minutes ':' seconds withoutDecimals"],
    ["sure",   "26:03:04.5",                "negation? unsigned clock [_ hourWord]"],
    ["sure",   "1:30 h",                    "negation? unsigned (hours ':' minutes _ hourWord | allMinutes ':' seconds _ minuteWord)"],
    ["sure",   "1:30",                      "negation? unsigned (mayStartWithHours hours ':' minutes | mayStartWithMinutes allMinutes ':' seconds)"],
  ],
  amounts: "amount [(joint | ':') amounts]",
  minutesAndSeconds: "allMinutes ':' seconds",
  isoDates: "isoDate isoDates?",
  isoTimes: "isoTime isoTimes?",
  clock: "hours ':' minutes ':' seconds",
};
