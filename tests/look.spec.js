// The page at its narrowest and its widest, light and dark.

import { expect } from "@playwright/test";
import { axe, test } from "./fixtures.js";

const BUSY = "v=1&model=qmm&shock=monetary&quarters=7&shock=exchange-rate&pinned&model=qmm-backward&shock=tax";

const SCREENS = [
  "#/lab?model=dynimo&shock=fiscal&view=compare&models=qmm,qmm-backward,dynimo-mean,soe",
  "#/lab?model=soe&view=variance",
  "#/lab?model=dynimo&view=moments&vars=ds,output,y",
  "#/models?model=dynimo",
];

for (const [width, colorScheme, deviceScaleFactor] of [
  [360, "dark", 3],
  [1440, "light", 2],
]) {
  test.describe(`${width} pixels wide, ${colorScheme}`, () => {
    test.use({ viewport: { width, height: 800 }, colorScheme, deviceScaleFactor });

    test("it fits, it is sharp, and it passes the accessibility rules", async ({ lab, page }) => {
      await lab.open(BUSY);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
      const canvas = lab.chart("output").getByRole("img");
      const density = () => canvas.evaluate((it) => it.width / it.getBoundingClientRect().width);
      await expect.poll(density).toBeCloseTo(deviceScaleFactor, 1);
      expect((await axe(page).analyze()).violations).toEqual([]);
      await lab.chart("house_prices").scrollIntoViewIfNeeded();
      await expect(page.getByText("Treat this result with care")).toBeInViewport();
    });

    for (const fragment of SCREENS) {
      test(`${fragment} fits, and passes the accessibility rules`, async ({ site, page }) => {
        await page.goto(site + fragment);
        await page.locator('[data-state="exact"]').waitFor();
        await page.locator(".under summary, .library summary").evaluateAll((all) => all.forEach((it) => it.click()));
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
        expect((await axe(page).analyze()).violations).toEqual([]);
      });
    }
  });
}
