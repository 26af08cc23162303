// Measures the built site in Chromium. Prints a key and a number on each line, for `cargo xtask bench`.

import { readdirSync, statSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { executablePath, root, serve } from "./site.js";

const OPENINGS = 7;
const MOVES = 100;

// Runs in the page. A chart is painted once the frame that follows its drawing has been rendered.
function watchPainting() {
  window.painted = () => new Promise((resolve) => (window.onPainted = resolve));
  window.firstPaint = window.painted();
  let isWaiting = false;
  const clear = CanvasRenderingContext2D.prototype.clearRect;
  CanvasRenderingContext2D.prototype.clearRect = function (...area) {
    clear.apply(this, area);
    if (isWaiting) return;
    isWaiting = true;
    requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => {
        isWaiting = false;
        window.onPainted(performance.now());
      };
      channel.port2.postMessage(null);
    });
  };
}

// Runs in the page. The time from each of `values` going into the control to the charts being painted.
async function timeInputs(control, { values, event }) {
  const times = [];
  for (const value of values) {
    const [start, painted] = [performance.now(), window.painted()];
    control.value = value;
    control.dispatchEvent(new Event(event, { bubbles: true }));
    times.push((await painted) - start);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
  control.dispatchEvent(new Event("change", { bubbles: true }));
  return times;
}

const quantile = (values, part) => values.toSorted((a, b) => a - b)[Math.floor(part * values.length)];
const report = (key, value) => console.log(key, value);

// Isolating the page lets it measure its own memory, workers included.
const site = await serve({
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Embedder-Policy": "require-corp",
});
// With no frame-rate limit, the times hold all the work but no idle wait for the screen's next refresh.
const browser = await chromium.launch({
  executablePath,
  channel: executablePath ? undefined : "chromium",
  args: ["--disable-frame-rate-limit", "--enable-blink-features=ForceEagerMeasureMemory"],
});

const openings = [];
let page;
for (let count = 0; count < OPENINGS; count++) {
  await page?.context().close();
  page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(watchPainting);
  await page.goto(site.url);
  openings.push(await page.evaluate(() => window.firstPaint));
}
report("first-chart", quantile(openings, 0.5));

async function time(role, name, event, value) {
  await page.locator('[data-state="exact"]').waitFor();
  await page.waitForTimeout(300);
  const values = Array.from({ length: MOVES }, (_, at) => value(at));
  return page.getByRole(role, { name }).evaluate(timeInputs, { values, event });
}
const sweep = (at) => (Math.abs((at % 80) - 40) * 0.1 - 2).toFixed(2);
const sizes = await time("slider", "Size", "input", sweep);
report("slider", quantile(sizes, 0.5));
report("slider-worst", quantile(sizes, 0.95));
report("exact", quantile(await time("textbox", "Size", "change", sweep), 0.5));
report("length", quantile(await time("slider", "Length", "input", (at) => 2 + (at % 5)), 0.5));
report("page-memory", (await page.evaluate(() => performance.measureUserAgentSpecificMemory())).bytes / 1e6);

const files = readdirSync(join(root, "dist"), { recursive: true }).map((file) => statSync(join(root, "dist", file)));
report("download", files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1e6);

await browser.close();
site.close();
