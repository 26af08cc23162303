// The explainers, the presenter view and the lessons.

import { execFileSync } from "node:child_process";
import { expect } from "@playwright/test";
import { program, tabTo, test, visit } from "./fixtures.js";
import { read, root } from "./site.js";

const IDS = read("explainers/list.txt").match(/^[\w-]+$/gm);
const GUESS = "#/explainers?v=1&id=raising-the-rate&step=2";

const spaced = (text) => text.replace(/\u00ad/g, "").replace(/\s+/g, " ").trim();
const guessed = (page) => page.locator(".shown td:last-child").evaluateAll((all) => all.map((it) => Number(it.dataset.value)));

for (const language of ["en", "is"]) {
  test(`every guide plays to its end by keyboard, in "${language}", and says what the command does`, async ({ site, page }) => {
    await visit(page, `${site}?lang=${language}#/explainers`);
    await expect(page.locator(".guides li")).toHaveCount(IDS.length);
    await tabTo(page.locator(".guides a").first());
    await page.keyboard.press("Enter");
    await tabTo(page.locator(".onward"));
    for (const id of IDS) {
      const command = ["proof", `explainers/${id}.toml`, "--words", `static/words/${language}.ftl`];
      const [head, ...steps] = execFileSync(program, command, { cwd: root, encoding: "utf8" }).split(/^## \d+\. /m);
      await expect(page.locator("h1")).toHaveText(head.split("\n")[0].slice("# ".length));
      for (const [at, step] of steps.entries()) {
        const [told, ...answers] = step.split("\n> ");
        const [[heading, ...text], answer] = [told.split("\n! ")[0].split("\n\n"), answers.join(" ")];
        const said = async (place) => spaced((await page.locator(`${place} p`).allTextContents()).join(" "));
        await page.locator(`[data-step="${at + 1}"][data-state="exact"]`).waitFor();
        await expect(page.locator(".told h2")).toContainText(heading);
        expect(await said(".told")).toBe(spaced(text.join(" ")));
        expect(await said(".answer")).toBe("");
        await expect(page.locator(".shown").getByRole("img")).toBeVisible();
        if (answer) {
          await page.keyboard.press("Enter");
          await expect.poll(() => said(".answer")).toBe(spaced(answer));
        }
        await expect(page.getByRole("alert")).toHaveCount(0);
        await page.keyboard.press("Enter");
      }
    }
    await expect(page.locator(".guides li")).toHaveCount(IDS.length);
  });
}

test("a guess is drawn with the pointer, and stays beside the answer", async ({ site, page }) => {
  await visit(page, site + GUESS);
  await expect(page.locator(".tour")).not.toContainText("0.25");
  const { x, y, width, height } = await page.locator(".shown").getByRole("img").boundingBox();
  await page.mouse.move(x + 0.1 * width, y + 0.25 * height);
  await page.mouse.down();
  await page.mouse.move(x + 0.9 * width, y + 0.8 * height, { steps: 3 });
  await page.mouse.up();
  const guess = await guessed(page);
  expect([Math.sign(guess[3]), Math.sign(guess[16])]).toEqual([1, -1]);
  expect(guess.slice(3, 17)).toEqual(guess.slice(3, 17).toSorted((a, b) => b - a));

  await page.getByRole("button", { name: "Show the answer" }).click();
  await expect(page.locator(".answer")).toContainText(/0\.25\spoints below.*Your line goes furthest/);
  expect(await guessed(page)).toEqual(guess);
});

test("a guess is set by keyboard, and the size slider changes the numbers in the text", async ({ site, page }) => {
  await visit(page, site + GUESS);
  await tabTo(page.locator(".years summary"));
  for (const key of ["Enter", "Tab", "Tab", "End"]) await page.keyboard.press(key);
  await tabTo(page.locator(".onward"));
  await page.keyboard.press("Enter");
  await expect(page.locator(".verdict")).toContainText(/after 2\syears, to 0\.\d\d\spoints above/);
  await page.getByRole("slider", { name: "Size of the change" }).fill("0.5");
  await expect(page.locator(".answer")).toContainText(/0\.12\spoints below/);
  await expect(page).toHaveURL(/step=2&scale=0.5$/);
});

test("the presenter view has large type, fits a projector, and follows the arrow keys", async ({ site, page }) => {
  const press = (key) => page.keyboard.press(key);
  const type = () => page.locator(".story p").first().evaluate((it) => parseFloat(getComputedStyle(it).fontSize));
  await page.setViewportSize({ width: 1920, height: 1080 });
  await visit(page, `${site}#/explainers?v=1&id=raising-the-rate`);
  expect(await type()).toBeLessThan(24);
  await page.getByRole("button", { name: "Present" }).click();
  await expect.poll(type).toBeGreaterThan(30);
  await press("ArrowRight");
  await press("PageDown");
  await press("ArrowUp");
  await expect(page.locator(".answer")).toContainText(/0\.31\spoints below/);
  for (const seen of [".answer", ".shown figure", ".steps"]) await expect(page.locator(seen)).toBeInViewport({ ratio: 0.99 });
  await press("ArrowLeft");
  await expect(page.locator(".tour")).toHaveAttribute("data-step", "1");

  await page.getByRole("link", { name: "Explain", exact: true }).click();
  await page.locator('.explain[data-state="exact"]').waitFor();
  await press("ArrowRight");
  await expect(page.locator(".player")).toContainText("First 3 months");
  await page.getByRole("link", { name: "Lab", exact: true }).click();
  await page.locator('.results[data-state="exact"]').waitFor();
  await press("ArrowRight");
  await expect(page.locator("h1")).toHaveText("Policy rate up 1 point for 2 quarters");
  for (const [role, name, key, quarters] of [["textbox", /Size/, "ArrowRight", 3], ["combobox", "Model", "PageDown", 4]]) {
    await page.getByRole(role, { name }).first().dispatchEvent("pointerdown");
    await page.getByRole(role, { name }).first().focus();
    await press(key);
    await expect(page.locator("h1")).toHaveText(`Policy rate up 1 point for ${quarters} quarters`);
  }
  await expect(page).toHaveURL(/\?present=1#.*model=qmm&/);
  await press("Escape");
  await expect(page).not.toHaveURL(/present/);
});
