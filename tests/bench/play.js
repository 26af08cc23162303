// Measures the Play screen in Chromium: trying a rate, a turn, the debrief, and ranking a class.

import { chromium } from "@playwright/test";
import { currentEdition, ratesOf, resultLink } from "../class-links.js";
import { executablePath, serve } from "../site.js";
import { quantile, report, timeInputs, watchPainting } from "./measurement.js";

const GAMES = 5;
const MOVES = 100;
const LINKS = 200;

setTimeout(() => {
  throw new Error("the page stopped painting");
}, 300_000).unref();

const site = await serve();
const browser = await chromium.launch({ executablePath });

async function open(fragment) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(watchPainting);
  await page.goto(site.url + fragment);
  await page.locator('[data-state="exact"]').waitFor();
  // A new window keeps the browser itself busy for a while.
  await page.waitForTimeout(1500);
  return page;
}

// Runs in the page. Moves the rate by each of `changes`, and times each decision until what follows it is painted.
async function timeDecisions(changes) {
  const [times, shown] = [[], () => document.querySelector(".game header").textContent];
  for (const value of changes) {
    Object.assign(document.querySelector(".deciding [type=range]"), { value }).dispatchEvent(new Event("input", { bubbles: true }));
    await new Promise((resolve) => setTimeout(resolve, 100));
    const [before, start] = [shown(), performance.now()];
    document.querySelector(".deciding [type=submit]").click();
    let at;
    do ({ at } = await window.painted());
    while (shown() === before);
    times.push(at - start);
  }
  return times;
}

// Runs in the page. Times the pasting of `text` until the ranking's charts are painted.
async function timeRanking(box, text) {
  const start = performance.now();
  Object.assign(box, { value: text }).dispatchEvent(new Event("input", { bubbles: true }));
  const { at } = await window.painted();
  return [at - start, document.querySelectorAll(".ranking tbody tr").length];
}

const [turns, debriefs] = [[], []];
for (let game = 0; game < GAMES; game++) {
  const page = await open("#/play?v=1&episode=inflation-2021");
  const times = await page.evaluate(timeDecisions, ratesOf(game).map((rate, at, all) => rate - (all[at - 1] ?? 0.75)));
  await page.locator("[data-score]").waitFor();
  debriefs.push(times.pop());
  turns.push(...times);
  await page.context().close();
}
report("play-turn", quantile(turns, 0.5));
report("play-turn-worst", Math.max(...turns));
report("play-debrief", quantile(debriefs, 0.5));

const page = await open("#/play?v=1&episode=inflation-2021&rates=2,3,4,5");
const values = Array.from({ length: MOVES }, (_, at) => ((at * 5) % 17) / 4 - 2);
const { work } = await page.getByRole("slider").evaluate(timeInputs, { values, event: "input", selector: ".deciding" });
report("play-try", quantile(work, 0.5));
const edition = await currentEdition(page, site.url);
await page.context().close();

const links = Array.from({ length: LINKS }, (_, at) => resultLink(site.url, `Team ${at}`, ratesOf(at), edition));
const box = (await open("#/play/class")).getByRole("textbox", { name: "Paste the results" });
const [time, ranked] = await box.evaluate(timeRanking, links.join("\n"));
if (ranked !== LINKS) throw new Error(`only ${ranked} links were ranked`);
report("play-class", time);

await browser.close();
site.close();
