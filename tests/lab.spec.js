// What a student does in the Lab.

import { expect } from "@playwright/test";
import { test } from "./fixtures.js";

test("dragging a slider moves the charts on still axes, and ends on fitted ones at the command line's numbers", async ({ lab, page }) => {
  await lab.open();
  await lab.expectNumbersOf("qmm --shock monetary --horizon 20");
  const [before, axis] = [await lab.picture("output"), await lab.chart("output").getAttribute("data-axis")];

  const box = await page.getByRole("slider", { name: "Size" }).boundingBox();
  await page.mouse.move(box.x + 0.75 * box.width, box.y + box.height / 2);
  await page.mouse.down();
  await page.mouse.move(box.x + 0.6 * box.width, box.y, { steps: 4 });
  await lab.showing(/^Policy rate up 0\.\d+ points/);
  await expect(lab.chart("output")).toHaveAttribute("data-axis", axis);
  await page.mouse.move(box.x - 20, box.y, { steps: 12 });
  await lab.showing("Policy rate down 2 points for one quarter");
  expect(await lab.picture("output")).not.toBe(before);
  await page.mouse.up();
  await expect(lab.chart("output")).toHaveAttribute("data-axis", "1");

  await page.getByRole("slider", { name: "Length" }).press("ArrowRight");
  await lab.showing("Policy rate down 2 points for 2 quarters");
  await lab.expectNumbersOf("qmm --shock monetary=-2 --quarters 2 --horizon 20");
});

test("the link restores the model, the shocks, the charts and the pinned scenario", async ({ lab, page }) => {
  await lab.open();
  await page.getByRole("button", { name: "Pin to compare" }).click();
  await page.getByRole("button", { name: "Remove the shock" }).click();
  await lab.search("Model", "qmm-backward");
  await lab.choose("Add a shock", "fiscal");
  await lab.choose("Add a shock", "tax");
  await lab.type("Size", "−0,5");
  await page.getByRole("button", { name: "Remove the chart: Unemployment" }).click();
  await lab.search("Add a chart", "IBREG");
  await lab.choose("Time shown", "40");
  await expect(page).toHaveURL(/model=qmm-backward&shock=fiscal.*IBREG&pinned&model=qmm&shock=monetary/);
  await lab.settled();
  const numbers = await lab.numbers();

  await page.reload();
  await lab.settled();
  expect(await lab.numbers()).toEqual(numbers);
  expect(Object.keys(numbers)).toEqual(["inflation", "output", "policy_rate", "exchange_rate", "house_prices", "IBREG"]);
  await expect(page.getByRole("combobox", { name: "Model" })).toHaveValue("qmm-backward");
  await expect(page.getByRole("textbox", { name: "Size" }).last()).toHaveValue("−0.5");
  await lab.expectNumbersOf("qmm-backward --shock fiscal --shock tax=-0.5");
  await lab.expectNumbersOf("qmm --shock monetary", 2);
});

test("a shock can be announced in advance", async ({ lab, page }) => {
  await lab.open();
  await page.getByText(/^From quarter 1/).click();
  await lab.type("Start", "3");
  await page.getByRole("radio", { name: /^Announced/ }).check();
  await lab.showing(/starting in quarter 3 and announced in advance/);
  await lab.expectNumbersOf("qmm --shock monetary --start 3 --announced --horizon 20");
});

test("a channel can be switched off, and the bars put away", async ({ lab, page }) => {
  await lab.open();
  const part = lab.chart("output").locator('[data-part="exchange-rate"]');
  await expect(part).toHaveText("The króna −0.29");
  await page.getByRole("switch", { name: "The króna" }).click();
  await lab.showing(/with one channel off \(the króna\)/);
  await expect(part).toHaveCount(0);
  await expect(page).toHaveURL(/off=exchange-rate/);
  await lab.expectNumbersOf("qmm --shock monetary --off exchange-rate --horizon 20");

  const barred = await lab.picture("output");
  await lab.choose("Bars by channel", "none");
  await expect(page.locator(".parts")).toHaveCount(0);
  await expect.poll(() => lab.picture("output")).not.toBe(barred);
});

test("a long-held rate comes with a warning and a way out", async ({ lab, page }) => {
  await lab.open("v=1&model=qmm&shock=monetary&quarters=7");
  await expect(page.getByRole("status")).toContainText("the model overreacts");
  await page.getByRole("button", { name: "Lower attention to a half" }).click();
  await expect(page).toHaveURL(/attention=0.5/);
  await lab.settled();
  await expect(page.getByRole("status")).toHaveCount(0);
  await lab.expectNumbersOf("qmm --shock monetary --quarters 7 --attention 0.5");
});

test("a long calculation can be stopped, and the Lab goes on working", async ({ lab, page }) => {
  await lab.open("v=1&model=qmm&horizon=400&shock=monetary&timing=surprise&vars=output");
  await lab.type("Length", "400");
  await page.getByRole("button", { name: "Stop" }).click();
  await lab.settled("out-of-date");
  await lab.type("Length", "2");
  await lab.showing(/for 2 quarters/);
});

test("the arrow keys and the pointer read out values", async ({ lab }) => {
  await lab.open();
  const canvas = lab.chart("output").getByRole("img");
  for (let quarter = 1; quarter <= 5; quarter++) await canvas.press("ArrowRight");
  await expect(lab.chart("output")).toContainText("Quarter 5: −0.39");
  await expect(lab.chart("inflation")).toContainText("Quarter 5: −0.25");
  await canvas.hover({ position: { x: (await canvas.boundingBox()).width - 4, y: 50 } });
  await expect(lab.chart("output")).toContainText("Quarter 20:");
});

test("Back undoes an edit", async ({ lab, page }) => {
  await lab.open("v=1&model=qmm&shock=tax&size=2");
  await page.getByRole("button", { name: "Remove the shock" }).click();
  await lab.showing("No shock");
  await page.goBack();
  await lab.showing("Income tax up 2% of GDP for 4 quarters");
});

test("the arrow keys browse a menu, and only Enter adds from it", async ({ lab, page }) => {
  await lab.open();
  await page.getByRole("combobox", { name: "Add a shock" }).press("ArrowDown");
  await expect(page.locator("select:open")).toHaveCount(1);
  for (const key of ["ArrowDown", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await lab.showing(/^Policy rate[^;]*; government spending[^;]*$/);
});

test("a slider grows for a typed size, and shrinks again for the next", async ({ lab, page }) => {
  await lab.open();
  for (const [size, reach] of [["5", "6"], ["0,5", "2"]]) {
    await lab.type("Size", size);
    await expect(page.getByRole("slider", { name: "Size" })).toHaveAttribute("max", reach);
  }
});
