// Calls through a user's own zone, calendar, printer and parser, each of which calls back into the library.
import { PATTERNS, quote, samplesFrom } from "./samples.mjs";

/** What the user's code does meanwhile. They succeed and fail, in other zones and calendars than the outer call. */
const NESTED_CALLS = [
  'LocalDate.parse("1999-02-03")',
  'DateTime.parse("2001-02-03T04:05+09:00[Asia/Tokyo][u-ca=coptic]").getDayOfMonth()',
  'DateTime.tryParse("2001-02-30T04:05Z")',
  'Interval.parse("2001-02-03T04:05Z/P1D")',
  'Period.parse("P1Y2M")',
  'DateTimeFormat.forPatterns(["d/M/y", "y-M-d H:mm"]).withZone(DateTimeZone.forID("Asia/Tehran")).parseDateTime("3/2/2001")',
  'DateTime.findAll("on 2001-02-03", DateTimeFormat.forPattern("yyyy-MM-dd"))',
  `${quote(PATTERNS)}.map((each) => new DateTime(4e11, JulianChronology.getInstanceUTC()).toString(each, "fr"))`,
];

const ownZone = (nested) => `new (class extends DateTimeZone {
  constructor() { super("Own/Zone"); }
  getOffset(at) { ${nested}; return Math.floor(at / 1e10) % 2 ? 72e5 : 36e5; }
  getStandardOffset() { ${nested}; return 36e5; }
  getNameKey() { ${nested}; return "OZ"; }
  isFixed() { return false; }
  nextTransition(at) { return (Math.floor(at / 1e10) + 1) * 1e10; }
  previousTransition(at) { return Math.floor(at / 1e10) * 1e10 - 1; }
})()`;

const ownCalendar = (nested, id) => `defineCalendar({
  id: "${id}", name: "Own", monthsInYear: 12, averageDaysInYear: 360,
  firstDayOfYear: (year) => (${nested}, (year - 1970) * 360), daysInMonth: () => 30,
})`;

const ownPrinterAndParser = (nested) => `
  { estimatePrintedLength: () => 1, print: () => (${nested}, "#"), printPartial: () => (${nested}, "#") },
  { estimateParsedLength: () => 1, parseInto: (bucket, text, at) => (${nested}, text[at] === "#" ? at + 1 : ~at) }`;

/** Each call is a function of the nested one, so that it can also be compared with itself without any. */
export function* ownClassCalls(random, count) {
  const { millis } = samplesFrom(random);
  for (let index = 0; index < count; index++) {
    const [pattern, other, instant] = [random.pick(PATTERNS), random.pick(PATTERNS), millis()];
    const [zone, name] = ['DateTimeZone.forID("Europe/Paris")', `own${random.below(1e9)}`];
    const plain = `DateTimeFormat.forPattern(${quote(pattern)})`;
    const formatOf = random.pick([
      (nested) => `${plain}.withZone(${ownZone(nested)})`,
      (nested) => `DateTimeFormat.forPatterns(${quote([pattern, other])}).withZone(${ownZone(nested)})`,
      (nested, id) => `${plain}.withChronology(${ownCalendar(nested, id)}.getInstance(${zone}))`,
      (nested) =>
        `new DateTimeFormatterBuilder().append(${plain}).append(${ownPrinterAndParser(nested)}).toFormatter().withZone(${zone})`,
    ]);
    const use = random.pick([
      "text",
      ...["DateTime", "LocalDate", "LocalDateTime", "Millis"].map((type) => `format.parse${type}(text)`),
      'DateTime.findAll("at " + text + " or " + text, format)',
      "DateTime.safeParse(text.replace(/\\d\\d/, 99), format).error",
      "((target) => (format.parseInto(target, text, 0), target))(new MutableDateTime(0))",
      'new DateTime("2022-08-17T07:45", format.getChronology() ?? format.getZone())',
      'new Interval("2022-08-17T07:45/P1M", format.getChronology() ?? format.getZone())',
      `((value) => [value.getYear(), value.getDayOfMonth(), value.plusMonths(1)])(new DateTime(${instant}, format.getChronology() ?? format.getZone()))`,
    ]);
    const codeOf = (nested, id) => `((format, text = format.print(${instant})) => ${use})(${formatOf(nested, id)})`;
    yield { label: "own classes", code: codeOf(random.pick(NESTED_CALLS), name), alone: codeOf("0", `${name}alone`) };
  }
}
