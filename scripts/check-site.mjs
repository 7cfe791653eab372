// Drives the built site and its playground in Chromium. Usage: check-site.mjs [FOLDER_FOR_SCREENSHOTS]
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";

const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage();
const problems = [];
page.on("pageerror", (error) => problems.push(error.message));
page.on("request", (request) => /^(file|blob|data):/.test(request.url()) || problems.push(request.url()));

const open = (path) => page.goto(pathToFileURL(`site/${path}`).href);
const shows = (selector, text) => page.locator(selector).filter({ hasText: text }).first().waitFor({ timeout: 60_000 });
const runs = (code) => execFileSync(process.execPath, ["--input-type=module"], { input: code });

async function checkPages() {
  for (const width of [1280, 360]) {
    await page.setViewportSize({ width, height: 900 });
    for (const path of [
      "index.html",
      "documents/Tour.html",
      "modules/kalends.html",
      "classes/kalends.LocalDate.html",
      "playground.html",
    ]) {
      await open(path);
      if (path === "playground.html") await shows("#summary", "rows read");
      assert.equal(await page.locator("h1").count(), 1, `titles of ${path}`);
      assert(
        await page.evaluate("document.documentElement.scrollWidth <= innerWidth"),
        `${path} is wider than ${width}`,
      );
      if (process.argv[2])
        await page.screenshot({
          path: `${process.argv[2]}/${width}-${path.split("/").pop()}.png`,
          fullPage: path === "playground.html",
        });
    }
  }
  // A narrow page folds its links into a menu.
  await page.setViewportSize({ width: 1280, height: 900 });
  await open("index.html");
  await page.locator(".site-menu a", { hasText: "Tour" }).waitFor({ state: "attached" });
  const links = await page.locator('.site-menu a[href*="documents/"]').allTextContents();
  assert.deepEqual([links[0], links.at(-1)], ["Tour", "Architecture"]);
}

async function checkColumn() {
  await page.getByRole("button", { name: "Clear" }).press("Enter");
  await page.keyboard.type("03/08/2022\n<img src=x onerror=alert(1)>");
  await shows("#rows tr", /03\/08\/2022.*ambiguous/s);
  await shows("#rows tr", /<img src=x onerror=alert\(1\)>.*\^/s);
  assert.equal(await page.locator("img").count(), 0);
  // By keyboard: past Clear and "as", to "order".
  for (const key of ["Tab", "Tab", "Tab", "ArrowDown"]) await page.keyboard.press(key);
  await shows("#rows tr", /2022-08-03.*LocalDate/s);
  await shows("#patterns", "dd/MM/yyyy");
  await shows("#column-code", 'order: "DMY"');
  runs(await page.locator("#column-code").textContent());
  await page.locator("#texts").fill("17/08/22");
  await shows("#assumptions", /Row 1: .*notAfter/);
  await shows("#rows tr", "assumed: century");
  await page.locator("#options [name=order]").selectOption("");
  await page.locator("#texts").fill("03/08/2022\nyesterday");
  await page.getByRole("button", { name: "2022-03-08 (order: MDY)" }).press("Enter");
  await shows("#patterns", "MM/dd/yyyy");
  await page.locator("#options [name=order]").selectOption("DMY");
  await page.locator("#options [name=relativeTo]").fill("2024-03-01");
  await shows("#rows tr", /yesterday.*2024-02-29/s);
  runs(await page.locator("#column-code").textContent());
  await page.locator("#options [name=zone]").fill("Mars");
  await shows("#summary", "no zone is called");
  await page.locator("#options [name=zone]").fill("");
}

async function checkLongColumn() {
  await page.locator("#texts").selectText();
  await page.evaluate(() => {
    const clipboardData = new globalThis.DataTransfer();
    clipboardData.setData(
      "text/plain",
      Array.from({ length: 100_000 }, (_, row) => `${1 + (row % 31)}/04/${1900 + (row % 200)}`).join("\n"),
    );
    globalThis.document.activeElement.dispatchEvent(
      new globalThis.ClipboardEvent("paste", { clipboardData, cancelable: true }),
    );
  });
  await shows("#summary", "96,775 of 100,000");
  // What keeps the page quick is that it holds so little of the column.
  assert((await page.locator("#rows tr").count()) <= 50 && (await page.locator("#texts").inputValue()).length < 5000);
  await page.getByLabel("only the rows that failed").press("Space");
  await shows("#page", "Page 1 of 65");
  await page.getByRole("button", { name: "Next" }).press("Enter");
  await shows("#rows tr:first-child", /^1581/);
}

async function checkLength() {
  await page.locator("#length-options [name=text]").fill("1:30");
  await page.getByRole("button", { name: "PT1M30S" }).press("Enter");
  await shows("#length-value", "1 minute and 30 seconds");
  runs(await page.locator("#length-code").textContent());
  await page.locator("#length-options [name=text]").fill("30m");
  await shows("#length-assumptions", "minutes");
}

/** Where a window is wide, no line of the manual's code needs scrolling. */
async function checkCodeFits() {
  await page.setViewportSize({ width: 1280, height: 900 });
  for (const path of ["index.html", ...readdirSync("site/documents").map((name) => `documents/${name}`)]) {
    await open(path);
    const overflowing = await page.$$eval("pre", (blocks) =>
      blocks.filter((block) => block.scrollWidth > block.clientWidth).map((block) => block.textContent.slice(0, 60)),
    );
    assert.deepEqual(overflowing, [], `code overflows in ${path}`);
  }
}

async function checkRule() {
  await shows("#occurrences", "Tue 2024-04-02T09:00:00.000+02:00");
  await page.locator("#rule [name=text]").fill("DTSTART:20240320\nRRULE:RSCALE=PERSIAN;FREQ=YEARLY");
  await shows("#occurrences", "Fri 2025-03-21");
  runs(await page.locator("#rule-code").textContent());
}

async function checkPattern() {
  await page.locator("#format [name=zone]").fill("Asia/Tokyo");
  await page.locator("#format [name=locale]").fill("fr");
  await page.locator("#pattern").fill("DD MMMM yyyy HH:mm");
  await shows("#advice", "DD is the day of the year");
  await page.locator("#mend").press("Enter");
  await shows("#printed", "14 mars 2024 17:26");
  await shows("#parsed", "2024-03-14T17:26:00.000+09:00[Asia/Tokyo]");
  runs(await page.locator("#pattern-code").textContent());
}

try {
  await checkPages();
  await checkCodeFits();
  await open("documents/Tour.html");
  await page.getByRole("link", { name: "Playground" }).dispatchEvent("click");
  await shows("#summary", "rows read");
  for (const check of [checkColumn, checkLongColumn, checkLength, checkPattern, checkRule]) await check();
  assert.deepEqual(problems, []);
  console.log("The site and the playground work, wide and narrow.");
} finally {
  await browser.close();
}
