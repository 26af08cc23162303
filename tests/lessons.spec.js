// A student answers the lessons from the screen alone, and a teacher marks the links.

import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { axe, download, settled, test, visit } from "./fixtures.js";
import { root } from "./site.js";

const read = (name) => readFileSync(join(root, "lessons", name), "utf8");
const IDS = read("list.txt").match(/^[\w-]+$/gm);
const toNumber = (text) => Number(text.match(/[−+]?[\d.]+(?=\D*$)/)[0].replace("−", "-"));

// What each question asks for. Its key is not in the file.
function questionsOf(id) {
  return read(`${id}.toml`).split("[[questions]]").slice(1).map((text) => ({
    lines: JSON.parse(text.match(/^lines = (.*)/m)[1]),
    number: text.match(/^number = "(.*)"/m)?.[1],
    claims: [...text.matchAll(/when = "(.*?)"/g)].map((it) => it[1]),
  }));
}

// The chart's canvas, how many quarters it has, and where a quarter lies on it.
async function chartOf(page) {
  const canvas = page.locator(".chart canvas[role=img]");
  await page.locator(".chart").evaluate((figure) => figure.scrollIntoView({ block: "center" }));
  const [box, quarters] = [await canvas.boundingBox(), await page.locator(".chart tbody tr").count()];
  return { canvas, box, quarters, x: (quarter) => 44 + ((box.width - 46) * quarter) / (quarters + 0.5) };
}

// Taps a quarter, and returns what the screen then says of each line and each bar.
async function tap(page, quarter) {
  const { canvas, x } = await chartOf(page);
  await canvas.tap({ position: { x: x(quarter), y: 60 } });
  const readout = page.locator(".chart .readout span").last();
  await expect(readout).toContainText(new RegExp(`uarter ${quarter}\\b`));
  const named = await page.locator(".models-key b").allInnerTexts();
  const parts = await page.locator(".parts [data-part]").evaluateAll((all) => all.map((it) => [it.dataset.part, it.innerText]));
  await expect(page.locator(".chart")).toBeInViewport({ ratio: 0.99 });
  return { lines: (named.length ? named : [await readout.innerText()]).map(toNumber), parts: parts.map(([name, text]) => [name, toNumber(text)]) };
}

async function lineOf(page, index) {
  const values = [];
  for (let quarter = 1, { quarters } = await chartOf(page); quarter <= quarters; quarter++) values.push((await tap(page, quarter)).lines[index]);
  return values;
}

// A blank's value as the screen shows it, or undefined if the screen belies its claim.
async function reading(page, blank, names) {
  const [kind, name, , ...rest] = blank.split(" ");
  if (kind.endsWith("-time")) {
    const values = await lineOf(page, names.indexOf(name));
    await page.locator("h1").tap();
    const told = (await page.locator(".chart .readout").innerText()).match(/est in quarter (\d+)/);
    return told ? Number(told[1]) : 1 + values.indexOf(Math.max(...values));
  }
  const { lines, parts } = await tap(page, Number(rest.find(Number)));
  const [own, other] = [lines[names.indexOf(name)], lines[names.indexOf(rest[1])]];
  const size = async () => Number((await page.locator(".told").innerText()).match(/([\d.]+)% of GDP/)[1]);
  if (kind === "multiplier") return own / (await size());
  if (kind === "leads") return parts.toSorted((a, b) => Math.abs(b[1]) - Math.abs(a[1]))[0][0] === rest[0] ? 1 : undefined;
  const value = other === undefined ? own : own - other;
  return Math.sign(value) === ({ above: 1, higher: 1, below: -1, lower: -1 }[kind] ?? 0) ? value : undefined;
}

// The line to draw shows once any answer is given, so a first try reveals it for the second.
async function drawTheLine(page) {
  const [address, kept] = [page.url(), await page.evaluate(() => JSON.stringify(localStorage))];
  await (await chartOf(page)).canvas.tap({ position: { x: 100, y: 20 } });
  await page.getByRole("button", { name: "Answer", exact: true }).tap();
  await expect(page.locator(".marked")).toContainText("Not right");
  const values = await lineOf(page, 0);
  await page.evaluate((kept) => (localStorage.clear(), Object.assign(localStorage, JSON.parse(kept))), kept);
  await visit(page, address);
  const [{ box, x }, reach] = [await chartOf(page), Number(await page.locator(".chart").getAttribute("data-axis"))];
  for (const [index, value] of values.entries()) {
    await page.mouse.move(box.x + x(index + 1), box.y + 12 + ((box.height - 42) * (reach - value)) / (2 * reach));
    if (index === 0) await page.mouse.down();
  }
  await page.mouse.up();
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 640 }, hasTouch: true });

  for (const [seed, id] of IDS.entries()) {
    test(`every answer in ${id} can be read on its own screen`, async ({ site, page }) => {
      test.slow();
      await visit(page, `${site}#/lessons?v=1&id=${id}&seed=${seed}`);
      const questions = questionsOf(id);
      for (const [index, { lines, number, claims }] of questions.entries()) {
        await expect(page.locator(".lesson")).toHaveAttribute("data-question", String(index + 1));
        await settled(page);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
        if (number) await page.locator(".reply [type=text]").fill((await reading(page, number, lines)).toFixed(3).replace(".", ",").replace("-", "−"));
        for (const [place, claim] of claims.entries()) {
          if ((await reading(page, claim, lines)) !== undefined) await page.getByRole("radio").nth(place).tap();
        }
        if (!number && !claims.length) {
          await expect(page).toHaveURL(index ? new RegExp(`question=${index + 1}`) : /seed/);
          await drawTheLine(page);
        }
        await page.getByRole("button", { name: "Answer", exact: true }).tap();
        await expect(page.locator(".marked .mark")).toHaveText("Right.");
        await page.locator(".steps .onward").tap();
      }
      await expect(page.locator("h1")).toHaveText(`${questions.length} of ${questions.length} right`);
    });
  }
});

test("an answer outlasts Back, a reload and another language, and a teacher marks its link", async ({ site, page }) => {
  const [name, box] = ['=<img src=x onerror="alert(1)">', page.locator(".reply [type=text]")];
  await visit(page, `${site}#/lessons`);
  await page.getByRole("link", { name: "Fiscal multipliers" }).click();
  await box.fill("about 2.5");
  await box.press("Enter");
  await expect(page.getByRole("alert")).toContainText("has not been counted");
  await expect(box).toHaveValue("about 2.5");
  await page.getByRole("button", { name: "Íslenska" }).click();
  await expect(page.getByRole("button", { name: "Svara", exact: true })).toBeVisible();
  await box.fill("2,5 sinnum");
  await box.press("Enter");
  await expect(page.locator(".marked .mark")).toHaveText("Rétt.");
  await page.getByRole("button", { name: "English" }).click();
  await expect(page).toHaveURL(/seed=\d+&a1=2.5/);
  await page.getByRole("button", { name: "Question 3 of 5" }).click();
  await box.fill("9");
  await box.press("Enter");
  await expect(page.locator(".marked")).toContainText("Your answer: 9. The model’s: 1.72.");
  await expect(page).toHaveURL(/a3=9/);
  await page.goBack();
  await page.reload();
  await page.getByRole("button", { name: "Question 5 of 5" }).click();
  await page.getByRole("button", { name: "See your marks" }).click();
  await expect(page.locator(".marks .mark")).toHaveText(["Right", "No answer", "Not right", "No answer", "No answer"]);
  await page.getByRole("textbox", { name: "Your name" }).fill(name);
  await page.keyboard.press("Enter");
  await expect(page.getByRole("textbox", { name: "The link to hand in" })).toHaveValue(/name=%3D/);
  const link = await page.getByRole("textbox", { name: "The link to hand in" }).inputValue();

  await visit(page, `${site}#/lessons`);
  await expect(page.getByText("5 questions, 2 answered")).toBeVisible();
  await page.getByRole("link", { name: /^Teaching\?/ }).click();
  await expect(page.getByText("cannot keep answers secret")).toBeVisible();
  await page.getByRole("textbox", { name: "Paste the results" }).fill(`${link}\n${link.slice(0, -3)}`);
  await expect(page.locator(".mark-book tbody tr")).toHaveText([`${name} 1`]);
  await expect(page.locator(".skipped")).toContainText("the end of the link is missing");
  expect((await axe(page).analyze()).violations).toEqual([]);
  expect((await download(page, "Download the marks")).text).toContain(`"'${name.replaceAll('"', '""')}",1,`);
  await page.getByRole("link", { name }).click();
  await expect(page.locator("h1")).toHaveText("1 of 5 right");
});
