// The front page on two phones and a desktop, light and dark.

import AxeBuilder from "@axe-core/playwright";
import { expect } from "@playwright/test";
import { test } from "./fixtures.js";

// The longest words and the widest numbers that each route can show.
const QUESTIONS = [
  "shock=monetary&size=-2&quarters=4",
  "shock=fiscal&size=1.95&quarters=7",
  "shock=exchange-rate&size=-1.95&quarters=8",
  "shock=productivity&size=2&quarters=8",
  "model=dynimo&shock=fiscal&size=-1.95&quarters=8",
];

// Runs in the page. Lists the text that leaves the page or its control, or lies on other text or on a slider.
function findClashes() {
  const [clashes, runs] = [[], []];
  const walker = document.createTreeWalker(document.querySelector("#app"), NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const [node, range] = [walker.currentNode, document.createRange()];
    const [text, parent] = [node.data.trim(), node.parentElement];
    if (!text || !parent.checkVisibility() || parent.closest(".unseen")) continue;
    range.selectNode(node);
    const frame = (parent.closest("button, label, figure") ?? document.documentElement).getBoundingClientRect();
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      // A line's box has room above and below its letters.
      const run = { text, left, right, top: top + height / 4, bottom: bottom - height / 4 };
      const sticksOut = Math.max(frame.left - left, right - frame.right, frame.top - run.top, run.bottom - frame.bottom);
      if (sticksOut > 0.5) clashes.push(`“${text}” sticks out`);
      runs.push(run);
    }
  }
  const place = (it) => ({ ...it.getBoundingClientRect().toJSON(), text: it.dataset.box ?? it.ariaLabel });
  const places = (selector) => [...document.querySelectorAll(selector)].map(place);
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  for (const things of [[...runs, ...places("[type=range], [role=img]")], places(".box")]) {
    things.forEach((one, at) => {
      for (const other of things.slice(0, at)) if (overlap(one, other)) clashes.push(`“${one.text}” on “${other.text}”`);
    });
  }
  return clashes;
}

for (const [width, height] of [[360, 740], [390, 844], [1440, 900]]) {
  for (const colorScheme of ["light", "dark"]) {
    test.describe(`${width} pixels wide, ${colorScheme}`, () => {
      test.use({ viewport: { width, height }, colorScheme });

      test("nothing overflows or overlaps, and axe finds nothing", async ({ explain, page }) => {
        for (const question of QUESTIONS) {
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
        expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
        await explain.box("currency").click();
        await explain.slider("Time").fill("19");
        expect(await page.evaluate(findClashes)).toEqual([]);
        expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);

        const [from, to] = [await explain.box("policy_rate").boundingBox(), await explain.box("inflation").boundingBox()];
        expect(to.y - from.y > to.x - from.x, "it runs downwards on a phone").toBe(width < 1000);
        await page.locator(".split figure").last().scrollIntoViewIfNeeded();
        await expect(explain.slider("Size")).toBeInViewport();
      });
    });
  }
}
