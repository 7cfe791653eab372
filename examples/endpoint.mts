// An endpoint that validates a request with codecs, stores its values in Postgres, and answers with what was stored.
import "kalends/strict";
import { PGlite } from "@electric-sql/pglite";
import * as codecs from "kalends/codecs";
import { parsers, type PostgresValue, toPostgres } from "kalends/postgres";

/** Each field's codec and its column. A `text` column holds the codec's text, which keeps what Postgres would drop. */
const FIELDS: Record<string, [codecs.Codec<codecs.CodecValue>, string]> = {
  created: [codecs.instant, "timestamptz"],
  starts: [codecs.dateTime, "text"],
  due: [codecs.localDate, "date"],
  opens: [codecs.localTime, "time"],
  renewal: [codecs.period, "interval"],
  birthday: [codecs.monthDay, "text"],
  stay: [codecs.dateRange, "daterange"],
};
const fields = Object.entries(FIELDS).map(([name, [codec, sql]]) => ({ name, codec, sql }));

// The parameters are text already, so the driver is told to pass them on as they are.
const serializers = Object.fromEntries(Object.keys(parsers).map((oid) => [oid, String]));
const database = new PGlite({ parsers, serializers });
await database.exec(`create table bookings (${fields.map(({ name, sql }) => `${name} ${sql} not null`).join(", ")})`);

async function createBooking(request: Request): Promise<Response> {
  const body = (await request.json()) as Record<string, unknown>;
  const parameters: string[] = [];
  for (const { name, codec, sql } of fields) {
    try {
      const value = codec.decode(body[name] as string);
      parameters.push(sql === "text" ? codec.encode(value) : toPostgres(value as PostgresValue));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return Response.json({ [name]: error.message }, { status: 400 });
    }
  }
  const { rows } = await database.query<Record<string, codecs.CodecValue>>(
    `insert into bookings values (${fields.map((_, index) => `$${index + 1}`).join(", ")}) returning *`,
    parameters,
  );
  const stored = fields.map(({ name, codec, sql }) => [
    name,
    sql === "text" ? rows[0][name] : codec.encode(rows[0][name]),
  ]);
  return Response.json(Object.fromEntries(stored), { status: 201 });
}

const booking = {
  created: "2024-03-31T02:30:00.123+02:00",
  starts: "2024-10-27T02:30+01:00[Europe/Paris]",
  due: "2024-02-29",
  opens: "09:30",
  renewal: "P1M2D",
  birthday: "--02-29",
  stay: "2024-08-01/P2W",
};

for (const body of [booking, { ...booking, due: "2024" }, { ...booking, stay: "2024-08-01/P0D" }]) {
  const request = new Request("http://localhost/bookings", { method: "POST", body: JSON.stringify(body) });
  const response = await createBooking(request);
  console.log(response.status, await response.text());
}
await database.close();
