// What a publisher does with the built site, and what a reader is told when it cannot run.

import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { download, program, settled, test, visit } from "./fixtures.js";
import { listen, root } from "./site.js";

const HOSTILE = "=1+1 <img src=x>";

const edit = (file, from, to) => writeFileSync(file, readFileSync(file, "utf8").replaceAll(from, to));
const pack = (...options) => execFileSync(program, ["pack", ...options]);

test("a guide, a diagram and a chart share a page on another port, each as tall as it needs", async ({ site, allowed, page }) => {
  const snippets = [];
  for (const [fragment, label] of [["#/explainers?id=fall-in-the-krona", "This guide"], ["", "The diagram"], ["#/lab?model=soe&shock=monetary", "Output"]]) {
    await visit(page, site + fragment);
    await page.getByRole("button", { name: "Share" }).click();
    await page.getByRole("combobox", { name: "What to embed" }).selectOption({ label });
    snippets.push(await page.getByRole("textbox", { name: "HTML to paste" }).inputValue());
  }
  const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${snippets.join("<p>Text</p>")}`;
  const host = await listen((_, response) => response.setHeader("Content-Type", "text/html").end(body));
  allowed.push(host.url);
  await page.goto(host.url);
  const frames = await page.locator("iframe").all();
  const [guide, diagram, chart] = frames.map((frame) => frame.contentFrame());
  const steps = await page.evaluate(() => history.length);

  const heights = async () => {
    const found = [];
    for (const frame of frames) {
      await frame.scrollIntoViewIfNeeded();
      await settled(frame.contentFrame());
      const gap = (root) => Math.abs(innerHeight - root.getBoundingClientRect().height);
      await expect.poll(() => frame.contentFrame().locator("html").evaluate(gap)).toBeLessThan(1);
      await expect(frame.contentFrame().locator(".masthead")).toHaveCount(0);
      found.push(await frame.getAttribute("height"));
    }
    return found;
  };
  const wide = await heights();
  expect(new Set(wide).size).toBe(3);
  await guide.getByRole("button", { name: "Next" }).click();
  await expect(guide.locator(".told h2")).toContainText("Step 2");
  await diagram.getByRole("slider", { name: "Size" }).fill("2");
  await expect(diagram.locator(".finding")).toContainText("0.50 points lower");
  await expect(chart.locator("figure")).toHaveAttribute("data-variable", "output");
  await page.setViewportSize({ width: 390, height: 844 });
  await expect.poll(heights).not.toEqual(wide);
  expect(await page.evaluate(() => history.length)).toBe(steps);
  host.close();
});

test.describe("in a copy of the site", () => {
  test.use({ isCopy: true });

  test("edited colours, fonts, logo, name and words take effect, and reach the single file", async ({ site, folder, allowed, page }) => {
    edit(join(folder, "theme.css"), "--current: #115ea0", "--current: rgb(255 0 128)");
    edit(join(folder, "theme.css"), '--font: "Source Sans 3"', "--font: monospace");
    edit(join(folder, "logo.svg"), "<svg", '<svg id="ours"');
    edit(join(folder, "words/en.ftl"), "site-name = Midlun", "site-name = Our <b>Bank</b>");
    edit(join(folder, "words/more/en.ftl"), "Time shown", "Span");
    pack(folder);
    const single = pathToFileURL(join(folder, "midlun.html")).href;
    allowed.push(single);
    for (const address of [site, single]) {
      await visit(page, `${address}#/lab?model=qmm&shock=monetary&vars=DI`);
      await expect(page.locator(".brand")).toHaveText("Our <b>Bank</b>");
      await expect(page.getByRole("combobox", { name: "Span" })).toHaveCSS("font-family", /^monospace/);
      const hasColour = (canvas) => new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer).includes(0xff8000ff);
      expect(await page.locator("figure").getByRole("img").evaluate(hasColour)).toBe(true);
      const logo = await page.locator(".brand").evaluate((it) => getComputedStyle(it, "::before").backgroundImage.slice(5, -2));
      expect(await (await fetch(logo)).text()).toContain('id="ours"');
      await page.getByRole("button", { name: "Share" }).click();
      expect((await download(page, "SVG")).text).toMatch(/monospace.*#FF0080/is);
    }
  });

  test("a publisher's own model and explainer run, and markup in them stays text", async ({ site, folder, lab, page }) => {
    const own = join(folder, "../own");
    cpSync(join(root, "examples/own-site"), own, { recursive: true });
    edit(join(own, "textbook/card.toml"), '"Output"', `"${HOSTILE}"`);
    edit(join(own, "explainers/textbook-rise.toml"), /A rate rise|Spending|The bank/g, HOSTILE);
    pack(folder, "--models", own, "--alone");
    await visit(page, site);
    await lab.expectNumbersOf(`${join(own, "textbook/textbook.mod")} --shock monetary --horizon 20`);
    await expect(lab.chart("output").getByRole("heading")).toHaveText(HOSTILE);
    await page.getByRole("button", { name: "Share" }).click();
    expect((await download(page, "SVG")).text).toContain("=1+1 &lt;img src=x&gt;");
    expect((await download(page, "CSV")).text).toContain(`,'${HOSTILE}`);
    await page.keyboard.press("Escape");
    await page.getByRole("link", { name: "Guides" }).click();
    await page.getByRole("link", { name: `${HOSTILE} in the textbook` }).click();
    await expect(page.locator(".told")).toContainText(/<img src=x> falls first.*<img src=x> raises.*down 0\.30%/);
    await expect(page.locator("img")).toHaveCount(0);
  });

  test("a mistake in an edited explainer names its file and line, and loses only that guide", async ({ site, folder, page }) => {
    const file = join(folder, "explainers/productivity-gain.toml");
    edit(file, "{high gain output}", "{high gain outptu}");
    const line = readFileSync(file, "utf8").split("\n").findIndex((it) => it.includes("outptu")) + 1;
    await visit(page, `${site}#/explainers`);
    await expect(page.getByRole("alert")).toContainText(`explainers/productivity-gain.toml:${line}:`);
    expect(await page.locator(".guides li").count()).toBeGreaterThan(5);
    await page.goto(`${site}#/explainers?id=productivity-gain`);
    await expect(page.getByRole("alert").first()).toContainText("its file has a mistake");
    await page.goto(`${site}?embed=chart&chart=inflaton#/lab`);
    await expect(page.getByRole("alert")).toContainText("no chart called inflaton; did you mean inflation?");
  });
});

test("without WebAssembly the page says what it needs, in the reader's language", async ({ site, page }) => {
  await page.addInitScript(() => delete window.WebAssembly);
  for (const [language, words] of [["en", "needs WebAssembly"], ["is", "þarf til þess WebAssembly"]]) {
    await page.goto(`${site}?lang=${language}`);
    await expect(page.getByRole("alert")).toContainText(words);
  }
});

test.describe(() => {
  test.use({ javaScriptEnabled: false });

  test("without JavaScript the page says what it needs", async ({ site, page }) => {
    await page.goto(site);
    expect(await page.locator("body").innerText()).toMatch(/^This page.*needs JavaScript and WebAssembly/);
  });
});
