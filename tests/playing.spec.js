// The diagram's clock: under a browser's quirks, when the question changes, and in a link.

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

test("another shock during Play is played from its beginning", async ({ explain, page }) => {
  await explain.open();
  await explain.slider("Time").fill("10");
  await page.getByRole("button", { name: "Play" }).click();
  await page.getByRole("radio", { name: "Productivity" }).check();
  await explain.settled();
  await page.getByRole("button", { name: "Pause" }).click();
  expect(Number(await explain.slider("Time").inputValue())).toBeLessThan(10);
});

test("a shared link opens at the sender's clock and channel, in the sender's language", async ({ browser, site }) => {
  const [sender, receiver] = await Promise.all(["is", "en"].map((locale) => browser.newPage({ locale })));
  await sender.goto(site);
  await sender.locator(".player input").fill("13");
  await sender.locator('[data-box="currency"] button').click();
  await sender.keyboard.press("Escape");
  await sender.locator(".page-tools button[aria-haspopup]").click();
  await receiver.goto(await sender.locator(".share textarea").first().inputValue());
  await expect(receiver.locator(".stage")).toHaveText(await sender.locator(".stage").textContent());
  await expect(receiver.locator(".player")).toContainText(/3\sár og 3/);
  await Promise.all([sender.close(), receiver.close()]);
});
