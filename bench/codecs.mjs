// Sets each codec's decode beside the type's own parse, on the same texts. Prints Markdown.
import * as codecs from "../dist/codecs.node.mjs";
import * as kalends from "../dist/index.node.mjs";
import { sampleValues } from "../tests/hosts/codec-round-trips.cjs";
import { whole } from "./comparison.mjs";
import { bestTimes } from "./timing.mjs";

const values = sampleValues(kalends, 400, ["ISO"]).filter((_, index) => Math.floor(index / 12) % 2 === 1);
console.log("| ns a text | decode | parse | ratio |\n| --- | --- | --- | --- |");
for (const { name, is, encode, decode } of codecs.all) {
  const [texts, Type] = [values.filter(is).map(encode), kalends[name]];
  if (texts.length === 0) continue;
  const parse = Type.parse ? (text) => Type.parse(text) : Type.forID;
  const times = bestTimes(
    [
      ["decode", decode, texts],
      ["parse", parse, texts],
    ],
    30,
    600,
  );
  console.log(
    `| ${name} | ${whole(times.decode)} | ${whole(times.parse)} | ${(times.decode / times.parse).toFixed(1)} |`,
  );
}
