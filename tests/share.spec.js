// What a reader takes away and brings back: links, pictures, numbers, scenario files and paper.

import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { download, midlun, program, settled, test, visit } from "./fixtures.js";
import { read, root } from "./site.js";

const FORMATS = ["crates/engine/tests/formats", "crates/screens/tests/formats"];

const share = (page) => page.getByRole("button", { name: "Share" }).click();
const open = (page, text) =>
  page.locator("dialog [type=file]").setInputFiles({ name: "own.json", mimeType: "application/json", buffer: Buffer.from(text) });

test.use({ permissions: ["clipboard-read", "clipboard-write"] });

test("the copied link opens the same question in the same language", async ({ explain, page }) => {
  await explain.open();
  await explain.slider("Size").fill("0.5");
  await page.getByRole("button", { name: "Íslenska" }).click();
  await expect(explain.story).toContainText("0,12");
  await explain.settled();
  const told = await explain.story.textContent();
  await page.locator("[aria-haspopup]").click();
  await page.locator(".actions button").first().click();
  await expect(page.locator(".actions p").first()).not.toBeEmpty();
  await visit(page, await page.evaluate(() => navigator.clipboard.readText()));
  await expect(explain.story).toHaveText(told);
});

test("a chart is saved with its title, unit, model and source, and its numbers are the command's", async ({ lab, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await lab.open("v=1&model=qmm&shock=fiscal&size=2");
  await share(page);
  await lab.choose("Charts to download", "inflation");
  const [svg, png, csv] = [await download(page, "SVG"), await download(page, "PNG"), await download(page, "CSV")];
  expect([svg, png, csv].map(({ name }) => name)).toEqual(["svg", "png", "csv"].map((it) => `midlun-qmm-fiscal-inflation.${it}`));
  const said = await page.evaluate((text) => new DOMParser().parseFromString(text, "image/svg+xml").documentElement.textContent, svg.text.replace(/<style.*<\/style>/s, ""));
  expect(said).toMatch(/Government spending up 2%.*Inflation.*percentage points.*QMM.*Daníelsson/s);

  const picture = await page.evaluate(async (bytes) => {
    const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
    const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
    pen.drawImage(image, 0, 0);
    const reds = pen.getImageData(0, 0, image.width, image.height).data.filter((_, at) => at % 4 === 0);
    return { width: image.width, inked: reds.filter((red) => red < 200).length / reds.length };
  }, [...png.bytes]);
  expect(picture.width).toBe(3 * /width="(\d+)"/.exec(svg.text)[1]);
  expect(picture.inked > 0.01 && picture.inked < 0.3, "dark ink on light paper").toBe(true);

  const [header, ...rows] = csv.text.trim().split("\n").map((line) => line.split(","));
  expect(header.slice(0, 2)).toEqual(["Quarter", "Inflation (percentage points)"]);
  const [{ values }] = midlun("run qmm --shock fiscal=2 --vars inflation").series;
  expect(rows.map((row) => Number(row[1]))).toEqual(values.map((value) => expect.closeTo(value, 8)));
});

test("a saved scenario runs on the command line, and opens again from any screen", async ({ explain, lab, page }) => {
  await explain.open("shock=productivity&size=-1.5&quarters=3");
  await share(page);
  const { text } = await download(page, "JSON");
  const printed = execFileSync(program, ["run", "--scenario", "-", "--format", "json"], { input: text });
  expect(JSON.parse(printed).scenario.shocks).toMatchObject([{ name: "productivity", size: -1.5, quarters: 3 }]);
  await open(page, Buffer.from(`\ufeff${text}`, "utf16le"));
  await lab.showing("Productivity down 1.5% for 3 quarters");
  await expect(page.getByRole("dialog")).toHaveCount(0);
});

test("a scenario that is opened before the models have come waits for them", async ({ explain, lab, page }) => {
  let release;
  const released = new Promise((resolve) => (release = resolve));
  await page.route("**/menus.json", (route) => released.then(() => route.continue()));
  await explain.open();
  await share(page);
  await open(page, '{"version": 1, "model": "qmm", "shocks": [{"name": "monetary", "size": 2}]}');
  // The page has this long to refuse the file by mistake.
  await page.waitForTimeout(500);
  await expect(page.getByRole("alert")).toHaveCount(0);
  release();
  await lab.showing(/^Policy rate up 2/);
});

test("a file that cannot be opened says why, as text, and the screen stays as it was", async ({ lab, page }) => {
  await lab.open("v=1&model=soe&shock=monetary&size=2");
  await share(page);
  for (const [text, words] of [
    ['{"version": 2, "novelty": true}', "from a newer version of Midlun"],
    ['{"version": 1, "model": "<img src=x>", "shocks": []}', "no model called <img src=x>"],
    ['{"version": 1,\n"model" 5}', "own.json:2:"],
    [" ".repeat(5e6), "larger than the limit"],
  ]) {
    await open(page, text);
    await expect(page.getByRole("alert")).toContainText(words);
  }
  await page.keyboard.press("Escape");
  await expect(page.getByRole("button", { name: "Share" })).toBeFocused();
  await lab.showing(/^Policy rate up 2/);
});

test("every stored link, scenario and file of estimates opens whole", async ({ site, lab, page }) => {
  const files = FORMATS.flatMap((folder) => readdirSync(join(root, folder)).map((name) => `${folder}/${name}`));
  expect(files.length).toBeGreaterThan(4);
  // A link that carries a model is rewritten to name the copy that the browser keeps.
  for (const file of files.filter((name) => name.endsWith(".txt") && !name.includes("own-link"))) {
    await visit(page, site + read(file).trim());
    await expect(page.getByRole("alert")).toHaveCount(0);
    // The page's own link has every setting of the stored one, in order, and any defaults between them.
    // A household's figures are taken out of it.
    const [link, household] = read(file).trim().split("&household=");
    if (household) await expect(page.locator(".household [role=status]")).toContainText("came with the link");
    const stored = link.replace(/[?.+]/g, "\\$&").replaceAll("&", "&(.*&)?");
    await expect(page.locator(".masthead [aria-current]")).toHaveAttribute("href", new RegExp(`^${stored}`));
  }
  for (const file of files.filter((name) => /estimates-\d+\.json$/.test(name))) {
    await visit(page, `${site}#/data`);
    await page.getByLabel("Open saved estimates").setInputFiles(join(root, file));
    const means = () => page.locator(".beliefs [data-value]").evaluateAll((all) => all.map((it) => Number(it.dataset.value)));
    await expect.poll(means).toEqual(JSON.parse(read(file)).parameters.map((it) => it.posterior.mean));
  }
  for (const file of files.filter((name) => /scenario-\d+\.json$/.test(name))) {
    await visit(page, site);
    await share(page);
    await open(page, read(file));
    await lab.settled();
    await lab.expectNumbersOf(`--scenario ${join(root, file)}`);
  }
});

test("Back and Forward go through screens and steps, and keep the language", async ({ explain, page }) => {
  await explain.open();
  const trail = [];
  const place = async () => ({ url: page.url(), heading: await page.locator(".told h2, .guides h1, .explain h1").textContent() });
  await page.getByRole("button", { name: "Íslenska" }).click();
  for (const [control, address] of [[null, /is$/], ['[href="#/explainers"]', /ers$/], [".guides a", /rate$/], [".onward", /step=2$/]]) {
    if (control) await page.locator(control).first().click();
    await expect(page).toHaveURL(address);
    await expect(page.locator("html")).toHaveAttribute("lang", "is");
    // The address changes before the screen does.
    await expect.poll(async () => (await place()).heading).not.toBe(trail.at(-1)?.heading);
    await settled(page);
    trail.push(await place());
  }
  for (const [move, places] of [["goBack", trail.toReversed()], ["goForward", trail]]) {
    for (const expected of places.slice(1)) {
      await page[move]();
      await expect.poll(place).toEqual(expected);
    }
  }
});

test("on paper there are words, charts and sources in dark ink, and nothing to press", async ({ site, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  for (const [fragment, sheets] of [["", 3], ["#/lab", 1], ["#/explainers?id=raising-the-rate&step=4", 1]]) {
    await page.emulateMedia({ media: "screen" });
    await visit(page, site + fragment);
    // The household comes after the rest of the front page, and takes half a sheet.
    if (!fragment) await page.locator(".household figure").waitFor();
    await page.emulateMedia({ media: "print" });
    await expect(page.locator("button:not(.box *), select, [type=range], [type=text]:not(#household *)").filter({ visible: true })).toHaveCount(0);
    if (!fragment) await expect(page.getByRole("textbox", { name: /^Loan$/ })).toHaveCSS("border-top-style", "none");
    for (const kept of [page.locator("h1"), page.locator("figure canvas").last(), page.getByText("Daníelsson")]) await expect(kept).toBeVisible();
    await expect(page.locator("body")).toHaveCSS("color", "rgb(28, 32, 36)");
    expect((await page.pdf()).toString("latin1").match(/\/Type\s*\/Page\b/g).length).toBeLessThanOrEqual(sheets);
  }
});

test("a chart is in the paper's colours as soon as printing begins, since a browser does not wait", async ({ explain, page }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await explain.open();
  const hasInk = await page.locator(".split").getByRole("img").first().evaluate((canvas) => {
    dispatchEvent(new Event("beforeprint"));
    return new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer).includes(0xff24201c);
  });
  expect(hasInk).toBe(true);
});
