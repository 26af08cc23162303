// Measures the built site in Chromium. Prints a key and a number on each line, for `cargo xtask bench`.

import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { executablePath, root, serve } from "./site.js";

const OPENINGS = 7;
const MOVES = 100;

// Runs in the page. Charts are painted once the frame that follows their drawing has been rendered.
// `idle` is the wait between the two for the screen's next refresh, which no page can shorten.
function watchPainting() {
  window.painted = () => new Promise((resolve) => (window.onPainted = resolve));
  window.firstPaint = window.painted();
  let [isWaiting, drawn] = [false, 0];
  const stroke = CanvasRenderingContext2D.prototype.stroke;
  CanvasRenderingContext2D.prototype.stroke = function () {
    stroke.call(this);
    drawn = performance.now();
    if (isWaiting) return;
    isWaiting = true;
    requestAnimationFrame((refresh) => {
      const [channel, idle] = [new MessageChannel(), Math.max(0, refresh - drawn)];
      channel.port1.onmessage = () => {
        isWaiting = false;
        window.onPainted({ at: performance.now(), idle });
      };
      channel.port2.postMessage(null);
    });
  };
}

// Runs in the page. Times each of `values`, from going into the control until the charts are painted.
async function timeInputs(control, { values, event }) {
  const [work, whole] = [[], []];
  for (const [count, value] of values.entries()) {
    const [start, painted] = [performance.now(), window.painted()];
    control.value = value;
    control.dispatchEvent(new Event(event, { bubbles: true }));
    const { at, idle } = await painted;
    whole.push(at - start);
    work.push(at - start - idle);
    // The pause varies, so that moves fall in every part of a refresh.
    await new Promise((resolve) => setTimeout(resolve, 17 + (count % 17)));
  }
  control.dispatchEvent(new Event("change", { bubbles: true }));
  return { work, whole };
}

const quantile = (values, part) => values.toSorted((a, b) => a - b)[Math.floor(part * values.length)];
const report = (key, value) => console.log(key, value);

// In megabytes, of the largest process that holds a page: its own memory on Linux, and elsewhere its
// resident size, which counts the browser's shared code too.
async function pageMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const kilobytes = ({ id }) =>
    process.platform === "linux"
      ? /RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]
      : execFileSync("ps", ["-o", "rss=", "-p", id], { encoding: "utf8" });
  return (Math.max(...processInfo.filter(({ type }) => type === "renderer").map(kilobytes)) * 1024) / 1e6;
}

setTimeout(() => {
  throw new Error("the page stopped painting");
}, 300_000).unref();

const site = await serve();
const browser = await chromium.launch({ executablePath });

const openings = [];
let page;
for (let count = 0; count < OPENINGS; count++) {
  await page?.context().close();
  page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(watchPainting);
  // A new window keeps the browser itself busy for a while. Its cache is still empty afterwards.
  await page.waitForTimeout(2000);
  await page.goto(site.url);
  openings.push((await page.evaluate(() => window.firstPaint)).at);
}
report("first-chart", quantile(openings, 0.5));
await page.waitForTimeout(1000);
report("page-memory", await pageMemory(browser));

async function time(role, name, event, value) {
  await page.locator('[data-state="exact"]').waitFor();
  await page.waitForTimeout(300);
  const values = Array.from({ length: MOVES }, (_, at) => value(at));
  return page.getByRole(role, { name }).evaluate(timeInputs, { values, event });
}
const sweep = (at) => (Math.abs((at % 80) - 40) * 0.1 - 2).toFixed(2);
const sizes = await time("slider", "Size", "input", sweep);
report("slider", quantile(sizes.work, 0.5));
report("slider-whole", quantile(sizes.whole, 0.5));
report("slider-worst", quantile(sizes.work, 0.95));
report("exact", quantile((await time("textbox", "Size", "change", sweep)).work, 0.5));
report("length", quantile((await time("slider", "Length", "input", (at) => 2 + (at % 5))).work, 0.5));
report("page-garbage", await pageMemory(browser));
// Chromium collects what its layouts leave behind once the page has been idle for a while.
await page.waitForTimeout(30_000);
report("page-rested", await pageMemory(browser));

const files = readdirSync(join(root, "dist"), { recursive: true }).map((file) => statSync(join(root, "dist", file)));
report("download", files.reduce((sum, file) => sum + (file.isFile() ? file.size : 0), 0) / 1e6);

await browser.close();
site.close();
