// Measures what must be downloaded before the first chart, and how long that takes on a slow network and a slow processor.

import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { brotliCompressSync } from "node:zlib";
import { chromium } from "@playwright/test";
import { executablePath, root, serve } from "../site.js";
import { quantile, report, watchPainting } from "./measurement.js";

const OPENINGS = 5;
const SLOW_NETWORK = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };

// Runs in the page. Counts the whole of every file that was requested before `time`, even one that arrived later.
function bytesBefore(time) {
  const entries = ["navigation", "resource"].flatMap((type) => performance.getEntriesByType(type));
  return entries.filter((it) => it.startTime < time).reduce((sum, it) => sum + it.encodedBodySize, 0);
}

const folder = mkdtempSync(join(tmpdir(), "midlun-"));
cpSync(join(root, "dist"), folder, { recursive: true });
report("single-file", statSync(join(folder, "midlun.html")).size / 1e6);
rmSync(join(folder, "midlun.html"));
for (const file of readdirSync(folder, { recursive: true }).map((name) => join(folder, name))) {
  if (statSync(file).isFile()) writeFileSync(`${file}.br`, brotliCompressSync(readFileSync(file)));
}

const site = await serve(folder);
const browser = await chromium.launch({ executablePath });
for (const [key, address] of [["front", "?lang=en"], ["icelandic", "?lang=is"], ["linked", "#/explainers?id=raising-the-rate"]]) {
  const [times, sizes] = [[], []];
  for (let count = 0; count < OPENINGS; count++) {
    const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
    const session = await page.context().newCDPSession(page);
    await page.addInitScript(watchPainting);
    await page.waitForTimeout(2000);
    await session.send("Network.enable");
    await session.send("Network.emulateNetworkConditions", SLOW_NETWORK);
    await session.send("Emulation.setCPUThrottlingRate", { rate: 4 });
    await page.goto(site.url + address);
    times.push((await page.evaluate(() => window.firstPaint)).at);
    await page.waitForTimeout(1500);
    sizes.push(await page.evaluate(bytesBefore, times.at(-1)));
    await page.context().close();
  }
  report(`${key}-bytes`, Math.max(...sizes) / 1e3);
  report(`${key}-slow`, quantile(times, 0.5));
}
await browser.close();
site.close();
rmSync(folder, { recursive: true });
