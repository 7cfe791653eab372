// A deep copy that keeps only prototypes and enumerable properties is a working value.
import { readFileSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import clone from "clone";
import { cloneDeep } from "es-toolkit";
import { cloneDeep as compatibleCloneDeep } from "es-toolkit/compat";
import { copy as fastCopy } from "fast-copy";
import { useFormik } from "formik";
import * as k from "kalends";
import { Recurrence } from "kalends/recurrence";
import { zoneFromTzif } from "kalends/tzif";
import { klona } from "klona/full";
import lodash from "lodash";
import { clone as ramdaClone } from "ramda";
import { act, createElement } from "react";
import { create } from "react-test-renderer";
import { calendarsIn, deepFreeze, HOUR, valuePairs, worldCalendarsIn, zone } from "../../support/samples";
import { testWithZdump } from "../../support/zdump";

const COPIERS = Object.entries({
  lodash: lodash.cloneDeep,
  "es-toolkit": cloneDeep,
  "es-toolkit/compat": compatibleCloneDeep,
  ramda: ramdaClone,
  "klona/full": klona,
  clone,
  "fast-copy": fastCopy,
});

class OwnZone extends k.DateTimeZone {
  constructor(hours) {
    super("Europe/Paris");
    this.hours = hours;
  }
  getOffset() {
    return this.hours * HOUR;
  }
  getStandardOffset() {
    return this.getOffset();
  }
  getNameKey() {
    return null;
  }
  isFixed() {
    return true;
  }
  nextTransition(instant) {
    return instant;
  }
  previousTransition(instant) {
    return instant;
  }
}

class OwnChronology extends k.AssembledChronology {
  constructor(base) {
    super(base, null);
  }
  assemble(fields) {
    fields.dayOfMonth = fields.dayOfYear;
  }
  withUTC() {
    return this.withZone(k.DateTimeZone.UTC);
  }
  withZone(other) {
    return new OwnChronology(this.getBase().withZone(other));
  }
  toString() {
    return `Own[${this.getZone()}]`;
  }
}

/** What each method without arguments gives, and a few with one. */
function behaviourOf(value) {
  const names = new Set();
  for (let each = Object.getPrototypeOf(value); each !== Object.prototype; each = Object.getPrototypeOf(each))
    for (const name of Object.getOwnPropertyNames(each)) names.add(name);
  const calls = [...names].filter(
    (name) => /^(get|to|is|hashCode|plus|minus|with(UTC|Zone$))/.test(name) && !/Now|Today|Current|Relative/.test(name),
  );
  return calls.map((name) => {
    try {
      return `${name}: ${value[name](...(/^(plus|minus|getOffset)/.test(name) ? [1] : []))}`;
    } catch (error) {
      return `${name}: ${error}`;
    }
  });
}

function samples() {
  const zones = [
    k.DateTimeZone.UTC,
    zone("Asia/Tokyo"),
    zone("-03:30"),
    k.DateTimeZone.forOffsetMillis(1234),
    new OwnZone(5),
  ];
  const chronologies = zones.flatMap((each) => [
    ...calendarsIn(each),
    ...worldCalendarsIn(each),
    new OwnChronology(k.ISOChronology.getInstance(each)),
  ]);
  const day = new k.LocalDate(2024, 3, 14);
  return [
    ...valuePairs().flat(),
    ...zones,
    ...chronologies.flatMap((each) => [each, new k.DateTime(1.7e12, each), new k.LocalDate(1.7e12, each)]),
    k.PeriodType.dayTime(),
    k.DateTimeFieldType.dayOfWeek(),
    k.DurationFieldType.days(),
    Recurrence.of(day.toDateTimeAtStartOfDay("Europe/Oslo"), "FREQ=WEEKLY;COUNT=9").excluding(day),
    new k.BusinessCalendar({ weekend: [5, 6], holidays: [day] }),
    new k.BusinessCalendar({ holidays: (date) => date.getDayOfMonth() === 1 }),
  ];
}

describe.each(COPIERS)("%s", (_, copyOf) => {
  test("a copy equals its original both ways, and behaves like it", () => {
    k.DateTimeUtils.setCurrentMillisFixed(1.7e12);
    for (const value of samples()) {
      const copy = copyOf({ value }).value;
      expect([`${value}`, value.equals(copy), copy.equals(value), isDeepStrictEqual(copy, value)]).toEqual([
        `${value}`,
        true,
        true,
        true,
      ]);
      expect(behaviourOf(deepFreeze(copyOf(copy)))).toEqual(behaviourOf(value));
    }
  });

  test("copies work together with originals", () => {
    const [day, utc] = [new k.LocalDate(2024, 3, 15), copyOf(k.DateTimeZone.UTC)];
    const weekly = copyOf(Recurrence.of(day, "FREQ=WEEKLY"));
    const calendar = copyOf(new k.BusinessCalendar({ holidays: ["2024-03-18"] }));
    expect(`${weekly.next(copyOf(day))} ${calendar.plusDays(copyOf(day), 1)}`).toBe("2024-03-22 2024-03-19");
    expect(k.CopticChronology.getInstance(utc, 3)).toBe(k.CopticChronology.getInstance(k.DateTimeZone.UTC, 3));
    expect(
      `${copyOf(day)
        .toLocalDateTime(copyOf(new k.LocalTime(9, 0)))
        .plus(copyOf(k.Period.hours(1)))}`,
    ).toBe("2024-03-15T10:00:00.000");
  });

  testWithZdump("a copy keeps the rules of its own zone, whatever else has that id", () => {
    const tokyoAsParis = zoneFromTzif("Europe/Paris", readFileSync("/usr/share/zoneinfo/Asia/Tokyo"));
    const values = [tokyoAsParis, new OwnZone(3), new OwnZone(4), zone("Europe/Paris")].map(
      (each) => new k.DateTime(0, each),
    );
    expect(values.map((value) => copyOf(value).getHourOfDay())).toEqual([9, 3, 4, 1]);
    expect(copyOf(tokyoAsParis).getOffset(0)).toBe(9 * HOUR);
  });
});

test("chronologies that are made twice stay deeply equal", () => {
  const make = () => [...calendarsIn(zone("Asia/Tokyo")), new OwnChronology(k.ISOChronology.getInstanceUTC())];
  expect(isDeepStrictEqual(make(), make())).toBe(true);
});

test("a Formik form edits, compares and resets dates", async () => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true;
  jest.spyOn(console, "error").mockImplementation((message) => expect(message).toMatch(/deprecated/));
  const [arrival, submitted] = [new k.LocalDate(2024, 3, 14), []];
  let form;
  function Stay() {
    form = useFormik({ initialValues: { arrival }, onSubmit: (values) => void submitted.push(`${values.arrival}`) });
    return `leaves on ${form.values.arrival.plusDays(2).toString("d MMM")}`;
  }
  let page;
  await act(async () => void (page = create(createElement(Stay))));
  expect([page.toJSON(), form.dirty]).toEqual(["leaves on 16 Mar", false]);
  await act(() => form.setFieldValue("arrival", form.values.arrival.plusWeeks(1)));
  await act(() => form.submitForm());
  expect([page.toJSON(), form.dirty, submitted]).toEqual(["leaves on 23 Mar", true, ["2024-03-21"]]);
  await act(async () => form.resetForm());
  expect(form.values.arrival.equals(arrival)).toBe(true);
});

test("a BusinessCalendar's JSON and its clone are its options", () => {
  const calendar = new k.BusinessCalendar({
    weekend: [6, 5, 6],
    holidays: [new k.LocalDate(2024, 12, 25), "2024-01-01"],
  });
  const stored = '{"weekend":[5,6],"holidays":["2024-01-01","2024-12-25"]}';
  expect(JSON.stringify(calendar)).toBe(stored);
  for (const options of [JSON.parse(stored), { ...structuredClone(calendar) }])
    expect(new k.BusinessCalendar(options)).toStrictEqual(calendar);
  expect(calendar.equals(new k.BusinessCalendar({ weekend: [5, 6] }))).toBe(false);
  expect(() => new k.BusinessCalendar({ holidays: ["2024-12"] })).toThrow(/such as "2024-12-25"/);
  expect(() => new k.BusinessCalendar(new k.BusinessCalendar({ holidays: () => false }).toJSON())).toThrow(
    /a function/,
  );
});
