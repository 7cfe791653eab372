// An endpoint that validates a request with zod, stores each type of value in Postgres, and reads equal values back.
import { PGlite, types } from "@electric-sql/pglite";
import * as k from "kalends";
import { z } from "zod";

/** How one type of value comes from a request, goes into a column, and comes out of it. */
interface Column<T> {
  schema: z.ZodType<T>;
  sql: string;
  write(value: T): string;
  read(text: string): T;
}

interface Parser<T> {
  parse(text: string): T;
  safeParse(text: string): k.ParseResult<T>;
}

/** By default Postgres takes a value's JSON text, and the type's own `parse` reads what Postgres prints. */
function column<T extends k.Value>(type: Parser<T>, sql: string, own: Partial<Column<T>> = {}): Column<T> {
  const schema = z.string().transform((text: string, context: z.RefinementCtx): T => {
    const result = type.safeParse(text);
    if (!result.success) context.addIssue({ code: "custom", message: result.error.message });
    return result.value ?? z.NEVER;
  });
  return {
    schema,
    sql,
    write: (value: T): string => value.toJSON(),
    read: (text: string): T => type.parse(text),
    ...own,
  };
}

// Postgres writes a range as [start,end), with nothing for an open end.
const toRange = (range: k.Value): string => `[${range.toJSON().replaceAll("..", "").replace("/", ",")})`;
const fromRange = (text: string): string =>
  text
    .slice(1, -1)
    .replaceAll('"', "")
    .split(",")
    .map((end: string): string => end || "..")
    .join("/");
const readInterval = (text: string): k.Interval => k.Interval.parseWithOffset(fromRange(text));

/** Postgres stores every empty range as the word "empty", without its place, so such a range could not be read back. */
function unlessEmpty<T extends k.DateRange | k.Interval>(ranges: Column<T>): Column<T> {
  return { ...ranges, schema: ranges.schema.refine((range) => !range.isEmpty(), "The range must not be empty") };
}

/** Ranges keep no zone, so they are compared in UTC. */
const inUtc = (interval: k.Interval): k.Interval => interval.withChronology(k.ISOChronology.getInstanceUTC());
const intervals = unlessEmpty(column<k.Interval>(k.Interval, "tstzrange", { write: toRange, read: readInterval }));
const sets = column<k.IntervalSet>(k.IntervalSet, "tstzmultirange", {
  write: (set: k.IntervalSet): string => `{${[...set].map(toRange).join(",")}}`,
  read: (text: string): k.IntervalSet => k.IntervalSet.of((text.match(/[[(].*?\)/g) ?? []).map(readInterval)),
});

const COLUMNS: Record<string, Column<k.Value>> = {
  created: column(k.Instant, "timestamptz"),
  // A timestamptz would drop the zone.
  starts: column(k.DateTime, "text", { write: (value: k.DateTime): string => value.toZonedString() }),
  due: column(k.LocalDate, "date"),
  opens: column(k.LocalTime, "time"),
  alarm: column(k.LocalDateTime, "timestamp"),
  expires: column(k.YearMonth, "text"),
  birthday: column(k.MonthDay, "text"),
  timeout: column(k.Duration, "interval"),
  // An interval would turn weeks into days.
  renewal: column(k.Period, "text"),
  years: column(k.Years, "interval"),
  months: column(k.Months, "text"),
  weeks: column(k.Weeks, "text"),
  days: column(k.Days, "interval"),
  hours: column(k.Hours, "interval"),
  minutes: column(k.Minutes, "text"),
  seconds: column(k.Seconds, "text"),
  stay: unlessEmpty(
    column<k.DateRange>(k.DateRange, "daterange", {
      write: toRange,
      read: (text: string): k.DateRange => k.DateRange.parse(fromRange(text)),
    }),
  ),
  valid: { ...intervals, schema: intervals.schema.transform(inUtc) },
  busy: {
    ...sets,
    schema: sets.schema.transform((set: k.IntervalSet): k.IntervalSet => k.IntervalSet.of([...set].map(inUtc))),
  },
  // A Partial has no text to parse, so its data is stored.
  weekly: {
    schema: z
      .int()
      .min(1)
      .max(7)
      .transform((day: number): k.Partial => new k.Partial(k.DateTimeFieldType.dayOfWeek(), day)),
    sql: "text",
    write: (value: k.Value): string => JSON.stringify(structuredClone(value)),
    read: (text: string): k.Value => k.revive(JSON.parse(text)),
  },
};

const entries = Object.entries(COLUMNS);
const schema = z.object(Object.fromEntries(entries.map(([name, each]) => [name, each.schema])));

// The driver would make Dates of these in the host's zone, so they stay text in both directions.
const asText = Object.fromEntries([types.DATE, types.TIMESTAMP, types.TIMESTAMPTZ].map((type) => [type, String]));
const database = new PGlite({ parsers: asText, serializers: asText });
await database.exec(`
  set timezone = 'UTC';
  set intervalstyle = 'iso_8601';
  create table bookings (${entries.map(([name, { sql }]) => `${name} ${sql} not null`).join(", ")})`);

async function createBooking(request: Request): Promise<Response> {
  const { data, error } = schema.safeParse(await request.json());
  if (!data) return Response.json({ errors: z.flattenError(error).fieldErrors }, { status: 400 });
  const { rows } = await database.query<Record<string, string>>(
    `insert into bookings values (${entries.map((_, index) => `$${index + 1}`).join(", ")}) returning *`,
    entries.map(([name, each]) => each.write(data[name])),
  );
  const changed = entries.filter(([name, each]) => !each.read(rows[0][name]).equals(data[name])).map(([name]) => name);
  return Response.json({ stored: entries.length, changed }, { status: 201 });
}

const booking = {
  created: "2024-03-31T02:30:00.123+02:00",
  starts: "2024-10-27T02:30+01:00[Europe/Paris]",
  due: "2024-02-29",
  opens: "09:30",
  alarm: "2024-03-31T02:30",
  expires: "2027-05",
  birthday: "--02-29",
  timeout: "PT26H0.5S",
  renewal: "P1M2W",
  ...{ years: "P2Y", months: "P18M", weeks: "P3W", days: "P10D", hours: "PT30H", minutes: "PT90M", seconds: "PT75S" },
  stay: "2024-08-01/P2W",
  valid: "2024-01-01T00:00+01:00/..",
  busy: "{2024-03-08T10:00Z/PT1H, 2024-03-08T14:00Z/PT30M}",
  weekly: 5,
};

for (const body of [booking, { ...booking, due: "2023-02-29" }, { ...booking, stay: "2024-08-01/P0D" }]) {
  const response = await createBooking(
    new Request("http://localhost/bookings", { method: "POST", body: JSON.stringify(body) }),
  );
  console.log(response.status, await response.text());
}
await database.close();
