// Text that is still being typed outlasts a redraw, such as the one that follows a worker's reply.

import { expect } from "@playwright/test";
import { test, visit } from "./fixtures.js";

// A change of colours redraws the screen at a moment that the test can choose, and the chart shows when it is done.
async function expectTextOutlastsRedraw(page, name, text) {
  const box = page.getByRole("textbox", { name });
  const picture = () => page.locator("canvas[role=img]").first().evaluate((canvas) => canvas.toDataURL());
  await box.fill(text);
  const before = await picture();
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(picture).not.toBe(before);
  await expect(box).toHaveValue(text);
}

test("a half-typed size stays in its box", async ({ lab, page }) => {
  await lab.open();
  await expectTextOutlastsRedraw(page, "Size", "0.2");
});

test("a half-typed path for a forecast stays in its box", async ({ site, page }) => {
  await visit(page, `${site}#/data`);
  await page.locator(".desk header select").selectOption("moses");
  await page.getByRole("button", { name: "Try a simulated sample" }).click();
  await page.getByRole("button", { name: "4. Forecast", exact: true }).click();
  await page.locator('[data-given="policy_rate"] select').selectOption("path");
  await page.locator('[data-state="exact"] canvas').first().waitFor();
  await expectTextOutlastsRedraw(page, /^Policy rate: per cent/, "3 4");
});
