// The VAR and MOSES: their bands, curves, priors and conditional forecasts, against the command line.

import { expect } from "@playwright/test";
import { download, midlun, settled, test, visit } from "./fixtures.js";

const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const close = (values) => values.map((it) => expect.closeTo(it, 8));

async function simulate(page, site, model) {
  await visit(page, `${site}#/data`);
  await page.locator(".desk header select").selectOption(model);
  await press(page, "Try a simulated sample");
  await page.locator(".desk canvas").first().waitFor();
}

test("the VAR's band is the command's, stands behind the other models, and it names those that can do more", async ({ lab, page }) => {
  await lab.open("v=1&model=bsvar&shock=monetary&horizon=20&vars=inflation");
  const [{ low }] = midlun("run bsvar --shock monetary --horizon 20 --vars inflation").bands;
  expect((await lab.numbers(2)).inflation).toEqual(close(low));
  await lab.open("v=1&model=qmm&shock=monetary&horizon=20&vars=inflation&view=compare");
  await expect(page.getByText("given the data and its own assumptions")).toBeVisible();
  await page.goto("about:blank");
  await page.goto(`${lab.url}#/lab?v=1&model=bsvar&shock=monetary&start=5&timing=announced`);
  await expect(page.getByRole("alert")).toContainText(/nobody in it looks ahead\. These models can: DYNIMO/);
});

test("MOSES's economy moves across its curves as the time is moved", async ({ lab, page }) => {
  await lab.open("v=1&model=moses&shock=monetary&size=-1&view=curves");
  const picture = () => page.locator(".plane canvas").evaluate((canvas) => canvas.toDataURL());
  const before = await picture();
  await page.getByRole("slider", { name: "Time" }).fill("8");
  await expect(page.locator(".plane .readout")).toContainText(`Inflation +${midlun("curves moses --shock monetary=-1")[7].inflation.toFixed(2)}`);
  expect(await picture()).not.toBe(before);
});

test("an impossible prior is refused, and a changed one gives the command's estimates", async ({ site, lab, page }) => {
  await simulate(page, site, "bsvar");
  await press(page, "2. Estimate");
  await press(page, "Change the priors");
  const centre = /Centre.*rho/;
  await lab.type(centre, "1,5");
  await expect(page.getByRole("alert")).toContainText("lies between 0 and 1");
  await lab.type(centre, "0,8");
  await page.getByRole("combobox", { name: "Draws" }).selectOption("1000");
  await press(page, "Estimate");
  const { parameters, priors } = JSON.parse((await download(page, "Save the estimates")).text);
  const own = midlun(`estimate bsvar --simulate --draws 1000 --prior rho=${priors.rho.join(",")}`);
  expect([priors.rho[0], parameters.map((it) => it.posterior.mean)]).toEqual([0.8, own.map((it) => it.mean)]);
});

test("MOSES forecasts with the rate on a typed path, as the command does", async ({ site, lab, page }) => {
  await simulate(page, site, "moses");
  await press(page, "4. Forecast");
  await page.locator('[data-given="policy_rate"] select').selectOption("path");
  await lab.type(/^Policy rate: per cent/, "3 4,5");
  await settled(page);
  const cells = page.locator('[data-variable="inflation"] td:nth-of-type(2)[data-value]');
  const middles = midlun("forecast moses --simulate --given policy_rate=3,4.5 --vars inflation").map((it) => it.p50);
  await expect.poll(() => cells.evaluateAll((all) => all.slice(1).map((it) => Number(it.dataset.value)))).toEqual(close(middles));
});
