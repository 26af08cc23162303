// Measures the What if screen in Chromium: opening it, and dragging the rate's path with all three models.

import { chromium } from "@playwright/test";
import { executablePath, serve } from "../site.js";
import { quantile, report, timeInputs, watchPainting } from "./measurement.js";

const OPENINGS = 5;
const MOVES = 120;

setTimeout(() => {
  throw new Error("the page stopped painting");
}, 300_000).unref();

const site = await serve();
const browser = await chromium.launch({ executablePath });

async function open(height, fragment) {
  const page = await browser.newPage({ viewport: { width: 1440, height } });
  await page.addInitScript(watchPainting);
  // A new window keeps the browser itself busy for a while.
  await page.waitForTimeout(1500);
  await page.goto(site.url + fragment, { waitUntil: "commit" });
  const opened = await page.waitForFunction(() => document.querySelector('[data-state="exact"] canvas') && performance.now());
  return { page, time: await opened.jsonValue() };
}

// The mouse is really held down, so that the path has captured it. Each move changes one rate by a point or more.
async function timeDrag(page) {
  await page.waitForTimeout(1500);
  const path = page.getByRole("slider");
  const { x, y, width, height } = await path.boundingBox();
  const values = Array.from({ length: MOVES }, (_, at) => ({ clientX: x + 0.3 * width, clientY: y + height * (0.15 + 0.1 * (at % 8)) }));
  await page.mouse.move(values[7].clientX, values[7].clientY);
  await page.mouse.down();
  const { work } = await path.evaluate(timeInputs, { values, event: "pointermove", selector: ".story" });
  await page.context().close();
  return work;
}

const openings = [];
for (let count = 0; count < OPENINGS; count++) {
  const { page, time } = await open(900, "#/what-if");
  openings.push(time);
  await page.context().close();
}
report("what-if-first", quantile(openings, 0.5));

const work = await timeDrag((await open(900, "#/what-if")).page);
report("what-if-drag", quantile(work, 0.5));
report("what-if-worst", quantile(work, 0.95));

const { page } = await open(2200, "#/what-if");
await page.getByRole("button", { name: "Show by channel" }).click();
report("what-if-all", quantile(await timeDrag(page), 0.5));

await browser.close();
site.close();
