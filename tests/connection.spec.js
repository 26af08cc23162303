// The connection fails, once for each file of the site, and the page goes on by itself.

import { readdirSync } from "node:fs";
import { join, relative } from "node:path";
import { expect, test } from "@playwright/test";
import { settled } from "./fixtures.js";
import { root, serve } from "./site.js";

const DIST = join(root, "dist");
// The page does without a font, the logo and restart.js, and never asks for the others.
const OPTIONAL = /^fonts\/|^logo\.svg$|^restart\.js$|^index\.html$|^midlun\.html$|^embed\.js$|^words\/(more\/)?en/;
const FILES = readdirSync(DIST, { recursive: true, withFileTypes: true })
  .filter((entry) => entry.isFile())
  .map((entry) => relative(DIST, join(entry.parentPath, entry.name)))
  .filter((path) => !OPTIONAL.test(path));

// What the reader does that needs each file. It is in Icelandic, so that a lost file of words shows.
const VISITS = [
  [/^(desk|analyst)/, "#/data", (page) => page.locator(".drop").waitFor()],
  [/^iceland/, "#/data", (page) => page.locator(".record").click().then(() => page.locator(".desk figure").first().waitFor())],
  [/^(baselines|what-ifs)/, "#/what-if", (page) => settled(page).then(() => expect(page.locator("h1")).toContainText("hálfu ári fyrr"))],
  [/^explainers/, "#/explainers", (page) => expect(page.locator(".guides li")).toHaveCount(FILES.filter((it) => /^explainers.*toml/.test(it)).length)],
  [/^lessons\//, "#/lessons", (page) => expect(page.locator(".guides li")).toHaveCount(FILES.filter((it) => /^lessons.*toml/.test(it)).length)],
  [/^episodes/, "#/play", (page) => expect(page.locator(".game li")).toHaveCount(FILES.filter((it) => /^episodes.*toml/.test(it)).length)],
  [/./, "#/lab?model=soe&shock=monetary", (page) => settled(page).then(() => expect(page.locator(".tools")).toContainText("Festa"))],
];

// Drops the first request for each of these files, and expects the screen that needs them to be whole.
async function visitDropping(page, files) {
  const [, fragment, isWhole] = VISITS.find(([pattern]) => pattern.test(files[0]));
  // start.js asks for some files ahead of the page, and the failure that matters is the page's own.
  const left = [...files, ...files.filter((path) => /^(menus\.json|baselines|what-ifs|opening\.json|words\/is)/.test(path))];
  const site = await serve(DIST, (path) => left.includes(path) && left.splice(left.indexOf(path), 1));
  await page.goto(`${site.url}?lang=is${fragment}`);
  await isWhole(page);
  await expect(page.getByRole("alert")).toHaveCount(0);
  const hasRules = (links) => links.every((link) => link.sheet.cssRules.length > 0);
  expect([left, await page.locator('link[rel="stylesheet"]').evaluateAll(hasRules)]).toEqual([[], true]);
  site.close();
}

// The style sheets are all loaded alike, and so are the guides, the lessons and the episodes, so each kind fails together.
const kindOf = (path) => /\.css$|^(explainers|lessons|episodes)(?=.*\.toml$)/.exec(path)?.[0] ?? path;
for (const kind of new Set(FILES.map(kindOf))) {
  test(`one failure does not last: ${kind}`, ({ page }) => visitDropping(page, FILES.filter((path) => kindOf(path) === kind)));
}

test("nor does a failure of all the Lab's files at once", ({ page }) => visitDropping(page, FILES.filter((path) => !/^(desk|analyst|episodes|explainers|lessons\/|iceland|baselines|what-ifs)/.test(path))));

test("while the connection is down the page says so, and nothing false", async ({ page }) => {
  let isDown = false;
  const site = await serve(DIST, () => isDown);
  await page.goto(`${site.url}#/lab`);
  await settled(page);
  for (const [tab, selector] of [["Guides", ".guides li"], ["Data", ".drop"]]) {
    isDown = true;
    await page.getByRole("link", { name: tab, exact: true }).click();
    await expect(page.getByRole("alert")).toHaveText("The connection failed. Trying again…");
    await expect(page.locator("main")).toHaveText("Loading the model…");
    isDown = false;
    await page.locator(selector).first().waitFor();
    await expect(page.getByRole("alert")).toHaveCount(0);
  }
  site.close();
});

test("without start.js the page is not blank", async ({ page }) => {
  const site = await serve(DIST, (path) => path === "start.js");
  await page.goto(site.url);
  await expect(page.getByText("The connection failed. If")).toBeVisible();
  site.close();
});
