// Measures the Lab's Policy panel and its frontier in Chromium.

import { chromium } from "@playwright/test";
import { executablePath, serve } from "../site.js";
import { quantile, report, timeInputs, watchPainting } from "./measurement.js";

const OPENINGS = 5;
const MOVES = 80;

// Runs in the page. Presses a control, and returns the time until `selector` is there and the charts are painted.
async function timePress(control, selector) {
  const start = performance.now();
  control.click();
  let at;
  do ({ at } = await window.painted());
  while (!document.querySelector(selector));
  return at - start;
}

setTimeout(() => {
  throw new Error("the page stopped painting");
}, 300_000).unref();

const site = await serve();
const browser = await chromium.launch({ executablePath });
let page;

// A new page has a new worker, which has solved nothing but this scenario.
async function open(model, policy = "") {
  await page?.context().close();
  page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(watchPainting);
  // A new window keeps the browser itself busy for a while.
  await page.waitForTimeout(1500);
  await page.goto(`${site.url}#/lab?v=1&model=${model}&horizon=20&shock=exchange-rate${policy}`);
  await page.locator('[data-state="exact"]').waitFor();
  await page.getByRole("button", { name: "Policy", exact: true }).click();
  await page.waitForTimeout(1500);
}

async function timeFirst(model, role, name, selector) {
  const times = [];
  for (let count = 0; count < OPENINGS; count++) {
    await open(model);
    times.push(await page.getByRole(role, { name }).evaluate(timePress, selector));
  }
  return quantile(times, 0.5);
}

async function timeSlider(name, event, value, selector) {
  const values = Array.from({ length: MOVES }, (_, at) => value(at));
  const { work } = await page.getByRole("slider", { name }).evaluate(timeInputs, { values, event, selector });
  return quantile(work, 0.5);
}

for (const model of ["qmm", "dynimo"]) {
  report(`${model}-best`, await timeFirst(model, "radio", /^Do the best possible/, ".key .rule"));
  report(`${model}-best-exact`, await timeFirst(model, "radio", /^Do the best possible/, '[data-state="exact"] .key .rule'));
  report(`${model}-frontier`, await timeFirst(model, "button", "Frontier", ".frontier"));
}

await open("qmm", "&shock=monetary&path=0,0,0.25,0,0,0,0,0&attention=0.5");
const key = (at) => (at % 60 < 30 ? "ArrowUp" : "ArrowDown");
report("path-point", await timeSlider("Quarter 3", "keydown", key, '[data-variable="inflation"] .parts'));
report("attention", await timeSlider("Attention", "input", (at) => (0.05 * (1 + (at % 19))).toFixed(2), ".notes"));
// The floor binds at each of these values.
await open("dynimo", "&size=1&floor=-0.35");
report("floor", await timeSlider("Floor", "input", (at) => (-0.4 + 0.05 * (at % 2)).toFixed(2), ".results h1"));

for (const regime of ["commitment", "discretion"]) {
  await open("qmm", `&policy=${regime}`);
  // No value comes twice, so each is solved afresh.
  report(`${regime}-weight`, await timeSlider("Output gap", "input", (at) => (4 - 0.05 * at).toFixed(2), ".loss"));
}

await browser.close();
site.close();
