// What a lecturer does in the Lab: the textbook model's diagrams, the search, and a rule that fails.

import { expect } from "@playwright/test";
import { midlun, test } from "./fixtures.js";

test("the textbook comes first, its diagram plays to the command's numbers, and one click leads to QMM", async ({ lab, page }) => {
  await lab.open("model=qmm&shock=prices&size=0.5&horizon=12");
  await expect(page.getByRole("combobox", { name: "Model" }).locator("option").first()).toHaveText("Textbook");
  await lab.choose("Model", "textbook");
  await page.getByRole("button", { name: "Diagrams" }).click();
  await page.getByRole("radio", { name: "IS–PC–MR" }).check();
  await expect(page.locator(".plane canvas")).toHaveCount(2);
  await page.getByRole("button", { name: "Play" }).click();
  await expect(page.locator(".plane .readout").last()).toHaveText("Inflation 2.00% · Output gap 0.00%");
  await expect(page.locator(".plane")).toHaveAttribute("data-quarter", "2");
  await page.getByRole("button", { name: "Pause" }).click();
  await page.getByRole("slider", { name: "Time" }).fill("3");
  await expect(page).toHaveURL(/diagram=is-pc-mr&clock=3/);
  await page.reload();
  const { inflation, mr_shift: shift } = midlun("curves textbook --diagram is-pc-mr --shock prices=0.5 --set best=1")[2];
  await expect(page.locator(".plane .readout").last()).toContainText(`Inflation ${(2 + inflation).toFixed(2)}%`);
  expect(shift).toBeCloseTo(0, 9);

  await page.getByRole("button", { name: "Does it hold in QMM?" }).click();
  await expect(lab.chart("inflation").locator(".models-key .keyed")).toHaveText(["Textbook", "QMM"]);
  await page.goBack();
  await expect(page.locator(".plane")).toHaveAttribute("data-quarter", "3");
});

test("variants, residuals and the long tail of variables are behind More, with a search", async ({ lab, page }) => {
  await lab.open();
  for (const [list, hidden] of [["Model", /backward/], ["Add a shock", /Unexplained/], ["Add a chart", /IBREG/]]) {
    const options = page.getByRole("combobox", { name: list }).locator("option");
    expect(await options.count()).toBeLessThan(20);
    await expect(options.filter({ hasText: hidden })).toHaveCount(0);
  }
  await page.getByRole("combobox", { name: "Add a shock" }).focus();
  await page.getByRole("combobox", { name: "Add a shock" }).selectOption({ label: "More…" });
  await page.keyboard.type("no such thing");
  await expect(page.getByRole("dialog")).toContainText("Nothing has those words.");
  await page.keyboard.press("Escape");
  await expect(page.getByRole("combobox", { name: "Add a shock" })).toBeFocused();
  await page.getByRole("combobox", { name: "Add a shock" }).selectOption({ label: "More…" });
  await page.keyboard.type("CONSUMPTION unexpl");
  await page.keyboard.press("Enter");
  await lab.showing(/; unexplained part of private consumption/);
});

test("a passive rule is explained beside the map, on which a click mends it", async ({ lab, page }) => {
  await page.goto(`${lab.url}#/lab?model=textbook&shock=demand&set.f=1&set.phi_pi=0.5`);
  await expect(page.getByRole("alert")).toContainText("Many different futures fit these settings");
  const map = page.locator('.no-solution .map[aria-busy="false"] .area');
  await map.click({ position: { x: (await map.boundingBox()).width - 10, y: 50 } });
  await lab.settled();
});

test.describe(() => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  test("on a phone the model's name is on the first screen, and its other controls are one tap away", async ({ lab, page }) => {
    await lab.open();
    await expect(page.getByRole("combobox", { name: "Model" })).toBeInViewport({ ratio: 1 });
    await expect(page.getByRole("switch")).toHaveCount(0);
    await page.getByRole("checkbox", { name: "Options" }).tap();
    await page.getByRole("switch", { name: "The króna" }).tap();
    expect(await page.evaluate(() => window.scrollY)).toBe(0);
    await lab.showing(/with one channel off/);
  });
});
