// Be the governor: whole games by touch and by keyboard, what survives a reload, and a class's ranking.

import { spawnSync } from "node:child_process";
import { expect } from "@playwright/test";
import { currentEdition, ratesOf, resultLink } from "./class-links.js";
import { axe, download, midlun, program, settled, tabTo, test, visit } from "./fixtures.js";

const scoreOf = (command) => /Score: (\d+)/.exec(spawnSync(program, ["play", ...command.split(" ")], { encoding: "utf8" }).stderr)[1];
const decision = (page, number) => expect(page.locator(".game header .kicker")).toContainText(`Decision ${number} of`);
const violations = async (page) => (await axe(page).analyze()).violations;

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 750 }, hasTouch: true });

  test("a whole game is played by touch with no scrolling, and its score and numbers are the command's", async ({ site, page }) => {
    await visit(page, `${site}#/play`);
    expect(await violations(page)).toEqual([]);
    await page.getByRole("link", { name: "Play: Inflation returns" }).tap();
    const rates = ratesOf(3);
    for (const [at, rate] of rates.entries()) {
      await decision(page, at + 1);
      const change = rate - (rates[at - 1] ?? 0.75);
      const nudge = page.getByRole("button", { name: change < 0 ? "Lower the rate" : "Raise the rate" });
      const fan = () => page.getByRole("img").first().evaluate((canvas) => canvas.toDataURL());
      const before = await fan();
      for (let taps = 0; taps < Math.abs(change) / 0.25; taps++) await nudge.tap();
      if (change) await expect.poll(fan).not.toBe(before);
      if (at === 5) {
        for (const part of ["h1", ".lag", ".deciding"]) await expect(page.locator(part)).toBeInViewport({ ratio: 0.99 });
        expect(await violations(page)).toEqual([]);
      }
      expect(await page.evaluate(() => [window.scrollY, document.documentElement.scrollWidth])).toEqual([0, 390]);
      await page.getByRole("button", { name: new RegExp(`(to|at) ${rate.toFixed(2)}%`) }).tap();
    }
    await expect(page.locator("h1")).toHaveText(`You scored ${scoreOf(`inflation-2021 --rates ${rates}`)} out of 100`);
    const shown = await page.locator('[data-variable="inflation"] td:nth-of-type(1)').evaluateAll((all) => all.map((it) => Number(it.dataset.value)));
    expect(shown.slice(2, 18)).toEqual(midlun(`play inflation-2021 --rates ${rates}`).map(({ inflation }) => expect.closeTo(inflation, 4)));
    expect(await violations(page)).toEqual([]);
  });
});

test("a whole random game is played by keyboard, and the adviser's score is the command's", async ({ site, page }) => {
  await visit(page, `${site}#/play?v=1&episode=random&seed=7&difficulty=hard`);
  const [adviser, slider] = [page.locator(".adviser"), page.getByRole("slider")];
  await tabTo(adviser);
  for (let number = 1; number <= 16; number++) {
    await decision(page, number);
    await page.keyboard.press("Enter");
    await expect(page.locator(".race")).toContainText("The adviser would");
    await page.keyboard.press("Enter");
    await expect(adviser).toHaveText("The adviser agrees");
    for (const key of ["Shift+Tab", "Shift+Tab"]) await page.keyboard.press(key);
    await expect(slider).toBeFocused();
    await page.keyboard.press("Enter");
    if (number < 16) await tabTo(adviser);
  }
  await expect(page.locator("h1")).toHaveText(`You scored ${scoreOf("random --seed 7 --difficulty hard --player rule")} out of 100`);
  await expect(page.locator("h1")).toBeFocused();
});

test("a reload, Back, another screen and another language lose no decision", async ({ site, page }) => {
  await visit(page, `${site}#/play`);
  await page.getByRole("link", { name: "Play: The boom" }).click();
  for (let number = 1; number <= 3; number++) {
    await decision(page, number);
    await page.getByRole("button", { name: "Keep it" }).click();
  }
  await page.reload();
  await decision(page, 4);
  await page.goBack();
  await page.getByRole("link", { name: "Back to your game: The boom" }).click();
  await decision(page, 4);
  await page.getByRole("link", { name: "What if" }).click();
  await page.getByRole("link", { name: "Play", exact: true }).click();
  await page.getByRole("button", { name: "Start again" }).click();
  await decision(page, 1);
  await expect(page).not.toHaveURL(/rates/);
  await page.goBack();
  await decision(page, 4);
  await page.getByRole("button", { name: "Íslenska" }).click();
  await expect(page.locator(".game .kicker")).toContainText("Ákvörðun 4 af 16");
});

test("a room plays with the presenter's keys, all on one screen, and a wreck ends in a debrief", async ({ site, page }) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  await visit(page, `${site}#/play/class`);
  await page.getByRole("link", { name: "Or project it" }).click();
  await decision(page, 1);
  await expect(page.locator(".deciding")).toBeInViewport({ ratio: 0.99 });
  await expect(async () => {
    for (const key of ["ArrowDown", "ArrowRight"]) await page.keyboard.press(key);
    await expect(page.locator("h1")).toHaveText(/You were fired after \d+ decisions/, { timeout: 50 });
  }).toPass({ intervals: [0] });
  await expect(page.getByRole("heading", { name: "Too little" })).toBeVisible();
});

test("a player's name stays text in a friend's page, the ranking and its CSV, and a damaged link is named", async ({ site, page }) => {
  const name = '=<img src=x onerror="alert(1)">';
  await visit(page, `${site}#/play?v=1&episode=inflation-2021&rates=${ratesOf(1)}`);
  await page.getByRole("textbox", { name: "Your name" }).fill(name);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("textbox", { name: "The link to your result" })).toHaveValue(/name=%3D/);
  const [own, score] = [await page.getByRole("textbox", { name: "The link to your result" }).inputValue(), scoreOf(`inflation-2021 --rates ${ratesOf(1)}`)];
  await page.evaluate(() => localStorage.clear());
  await visit(page, own);
  await expect(page.locator("h1")).toHaveText(`${name} scored ${score} out of 100`);
  await expect(page.locator("canvas")).toHaveCount(0);

  const edition = await currentEdition(page, site);
  const others = [2, 3, 4].map((number) => resultLink(site, `Team ${number}`, ratesOf(number), edition));
  await visit(page, `${site}#/play/class`);
  await page.getByRole("textbox", { name: "Paste the results" }).fill([own, others[0].slice(0, -20), ...others.slice(1)].join("\n"));
  await expect(page.locator(".skipped")).toHaveText(/^Line 2 \(Team 2\) is left out: the end of the link is missing/);
  await expect(page.locator(".ranking tbody tr")).toHaveCount(3);
  await expect(page.locator(".ranking tr", { hasText: name }).locator("b")).toHaveText(score);
  expect(await violations(page)).toEqual([]);
  expect((await download(page, "Download the ranking")).text).toContain(`"'${name.replaceAll('"', '""')}",${score},`);
  await page.reload();
  await settled(page);
  await expect(page.locator(".ranking tbody tr")).toHaveCount(3);
});
