// The screens, to drive. Every test that uses one also fails if the console is not clean, if a request leaves the
// site, or if a cookie is set.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { root, serve } from "./site.js";

export const program = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "debug", "midlun");

// What the command line prints, as JSON.
export function midlun(command) {
  return JSON.parse(execFileSync(program, [...command.split(" "), "--format", "json"], { stdio: "pipe" }));
}

class Lab {
  constructor(page, url) {
    Object.assign(this, { page, url });
  }

  async open(query) {
    await this.page.goto(`${this.url}#/lab${query ? `?${query}` : ""}`);
    await this.settled();
  }

  settled(state = "exact") {
    return expect(this.page.locator(".results")).toHaveAttribute("data-state", state);
  }

  async showing(headline) {
    await expect(this.page.getByRole("heading", { level: 1 })).toHaveText(headline);
    await this.settled();
  }

  chart(variable) {
    return this.page.locator(`figure[data-variable="${variable}"]`);
  }

  picture(variable) {
    return this.chart(variable).getByRole("img").evaluate((canvas) => canvas.toDataURL());
  }

  choose(list, value) {
    return this.page.getByRole("combobox", { name: list }).selectOption(value);
  }

  // Takes the first choice behind a list's "More" that has these words.
  async search(list, words) {
    await this.choose(list, { label: "More…" });
    await this.type("Search", words);
  }

  async type(name, text) {
    const box = this.page.getByRole("textbox", { name }).last();
    await box.fill(text);
    await box.press("Enter");
  }

  // Each chart's numbers, by variable. Column 1 is the scenario's, and column 2 the pinned one's.
  numbers(column = 1) {
    return this.page.locator("figure[data-variable]").evaluateAll((figures, column) => {
      const cells = (figure) => [...figure.querySelectorAll(`td:nth-of-type(${column})`)];
      const values = (figure) => cells(figure).map((cell) => Number(cell.dataset.value));
      return Object.fromEntries(figures.map((figure) => [figure.dataset.variable, values(figure)]));
    }, column);
  }

  // The two differ only in rounding: WebAssembly has its own logarithm.
  async expectNumbersOf(command, column) {
    const shown = await this.numbers(column);
    const { series } = midlun(`run ${command} --vars ${Object.keys(shown).join(",")}`);
    const close = ({ name, values }) => [name, values.map((value) => expect.closeTo(value, 8))];
    expect(shown).toEqual(Object.fromEntries(series.map(close)));
  }
}

class Explain {
  constructor(page, url) {
    Object.assign(this, { page, url, answer: page.locator(".finding"), story: page.locator(".stages .story") });
  }

  async open(query) {
    await this.page.goto(query ? `${this.url}#/explain?v=1&model=qmm&${query}` : this.url);
    await this.settled();
  }

  settled() {
    return expect(this.page.locator(".explain")).toHaveAttribute("data-state", "exact");
  }

  box(name) {
    return this.page.locator(`[data-box="${name}"] button`);
  }

  slider(name) {
    return this.page.getByRole("slider", { name });
  }

  arrows() {
    return this.page.locator(".shaft").evaluateAll((all) => all.map((it) => it.getAttribute("stroke-width")));
  }

  bars() {
    return this.page.locator(".split").getByRole("img").first().evaluate((canvas) => canvas.toDataURL());
  }
}

// The legacy mode needs no second page, and there are no frames to reach into. What has passed is not listed.
export const axe = (page) => new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ["violations"] });

// Presses Tab until `target` has the focus.
export async function tabTo(target) {
  for (let presses = 0; presses < 100; presses++) {
    if (await target.evaluate((it) => it === document.activeElement)) return;
    await target.page().keyboard.press("Tab");
  }
  throw new Error(`Tab never reaches ${target}`);
}

// Waits until a page or a frame, whatever its screen, shows an exact answer.
export const settled = (page) => page.locator('[data-state="exact"]').waitFor();

export async function visit(page, url) {
  await page.goto("about:blank");
  await page.goto(url);
  await settled(page);
}

// Presses a button of the Share dialog, and returns the file that it saves.
export async function download(page, name) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  const bytes = readFileSync(await file.path());
  return { name: file.suggestedFilename(), bytes, text: bytes.toString() };
}

export const test = base.extend({
  lab: ({ page, site }, use) => use(new Lab(page, site)),
  explain: ({ page, site }, use) => use(new Explain(page, site)),
  // What is served: the built site, or a copy of it that the test may edit.
  isCopy: [false, { option: true }],
  folder: async ({ isCopy }, use, { outputDir }) => {
    if (isCopy) cpSync(join(root, "dist"), join(outputDir, "site"), { recursive: true });
    await use(isCopy ? join(outputDir, "site") : join(root, "dist"));
  },
  // The starts of the URLs that may be asked for.
  allowed: async ({ context }, use) => {
    const [allowed, complaints] = [["blob:", "data:"], []];
    const isAllowed = (request) => allowed.some((start) => request.url().startsWith(start));
    context.on("console", (message) => complaints.push(message.text()));
    context.on("weberror", (error) => complaints.push(error.error().message));
    context.on("response", (response) => response.status() < 400 || complaints.push(response.url()));
    context.on("request", (request) => isAllowed(request) || complaints.push(request.url()));
    await use(allowed);
    expect([...complaints, ...(await context.cookies())]).toEqual([]);
  },
  site: async ({ allowed, folder }, use) => {
    const site = await serve(folder);
    allowed.push(site.url);
    await use(site.url);
    site.close();
  },
});
