import fc from "fast-check";
import { DateTime, Instant, ISODateTimeFormat, LocalDate, LocalDateTime, LocalTime } from "kalends";
import { dateTimes } from "../../support/samples";

test("print, then parse", () => {
  fc.assert(
    fc.property(dateTimes, (value) => {
      expect(DateTime.parse(value.toZonedString())).toEqual(value);
      for (const text of [value.toString(), value.toJSON()])
        expect(Instant.parse(text).getMillis()).toBe(value.getMillis());
      expect(new Date(value.toJSON()).getTime()).toBe(value.getMillis());
      for (const format of [
        ISODateTimeFormat.dateTime(),
        ISODateTimeFormat.weekDateTime(),
        ISODateTimeFormat.ordinalDateTime(),
      ]) {
        expect(format.parseMillis(format.print(value))).toBe(value.getMillis());
      }
      expect(LocalDate.parse(`${value.toLocalDate()}`)).toEqual(value.toLocalDate());
      expect(LocalTime.parse(`${value.toLocalTime()}`)).toEqual(value.toLocalTime());
      expect(LocalDateTime.parse(value.toLocalDateTime().toJSON())).toEqual(value.toLocalDateTime());
    }),
  );
});
