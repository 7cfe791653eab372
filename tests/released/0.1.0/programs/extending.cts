// Everything that a user can subclass or implement.
import * as k from "kalends";

k.DateTimeZone.setDefault(k.DateTimeZone.UTC);
k.DateTimeUtils.setDefaultLocale("en-US");
k.DateTimeUtils.setCurrentMillisProvider({ getMillis: () => 86_400_000 });
const show = (...values: unknown[]) => console.log(values.map(String).join(" | "));

class ShipZone extends k.DateTimeZone {
  getOffset(instant: number | k.ReadableInstant | null): number {
    return (instant as number) < 0 ? 0 : 3_600_000;
  }
  getStandardOffset = () => 0;
  getNameKey = () => "SHIP";
  isFixed = () => false;
  nextTransition = (instant: number) => Math.max(0, instant);
  previousTransition = (instant: number) => (instant < 0 ? instant : -1);
}
const ship = new ShipZone("Sea/Ship");
const usual = k.DateTimeZone.getProvider();
k.DateTimeZone.setProvider({
  getZone: (id) => (id === ship.getID() ? ship : usual.getZone(id)),
  getAvailableIDs: () => new Set([...usual.getAvailableIDs(), ship.getID()]),
});
k.DateTimeZone.setNameProvider({ getName: (_, id) => id, getShortName: (_, __, key) => key });
show(k.DateTime.parse("1970-01-02T12:00[Sea/Ship]").toString("HH:mm ZZ z zzzz"), k.DateTime.now(ship).minusDays(2));

class Launch extends k.AbstractInstant {
  getMillis = () => 1000;
  getChronology = () => k.ISOChronology.getInstance(ship);
  override isBefore(other: k.ReadableInstant | number | null): boolean {
    return super.isBefore(other);
  }
}
show(new Launch(), new Launch().isBefore(null), new k.Duration(new Launch(), k.Instant.now()));

class Fortnight extends k.AbstractPeriod {
  getPeriodType = () => k.PeriodType.weeks();
  getValue = () => 2;
}
class Noon extends k.AbstractPartial {
  size = () => 1;
  getFieldType = () => k.DateTimeFieldType.hourOfDay();
  getValue = () => 12;
  getChronology = () => k.ISOChronology.getInstanceUTC();
}
show(new Fortnight(), k.LocalDate.now().plus(new Fortnight()), new Noon(), k.DateTime.now().withFields(new Noon()));

const Plain = k.defineCalendar({
  id: "plain",
  name: "PlainChronology",
  monthsInYear: 12,
  averageDaysInYear: 360,
  firstDayOfYear: (year) => (year - 1) * 360,
  daysInMonth: () => 30,
});
show(new k.DateTime(1, 12, 30, 0, 0, Plain.getInstance(ship)).plusDays(1).toString("y-MM-dd HH:mm"));

const ordinal: k.DateTimeParser & k.DateTimePrinter = {
  estimateParsedLength: () => 4,
  estimatePrintedLength: () => 4,
  print: (local, chronology) => `${chronology.dayOfMonth().get(local)}th`,
  printPartial: (partial) =>
    k.FormatUtils.appendUnpaddedInteger("", partial.get(k.DateTimeFieldType.dayOfMonth())) + "th",
  parseInto(bucket, text, position) {
    const match = /^(\d\d?)th/.exec(text.slice(position));
    if (match) bucket.saveField(k.DateTimeFieldType.dayOfMonth(), Number(match[1]));
    return match ? position + match[0].length : ~position;
  },
};
const format = new k.DateTimeFormatterBuilder().append(ordinal, ordinal).appendPattern(" MMMM yyyy").toFormatter();
show(format.print(format.parseLocalDate("14th March 2024")), format.print(format.parseMillis("5th May 2020")));

const hours = new k.PeriodFormatterBuilder().printZeroAlways().appendHours().appendSeparator(":");
show(hours.minimumPrintedDigits(2).appendMinutes().toFormatter().parsePeriod("3:05"));
