// A reader's own mortgage: typing it, taking it from screen to screen, and keeping it out of links.

import { expect } from "@playwright/test";
import { settled, test, visit } from "./fixtures.js";

const field = (page, name) => page.getByRole("textbox", { name, exact: true });

async function type(page, name, text) {
  await field(page, name).fill(text);
  await field(page, name).press("Enter");
}

test("the payment follows the loan and the slider, and a bad amount is kept with its reason", async ({ explain, page }) => {
  await explain.open();
  await page.getByRole("button", { name: "What does it mean for my mortgage?" }).click();
  const payment = page.locator(".measures label").first();
  await expect(payment).toBeInViewport();
  await expect(payment).toContainText("339,658 kr. instead of 308,545 kr.");
  for (const [typed, shown] of [["20.000.000", "20,000,000"], ["30 000 000", "30,000,000"], ["80m", "80,000,000"]]) {
    await type(page, "Loan", typed);
    await expect(field(page, "Loan")).toHaveValue(shown);
  }
  await expect(payment).toContainText("instead of 617,089 kr.");
  await page.getByRole("radio", { name: "Cut" }).check();
  await expect(payment).toContainText(/kr\. less/);

  await type(page, "Loan", "<i>−5</i>");
  await expect(page.getByRole("alert")).toContainText(/<i>−5<\/i> cannot be read as an amount.*still for 80,000,000/);
  await expect(field(page, "Loan")).toHaveValue("<i>−5</i>");
  await page.getByRole("radio", { name: "Indexed to prices" }).check();
  await expect(page.locator(".household figure")).toHaveAttribute("data-variable", "debt");
  await expect(page.locator(".household")).toContainText("This is an illustration, not advice.");
});

test("the figures outlast a reload and a change of screen, and enter a link only on request", async ({ explain, site, page, browser }) => {
  await explain.open("shock=fiscal");
  await type(page, "Loan", "12345678");
  await explain.slider("Size").fill("2");
  await expect(page).toHaveURL(/size=2/);
  await page.reload();
  await expect(field(page, "Loan")).toHaveValue("12,345,678");
  for (const [fragment, screen] of [["#/explainers?id=my-mortgage", ".tour"], ["#/what-if", ".what-if"]]) {
    await page.goto(site + fragment);
    await expect(page.locator(screen).getByRole("textbox", { name: "Loan", exact: true })).toHaveValue("12,345,678");
  }
  await settled(page);

  await page.getByRole("button", { name: "Share" }).click();
  const link = page.getByRole("textbox", { name: "Link" });
  expect([page.url(), await link.inputValue(), await field(page, "HTML to paste").inputValue()].join()).not.toMatch(/12345678|household/);
  await page.getByRole("checkbox", { name: "Include my household’s figures" }).check();
  const receiver = await browser.newPage();
  await visit(receiver, await link.inputValue());
  await expect(field(receiver, "Loan")).toHaveValue("12,345,678");
  await expect(receiver.locator(".household [role=status]")).toContainText("came with the link");
  await expect(receiver.locator(".measures")).toHaveText(await page.locator(".measures").textContent());
  expect(receiver.url()).not.toContain("household");

  await receiver.getByRole("button", { name: "Go back to the example" }).click();
  await expect(field(receiver, "Loan")).toHaveValue("40,000,000");
  expect(await receiver.evaluate(() => sessionStorage.getItem("midlun.household"))).toBeNull();
  await receiver.close();
});
