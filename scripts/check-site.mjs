// Drives the built site and its playground in Chromium. Usage: check-site.mjs [FOLDER_FOR_SCREENSHOTS]
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { deadLinksIn } from "./check-links.mjs";

const executablePath = process.env.CHROMIUM ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
const page = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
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

async function checkSearch() {
  await open("documents/Tour.html");
  await page.locator("#tsd-search-trigger").click();
  for (const [query, title] of [
    ["daylight saving", /Arithmetic|Zones/],
    ["EXDATE", "Recurring dates"],
    ["zod", "APIs"],
    ["HH:mm", "Patterns"],
    ["DateTime.plusHours", /^DateTime\.plusHours$/],
  ]) {
    await page.locator("#tsd-search-input").fill(query);
    await shows("#tsd-search-results li", title);
  }
  for (const key of ["ArrowDown", "Enter"]) await page.keyboard.press(key);
  await page.waitForURL(/kalends\.DateTime\.html#plushours/);
}

/** What the offered code leaves in a variable, one item on each line. */
async function resultOfCode(selector, expression) {
  return `${runs(`${await page.locator(selector).textContent()}\nconsole.log(${expression}.join("\\n"));`)}`;
}

async function checkSample() {
  await shows("#rows tr", /Yesterday 18:40.*LocalDateTime/s);
  assert.equal(await page.locator("section a.guide").count(), await page.locator("section").count());
  // Only the last row settles the others.
  await page.locator("#texts").fill(`${"03/08/2022\n".repeat(7)}n/a\n17/08/2022`);
  await shows("#summary", "8 of 9");
  const converted = `${"2022-08-03\n".repeat(7)}\n2022-08-17\n`;
  assert.equal(await resultOfCode("#column-code", "values"), converted);
  await page.locator("#copy-values").click();
  await shows("#exported", "Copied");
  assert.equal(await page.evaluate("navigator.clipboard.readText()"), converted);
  const [download] = await Promise.all([page.waitForEvent("download"), page.locator("#download-values").click()]);
  assert.equal(readFileSync(await download.path(), "utf8"), converted);
}

async function checkFields() {
  for (const [name, text, problem] of [
    ["locale", "xx", "knows no locale"],
    ["notAfter", "2024-13-01", "monthOfYear"],
    ["relativeTo", "soon", "whole date"],
  ]) {
    const field = page.locator(`#options [name=${name}]`);
    await field.fill(text);
    await shows(`#options [name=${name}][aria-invalid=true] + .error`, problem);
    await field.fill("");
    await page.locator("#options .error").waitFor({ state: "detached" });
  }
}

async function checkPhone() {
  await page.setViewportSize({ width: 360, height: 700 });
  await page
    .locator("#texts")
    .fill("03/08/2022 07:45:10 +02:00\nthe seventeenth of some month, or thereabouts, in 2022");
  await shows("#rows button", "order: MDY");
  const overflowing = await page.$$eval("pre, #table, #rows button", (all) =>
    all
      .filter((each) => each.scrollWidth > each.clientWidth + 1 || each.getBoundingClientRect().right > 360)
      .map((each) => each.textContent),
  );
  assert.deepEqual(overflowing, []);
  await page.setViewportSize({ width: 1280, height: 900 });
}

/** It follows the long column. */
async function checkReturn() {
  await page.reload();
  await shows("#summary", "96,775 of 100,000");
  await page.locator("a.guide").first().click();
  await page.waitForURL(/Reading_any_date/);
  await page.goBack();
  await shows("#summary", "96,775 of 100,000");
  assert(await page.locator("#held").isVisible());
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
  assert((await page.locator("#rows tr:first-child").boundingBox()).y >= 0, "Next leaves the first row out of view");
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
  await page.locator("#more").click();
  await shows("#occurrences", "2080-03");
  await page.locator("#rule [name=text]").fill("DTSTART:20240320T090000\nRRULE:FREQ=MONTHLY\nEXDAT:20240520");
  await page.locator("#rule [name=from]").fill("2024-05-01");
  await page.locator("#rule [name=to]").fill("2024-06-01");
  await shows("#occurrences", /^Mon 2024-05-20T09:00:00.000$/);
  await shows("#passed-over", "Line 3: EXDAT");
  assert.equal(await resultOfCode("#rule-code", "dates"), "2024-05-20T09:00:00.000\n");

  const events = ["SUMMARY:Rent\nDTSTART:20240103\nRRULE:FREQ=MONTHLY", "DTSTART:20240231"].map(
    (lines) => `BEGIN:VEVENT\n${lines}\nEND:VEVENT\n`,
  );
  const buffer = Buffer.from(`BEGIN:VCALENDAR\n${events.join("")}END:VCALENDAR\n`);
  await page.locator("#calendar-file").setInputFiles({ name: "own.ics", mimeType: "text/calendar", buffer });
  await shows("#occurrences", /^Fri 2024-05-03 Rent$/);
  await shows("#passed-over", /Line 8: .*dayOfMonth/);
  assert.equal(await resultOfCode("#rule-code", "dates.map(({ start }) => start)"), "2024-05-03\n");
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
  assert.deepEqual(deadLinksIn("site"), []);
  await checkPages();
  await checkSearch();
  await checkCodeFits();
  await open("documents/Tour.html");
  await page.getByRole("link", { name: "Playground" }).dispatchEvent("click");
  await shows("#summary", "rows read");
  for (const check of [
    checkSample,
    checkFields,
    checkPhone,
    checkColumn,
    checkLongColumn,
    checkReturn,
    checkLength,
    checkPattern,
    checkRule,
  ])
    await check();
  assert.deepEqual(problems, []);
  console.log("The site and the playground work, wide and narrow.");
} finally {
  await browser.close();
}
