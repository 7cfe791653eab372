import type { Rules } from "./production.js";

// The shapes that count from the option `relativeTo`. production.ts explains the notation.

// prettier-ignore
export const RELATIVE_DATES: Rules = {
  relativeStamp: [
    ["sure", "in 2 hours",         "(distance | lastThisOrNext __ weekday) abbreviationStop?"],
    ["sure", "Monday",             "unsaidNext weekday", { inText: "never" }],
    ["sure", "Yesterday at 18:40", "relativeDay (joint | ',') datedClock zoneOfClock?"],
    ["sure", "tomorrow at 7.45",   "relativeDay atJoint (dottedTime | unitTime) zone?"],
    ["sure", "3pm tomorrow",       "datedClock zoneOfClock? (',' _ | __) relativeDay"],
  ],
  relativeDay: "(distanceToDay | (lastThisOrNext __ | unsaidNext) weekday) abbreviationStop?",
};
