// What tests/conformance/cases/field-blocks.tsv does not ask of kalends/field.
import * as k from "kalends";
import * as b from "kalends/field";

const { DateTimeFieldType: Field, DurationFieldType: Unit } = k;
const ISO = k.ISOChronology.getInstanceUTC();
const at = (text) => k.Instant.parse(`${text}Z`).getMillis();
const noon = at("2024-08-14T12:20");

test("a divided field and its remainder are made from each other", () => {
  const quarterHour = new b.DividedDateTimeField(ISO.minuteOfHour(), Field.minuteOfDay(), 15);
  const minute = new b.RemainderDateTimeField(quarterHour, Field.minuteOfHour());
  const again = new b.DividedDateTimeField(minute, Field.minuteOfDay());
  expect([quarterHour, minute, again].map((field) => [field.get(noon), field.getDivisor()])).toEqual([
    [1, 15],
    [5, 15],
    [1, 15],
  ]);
  expect([again.getWrappedField(), minute.getRangeDurationField()]).toEqual([
    ISO.minuteOfHour(),
    quarterHour.getDurationField(),
  ]);
  expect(again.remainder(noon)).toBe(300_000);
  expect(quarterHour.roundHalfEven(at("2024-08-14T12:22:30"))).toBe(at("2024-08-14T12:30"));
});

test("an offset field keeps to its bounds, and has no names", () => {
  const month = new b.OffsetDateTimeField(ISO.monthOfYear(), Field.monthOfYear(), 10, 12, 19);
  expect([month.getOffset(), month.getMinimumValue(), month.getMaximumValue(), month.getAsText(noon, "en")]).toEqual([
    10,
    12,
    19,
    "18",
  ]);
  expect(month.get(month.add(noon, 1))).toBe(19);
  expect(() => month.add(noon, 2)).toThrow(k.IllegalFieldValueError);
  expect(month.roundHalfEven(noon)).toBe(at("2024-08-01T00:00"));
});

test("a delegated field does what its field does", () => {
  const [own, month] = [ISO.monthOfYear(), new b.DelegatedDateTimeField(ISO.monthOfYear())];
  const leapDay = at("2024-02-29T12:00");
  const answersOf = (field) => [
    ...[
      field.getAsShortText(noon, "fr"),
      field.set(noon, "mars", "fr"),
      field.isLeap(leapDay),
      field.getLeapAmount(leapDay),
    ],
    ...[field.getLeapDurationField(), field.isLenient(), field.remainder(noon), field.getMaximumTextLength("en")],
  ];
  expect(answersOf(month)).toEqual(answersOf(own));
  const hebrew = k.HebrewChronology.getInstanceUTC().monthOfYear();
  expect(new b.DelegatedDateTimeField(hebrew).getAsText(leapDay, "en")).toBe("Adar I");
});

test("units are equal by their parts", () => {
  const scaled = (unit, scalar) => new b.ScaledDurationField(unit, Unit.years(), scalar);
  expect(
    [scaled(ISO.months(), 3), scaled(ISO.months(), 4), ISO.months()].map((other) =>
      scaled(ISO.months(), 3).equals(other),
    ),
  ).toEqual([true, false, false]);
  expect(scaled(ISO.years(), 3).equals(scaled(ISO.weekyears(), 3))).toBe(false);
  expect([scaled(ISO.months(), 3).getScalar(), scaled(ISO.months(), 3).getWrappedField()]).toEqual([3, ISO.months()]);
  const hour = new b.PreciseDateTimeField(
    Field.hourOfDay(),
    new b.PreciseDurationField(Unit.hours(), 8_640_000),
    ISO.days(),
  );
  expect([hour.getRange(), hour.getUnitMillis()]).toEqual([10, 8_640_000]);
});

test("an unsupported field only adds and measures", () => {
  const missing = b.UnsupportedDateTimeField.getInstance(Field.era(), ISO.days());
  expect([missing.add(0, 1), `${missing}`]).toEqual([86_400_000, "UnsupportedDateTimeField"]);
  expect(missing.equals(b.UnsupportedDateTimeField.getInstance(Field.era(), ISO.days()))).toBe(true);
  for (const name of [
    "getMinimumValue",
    "getMaximumValue",
    "getValueAsText",
    "getValueAsShortText",
    "getMaximumTextLength",
  ])
    expect(() => missing[name]()).toThrow(k.UnsupportedOperationError);
  expect(new b.DelegatedDateTimeField(missing).isSupported()).toBe(false);
});

test.each([
  [() => new b.OffsetDateTimeField(ISO.year(), 0), "offset of zero"],
  [() => new b.OffsetDateTimeField(Field.year(), 1), "a DateTimeField"],
  [() => new b.OffsetDateTimeField(b.UnsupportedDateTimeField.getInstance(Field.era(), ISO.eras()), 1), "unsupported"],
  [() => new b.DividedDateTimeField(ISO.year(), Field.year(), 1), "at least 2"],
  [() => new b.RemainderDateTimeField(ISO.year(), Field.year(), 2), "no range"],
  [() => new b.ZeroIsMaxDateTimeField(ISO.dayOfMonth(), Field.dayOfMonth()), "start at zero"],
  [() => new b.SkipDateTimeField(ISO.year(), 0), "a Chronology"],
  [() => new b.PreciseDateTimeField(Field.dayOfMonth(), ISO.days(), ISO.months()), "no fixed length"],
  [() => new b.PreciseDateTimeField(Field.dayOfMonth(), ISO.days(), ISO.days()), "at least two"],
  [() => new b.PreciseDurationField(Unit.days(), 0), "at least a millisecond"],
  [() => new b.ScaledDurationField(ISO.days(), Unit.weeks(), 1), "no new unit"],
  [() => new b.ScaledDurationField(ISO.eras(), Unit.weeks(), 2), "unsupported"],
])("%s is refused", (build, cause) => {
  expect(build).toThrow(k.IllegalArgumentError);
  expect(build).toThrow(cause);
});

test("the least arguments that are allowed", () => {
  const halfday = new b.PreciseDateTimeField(Field.halfdayOfDay(), ISO.halfdays(), ISO.days());
  expect([halfday.get(noon), new b.PreciseDurationField(Unit.millis(), 1).add(0, 5)]).toEqual([1, 5]);
  expect(new b.DividedDateTimeField(ISO.year(), Field.year(), 2).get(noon)).toBe(1012);
});
