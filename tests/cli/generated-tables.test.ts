// Every byte outside the converted cells comes back as it was, or the run fails and names the line.
import { LocalDate } from "kalends";
import { randomFrom } from "../support/date-texts.cjs";
import { runExample } from "./example.js";

/** Each encoding, and a word in it. Those beyond Unicode are written byte by byte. */
const ENCODINGS = [
  [(text) => Buffer.from(text), "Åse 北京"],
  [(text) => Buffer.from(`\ufeff${text}`), "Åse"],
  [(text) => Buffer.from(`\ufeff${text}`, "utf16le"), "Åse 😀"],
  [(text) => Buffer.from(text, "utf16le").swap16(), "Åse"],
  [(text) => Buffer.from(text, "latin1"), "\xb1\xb1\xbe\xa9\x81\x7c"],
  [(text) => Buffer.from(text, "latin1"), "\xcc\xee\xf1\xea\xe2\xe0"],
];

test.each(Array.from({ length: 18 }, (_, seed) => seed))("only the dates of generated table %i change", (seed) => {
  const { below, pick } = randomFrom(seed + 1);
  const [encode, word] = ENCODINGS[seed % ENCODINGS.length];
  const [delimiter, newline] = [pick([",", ";", "\t", ", "]), pick(["\n", "\r\n"])];
  const others = ['"007"', '"=1+1"', '"Roe, Bob; jr"', '"say ""hi"""', '"two\nlines"', "", "1.50", word, `"${word}"`];
  const rows = Array.from({ length: 30 }, () => ({
    before: pick(others),
    date: new LocalDate(2020, 1, 1).plusDays(below(2000)),
    quote: pick(["", '"']),
    after: pick(others),
  }));
  const ending = pick(["", newline, newline + newline]);
  const table = (pattern) =>
    encode(
      [
        ["id", "paid", "note"],
        ...rows.map(({ before, date, quote, after }) => [before, quote + date.toString(pattern, "en") + quote, after]),
      ]
        .map((cells) => cells.join(delimiter))
        .join(newline) + ending,
    );
  const { status, stdout } = runExample(table("d MMM yyyy"), "--column", "paid");
  expect([status, stdout.toString("latin1")]).toEqual([0, table("yyyy-MM-dd").toString("latin1")]);
});

test("a stray quote in TSV swallows no rows", () => {
  const table = (first, second) => `size\tpaid\n5" nail\t${first}\n7" nail\t${second}\n`;
  const { stdout } = runExample(table("1 May 2024", "2 May 2024"), "--column", "paid");
  expect(stdout.toString()).toBe(table("2024-05-01", "2024-05-02"));
});

test("nor does a quote that is never closed", () => {
  const table = (first, second) => `id,paid\n"1,${first}\n2,${second}\n`;
  const { stdout } = runExample(table("1 May 2024", "2 May 2024"), "--column", "paid");
  expect(stdout.toString()).toBe(table("2024-05-01", "2024-05-02"));
});

test("a result that holds the delimiter is quoted", () => {
  const { stdout } = runExample("id,paid\n1,2024-05-01\n", "--column", "paid", "--format", "MMM d, yyyy");
  expect(stdout.toString()).toBe('id,paid\n1,"May 1, 2024"\n');
});
