// Measures a model of the user's own in Chromium, from a keystroke to its painted charts.

import { chromium } from "@playwright/test";
import { executablePath, read, serve } from "../site.js";
import { quantile, report, watchPainting } from "./measurement.js";

const site = await serve();
const browser = await chromium.launch({ executablePath });

// Runs in the page. Types one more digit of a parameter, or takes it away.
async function keystroke(count) {
  const area = document.querySelector(".editor textarea");
  const at = area.value.indexOf("; beta =");
  area.focus();
  area.setSelectionRange(at, at);
  const [start, painted] = [performance.now(), window.painted()];
  if (count % 2) document.execCommand("delete");
  else document.execCommand("insertText", false, `${1 + (count % 9)}`);
  await painted;
  // The charts must be those of the new text.
  while (document.querySelector(".results").dataset.state !== "exact") await window.painted();
  return performance.now() - start;
}

for (const [key, countries, keystrokes] of [["keystroke", 1, 41], ["large-keystroke", 10, 5]]) {
  const page = await browser.newPage({ viewport: { width: 1440, height: 900 } });
  await page.addInitScript(watchPainting);
  await page.goto(`${site.url}#/lab`);
  const buffer = Buffer.from(`@#define countries = ${countries}\n${read("tests/bench/countries.mod")}`);
  await page.getByLabel("Open .mod files").setInputFiles({ name: "countries.mod", mimeType: "text/plain", buffer });
  await page.locator('.own [data-state="exact"] figure').first().waitFor();
  const times = [];
  while (times.length < keystrokes) {
    await page.waitForTimeout(200);
    times.push(await page.evaluate(keystroke, times.length));
  }
  report(key, quantile(times, 0.5));
  await page.close();
}
await browser.close();
site.close();
