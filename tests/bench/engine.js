// Times the engine in a worker in Chromium, on the benchmarks that are timed natively too.
// Its arguments are the folder of the built module, and the names of the benchmarks.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { chromium } from "@playwright/test";
import { executablePath, serve } from "../site.js";
import { report } from "./measurement.js";

/* global wasm_bindgen */

// Runs in the worker. Measures the benchmark that the message names.
async function answer({ data }) {
  self.importScripts("bench.js");
  await wasm_bindgen({ module_or_path: "bench_bg.wasm" });
  postMessage([...wasm_bindgen.measure(data)]);
}

// Runs in the page. Has a new worker measure one benchmark.
const ask = (name) =>
  new Promise((resolve, reject) => {
    const worker = new Worker("worker.js");
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => reject(new Error(message));
    worker.postMessage(name);
  });

const [folder, ...names] = process.argv.slice(2);
writeFileSync(join(folder, "index.html"), "<!doctype html><title>Benchmarks</title>");
writeFileSync(join(folder, "worker.js"), `onmessage = (event) => (${answer})(event).catch(reportError);`);
const site = await serve(folder);
const browser = await chromium.launch({ executablePath });
for (const name of names) {
  const page = await browser.newPage();
  await page.goto(site.url);
  // A new window keeps the browser itself busy for a while.
  await page.waitForTimeout(2000);
  const [time, ...values] = await page.evaluate(ask, name);
  report(`${name}-browser`, time);
  report(`${name}-browser-answer`, values.join(" "));
  await page.close();
}
await browser.close();
site.close();
