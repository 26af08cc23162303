// The front page on two phones and a desktop, light and dark.

import { expect } from "@playwright/test";
import { findClashes } from "./clashes.js";
import { axe, test } from "./fixtures.js";

// The longest words and the widest numbers that each route can show.
const QUESTIONS = [
  "shock=monetary&size=-2&quarters=4",
  "shock=fiscal&size=1.95&quarters=7",
  "shock=exchange-rate&size=-1.95&quarters=8",
  "shock=productivity&size=2&quarters=8",
  "model=dynimo&shock=fiscal&size=-1.95&quarters=8",
];

for (const [width, height] of [[360, 740], [390, 844], [1440, 900]]) {
  for (const colorScheme of ["light", "dark"]) {
    test.describe(`${width} pixels wide, ${colorScheme}`, () => {
      test.use({ viewport: { width, height }, colorScheme });

      test("nothing overflows or overlaps, and axe finds nothing", async ({ explain, page }) => {
        // The layout is the same in both themes.
        for (const question of QUESTIONS.slice(colorScheme === "dark" ? -1 : 0)) {
          await page.goto("about:blank");
          await explain.open(question);
          await page.evaluate(() => document.fonts.ready);
          expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
          expect(await page.evaluate(findClashes), question).toEqual([]);
          // The control and its effect are in view together.
          for (const seen of [explain.slider("Size"), explain.box("inflation"), explain.box("policy_rate")]) {
            await expect(seen).toBeInViewport({ ratio: 0.99 });
          }
        }
        expect((await axe(page).analyze()).violations).toEqual([]);
        await explain.box("currency").click();
        await explain.slider("Time").fill("19");
        expect(await page.evaluate(findClashes)).toEqual([]);
        expect((await axe(page).analyze()).violations).toEqual([]);

        const [from, to] = [await explain.box("policy_rate").boundingBox(), await explain.box("inflation").boundingBox()];
        expect(to.y - from.y > to.x - from.x, "it runs downwards on a phone").toBe(width < 1000);
        await page.locator(".split figure").last().scrollIntoViewIfNeeded();
        await expect(explain.slider("Size")).toBeInViewport();
      });
    });
  }
}

test.describe("on the narrowest phone, in Icelandic", () => {
  test.use({ viewport: { width: 360, height: 740 }, locale: "is" });

  test("nothing overflows or overlaps", async ({ explain, page }) => {
    for (const question of QUESTIONS) {
      await page.goto("about:blank");
      await explain.open(question);
      await page.evaluate(() => document.fonts.ready);
      expect.soft(await page.evaluate(findClashes), question).toEqual([]);
    }
  });
});
