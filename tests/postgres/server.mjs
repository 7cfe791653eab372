// Round trips through a real Postgres, which the PG… variables name. scripts/check-postgres.mjs starts one and runs this.
import assert from "node:assert/strict";
import { test } from "node:test";
import { drizzle } from "drizzle-orm/node-postgres";
import { customType, integer, pgTable } from "drizzle-orm/pg-core";
import * as k from "kalends";
import { parsers, toPostgres } from "kalends/postgres";
import pg from "pg";
import postgres from "postgres";
import { sampleValues } from "../hosts/codec-round-trips.cjs";
import { examplesOfGuide, runAsModule } from "../support/examples.cjs";

const ISO = k.ISOChronology.getInstanceUTC();
/** Postgres starts in 4713 BC. */
const isStorable = (value) => !/(^|\/)-(?!00[0-3])\d{6}/.test(value.toJSON());
const samples = sampleValues(k, 300).filter(isStorable);
const of = (Type) => samples.filter((value) => value instanceof Type);

/** Postgres keeps months, days and time. */
const asStored = (period) =>
  k.Period.months(period.getYears() * 12 + period.getMonths())
    .normalizedStandard()
    .withDays(period.getWeeks() * 7 + period.getDays())
    .plus(new k.Period(period.withYears(0).withMonths(0).withWeeks(0).withDays(0).toStandardDuration().getMillis()));
const inIso = (value) => value.withChronology(ISO);
const periods = [...of(k.Period), ...of(k.Period).map((each) => each.withDays(-each.getDays() + 0).plusMonths(-5))];
const intervals = of(k.Interval).map(inIso);

/** Each type's OID, the values to write, and what they come back as. */
const TYPES = {
  date: [1082, of(k.LocalDate), inIso],
  time: [1083, of(k.LocalTime), (time) => k.LocalTime.fromMillisOfDay(time.getMillisOfDay())],
  timestamp: [1114, of(k.LocalDateTime), inIso],
  timestamptz: [1184, [...of(k.Instant), ...of(k.DateTime)], (value) => value.toInstant()],
  interval: [
    1186,
    [...periods, ...of(k.Duration).filter((each) => each.abs().getMillis() < 9e15)],
    (value) => asStored(value.toPeriod()),
  ],
  daterange: [3912, of(k.DateRange), (range) => k.DateRange.parse(range.toJSON())],
  tstzrange: [3910, of(k.Interval), inIso],
  tstzmultirange: [
    4534,
    intervals.map((_, index) => k.IntervalSet.of(intervals.slice(index, index + (index % 4)))),
    (set) => set,
  ],
};

/** Each gives a function that sends a list of values through a type, and one that ends the connection. */
const DRIVERS = {
  async "node-postgres"(options) {
    const client = new pg.Client({
      options,
      types: { getTypeParser: (oid) => parsers[oid] ?? pg.types.getTypeParser(oid) },
    });
    await client.connect();
    async function send(type, values) {
      const { rows } = await client.query(`select unnest($1::${type}[]) as one`, [toPostgres(values)]);
      const {
        rows: [{ list }],
      } = await client.query(`select $1::${type}[] as list`, [toPostgres([[...values, null]])]);
      assert.deepEqual(list, [[...rows.map(({ one }) => one), null]]);
      return rows.map(({ one }) => one);
    }
    return [send, () => client.end()];
  },
  async "postgres.js"(options) {
    const types = Object.entries(parsers).map(([oid, parse]) => [
      oid,
      { to: +oid, from: [+oid], parse, serialize: toPostgres },
    ]);
    const sql = postgres({ max: 1, connection: { options }, types: Object.fromEntries(types) });
    async function send(type, values) {
      const each = await Promise.all(
        values.map(async (value) => (await sql.unsafe(`select $1::${type} as one`, [value]))[0].one),
      );
      assert.deepEqual((await sql.unsafe(`select array[$1::${type}] as list`, [values[0]]))[0].list, [each[0]]);
      return each;
    }
    return [send, () => sql.end()];
  },
  async Drizzle(options) {
    const client = new pg.Client({ options });
    await client.connect();
    async function send(type, values) {
      const column = customType({ dataType: () => type, toDriver: toPostgres, fromDriver: parsers[TYPES[type][0]] });
      const table = pgTable(`of_${type}`, { id: integer(), one: column() });
      await client.query(`create temporary table of_${type} (id integer, one ${type})`);
      await drizzle(client)
        .insert(table)
        .values(values.map((one, id) => ({ id, one })));
      return (await drizzle(client).select().from(table).orderBy(table.id)).map(({ one }) => one);
    }
    return [send, () => client.end()];
  },
};

const SETTINGS = {
  UTC: "postgres",
  "Asia/Kolkata": "postgres_verbose",
  "America/St_Johns": "sql_standard",
  "Pacific/Apia": "iso_8601",
};

for (const [driver, connect] of Object.entries(DRIVERS)) {
  for (const [zone, style] of Object.entries(SETTINGS)) {
    test(`${driver}, in ${zone}, with intervals in the style ${style}`, async () => {
      const [send, end] = await connect(`-c TimeZone=${zone} -c IntervalStyle=${style}`);
      try {
        for (const [type, [, values, stored]] of Object.entries(TYPES)) {
          assert(values.length > 100);
          assert.deepEqual(await send(type, values), values.map(stored), type);
        }
      } finally {
        await end();
      }
    });
  }
}

test("each refusal's remedy gives a value", async () => {
  const client = new pg.Client({ types: { getTypeParser: (oid) => parsers[oid] ?? String } });
  await client.connect();
  try {
    for (const column of [
      "'infinity'::date",
      "'24:00'::time",
      "'empty'::daterange",
      "'[2024-01-01,2024-01-02]'::tstzrange",
    ]) {
      const { message } = await client.query(`select ${column}`).then(assert.fail, (error) => error);
      await client.query(/select \w+\(.*\)/.exec(message)[0].replaceAll("column", column));
    }
  } finally {
    await client.end();
  }
});

for (const { name, code } of examplesOfGuide().filter(({ needsServer }) => needsServer))
  test(name, () => runAsModule(code));
