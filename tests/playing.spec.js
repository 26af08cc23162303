// The diagram's clock, under a browser's quirks.

import { expect } from "@playwright/test";
import { test } from "./fixtures.js";

test("playing goes on when two frames have the same time", async ({ explain, page }) => {
  await page.addInitScript(() => {
    const request = requestAnimationFrame;
    window.requestAnimationFrame = (draw) => request((now) => draw(now - (now % 50)));
  });
  await explain.open();
  await explain.slider("Time").fill("18");
  await page.getByRole("button", { name: "Play" }).click();
  await expect(page.locator(".player")).toContainText(/Play.*5 years later/);
});
