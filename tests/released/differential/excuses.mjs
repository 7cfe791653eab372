// The kinds of result that differ from a release's on purpose. Each quotes its row in the changelog, and
// `until`, the last release that gave the old result.

const labelled =
  (pattern) =>
  ({ label }) =>
    pattern.test(label);

/** Both results of `inferPatterns`, each as its three parts. */
const inferred =
  (holds) =>
  ({ label, before, now }) =>
    label === "inferPatterns" &&
    now.startsWith("{") &&
    holds(...[before, now].map((text) => JSON.parse(text.replace(/(?<=^\{|\],|[e],)(\w+): /g, '"$1": '))));

const isSameList = (a, b) => a.join("\n") === b.join("\n");
const hasShortYear = ({ patterns }) => patterns.some((pattern) => /(?<!y)yy(?!y)/.test(pattern));
const hasSameFlag = (before, now) => before.ambiguous === now.ambiguous || (now.ambiguous && hasShortYear(now));
const withoutWidths = (pattern) => pattern.replace(/([dhH])\1/g, "$1");

const isBeforeCutover = ({ code }) => Number(/-?\d{13,}/.exec(code)?.[0]) < Date.UTC(1582, 9, 16);
const refusedOwnText = ({ before }) => before.endsWith("refuses with DateTimeParseError");

const isSameButForFlag = (before, now) =>
  isSameList(before.patterns, now.patterns) && isSameList(before.unmatched, now.unmatched);
const withoutDayBeforeClock = (pattern) => pattern.replace(/ dd?:([hH]+:mm)(?!:)/, " $1:ss");

export const EXCUSES = [
  {
    row: "`IntervalSet.union` with an interval in another zone",
    until: "0.3.0",
    applies({ label, code }, today) {
      const [, set, other] =
        (label === "IntervalSet.union" && /^receiver\((.*)\)\.union\((.*?)(?:, 0, \[\])?\)$/.exec(code)) || [];
      // It must hold the time of both and no more, in the zones of the set alone.
      const holds = `((set, other, union = set.union(other), zonesOf = (each) => [...each].map((part) => part.getChronology().getZone().getID())) =>
        union.minus(set).minus(other).isEmpty() && set.minus(union).isEmpty() && IntervalSet.of([]).union(other).minus(union).isEmpty() &&
        zonesOf(union).every((id) => zonesOf(set).includes(id)))(${set}, ${other})`;
      return set !== undefined && today.valueOf(holds) === true;
    },
  },
  {
    row: "`findDates` on bare numbers in an implausible year",
    until: "0.3.0",
    applies: ({ label, before, now }) =>
      label === "findDates" && before.replace(/\{value: \w+ 0\d{3}-[^{}]*\}(, )?/g, "") === now,
  },
  {
    row: "`inferPatterns` on four digits that may be years or clocks",
    until: "0.3.0",
    applies: inferred(
      (before, now) => /^(yyyy|HHmm)$/.test(before.patterns) && `${now.patterns}` === "yyyy" && now.ambiguous,
    ),
  },
  {
    row: "`inferPatterns` on a month before a clock",
    until: "0.3.0",
    applies: inferred(
      (before, now) =>
        now.ambiguous &&
        now.patterns.some((pattern) => /M [hH]/.test(pattern)) &&
        isSameButForFlag({ ...before, patterns: before.patterns.map(withoutDayBeforeClock) }, now),
    ),
  },
  {
    row: "`inferPatterns` where a month's name or mark settles the order",
    until: "0.3.0",
    applies: inferred(
      (before, now) =>
        before.ambiguous &&
        !now.ambiguous &&
        now.patterns.every((pattern) => /MMM|M[월月]/.test(pattern)) &&
        isSameButForFlag(
          {
            ...before,
            patterns: before.patterns.map((pattern) => pattern.replace(/(M+)( | 'de' )(d+)(?=[월月])/, "$3$2$1")),
          },
          now,
        ),
    ),
  },
  { row: "`hashCode`", until: "0.2.0", applies: labelled(/\.hashCode$/) },
  {
    row: "`inferPatterns` where a year-first reading also fits",
    until: "0.2.0",
    applies: inferred(
      (before, now) =>
        isSameList(before.patterns, now.patterns) &&
        isSameList(before.unmatched, now.unmatched) &&
        hasSameFlag(before, now),
    ),
  },
  {
    row: "`inferPatterns` on rows that a pattern can read",
    until: "0.2.0",
    applies: inferred(
      (before, now) =>
        now.unmatched.length < before.unmatched.length &&
        now.unmatched.every((row) => before.unmatched.includes(row)) &&
        before.patterns.every((pattern) => now.patterns.map(withoutWidths).includes(withoutWidths(pattern))) &&
        hasSameFlag(before, now),
    ),
  },
  {
    row: "`inferPatterns` on a Korean or Japanese month",
    until: "0.2.0",
    applies: inferred(
      (before, now) =>
        /[Md]EEE/.test(before.patterns.join()) &&
        before.patterns.join().replace(/([Md])EEE/g, "$1") === now.patterns.join().replace(/([Md])[月월]/g, "$1") &&
        hasSameFlag(before, now),
    ),
  },
  {
    row: "`inferPatterns` on a weekday in brackets after a zone",
    until: "0.2.0",
    applies: inferred((before, now) => {
      const named = before.patterns.map((pattern) => pattern.replace(/\('?\p{L}{1,4}\.?'?\)$/u, "(EEE)"));
      return (
        isSameList([...new Set(named)], now.patterns) &&
        isSameList(before.unmatched, now.unmatched) &&
        hasSameFlag(before, now)
      );
    }),
  },
  {
    row: "AM and PM in Korean on CLDR 48",
    until: "0.1.0",
    applies: ({ before, now }) => before.replace("AM", "오전").replace("PM", "오후") === now,
  },
  { row: "The messages for values out of range", until: "0.1.0", applies: labelled(/FieldValueError\.getMessage$/) },
  {
    row: "an interval's end without an offset, or its period",
    until: "0.1.0",
    applies: ({ label, code, now }, today) => {
      const [quoted, start, offset, end] = /"([^"]*(Z|\]|[+-]\d\d:\d\d))\/(P[^"]*|[^"]*\d)"/.exec(code) ?? [];
      if (!/Interval\b/.test(label) || !quoted || now.startsWith("throws")) return false;
      // The answer must be the one for the same text with its end spelt out.
      const from = `DateTime.parse("${start}")`;
      const to = end.startsWith("P")
        ? `${from}.plus(Period.parse("${end}"))`
        : `new DateTime("${end}", ${from}.getZone())`;
      const endText = offset && today.valueOf(`${to}.toInstant().toString()`);
      return endText !== undefined && now === today.outcomeOf(code.replace(quoted, `"${start}/${endText}"`)).text;
    },
  },
  {
    row: "the text of `ISOPeriodFormat.alternate()`",
    until: "0.1.0",
    applies: (call) =>
      call.label.startsWith("ISOPeriodFormat.alternate") &&
      refusedOwnText(call) &&
      call.now.startsWith(call.before.split(",")[0]),
  },
  {
    row: "`toDate` and `fromDateFields` before 1582,",
    until: "0.1.0",
    applies: (call) =>
      /\.(toDate|fromDateFields)$/.test(call.label) &&
      (isBeforeCutover(call) || /(?<!ISO)Chronology\./.test(call.code)),
  },
];
