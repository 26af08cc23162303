// Measures the Data screen in Chromium: a workbook's opening, a chain's step, the VAR's draws, and memory during an estimation.

import { resolve } from "node:path";
import { chromium } from "@playwright/test";
import { executablePath, root, serve } from "../site.js";
import { pageMemory, quantile, report } from "./measurement.js";

// Runs in the page. Notes the time that each step of a chain takes, from the gaps between a worker's reports.
function watchChains(cores) {
  Object.defineProperty(navigator, "hardwareConcurrency", { value: cores });
  window.steps = [];
  window.Worker = class extends Worker {
    constructor(...given) {
      super(...given);
      let last;
      this.addEventListener("message", ({ data, timeStamp }) => {
        const steps = /"Draws":\{"chain":\d+,"steps":(\d+)/.exec(data)?.[1];
        if (steps && last) window.steps.push((timeStamp - last) / steps);
        last = steps && timeStamp;
      });
    }
  };
}

const site = await serve();
const browser = await chromium.launch({ executablePath });

// Opens the screen as on a machine with so many cores, loads data, and starts an estimation.
async function estimate(cores, loadData) {
  const page = await browser.newPage();
  await page.addInitScript(watchChains, cores);
  await page.goto(`${site.url}#/data`);
  await page.locator(".drop").waitFor();
  await loadData(page);
  await page.getByRole("button", { name: "2. Estimate" }).click();
  await page.getByRole("button", { name: "Estimate", exact: true }).click();
  return page;
}

const simulate = (page) => page.getByRole("button", { name: "Try a simulated sample" }).click();

async function openWorkbook(page) {
  const start = performance.now();
  await page.getByLabel("Choose a file").setInputFiles(resolve(root, process.env.MIDLUN_DATA, "qmm-database.xlsx"));
  await page.waitForFunction(() => document.querySelector(".desk canvas")?.getAttribute("width"));
  report("data-workbook", performance.now() - start);
}

// A single worker runs, so that it has a core to itself, as the native benchmark has.
const alone = await estimate(1, simulate);
await alone.waitForFunction(() => window.steps.length > 60, null, { timeout: 120_000, polling: 500 });
report("browser-posterior", quantile(await alone.evaluate(() => window.steps), 0.5));
await alone.close();

// The VAR is timed from the press of the button to the result, with as many cores as the command has.
const VAR = await browser.newPage();
await VAR.goto(`${site.url}#/data`);
await VAR.locator(".desk header select").selectOption("bsvar");
await simulate(VAR);
await VAR.locator(".desk canvas").first().waitFor();
await VAR.getByRole("button", { name: "2. Estimate" }).click();
await VAR.getByRole("combobox", { name: "Draws" }).selectOption("25000");
const runs = [];
while (runs.length < 5) {
  await VAR.getByRole("button", { name: /^Estimate/ }).click();
  const start = performance.now();
  await VAR.locator(".progress").waitFor();
  await VAR.waitForFunction(() => !document.querySelector(".progress"));
  runs.push((performance.now() - start) / 1000);
}
report("browser-var", quantile(runs, 0.5));
await VAR.close();

const page = await estimate(4, process.env.MIDLUN_DATA ? openWorkbook : simulate);
let most = 0;
for (let looks = 0; !(await page.locator(".result").count()); looks++) {
  if (looks > 1000) throw new Error("the estimation never ended");
  most = Math.max(most, await pageMemory(browser));
  await page.waitForTimeout(300);
}
report("data-memory", most);

await browser.close();
site.close();
