// Seeded arguments, as expressions that any release can evaluate.
export const quote = JSON.stringify;

export const LOCALES = "en en-US en-GB de fr es it pt nl pl ru tr fi ja zh ko th he ar hi".split(" ");
export const ZONES = (
  "UTC +05:30 -03:00 America/New_York America/Sao_Paulo America/Havana Europe/London Europe/Berlin Europe/Istanbul " +
  "Europe/Moscow Asia/Tokyo Asia/Shanghai Asia/Tehran Australia/Lord_Howe Pacific/Apia Africa/Cairo"
).split(" ");
const CALENDARS = "Gregorian Julian GJ Buddhist Coptic Ethiopic Islamic Persian".split(" ");
const DATE_FIELDS =
  "era yearOfEra centuryOfEra yearOfCentury year dayOfYear monthOfYear dayOfMonth weekyearOfCentury weekyear weekOfWeekyear dayOfWeek";
const TIME_FIELDS =
  "halfdayOfDay hourOfHalfday clockhourOfHalfday clockhourOfDay hourOfDay minuteOfDay minuteOfHour secondOfDay secondOfMinute millisOfDay millisOfSecond";
const UNITS = "centuries weekyears years months weeks days halfdays hours minutes seconds millis".split(" ");
const SINGLE_UNITS = "Years Months Weeks Days Hours Minutes Seconds".split(" ");

export const PATTERNS = [
  ...["yyyy-MM-dd", "dd/MM/yyyy", "M/d/yy", "d MMM yyyy", "EEEE, d MMMM yyyy", "yyyyMMdd", "yyyy-DDD", "xxxx-'W'ww-e"],
  ...["d MMM YYYY G", "MMMM yyyy", "MMM d", "HH:mm", "h:mm a", "HH:mm:ss.SSS", "yyyyMMddHHmmss", "d.M.yyyy H:mm"],
  ...["yyyy-MM-dd'T'HH:mm:ss.SSSZZ", "EEE, dd MMM yyyy HH:mm:ss Z", "yyyy-MM-dd HH:mm ZZZ", "yyyy-MM-dd HH:mm z"],
  ...["yyyy-MM-dd HH:mm zzzz", "EEE MMM d HH:mm:ss z yyyy", "yyyy-MM-dd kk:mm", "yyyy-MM-dd KK:mm a"],
];

export const ISO_TEXTS = {
  instant: [
    "2023-09-05T14:00:00Z",
    "20230905T140000Z",
    "2023-09-05T14:00+02:00",
    "2023-09-05 14:00:07.5",
    "2023-W36-2",
    "2023-248",
    "2023-09-05T14:00[Asia/Tokyo]",
  ],
  local: [
    "2023-09-05",
    "20230905",
    "2023-09",
    "2023",
    "2023-09-05T14:00",
    "14:00",
    "T14:00:07.250",
    "--09-05",
    "-0044-03-15",
  ],
  period: ["PT45M", "P1W", "P1Y2M3DT4H5M6.007S", "PT72.345S", "P-3D", "P2Y", "P5M", "PT7H", "PT0S"],
};

/** A function for each type of the API, which gives an expression of that type. */
export function samplesFrom({ below, pick }) {
  const within = (least, most) => least + below(most - least + 1);
  const either = (...makers) => pick(makers)();
  const listOf = (make, count = within(1, 3)) => `[${Array.from({ length: count }, make)}]`;
  const TRANSITIONS = [1_698_541_200_000, 1_679_792_400_000, 1_710_054_000_000, 1_325_239_200_000, 1_484_481_600_000];
  const millis = () =>
    either(
      () => within(-20_000, 40_000) * 86_400_000 + below(86_400_000),
      () => within(8000, 20_000) * 86_400_000 + below(1440) * 60_000,
      () => pick(TRANSITIONS) + within(-8, 8) * 1_800_000,
      () => within(-1_400_000, 900_000) * 86_400_000,
    );
  const zone = () => `DateTimeZone.forID(${quote(pick(ZONES))})`;
  const calendar = (inZone) => `${below(3) ? "ISO" : pick(CALENDARS)}Chronology.getInstance(${inZone})`;
  const wrapped = () => `${pick(["Lenient", "Strict"])}Chronology.getInstance(${calendar(zone())})`;
  const chronology = () => (below(12) ? calendar(zone()) : wrapped());
  const at = (name) => () => `new ${name}(${millis()}, ${chronology()})`;
  const fieldName = (names = `${DATE_FIELDS} ${TIME_FIELDS}`) => pick(names.split(" "));
  const propertyOf = (name, fields) => () => `${at(name)()}.${fieldName(fields)}()`;
  const amounts = () => Array.from({ length: 8 }, () => (below(2) ? within(-20, 70) : 0));
  const span = (name) => () =>
    `(start => new ${name}(start, start + ${below(2e9) * pick([1, 50])}, ${chronology()}))(${millis()})`;
  const oneOf =
    (...names) =>
    () =>
      of[pick(names)]();
  const text =
    (...choices) =>
    () =>
      quote(pick(choices));
  const formatter = () =>
    either(
      () => `DateTimeFormat.forPattern(${quote(pick(PATTERNS))}).withLocale(${of.Locale()})`,
      () =>
        `ISODateTimeFormat.${pick(["dateTime", "dateTimeParser", "date", "basicDateTime", "dateOptionalTimeParser"])}()`,
    );
  const periodFormatter = () =>
    pick(["ISOPeriodFormat.standard()", "PeriodFormat.getDefault()", 'PeriodFormat.wordBased("de")']);

  const readOptions = () => pick(["{}", '{ order: "DMY" }', `{ locale: ${of.Locale()} }`]);

  const of = {
    null: () => "null",
    undefined: () => "undefined",
    boolean: () => pick(["true", "false"]),
    Date: () => `new Date(${millis()})`,
    Locale: text(...LOCALES),
    DateTimeZone: zone,
    Chronology: chronology,
    CalendarChronology: () => calendar(zone()),
    ...Object.fromEntries(
      ["ISO", ...CALENDARS].map((name) => [`${name}Chronology`, () => `${name}Chronology.getInstance(${zone()})`]),
    ),
    ...Object.fromEntries(
      ["Lenient", "Strict"].map((name) => [
        `${name}Chronology`,
        () => `${name}Chronology.getInstance(${calendar(zone())})`,
      ]),
    ),
    LimitChronology: () => `LimitChronology.getInstance(${calendar(zone())}, new DateTime(-1e12), new DateTime(3e12))`,
    ZonedChronology: () => `ZonedChronology.getInstance(${calendar("DateTimeZone.UTC")}, ${zone()})`,
    Instant: () => `new Instant(${millis()})`,
    ...Object.fromEntries(
      ["DateTime", "MutableDateTime", "LocalDate", "LocalTime", "LocalDateTime", "YearMonth", "MonthDay"].map(
        (name) => [name, at(name)],
      ),
    ),
    Partial: () => `new Partial(${of[pick(["LocalDate", "LocalTime", "MonthDay"])]()})`,
    Duration: () => `new Duration(${within(-1e9, 1e9) * pick([1, 100])})`,
    Period: () => `new Period(${amounts()})`,
    MutablePeriod: () => `new MutablePeriod(${amounts()})`,
    ...Object.fromEntries(
      SINGLE_UNITS.map((name) => [name, () => `${name}.${name.toLowerCase()}(${within(-40, 90)})`]),
    ),
    Interval: span("Interval"),
    MutableInterval: span("MutableInterval"),
    PeriodType: () =>
      `PeriodType.${pick(["standard", "yearMonthDayTime", "yearWeekDay", "dayTime", "time", "days"])}()`,
    DateTimeFieldType: () => `DateTimeFieldType.${fieldName()}()`,
    DurationFieldType: () => `DurationFieldType.${pick(UNITS)}()`,
    DateTimeField: () => `${chronology()}.${fieldName()}()`,
    DurationField: () => `${chronology()}.${pick(UNITS)}()`,
    DateTimeProperty: propertyOf("DateTime", "era year monthOfYear weekOfWeekyear dayOfMonth dayOfWeek hourOfDay"),
    MutableDateTimeProperty: propertyOf("MutableDateTime", "year monthOfYear dayOfYear dayOfWeek minuteOfHour"),
    LocalDateProperty: propertyOf("LocalDate", "yearOfEra monthOfYear weekyear dayOfMonth dayOfWeek"),
    LocalDateTimeProperty: propertyOf("LocalDateTime", "year monthOfYear dayOfMonth hourOfDay"),
    LocalTimeProperty: propertyOf("LocalTime", "hourOfDay minuteOfHour millisOfDay"),
    YearMonthProperty: propertyOf("YearMonth", "year monthOfYear"),
    MonthDayProperty: propertyOf("MonthDay", "monthOfYear dayOfMonth"),
    PartialProperty: () =>
      `new Partial(${of.LocalDate()}).property(DateTimeFieldType.${fieldName("year monthOfYear dayOfMonth")}())`,
    ReadableInstant: oneOf("DateTime", "Instant", "MutableDateTime"),
    ReadableDateTime: oneOf("DateTime"),
    ReadWritableInstant: oneOf("MutableDateTime"),
    ComparableInstant: oneOf("DateTime", "Date"),
    ReadablePartial: oneOf("LocalDate", "LocalDate", "LocalDateTime", "LocalTime", "YearMonth", "MonthDay"),
    ReadableDuration: oneOf("Duration"),
    ReadablePeriod: oneOf("Period", "Period", "MutablePeriod", "Days", "Hours"),
    ReadWritablePeriod: oneOf("MutablePeriod"),
    BaseSingleFieldPeriod: oneOf(...SINGLE_UNITS),
    ReadableInterval: oneOf("Interval", "MutableInterval"),
    unknown: oneOf("DateTime", "LocalDate", "Period", "null"),
    DateTimeComparator: () =>
      `DateTimeComparator.${pick(["getInstance", "getDateOnlyInstance", "getTimeOnlyInstance"])}()`,
    DateTimeFormatter: formatter,
    DateTimePrinter: () => `${formatter()}.getPrinter()`,
    DateTimeParser: () => `${formatter()}.getParser()`,
    DateTimeFormatterBuilder: () => 'new DateTimeFormatterBuilder().appendYear(4, 4).appendLiteral(" ")',
    DateTimeParserBucket: () =>
      `(it => (it.saveField(DateTimeFieldType.year(), 2020), it))(new DateTimeParserBucket(0, ${chronology()}, "en"))`,
    PeriodFormatter: periodFormatter,
    PeriodPrinter: () => `${periodFormatter()}.getPrinter()`,
    PeriodParser: () => `${periodFormatter()}.getParser()`,
    PeriodFormatterBuilder: () => "new PeriodFormatterBuilder().appendDays()",
    IllegalFieldValueError: () => `new IllegalFieldValueError(${of.DateTimeFieldType()}, 99, 1, 12)`,
    DateTimeParseError: () => 'LocalDate.safeParse("2024-13-01").error',
    ...Object.fromEntries(
      ["IllegalInstant", "Arithmetic", "UnsupportedOperation"].map((name) => [
        `${name}Error`,
        () => `new ${name}Error("why")`,
      ]),
    ),
    Strictness: text("strict", "smart", "lenient"),
    Disambiguation: text("compatible", "earlier", "later", "reject"),
    RoundingMode: text("UP", "DOWN", "FLOOR", "CEILING", "HALF_UP", "HALF_EVEN"),
    LeapYearPatternType: text("base15", "civil", "indian", "habash"),
    ParseFailureReason: text("gap", "mismatch"),
    '"long"': text("long"),
    '"short"': text("short"),
    ToDateTimeOptions: () => `{ disambiguation: ${of.Disambiguation()} }`,
    // A program may pass an object that holds more than the options.
    AmountFormatOptions: () => pick(['{ style: "short" }', '{ style: "narrow", color: "red" }']),
    ForPatternsOptions: () => pick(['{ onAmbiguous: "first" }', '{ onAmbiguous: "fail", color: "red" }']),
    InferOptions: () => `{ locale: ${of.Locale()}, color: "red" }`,
    "{ dialect?: PatternDialect; }": () => '{ dialect: "java.time" }',
    "Intl.DateTimeFormatOptions": () =>
      pick(['{ year: "numeric", month: "long" }', '{ hour: "numeric" }', '{ dateStyle: "full" }']),
    Column: () => listOf(text(...ISO_TEXTS.instant, "", "soon"), 4),
    "number[]": () => `[${within(1, 12)}, ${within(1, 12)}, ${within(1, 28)}]`,
    "string[]": () => '["d", "dd"]',
    "(string | DateTimeFormatter)[]": () => listOf(text(...PATTERNS)),
    "(DateTimeParser | null)[]": () => listOf(() => of.DateTimeParser()),
    "DateTimeFieldType[]": () => "new LocalDate(0).getFieldTypes()",
    "Iterable<DateTimeFieldType>": () => `${of.ReadablePartial()}.getFieldTypes()`,
    "DurationFieldType[]": () => "[DurationFieldType.days(), DurationFieldType.hours()]",
    ZoneNames: () => `{ XYZ: ${zone()} }`,
    MillisProvider: () => `{ getMillis: () => ${millis()} }`,
    "(() => number)": () => `() => ${millis()}`,
    Provider: () => "DateTimeZone.getProvider()",
    NameProvider: () => "DateTimeZone.getNameProvider()",
    TemporalValue: () =>
      pick([
        'Temporal.Instant.from("2024-03-14T09:26Z")',
        'Temporal.PlainDate.from("2024-03-14")',
        'Temporal.Duration.from("P1DT2H")',
      ]),
    TemporalNamespace: () => "Temporal",
    WeekRule: () => `{ firstDay: ${within(1, 7)}, minimalDays: ${within(1, 7)} }`,
    "T[]": () => listOf(of[pick(["DateTime", "LocalDate", "Duration"])], 3),
    Amounts: () => `{ ${pick(["years", "months", "weeks", "days", "hours", "minutes"])}: ${within(-40, 90)} }`,
    DateUnit: text("year", "quarter", "month", "week", "day"),
    TimeUnit: text("hour", "minute", "second"),
    ...Object.fromEntries(["year", "quarter", "month"].map((unit) => [quote(unit), text(unit)])),
    ...Object.fromEntries(
      ["ReadableInstant | Date | number", "LocalDate", "LocalDateTime"].map((base) => [
        `RelativeOptions<${base}>`,
        () => `{ locale: ${of.Locale()}, numeric: ${text("auto", "always")()} }`,
      ]),
    ),
    IntervalFormatOptions: () => pick(['{ dateStyle: "medium" }', "{ compact: true }"]),
    BusinessCalendarOptions: () => `{ weekend: [${within(1, 7)}], holidays: ${listOf(of.LocalDate)} }`,
    BusinessCalendar: () => `new BusinessCalendar(${of.BusinessCalendarOptions()})`,
    BusinessCalendarSettings: () => of.BusinessCalendarOptions(),
    TimeRange: () => `TimeRange.parse(${text("09:00/17:00", "22:00/06:00", "00:00/PT24H")()})`,
    WorkingHoursOptions: () => `{ zone: ${zone()}, week: { "monday-friday": [${of.TimeRange()}] } }`,
    WorkingHours: () => `new WorkingHours(${of.WorkingHoursOptions()})`,
    SlotOptions: () => "{ every: { minutes: 15 } }",
    UntilOptions: () => `{ fraction: ${of.boolean()} }`,
    "NameOfUnit<DateUnit>": text("years", "quarter", "months", "week", "days"),
    "NameOfUnit<ClockUnit>": text("hours", "minute", "seconds", "millisecond"),
    "NameOfUnit<DateUnit | ClockUnit>": oneOf("NameOfUnit<DateUnit>", "NameOfUnit<ClockUnit>"),
    'NameOfUnit<"week" | "day" | ClockUnit>': text("weeks", "day", "hours"),
    'NameOfUnit<"year" | "quarter" | "month">': text("years", "quarter", "months"),
    DateRange: () => `(start => new DateRange(start, start.plusDays(${below(9000)})))(${of.LocalDate()})`,
    IntervalSet: () => `IntervalSet.of(${listOf(of.Interval)})`,
    "Iterable<ReadableInterval>": () => listOf(of.Interval),
    DurationFormat: () => `DurationFormat.forPattern(${text("HH:mm:ss", "d'd' HH:mm", "m:ss.SSS")()})`,
    ReadDateOptions: readOptions,
    ReadDateOptionsWithoutAs: readOptions,
    "ReadDateOptionsAs<T>": () => `{ as: ${pick(["LocalDate", "DateTime", "YearMonth"])}, zone: ${zone()} }`,
    ReadPeriodOptions: () => `{ locale: ${of.Locale()} }`,
    'Omit<ReadPeriodOptions, "as"> & { as?: undefined; }': () => '{ largestUnit: "hours" }',
    'ReadPeriodOptions<T> & Required<Pick<ReadPeriodOptions<T>, "as">>': () => "{ as: Duration }",
    CalendarDefinition: () =>
      `{ id: "own${below(1e9)}", name: "Own", monthsInYear: 12, averageDaysInYear: 360, firstDayOfYear: (year) => (year - 1970) * 360, daysInMonth: () => 30 }`,
  };

  /** Numbers and strings go by the name of their parameter. */
  function number(name) {
    if (/^(source|start|end|other|instant|minuend|subtrahend|originalInstant|localMillis|cutover)$/.test(name))
      return millis();
    if (/^(year|pivot|pivotYear|defaultYear)$/.test(name)) return within(1850, 2100);
    if (/^(index|position|mode|minDigits|minFields)$/.test(name)) return below(3);
    if (/^(month|day|hour|minute|second|minDaysInFirstWeek|maxDigits|digits)$/.test(name)) return within(1, 7);
    return either(
      () => within(1, 12),
      () => within(0, 60),
      () => within(-400, 2400),
    );
  }
  function string(name) {
    if (/^(format|pattern)$/.test(name)) return pick(PATTERNS);
    const { instant, local, period } = ISO_TEXTS;
    const interval = `${pick([...instant, ...local])}/${pick([...instant, ...period])}`;
    const named = { id: ZONES, locale: LOCALES, style: ["SS", "M-", "-L", "FF"], value: ["3", "March", "Fri", "AD"] };
    return pick(named[name] ?? pick([instant, local, period, [interval]]));
  }
  return { of, millis, number, string };
}
