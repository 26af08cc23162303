// What the Lab says when it is given something that it cannot use.

import { expect } from "@playwright/test";
import { test } from "./fixtures.js";

test("a shock too large says so, and the last good charts stay, marked as out of date", async ({ lab, page }) => {
  await lab.open("v=1&model=qmm&shock=exchange-rate");
  const numbers = await lab.numbers();
  await lab.type("Size", "-100");
  await lab.settled("out-of-date");
  await expect(page.getByRole("alert")).toContainText(/too large.*out of date/);
  expect(await lab.numbers()).toEqual(numbers);
  await lab.type("Size", "-2");
  await lab.showing(/down 2%/);
  await expect(page.getByRole("alert")).toHaveCount(0);
});

test("text that is no number stays in its box, with the reason", async ({ lab, page }) => {
  await lab.open();
  await lab.type("Size", "lots");
  await expect(page.getByRole("alert")).toHaveText("lots is not a number.");
  await expect(page.getByRole("textbox", { name: "Size" })).toHaveValue("lots");
  await lab.showing("Policy rate up 1 point for one quarter");
});

for (const [query, words] of [
  ["v=1&model=qmm&shock=fiskal", "did you mean fiscal?"],
  ["v=1&model=qmm&horizon=401", "from 1 to 400"],
  ["v=1&model=%3Cb%3Ebold%3C/b%3E", "no model called <b>bold</b>"],
]) {
  test(`the damaged link ${query} says what is wrong and opens the default`, async ({ lab, page }) => {
    await lab.open(query);
    await expect(page.getByRole("alert")).toContainText(words);
    await lab.showing("Policy rate up 1 point for one quarter");
  });
}

test("a link that is mended in the address bar is followed", async ({ lab, page }) => {
  await lab.open("v=1&model=qmm&shock=fiskal");
  await lab.open("v=1&model=qmm&shock=fiscal");
  await lab.showing(/^Government spending up/);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
