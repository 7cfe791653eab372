// Chronologies of a user's own, whose days, hours or weeks are not the ordinary ones.
import * as k from "kalends";
import { OffsetDateTimeField, PreciseDateTimeField, PreciseDurationField } from "kalends/field";

const { DateTimeFieldType: Field, DurationFieldType: Unit } = k;

export function ownChronology(name, base, assemble = () => {}) {
  return new (class extends k.AssembledChronology {
    constructor() {
      super(base);
    }
    getZone() {
      return k.DateTimeZone.UTC;
    }
    withUTC() {
      return this;
    }
    withZone(zone) {
      return zone.equals(k.DateTimeZone.UTC) ? this : k.ZonedChronology.getInstance(this, zone);
    }
    assemble(fields) {
      assemble(fields);
    }
    toString() {
      return name;
    }
  })();
}

/** Its day starts that many minutes before midnight. */
export const shiftedBy = (minutes) =>
  ownChronology(`Shifted[${minutes}]`, k.ISOChronology.getInstance(k.DateTimeZone.forOffsetMillis(minutes * 60_000)));

const countIn = (type, unit, range) => new PreciseDateTimeField(type, unit, range);

/** Ten hours of a hundred minutes of a hundred seconds. */
export const decimalTime = ownChronology("Decimal", k.ISOChronology.getInstanceUTC(), (fields) => {
  fields.hours = new PreciseDurationField(Unit.hours(), 8_640_000);
  fields.minutes = new PreciseDurationField(Unit.minutes(), 86_400);
  fields.seconds = new PreciseDurationField(Unit.seconds(), 864);
  fields.hourOfDay = countIn(Field.hourOfDay(), fields.hours, fields.days);
  fields.minuteOfHour = countIn(Field.minuteOfHour(), fields.minutes, fields.hours);
  fields.secondOfMinute = countIn(Field.secondOfMinute(), fields.seconds, fields.minutes);
  fields.millisOfSecond = countIn(Field.millisOfSecond(), fields.millis, fields.seconds);
});

export const tenDayWeeks = ownChronology("Decades", k.ISOChronology.getInstanceUTC(), (fields) => {
  fields.weeks = new PreciseDurationField(Unit.weeks(), 864_000_000);
  fields.dayOfWeek = new OffsetDateTimeField(countIn(Field.dayOfWeek(), fields.days, fields.weeks), 1);
});

/** Years of twelve months of thirty days, each of which has that many hours. */
export const daysOfHours = (hours) =>
  ownChronology(`Planet[${hours}]`, k.ISOChronology.getInstanceUTC(), (fields) => {
    const lengths = { days: 1, weeks: 7, months: 30, years: 360 };
    for (const [unit, days] of Object.entries(lengths))
      fields[unit] = new PreciseDurationField(Unit[unit](), days * hours * 3_600_000);
    const fromOne = (type, unit, range) => new OffsetDateTimeField(countIn(type, unit, range), 1);
    fields.year = fromOne(
      Field.year(),
      fields.years,
      new PreciseDurationField(Unit.eras(), 5000 * fields.years.getUnitMillis()),
    );
    fields.monthOfYear = fromOne(Field.monthOfYear(), fields.months, fields.years);
    fields.dayOfMonth = fromOne(Field.dayOfMonth(), fields.days, fields.months);
    fields.dayOfWeek = fromOne(Field.dayOfWeek(), fields.days, fields.weeks);
    fields.hourOfDay = countIn(Field.hourOfDay(), fields.hours, fields.days);
    fields.millisOfDay = countIn(Field.millisOfDay(), fields.millis, fields.days);
  });
