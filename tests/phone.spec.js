// A narrow screen that is worked by touch.

import { expect } from "@playwright/test";
import { settled, test, visit } from "./fixtures.js";

test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

const overflow = (locator) => locator.evaluate((it) => it.scrollWidth - it.clientWidth);

test("a tap keeps its value until the next tap, and Compare's table fits", async ({ lab, page }) => {
  await lab.open("model=qmm&shock=monetary&vars=output,inflation&view=compare");
  for (const variable of ["output", "inflation"]) {
    await lab.chart(variable).getByRole("img").tap();
    await expect(lab.chart(variable).locator(".readout")).toContainText(/In quarter \d+/);
  }
  await page.locator("h1").tap();
  await expect(lab.chart("inflation").locator(".readout")).not.toContainText("In quarter");
  expect(await overflow(page.locator(".peaks .scrolls"))).toBe(0);
});

test("QMM's page fits, and another model's opens at its top", async ({ site, page }) => {
  await visit(page, `${site}?lang=is#/models`);
  expect(await overflow(page.locator("html"))).toBe(0);
  await page.evaluate(() => window.scrollTo(0, 60));
  await page.getByRole("link", { name: "SOE", exact: true }).dispatchEvent("click");
  await expect(page.locator("h1")).toHaveText("SOE");
  await settled(page);
  expect(await page.evaluate(() => window.scrollY)).toBe(0);
});

test("Lessons, the Lab, Data and Models are behind one menu, which closes when one is chosen", async ({ site, page }) => {
  await visit(page, site);
  const tabs = page.locator(".masthead nav").getByRole("link");
  await expect(tabs).toHaveText(["Explain", "What if", "Play", "Guides"]);
  await page.locator(".masthead").getByRole("button", { name: "More", exact: true }).tap();
  await tabs.filter({ hasText: "Models" }).tap();
  await expect(page.locator("h1")).toHaveText("QMM");
  await expect(tabs).toHaveCount(4);
});
