// Turns figures into Markdown and into the chart of docs/performance.md.
export const whole = (number) => Math.round(number).toLocaleString("en-US");

export const geometricMean = (ratios) =>
  Math.exp(ratios.reduce((sum, ratio) => sum + Math.log(ratio), 0) / ratios.length);

export const table = (head, rows) =>
  `${[head, head.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`;

const [WIDTH, LEFT, RIGHT, ROW] = [760, 290, 730, 22];
const TICKS = [0.1, 0.3, 1, 3, 10, 30, 100, 300];
const xOf = (ratio) =>
  Math.round(LEFT + ((RIGHT - LEFT) * Math.log(ratio / TICKS[0])) / Math.log(TICKS.at(-1) / TICKS[0]));
const colourOf = (ratio) => (ratio < 0.8 ? "#b3261e" : "#1a6b54");
const label = (x, y, anchor, text) =>
  `<text x="${x}" y="${y}" text-anchor="${anchor}">${text.replaceAll("`", "")}</text>`;

/** A bar for each [title, ratio] of the workloads, and a dot for each ratio of the everyday calls, on a logarithmic scale. */
export function chart(workloads, everydayRatios) {
  const bars = workloads.flatMap(([title, ratio], index) => {
    const y = 50 + index * ROW;
    const [from, to] = [xOf(1), xOf(ratio)].sort((a, b) => a - b);
    const bar = `<rect x="${from}" y="${y}" width="${to - from}" height="14" fill="${colourOf(ratio)}"/>`;
    return [label(LEFT - 10, y + 12, "end", title), bar, label(to + 5, y + 12, "start", `${ratio.toFixed(1)}×`)];
  });
  const top = 66 + workloads.length * ROW;
  const dots = everydayRatios
    .toSorted((a, b) => a - b)
    .map(
      (ratio, index) => `<circle cx="${xOf(ratio)}" cy="${top + (index % 10) * 7}" r="3" fill="${colourOf(ratio)}"/>`,
    );
  const bottom = top + 75;
  const grid = TICKS.flatMap((tick) => [
    `<path d="M${xOf(tick)} 42V${bottom}" stroke="${tick === 1 ? "#444" : "#ddd"}"/>`,
    label(xOf(tick), bottom + 16, "middle", `${tick}×`),
  ]);
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${bottom + 28}" font-family="sans-serif" font-size="13" fill="#222">`,
    `<rect width="100%" height="100%" fill="#fff"/>`,
    label(WIDTH / 2, 24, "middle", "Kalends' speed, as a multiple of the fastest other library's"),
    ...grid,
    ...bars,
    label(LEFT - 10, top + 36, "end", `${everydayRatios.length} everyday calls, a dot for each`),
    ...dots,
    "</svg>\n",
  ].join("\n");
}
