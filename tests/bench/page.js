// Measures the built site's speed and memory in Chromium.

import { readFileSync } from "node:fs";
import { chromium } from "@playwright/test";
import { executablePath, serve } from "../site.js";
import { pageMemory, quantile, report, timeInputs, watchPainting } from "./measurement.js";

const OPENINGS = 7;
const MOVES = 100;

// Runs in the page. Plays to the end, and returns the time between each frame and the next.
async function timeFrames(play) {
  const [frame, gaps] = [() => new Promise(requestAnimationFrame), []];
  play.click();
  for (let last = await frame(); play.classList.contains("playing"); last += gaps.at(-1)) {
    gaps.push((await frame()) - last);
  }
  return gaps;
}

// Runs in the page. Types a value that the map depends on, and waits until the map is whole again.
async function timeMap(box, value) {
  const [map, start] = [document.querySelector(".map"), performance.now()];
  const whole = new Promise((resolve) => {
    const look = () => map.getAttribute("aria-busy") === "false" && resolve();
    new MutationObserver(look).observe(map, { attributeFilter: ["aria-busy"] });
  });
  box.value = value;
  box.dispatchEvent(new Event("change", { bubbles: true }));
  await whole;
  await new Promise(requestAnimationFrame);
  return performance.now() - start;
}

// Runs in the page. From now on, keeps the longest time between two frames.
function watchFrames() {
  window.longestFrame = 0;
  const next = (last) => (now) => {
    window.longestFrame = Math.max(window.longestFrame, now - (last ?? now));
    requestAnimationFrame(next(now));
  };
  requestAnimationFrame(next());
}

// On Linux, returns the processors' time at work, and the time that a virtual machine's host has kept from them.
function ticks() {
  if (process.platform !== "linux") return { busy: performance.now(), stolen: 0 };
  const [user, nice, system, , , , , stolen] = readFileSync("/proc/stat", "utf8").match(/\d+/g).map(Number);
  return { busy: user + nice + system + stolen, stolen };
}

setTimeout(() => {
  throw new Error("the page stopped painting");
}, 300_000).unref();

const site = await serve();
const browser = await chromium.launch({ executablePath });

// Opens a page several times, each with an empty cache, and leaves the last one open.
async function open(fragment, key) {
  const openings = [];
  for (let count = 0; count < OPENINGS; count++) {
    await page?.context().close();
    page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    await page.addInitScript(watchPainting);
    // A new window keeps the browser itself busy for a while. Its cache is still empty afterwards.
    await page.waitForTimeout(2000);
    await page.goto(site.url + fragment);
    openings.push((await page.evaluate(() => window.firstPaint)).at);
  }
  report(key, quantile(openings, 0.5));
  await page.waitForTimeout(1000);
}

async function time(role, name, event, value, moves = MOVES, selector = ".results h1, .story") {
  await page.locator('[data-state="exact"]').waitFor();
  await page.waitForTimeout(300);
  const values = Array.from({ length: moves }, (_, at) => value(at));
  return page.getByRole(role, { name }).evaluate(timeInputs, { values, event, selector });
}

let page;
const before = ticks();
await open("", "explain-first");
// The window is tall enough to have the answer, the diagram, the story, the household and the bars in view together.
await page.setViewportSize({ width: 1440, height: 2400 });
const amounts = await time("slider", "Size", "input", (at) => (0.05 + Math.abs((at % 78) - 39) * 0.05).toFixed(2));
report("explain-slider", quantile(amounts.work, 0.5));
report("explain-worst", quantile(amounts.work, 0.95));
report("explain-whole", quantile(amounts.whole, 0.5));
report("explain-length", quantile((await time("slider", "Length", "input", (at) => 1 + ((at + 1) % 4))).work, 0.5));
const loans = await time("textbox", /^Loan$/, "change", (at) => `${20 + at}m`, MOVES, ".measures");
report("household", quantile(loans.work, 0.5));
const frames = await page.getByRole("button", { name: "Play" }).evaluate(timeFrames);
report("play-rate", (1000 * frames.length) / frames.reduce((sum, gap) => sum + gap));
report("play-late", frames.filter((gap) => gap > 25).length);

await open("#/lab", "first-chart");
report("page-memory", await pageMemory(browser));
const sweep = (at) => (Math.abs((at % 80) - 40) * 0.1 - 2).toFixed(2);
const sizes = await time("slider", "Size", "input", sweep);
report("slider", quantile(sizes.work, 0.5));
report("slider-whole", quantile(sizes.whole, 0.5));
report("slider-worst", quantile(sizes.work, 0.95));
report("exact", quantile((await time("textbox", "Size", "change", sweep)).work, 0.5));
// The Lab keeps the lengths that it has drawn. A new start makes each of them new again.
// The first two moves of each five are a jump and a turn, and the rest are steps of a drag.
const [jumps, steps] = [[], []];
await page.getByText(/^From quarter 1/).click();
for (let start = 1; start <= MOVES / 5; start++) {
  await page.getByRole("textbox", { name: "Start" }).fill(String(start));
  await page.keyboard.press("Enter");
  const { work } = await time("slider", "Length", "input", (at) => 2 + at, 5);
  jumps.push(...work.slice(0, 2));
  steps.push(...work.slice(2));
}
report("length", quantile(steps, 0.5));
report("length-jump", quantile(jumps, 0.5));
const after = ticks();
report("stolen", (100 * (after.stolen - before.stolen)) / (after.busy - before.busy));
report("page-garbage", await pageMemory(browser));
// Chromium collects what its layouts leave behind once the page has been idle for a while.
await page.waitForTimeout(30_000);
report("page-rested", await pageMemory(browser));

for (const [key, query] of [["curves", "moses&view=curves"], ["compare", "qmm&view=compare"], ["var", "bsvar"]]) {
  await page.goto(`${site.url}#/lab?v=1&model=${query}&horizon=20&shock=monetary`);
  report(`${key}-slider`, quantile((await time("slider", "Size", "input", sweep)).work, 0.5));
}
report("var-length", quantile((await time("slider", "Length", "input", (at) => 2 + at, 10)).work, 0.5));

await page.goto(`${site.url}#/lab?v=1&model=qmm&horizon=20&shock=monetary`);
await page.locator(".shock details").evaluate((details) => (details.open = true));
report("start", quantile((await time("slider", "Start", "input", (at) => 2 + at, 10)).work, 0.5));

await page.goto(`${site.url}#/lab?v=1&model=textbook&horizon=20&shock=prices&set.best=1&view=curves&diagram=is-pc-mr`);
report("diagram-slider", quantile((await time("slider", "Size", "input", sweep)).work, 0.5));
report("diagram-time", quantile((await time("slider", "Time", "input", (at) => (at + 3) % 21, MOVES, ".plane .player")).work, 0.5));
await page.getByRole("button", { name: "Parameters" }).click();
const slopes = await time("slider", "Weight on the output gap", "input", (at) => (0.05 * (1 + at)).toFixed(2), 79, ".results");
report("diagram-parameter", quantile(slopes.work, 0.5));

for (const model of ["moses", "dynimo", "soe", "qmm"]) {
  await page.goto(`${site.url}#/lab?v=1&model=${model}&horizon=20&shock=monetary`);
  await page.getByRole("button", { name: "Parameters" }).click();
  if (model === "qmm") {
    await page.locator('[data-parameter="rs_gap"] summary').waitFor();
    await page.evaluate(watchFrames);
  } else if (model !== "moses") {
    await page.locator('.map[aria-busy="false"]').waitFor();
    const [box, maps] = [page.getByRole("textbox", { name: "Smoothing" }), []];
    for (const value of ["0.7", "0.72", "0.74", "0.76", "0.78"]) maps.push(await box.evaluate(timeMap, value));
    report(`${model}-map`, quantile(maps, 0.5));
  }
  // No value comes twice, so each is solved afresh.
  const [from, step, moves] = model === "moses" ? [0.5, 0.05, 50] : [1.2, 0.02, 90];
  const rising = (at) => (from + step * at).toFixed(2);
  const { work } = await time("slider", "Response to inflation", "input", rising, moves, ".results");
  report(`${model}-parameter`, quantile(work, 0.5));
}
report("qmm-frame", await page.evaluate(() => window.longestFrame));

await browser.close();
site.close();
