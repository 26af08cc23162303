// midlun.html, alone in a folder, with no network.

import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { download, test } from "./fixtures.js";
import { onPath, root } from "./site.js";

// A fragment of each screen, and what it says once it is solved.
const SCREENS = [
  ["#/explain?v=1&model=qmm&shock=monetary&size=2", /0\.50\spoints below/],
  ["#/what-if", /peaked at 8\.6%, not 10\.0%/],
  ["#/play?v=1&episode=random&seed=7&difficulty=hard&rates=4", /Decision 2 of 16/],
  ["#/explainers?v=1&id=raising-the-rate&step=4", /as much as 0\.39%/],
  ["#/lessons?v=1&id=fiscal-multipliers&seed=1&a1=2.5", /which is 1 ÷/],
  ["#/lab?v=1&model=soe&shock=monetary&view=compare", /The largest move/],
  ["#/models?v=1&model=soe", /agree with the paper: all 114/],
  ["?lang=is", /0,25\sprósentustig/],
];

function alone({ outputDir }) {
  const file = join(outputDir, "a földer", "midlun.html");
  cpSync(join(root, "dist/midlun.html"), file);
  return pathToFileURL(file).href;
}

// Playwright's pages and Puppeteer's have this much in common.
async function tour(page, url) {
  await page.goto(`${url}#/data`);
  await (await page.waitForSelector(".drop .record")).click();
  await page.waitForSelector('.desk [data-variable="pi"] canvas');
  for (const [fragment, words] of SCREENS) {
    await page.goto("about:blank");
    await page.goto(url + fragment);
    await page.waitForSelector('[data-state="exact"]');
    expect(await page.evaluate(() => document.body.textContent)).toMatch(words);
  }
  const isInked = () => document.querySelector("[role=img]").getContext("2d").getImageData(0, 0, 400, 200).data.some(Boolean);
  await expect.poll(() => page.evaluate(isInked)).toBe(true);
  expect(await page.evaluate(async () => (await document.fonts.load("600 1em 'Source Serif 4'")).length)).toBe(1);
}

test("every screen works in Chromium, and a picture can be saved", async ({ allowed, context, page }, info) => {
  const url = alone(info);
  allowed.push(url);
  await context.setOffline(true);
  await tour(page, url);
  await page.getByRole("button", { name: "English" }).click();
  await page.getByRole("button", { name: "Share" }).click();
  expect((await download(page, "PNG")).bytes.length).toBeGreaterThan(50_000);
});

test("every screen works in Firefox", async () => {
  // Firefox then has no route to any host, as when it is told to work offline.
  const extraPrefsFirefox = { "network.proxy.type": 1, "network.proxy.allow_bypass": false, "network.dns.disabled": true };
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: onPath("firefox", "firefox-esr"), extraPrefsFirefox });
  try {
    const [page, url, complaints] = [await browser.newPage(), alone(test.info()), []];
    page.on("console", (message) => complaints.push(message.text()));
    page.on("pageerror", (error) => complaints.push(error.message));
    page.on("request", (request) => /^(file|blob|data|about):/.test(request.url()) || complaints.push(request.url()));
    await tour(page, url);
    expect(complaints).toEqual([]);
  } finally {
    await browser.close();
  }
});
