// The DSGE models in the page: parameters, the map, the Lab's views, Explain and the Models screen.

import { expect } from "@playwright/test";
import { midlun, test } from "./fixtures.js";

const dataset = (locator, key) => locator.evaluateAll((all, key) => all.map((it) => Number(it.dataset[key])), key);
const close = (values) => values.map((value) => expect.closeTo(value, 6));

for (const [model, parameter] of [["dynimo", "phi_P"], ["soe", "a_pi"]]) {
  test(`in ${model}, dragging the inflation response below one explains, and dragging back restores`, async ({ lab, page }) => {
    await lab.open(`model=${model}&shock=monetary`);
    await page.getByRole("button", { name: "Parameters" }).click();
    await expect(page.locator(".map")).toHaveAttribute("data-rows", "40");
    const rail = await page.getByRole("slider", { name: "Response to inflation" }).boundingBox();
    const dragTo = (value) => page.mouse.move(rail.x + (rail.width * value) / 3, rail.y + rail.height / 2, { steps: 8 });
    // The verdict of the cell under the map's point.
    const underPoint = () =>
      page.locator(".map .area").evaluate((area) => {
        const [x, y] = ["--x", "--y"].map((name) => 40 * area.querySelector(".point").style.getPropertyValue(name));
        return [...area.querySelectorAll("path")].find((it) => it.isPointInFill(new DOMPoint(x, 40 - y))).getAttribute("class");
      });

    await dragTo(1.55);
    await page.mouse.down();
    await dragTo(0.8);
    await expect(page.getByRole("alert")).toContainText("many stable solutions");
    await lab.settled("out-of-date");
    expect(await underPoint()).toBe("many");

    await dragTo(2.4);
    await expect(page.getByRole("alert")).toHaveCount(0);
    await page.mouse.up();
    const value = await page.getByRole("textbox", { name: "Response to inflation" }).inputValue();
    await expect(page.locator(".results")).toHaveAttribute("data-parameters", `${parameter} = ${value}`);
    await lab.settled();
    expect(await underPoint()).toBe("one");
    await lab.expectNumbersOf(`${model} --shock monetary --set ${parameter}=${value}`);

    await page.locator(".map .area").click({ position: { x: 20, y: 10 } });
    await expect(page.getByRole("alert")).toContainText("many stable solutions");
    await page.getByRole("button", { name: "Reset all" }).click();
    await lab.settled();
    await lab.expectNumbersOf(`${model} --shock monetary`);
  });
}

test("a parameter of QMM has a slider, its equation and a way back", async ({ lab, page }) => {
  await lab.open("model=qmm&shock=monetary");
  await page.getByRole("button", { name: "Parameters" }).click();
  const dial = page.locator('[data-parameter="cpi_gap"]');
  await dial.getByText("in equation (7.1)").click();
  await expect(dial.locator('math .lit[data-name="cpi_gap"]')).toBeVisible();
  await dial.getByRole("slider").fill("0.2");
  await expect(page.locator(".results")).toHaveAttribute("data-parameters", "cpi_gap = 0.2");
  await lab.settled();
  await lab.expectNumbersOf("qmm --shock monetary --set cpi_gap=0.2");
  await dial.getByRole("button", { name: "Reset" }).click();
  await expect(dial.getByRole("textbox")).toHaveValue("0.083");
});

test("the Lab's views have the command line's numbers", async ({ lab, page }) => {
  const show = async (name, locator) => {
    await page.getByRole("button", { name, exact: true }).click();
    await expect(page.locator(locator).first()).toBeAttached();
    await lab.settled();
  };
  await lab.open("model=soe&shock=monetary&vars=output,inflation");
  await show("Compare", ".peaks");
  const peaks = midlun("compare soe qmm dynimo moses bsvar --shock monetary --vars output");
  const row = page.locator('.peaks [data-variable="output"] td');
  expect(await dataset(row, "peak")).toEqual(close(peaks.map((it) => it.peak)));
  expect(await dataset(row, "quarter")).toEqual(peaks.map((it) => it.quarter));
  await expect(page.locator(".peaks")).toContainText("no error of units");

  await show("Moments", ".moments");
  const moments = midlun("moments soe --vars output,inflation").flatMap((it) => [it.sd, it.autocorr1]);
  expect(await dataset(page.locator(".moments [data-value]"), "value")).toEqual(close(moments));
  await lab.choose("Add a chart", "wages");
  await page.getByRole("button", { name: "Remove the chart: Wages" }).waitFor();
  await expect(page.locator(".left-out")).toContainText("unit root");

  await show("Variance", ".shares");
  const shares = Object.values(midlun("variance soe --vars output --horizon 4")[0]).slice(1);
  expect(await dataset(lab.chart("output").getByRole("row", { name: /^1.year/ }).locator("[data-value]"), "value")).toEqual(close(shares));

  await show("Simulation", ".plot");
  await page.getByRole("button", { name: "Draw again" }).click();
  const sample = midlun("sample soe --vars output --quarters 80 --seed 2").map((it) => it.output);
  await expect.poll(async () => (await lab.numbers()).output).toEqual(close(sample));
  await expect(page).toHaveURL(/view=simulation&seed=2/);
});

test("Explain puts the same question to another model", async ({ explain, page }) => {
  await explain.open("shock=monetary&size=-1");
  await page.locator(".choices").getByRole("button", { name: "More" }).click();
  await page.getByRole("combobox", { name: "Model" }).selectOption("dynimo");
  await expect(explain.story).toContainText(/0\.32%\sabove/);
  await expect(explain.box("costs")).toBeVisible();
  await expect(page).toHaveURL(/model=dynimo&shock=monetary&size=-1/);
});

test("the Models screen typesets each equation, and marks each difference from the paper", async ({ site, page }) => {
  await page.goto(site);
  await page.getByRole("link", { name: "Models" }).click();
  for (const [name, equations, differences] of [["QMM", 107, 3], ["DYNIMO", 60, 3], ["SOE", 32, 0]]) {
    await page.getByRole("link", { name, exact: true }).click();
    await expect(page.locator(".equations li")).toHaveCount(equations);
    await expect(page.locator(".library")).toHaveAttribute("data-state", "exact");
    await expect(page.locator(".differs")).toHaveCount(differences);
  }
  const rule = page.locator(".equations li", { hasText: "(4.34)" }).locator("math");
  expect(await rule.evaluate((it) => it instanceof MathMLElement)).toBe(true);
  await page.getByRole("link", { name: "Try it in the Lab" }).click();
  await expect(page.getByRole("combobox", { name: "Model" })).toHaveValue("soe");
});
