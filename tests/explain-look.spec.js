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
  "shock=prices-abroad&size=-9.75",
  "model=moses&shock=monetary&size=-1.95&quarters=7",
  "model=dynimo&shock=exchange-rate&size=-1.95&quarters=8",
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
          await page.locator(".dials").evaluate((it) => it.scrollIntoView({ block: "end" }));
          for (const seen of [explain.slider("Size"), page.locator(".diagram")]) {
            await expect(seen).toBeInViewport({ ratio: 0.99 });
          }
        }
        expect((await axe(page).analyze()).violations).toEqual([]);
        await explain.box("currency").click();
        await explain.slider("Time").fill("19");
        expect(await page.evaluate(findClashes)).toEqual([]);
        expect((await axe(page).analyze()).violations).toEqual([]);

        const [from, to] = [await explain.box("currency").boundingBox(), await explain.box("inflation").boundingBox()];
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

// Runs in the page. Lists the text under 12 pixels, and the controls under 44 that are not words within a sentence.
function findSmall() {
  const all = [...document.querySelectorAll(".masthead *, main *")].filter((it) => it.checkVisibility() && !it.closest(".unseen"));
  const hasText = (it) => [...it.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.data.trim());
  const text = all.filter((it) => hasText(it) && parseFloat(getComputedStyle(it).fontSize) < 12);
  const controls = all.filter((it) => it.matches("a, button, input, select, summary, [role=button]") && !it.closest("p, h1, h3, b, .story, .lead > span:not(.turn)"));
  const isSmall = ({ width, height }) => Math.min(width, height) < 43.99;
  return [...text, ...controls.filter((it) => isSmall(it.getBoundingClientRect()))].map((it) => it.outerHTML.slice(0, 150));
}

for (const locale of ["en", "is"]) {
  test.describe(`at 390 × 844, in "${locale}"`, () => {
    test.use({ viewport: { width: 390, height: 844 }, locale });

    test("every shock's answer is on the first screen, in type that can be read and with controls that can be hit", async ({ explain, page }) => {
      await explain.open();
      await page.locator(".household").waitFor();
      const shocks = page.locator("[name=shock]");
      for (let at = 0; at < 9; at++) {
        if (at === 6) await page.locator(".choices > button").click();
        await shocks.nth(at).check();
        await explain.settled();
        expect(await page.evaluate(() => scrollY)).toBe(0);
        // The picture is there too, unless More has been opened above it.
        for (const seen of at < 6 ? [explain.answer, page.locator(".diagram")] : [explain.answer]) await expect(seen).toBeInViewport({ ratio: 0.99 });
        const order = await Promise.all(["h1", ".finding", ".diagram", ".dials"].map(async (it) => (await page.locator(it).boundingBox()).y));
        expect(order).toEqual(order.toSorted((a, b) => a - b));
        expect(await page.evaluate(findSmall)).toEqual([]);
        await expect(page.getByRole("combobox")).toHaveCount(at < 6 ? 0 : 1);
      }
      await expect(shocks).toHaveCount(9);
    });
  });
}
