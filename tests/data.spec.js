// The Data screen, from a file to a forecast. The fixtures fail any test in which a request leaves the site.

import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { download, midlun, program, settled, test, visit } from "./fixtures.js";
import { root } from "./site.js";

const sample = (model = "soe") => execFileSync(program, ["data", "--simulate", "--model", model, "--seed", "7"], { stdio: "pipe" }).toString();
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const give = (page, label, name, text) => page.getByLabel(label).setInputFiles({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const cells = (page, variable, column) =>
  page.locator(`[data-variable="${variable}"] td:nth-of-type(${column})[data-value]`).evaluateAll((all) => all.map((it) => Number(it.dataset.value)));

test("open a file, estimate, cancel, estimate again and forecast, as the command line does", async ({ site, lab, page, context }, info) => {
  // It estimates the model twice in the browser and once on the command line.
  test.slow();
  const [file, saved, requests] = [info.outputPath("own.csv"), info.outputPath("saved.json"), []];
  context.on("request", (request) => requests.push(`${request.method()} ${request.url().replace(site, "")}`));
  writeFileSync(file, sample().replace(",dq,", ",Króna,").replaceAll(",", ";").replaceAll(".", ","));
  await visit(page, `${site}#/data`);
  await page.getByLabel("Choose a file").setInputFiles(file);
  await expect(page.getByRole("alert")).toContainText("needs dq");
  await page.getByRole("combobox", { name: "Real fall in the króna" }).selectOption("Króna");
  await expect(page.locator(".charts figure")).toHaveCount(10);

  await press(page, "2. Estimate");
  await page.getByRole("combobox", { name: "Draws" }).selectOption("100000");
  await press(page, "Estimate");
  await expect(page.locator(".progress progress")).toHaveAttribute("value", /^0/, { timeout: 90_000 });
  await press(page, "Cancel");
  await expect(page.locator(".progress")).toHaveCount(0);
  await expect.poll(() => page.workers().length).toBeLessThanOrEqual(2);
  await page.getByRole("combobox", { name: "Draws" }).selectOption("1000");
  await press(page, "Estimate");
  await expect(page.locator(".desk:has(.progress) path.posterior").first()).toBeVisible({ timeout: 90_000 });
  await expect(page.locator(".doubt")).toContainText("have not converged", { timeout: 90_000 });

  // The same seed gives the same draws here and there, to the last digit.
  const input = `soe --data ${file} --column dq=Króna`;
  const { text } = await download(page, "Save the estimates");
  expect(JSON.parse(text).parameters.map((it) => it.posterior.mean)).toEqual(midlun(`estimate ${input} --draws 1000 --out ${saved}`).map((it) => it.mean));

  await press(page, "4. Forecast");
  await expect(page.locator(".forecast figure")).toHaveCount(10);
  await expect(page.locator(".doubt")).toBeVisible();
  const middles = midlun(`forecast ${input} --estimates ${saved} --vars pi --annual`).map((it) => expect.closeTo(it.p50, 9));
  expect((await cells(page, "pi", 2)).slice(1)).toEqual(middles);
  await press(page, "3. History");
  await expect(page.locator(".summary")).toContainText("the largest force is");

  await press(page, "2. Estimate");
  await page.getByRole("link", { name: "Use them in the Lab" }).click();
  await expect(page.locator(".provenance")).toContainText("estimated on own.csv");
  await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
  const { bands } = midlun(`run soe --shock monetary --horizon 20 --vars output --estimates ${saved}`);
  expect((await lab.numbers(2)).output).toEqual(bands[0].low.map((it) => expect.closeTo(it, 8)));
  await page.getByRole("link", { name: "Data", exact: true }).click();
  await expect(page.getByRole("button", { name: "Estimate again" })).toBeEnabled();

  // A link holds no estimates, and works again once their file has been opened.
  await page.goBack();
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("which are not here");
  await page.getByRole("link", { name: "Data", exact: true }).click();
  await give(page, "Open saved estimates", "saved.json", text);
  await expect(page.locator("path.posterior")).toHaveCount(32);
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  await expect(page.locator(".provenance")).toContainText("estimated on own.csv");
  expect(requests.filter((it) => !/^GET [\w/.-]*$/.test(it) && !it.startsWith("GET blob:"))).toEqual([]);
});

test("Back goes to the last step, a typed path is read back, and a reload asks first", async ({ site, page }) => {
  await visit(page, `${site}#/data`);
  await page.getByRole("combobox", { name: "Model" }).selectOption("bsvar");
  await give(page, "Choose a file", "own.csv", sample("bsvar"));
  await press(page, "4. Forecast");
  await page.getByRole("combobox", { name: "Policy rate" }).selectOption("path");
  await page.getByRole("textbox").fill("3,4");
  await expect(page.locator(".plot").first()).toHaveCSS("opacity", "0.4");
  await page.keyboard.press("Enter");
  await expect(page.locator(".reading")).toContainText("Read as 2 quarters: 3%, 4%");
  await press(page, "3. History");
  await page.goBack();
  await expect(page.locator(".forecast figure")).toHaveCount(9);

  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => setTimeout(() => location.reload()));
  await (await asked).dismiss();
  await page.goBack();
  await expect(page.getByText("own.csv has 9 series")).toBeVisible();
});

test("estimates that are finished while the Lab is open replace those that it shows", async ({ site, lab, page }) => {
  await visit(page, `${site}#/data`);
  await page.getByRole("combobox", { name: "Model" }).selectOption("bsvar");
  await press(page, "Try a simulated sample");
  await expect(page.locator(".charts figure")).toHaveCount(9);
  await press(page, "2. Estimate");
  await page.getByRole("combobox", { name: "Draws" }).selectOption("1000");
  await press(page, "Estimate");
  await expect(page.locator(".in-use")).toContainText("your estimates", { timeout: 60_000 });
  const link = await page.getByRole("link", { name: "Use them in the Lab" }).getAttribute("href");
  await press(page, "1. Data");
  await give(page, "Choose a file", "own.csv", sample("bsvar"));
  await expect(page.locator(".doubt")).toContainText("not used with real data");
  await press(page, "2. Estimate");
  // One task starts the estimation and leaves the screen, so the estimation cannot end first.
  await expect(page.getByRole("button", { name: "Estimate again" })).toBeEnabled();
  await page.getByRole("button", { name: "Estimate again" }).evaluate((button, link) => {
    button.click();
    location.hash = link;
  }, link);
  await expect(page.locator(".provenance")).toContainText("estimated on own.csv", { timeout: 60_000 });
  await lab.settled();

  await page.goBack();
  await press(page, "Discard my estimates");
  await page.goForward();
  await expect(page.getByRole("alert")).toContainText("which are not here");
});

test("a dropped file's text stays text, and a bad file leaves the good one open", async ({ site, page }) => {
  await visit(page, `${site}#/data`);
  const drop = (name, parts) =>
    page.evaluate(
      ([name, parts]) => {
        const dataTransfer = new DataTransfer();
        dataTransfer.items.add(new File([typeof parts === "number" ? new Uint8Array(parts) : parts], name));
        document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
      },
      [name, parts],
    );
  await drop("<img src=x>.csv", sample());
  await expect(page.getByText("<img src=x>.csv has 10 series")).toBeVisible();
  await page.getByText("List the series").click();
  await expect(page.locator(".listing tbody tr").first()).toHaveText("pi1992Q12007Q464");
  for (const [name, parts, words] of [
    ["vast.csv", 51 << 20, "limit of 50 MB"],
    ["twice.csv", "quarter,A\n2000Q1,1\n2000Q1,2\n", "line 3: 2000Q1 is on line 2 already"],
    ["other.json", "{}", "not a file of estimates"],
  ]) {
    await drop(name, parts);
    await expect(page.getByRole("alert")).toContainText(words);
    await expect(page.locator(".charts figure")).toHaveCount(10);
  }
});

test.describe(() => {
  test.use({ isCopy: true });

  test("a publisher's file opens with one click", async ({ site, folder, page }, info) => {
    writeFileSync(info.outputPath("Gögn 2026.csv"), sample());
    execFileSync(program, ["pack", folder, "--data", join(info.outputDir, "Gögn 2026.csv")], { stdio: "pipe" });
    await visit(page, `${site}#/data`);
    await press(page, "Use Gögn 2026.csv");
    await press(page, "3. History");
    await settled(page);
    expect((await download(page, "Save the charts")).text).toContain("Data: Gögn 2026.csv");
  });
});

test("Iceland's record opens with one click, is credited, and gives the command's history", async ({ site, page }) => {
  await visit(page, `${site}#/data`);
  await press(page, "Open Iceland’s record");
  await expect(page.locator(".desk")).toContainText("Statistics Iceland (CC BY 4.0)");
  await expect(page.locator(".charts figure")).toHaveCount(10);
  await press(page, "3. History");
  const { data, mean } = midlun(`history soe --data ${join(root, "data/iceland.csv")} --vars pi --annual --to 2007Q4`)[0];
  await page.locator(".history figure").waitFor();
  const { text } = await download(page, /CSV/);
  expect(text).toContain("Statistics Iceland");
  expect(text.split("\n")[1].split(",").map(Number)).toContainEqual(expect.closeTo(data - mean, 6));
});

test("a .mod file with no card is estimated on its own data, as the command line does", async ({ site, page }) => {
  const folder = join(root, "crates/engine/tests/dynare/estimation");
  const [model, table] = [join(folder, "growth.mod"), join(folder, "data.csv")];
  await visit(page, `${site}#/data`);
  await page.getByLabel("Open a .mod file").setInputFiles([model, join(folder, "economy.inc")]);
  await expect(page.getByRole("combobox", { name: "Model" })).toContainText("growth");
  await page.getByLabel("Choose a file").setInputFiles(table);
  await expect(page.locator(".charts figure")).toHaveCount(2);
  await press(page, "2. Estimate");
  await page.getByRole("combobox", { name: "Draws" }).selectOption("1000");
  await press(page, "Estimate");
  await expect(page.getByRole("button", { name: "Estimate again" })).toBeEnabled({ timeout: 90_000 });
  const { text } = await download(page, "Save the estimates");
  // The equations are nonlinear, and the search for the mode magnifies the last bit in which two systems' `exp` differ.
  const means = midlun(`estimate ${model} --data ${table} --draws 1000`).map((it) => expect.closeTo(it.mean, 6));
  expect(JSON.parse(text).parameters.map((it) => it.posterior.mean)).toEqual(means);
});

test("a read can be cancelled, and the table that was open comes back", async ({ site, page }) => {
  await visit(page, `${site}#/data`);
  await give(page, "Choose a file", "first.csv", sample());
  await expect(page.locator(".charts figure")).toHaveCount(10);
  // The next file never reaches its worker, so its read lasts until it is cancelled.
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message, ...rest) {
      if (!JSON.stringify(message).includes("slow.csv")) post.call(this, message, ...rest);
    };
  });
  await give(page, "Choose a file", "slow.csv", "quarter,A\n2000Q1,1\n");
  await press(page, "Cancel");
  await settled(page);
  await expect(page.locator(".charts figure")).toHaveCount(10);
  await page.getByRole("combobox", { name: "Model" }).selectOption("dynimo");
  await expect(page.locator("main")).toContainText("first.csv");
  await expect(page.locator("main")).not.toContainText("slow.csv");
});
