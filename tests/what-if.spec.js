// The What if screen: its numbers, its path, its files, and its look.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { findClashes } from "./clashes.js";
import { axe, download, midlun, program, settled, test, visit } from "./fixtures.js";
import { read, root } from "./site.js";

const FORECAST = join(root, "examples/forecast.csv");
const EARLIER = "--from 2021Q2 --rate 1.73,2.45,3.54,5.07,5.85,6.42,8.07,8.98,9.25,9.25,9.25";

const chart = (page, variable) => page.locator(`figure[data-variable="${variable}"]`);
const press = (page, name) => page.getByRole("button", { name }).click();
const rates = (page) => new URLSearchParams(new URL(page.url()).hash.split("?")[1]).get("rate")?.split(",").map(Number);

// Each chart's line for the what-if is the command's, in every quarter that the chart has.
async function expectNumbersOf(page, command) {
  await settled(page);
  const shown = await page.locator(".charts:is(.main, .secondary) figure").evaluateAll((all) =>
    all.map((it) => [it.dataset.variable, [...it.querySelectorAll("td:first-of-type[data-value]")].map((cell) => Number(cell.dataset.value))]),
  );
  const rows = midlun(`whatif ${command} --horizon ${shown[0][1].length - 1}`);
  // The line sets out from the baseline, a quarter before the path.
  for (const [name, [, ...values]] of shown) {
    expect(values).toEqual(rows.map((row) => row[name]).filter((it) => it !== null).map((it) => expect.closeTo(it, 6)));
  }
  return shown.length;
}

// The place on the page of a rate in one of the path's eleven quarters.
async function pointOf(page, quarter, rate) {
  const path = page.getByRole("slider");
  await path.scrollIntoViewIfNeeded();
  const [{ x, width }, { y, height }] = [await path.boundingBox(), await chart(page, "policy_rate").getByRole("img").boundingBox()];
  const top = Number(await path.getAttribute("aria-valuemax"));
  return { x: Math.round(x + (width * (quarter - 0.5)) / 11), y: Math.round(y + 12 + (height - 42) * (1 - rate / top)) };
}

async function drop(page, name, text) {
  const dataTransfer = await page.evaluateHandle(([name, text]) => {
    const carried = new DataTransfer();
    carried.items.add(new File([text], name));
    return carried;
  }, [name, text]);
  await page.dispatchEvent("h1", "drop", { dataTransfer });
}

test("each question has the command's numbers, and Back and a reload keep to it", async ({ site, page }) => {
  await visit(page, `${site}#/what-if`);
  await expect(page.locator(".story")).toContainText("Inflation would have peaked at 8.6%, not 10.0%.");
  expect(await expectNumbersOf(page, `qmm ${EARLIER}`)).toBe(6);

  await press(page, "Never raising");
  await expect(page.locator(".warning")).toContainText("larger change than the models can be trusted with");
  await expect(page).toHaveURL(/rate=0.75,/);
  await press(page, "Change the dates");
  await page.getByRole("combobox", { name: "Model" }).selectOption("dynimo");
  await expect(page).toHaveURL(/model=dynimo/);
  await page.reload();
  await expect(page.locator("h1")).toContainText("never raised");
  expect(await expectNumbersOf(page, `dynimo --from 2021Q2 --rate ${rates(page)}`)).toBe(4);
  await page.goBack();
  await page.goBack();
  await expect(page.locator("h1")).toContainText("six months earlier");
  await expect(page.locator(".warning")).toHaveCount(0);
});

test("the path is drawn by mouse and moved by keyboard, and the sentences follow at once", async ({ site, page }) => {
  await visit(page, `${site}#/what-if`);
  await expect(page.locator(".what-if")).not.toHaveClass(/solving/);
  const [from, to] = [await pointOf(page, 1, 4), await pointOf(page, 3, 6)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y);
  await expect(page.locator(".story")).not.toContainText("8.6%");
  // The question is shorter now, and a warning has come, but the chart stays under the pointer.
  expect(await pointOf(page, 3, 6)).toEqual(to);
  await page.mouse.up();
  await expect(page.locator("h1")).toHaveText("What if the bank had set these rates from 2021 Q2?");

  const path = page.getByRole("slider");
  for (const key of ["End", "ArrowLeft", "ArrowDown", "PageDown"]) await path.press(key);
  await expect(path).toHaveAttribute("aria-valuetext", /2023.Q3: 7\.75%/);
  await expect.poll(() => rates(page)).toEqual([4, 5, 6, 5.07, 5.85, 6.42, 8.07, 8.98, 9.25, 7.75, 9.25]);
  await expectNumbersOf(page, `qmm --from 2021Q2 --rate ${rates(page)}`);
});

test("one press shows the channels, and the charts can be saved and embedded", async ({ site, page }) => {
  await visit(page, `${site}#/what-if`);
  await press(page, "Show by channel");
  await expect(chart(page, "inflation-channels").locator(".traces")).toContainText(/Whole difference −1\.81.*The króna −1\./);
  await press(page, "Share");
  const [svg, png, csv] = [await download(page, "SVG"), await download(page, "PNG"), await download(page, "CSV")];
  for (const text of ["six months earlier", "Inflation, by channel", "What if: 8.6", "Statistics Iceland"]) expect(svg.text).toContain(text);
  expect([png.name, png.bytes.length > 50_000]).toEqual(["midlun-qmm-what-if.png", true]);
  expect(csv.text).toMatch(/\n2023Q1,8\.419\d*,9\.98,2\.5,/);

  await visit(page, `${site}?embed=chart&chart=inflation${new URL(page.url()).hash}`);
  await expect(page.locator("figure")).toHaveCount(1);
  await expect(page.locator(".exhibit")).toContainText(/six months earlier.*peaked at 8\.6%.*estimates of a model/);
});

test("a presenter's keys go through the questions and move the rate", async ({ site, page }) => {
  await visit(page, `${site}?present#/what-if`);
  await page.keyboard.press("ArrowRight");
  await expect(page.locator("h1")).toContainText("never raised");
  await page.keyboard.press("ArrowUp");
  await expect.poll(() => rates(page)).toEqual(Array(11).fill(1));
});

test("a dropped forecast gives no change against today's decision, and outlasts a bad file and a reload", async ({ site, page }) => {
  await visit(page, `${site}#/what-if`);
  await drop(page, "<i>spá.csv", read("examples/forecast.csv").replaceAll(",", ";").replaceAll(".", ","));
  await expect(page.locator("h1")).toHaveText("What if the bank left its rate at 1.75% for a year?");
  await expect(chart(page, "policy_rate").locator(".traces")).toContainText(/No change.*Today’s decision/);
  await expect(page.locator(".further .message")).toContainText("The baseline is <i>spá.csv.");

  await drop(page, "bad.csv", "quarter,rate\n2027Q1,5\n2027Q2,5\n");
  await expect(page.getByRole("alert")).toContainText(/bad\.csv.*needs a column called policy_rate/);
  await expect(page).toHaveURL(/baseline=link/);
  await page.reload();
  await expectNumbersOf(page, `qmm --data ${FORECAST} --from 2027Q1 --rate 1.75,1.75,1.75,1.75`);

  await drop(page, "unclear.csv", "quarter;policy_rate\n2001Q1;7,125\n2001Q2;7,375\n2001Q3;7,625\n");
  await press(page, /comma/);
  await expect(page.locator("h1")).toContainText("left its rate at 7.125%");
  await expect.poll(() => page.workers().length).toBe(1);
});

test.describe(() => {
  test.use({ isCopy: true });

  test("a packed forecast is what the screen opens on", async ({ site, folder, page }) => {
    execFileSync(program, ["pack", folder, "--data", FORECAST], { stdio: "pipe" });
    await visit(page, `${site}#/what-if`);
    await expect(page.locator("h1")).toContainText("left its rate at 1.75%");
    await press(page, "A point higher");
    await expect(page).toHaveURL(/rate=3,3.25,3.25,3.25&model=qmm&baseline=site$/);
    await expectNumbersOf(page, `qmm --data ${FORECAST} --from 2027Q1 --rate 3,3.25,3.25,3.25`);
  });
});

for (const language of ["en", "is"]) {
  test(`nothing overlaps at 360, 390 and 1440 pixels, in "${language}"`, async ({ site, page }) => {
    await visit(page, `${site}?lang=${language}#/what-if`);
    for (const opener of [".by-channel [aria-expanded]", ".further > button"]) await page.locator(opener).click();
    for (const width of [360, 390, 1440]) {
      await page.setViewportSize({ width, height: 844 });
      for (const question of await page.locator(".questions button").all()) {
        await question.click();
        await expect(question).toHaveAttribute("aria-pressed", "true");
        await settled(page);
        await chart(page, "output").getByRole("img").hover();
        await expect.poll(() => page.evaluate(findClashes)).toEqual([]);
        expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(await page.evaluate(() => document.documentElement.clientWidth));
      }
    }
  });
}

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true });

  for (const language of ["en", "is"]) {
    test(`the question, the answer and the inflation chart are on the first screen, in "${language}"`, async ({ site, page }) => {
      await visit(page, `${site}?lang=${language}#/what-if`);
      for (const question of await page.locator(".questions button").all()) {
        await question.tap();
        await expect(question).toHaveAttribute("aria-pressed", "true");
        await settled(page);
        for (const part of [page.locator("h1"), page.locator(".story"), chart(page, "inflation").getByRole("img")]) {
          await expect(part).toBeInViewport({ ratio: 1 });
        }
      }
      expect((await axe(page).analyze()).violations.map(({ id }) => id)).toEqual([]);
    });
  }

  test("a finger draws the path, and does not scroll the page", async ({ context, site, page }) => {
    await visit(page, `${site}#/what-if`);
    const [session, points] = [await context.newCDPSession(page), [await pointOf(page, 1, 5), await pointOf(page, 3, 10)]];
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [points[0]] });
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [points[1]] });
    await expect.poll(() => rates(page)?.slice(0, 4)).toEqual([5, 7.5, 10, 5.07]);
    expect(await pointOf(page, 3, 10)).toEqual(points[1]);
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(page.locator(".warning").first()).toBeVisible();
  });
});
