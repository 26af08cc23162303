// A model of the user's own in the Lab: opening it, editing it, its channels, and its links.

import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { download, test, visit } from "./fixtures.js";
import { read, root } from "./site.js";

const STARTER = "examples/three-equations.mod";
const editor = (page) => page.locator(".editor textarea");

test("a dropped file is charted, follows its edits, and marks a mistake", async ({ lab, page }, { outputDir }) => {
  await lab.open("model=soe");
  const text = read(STARTER).replace("Output gap", "<b>Slakí</b>");
  const bytes = [...Buffer.from(text.replaceAll("\n", "\r\n"), "utf16le")];
  await page.evaluate((bytes) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([new Uint8Array(bytes)], "course.mod"));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, bytes);
  await lab.showing(/^Monetary shock up 1/);
  await expect(editor(page)).toHaveValue(text);
  await expect(lab.chart("x")).toContainText("<b>Slakí</b>");
  await lab.expectNumbersOf(`${STARTER} --shock e_v --horizon 20`);

  await editor(page).fill(text.replace("kappa*x", "kapa*x"));
  await lab.settled("out-of-date");
  await page.getByRole("button", { name: "Go there" }).click();
  await expect(page.locator(".listing .marked")).toHaveText("kapa");
  await expect(page.locator(".listing .marked")).toBeInViewport();
  await expect(page.locator("#editor-fault")).toContainText("did you mean `kappa`?");
  for (const key of ["ArrowRight", "ArrowRight", "p", "End", "Backspace"]) await page.keyboard.press(key);
  await page.keyboard.type(" + 0.1*pi(-1);");
  await expect(page.locator(".listing")).toContainText("0.1*pi(-1);");
  await page.reload();
  await lab.settled();
  const edited = text.replace("kappa*x + u;", "kappa*x + u + 0.1*pi(-1);");
  await expect(editor(page)).toHaveValue(edited);
  const file = await download(page, "Download file");
  expect([file.name, file.text]).toEqual(["course.mod", edited]);
  writeFileSync(`${outputDir}.mod`, edited);
  await page.getByRole("button", { name: "Parameters" }).click();
  await lab.type("(theta)", "0.5");
  await expect(page.locator(".results")).toHaveAttribute("data-parameters", "theta = 0.5");
  await lab.settled();
  await lab.expectNumbersOf(`${outputDir}.mod --shock e_v --horizon 20 --set theta=0.5`);
});

test("a clicked channel is saved as a card, and a link carries it without touching other edits", async ({ lab, page }) => {
  await lab.open("model=three-equations.mod");
  await page.getByRole("button", { name: "Channels" }).click();
  await page.getByRole("button", { name: "Spending <- i(0)" }).click();
  await page.getByRole("button", { name: "Spending <- pi(+1)" }).focus();
  await page.keyboard.press("Enter");
  await lab.type("Name", "Real rate");
  await expect(page.getByRole("switch", { name: "Real rate" })).toBeVisible();
  await expect(lab.chart("x").locator("th", { hasText: "Real rate" })).toHaveCount(1);
  expect((await download(page, "Save as card")).text).toContain('real-rate = ["Spending <- i(0)", "Spending <- pi(+1)"]');
  await expect(page).toHaveURL(/Real\+rate/);

  const link = page.url();
  await page.getByRole("button", { name: "Text" }).click();
  await editor(page).fill(`// Mine\n${read(STARTER)}`);
  await visit(page, link);
  await expect(page.getByText("This model came in a link")).toBeVisible();
  await expect(page.getByRole("switch", { name: "Real rate" })).toBeVisible();
  await lab.choose("Model", "three-equations-2.mod");
  await expect(editor(page)).toHaveValue(/^\/\/ Mine/);
  await lab.choose("Model", "three-equations.mod");
  await expect(editor(page)).toHaveValue(read(STARTER));
});

test("a link's model that is too much is refused, and the page lives on", async ({ site, lab, page }) => {
  const endless = "@#for a in 1:99999\n@#for b in 1:99999\nvar x@{a}_@{b};\n@#endfor\n@#endfor";
  await page.goto(`${site}#/lab?model=m.mod&file=m.mod&text=${encodeURIComponent(endless)}`);
  await expect(page.getByRole("alert")).toContainText("m.mod:");
  await editor(page).fill("var x; model; x = x(-1) + 1; end; simul(periods=9);");
  await lab.showing("Perfect foresight in m.mod");
  expect((await lab.numbers()).x).toEqual([1, 2, 3, 4, 5, 6, 7, 8, 9]);
});

test("with the storage full, a long edit outlasts another screen, and a reload asks first", async ({ lab, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
  });
  await lab.open("model=three-equations.mod");
  const long = read(STARTER) + "// A remark.".repeat(2000);
  await editor(page).click();
  await editor(page).fill(long);
  await page.getByRole("link", { name: "Models" }).click();
  await page.locator(".library").waitFor();
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  await expect(editor(page)).toHaveValue(long);
  const asked = page.waitForEvent("dialog");
  await page.evaluate(() => setTimeout(() => location.reload()));
  expect((await asked).type()).toBe("beforeunload");
  await (await asked).dismiss();
  await expect(editor(page)).toHaveValue(long);
});

test("a MATLAB steady state can be set aside, and a MAT file is loaded", async ({ lab, page }) => {
  await lab.open("model=soe");
  const text = `var x; varexo e; parameters rho;
s = load('v7.mat');
rho = s.rho;
model; x = rho*x(-1) + e; end; shocks; var e; stderr 1; end;`;
  const file = (name, buffer) => ({ name, mimeType: "application/octet-stream", buffer });
  const saved = readFileSync(join(root, "crates/data/tests/data/saved/v7.mat"));
  await page.getByLabel("Open .mod files").setInputFiles([file("own.mod", Buffer.from(text)), file("own_steadystate.m", Buffer.from("%")), file("v7.mat", saved)]);
  await page.getByRole("button", { name: "Solve from the guesses" }).click();
  await lab.settled();
  await expect(editor(page)).toHaveValue(/^options_.steadystate_flag = 0;/);
  expect((await lab.numbers()).x.slice(0, 3)).toEqual([1, 0.5, 0.25].map((it) => expect.closeTo(it, 9)));
});
