// The two screens, to drive. Every test that uses one also fails if the console is not clean, or if a request
// leaves the site.

import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import { test as base, expect } from "@playwright/test";
import { root, serve } from "./site.js";

const program = resolve(root, process.env.CARGO_TARGET_DIR ?? "target", "debug", "midlun");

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
    Object.assign(this, { page, url, story: page.locator(".story") });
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

  // Presses Tab until `target` has the focus.
  async tabTo(target) {
    for (let presses = 0; presses < 100; presses++) {
      if (await target.evaluate((it) => it === document.activeElement)) return;
      await this.page.keyboard.press("Tab");
    }
    throw new Error(`Tab never reaches ${target}`);
  }
}

export const test = base.extend({
  lab: ({ page, site }, use) => use(new Lab(page, site)),
  explain: ({ page, site }, use) => use(new Explain(page, site)),
  site: async ({ context }, use) => {
    const [site, complaints] = [await serve(), []];
    context.on("console", (message) => complaints.push(message.text()));
    context.on("weberror", (error) => complaints.push(error.error().message));
    context.on("response", (response) => response.status() < 400 || complaints.push(response.url()));
    context.on("request", (request) => request.url().startsWith(site.url) || complaints.push(request.url()));
    await use(site.url);
    site.close();
    expect(complaints).toEqual([]);
  },
});
