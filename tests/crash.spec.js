// What the reader sees after a panic in either of the page's modules, or in a worker. The site has no way to ask for one,
// so each test makes a function of the browser's fail where the Rust code cannot go on without it.

import { expect } from "@playwright/test";
import { test } from "./fixtures.js";

// A crash is logged, so the usual check for a clean console is replaced.
test.use({ allowed: [[], { scope: "test" }] });

// Yew panics if it cannot make an element, whether anew or by copying one.
function breakNextElement() {
  const originals = [Document.prototype.createElement, Node.prototype.cloneNode];
  const fail = () => {
    [Document.prototype.createElement, Node.prototype.cloneNode] = originals;
    throw new Error("no element");
  };
  [Document.prototype.createElement, Node.prototype.cloneNode] = [fail, fail];
}

const panicIsLogged = (page) => page.waitForEvent("console", (message) => message.text().includes("panicked at"));

for (const [language, message] of [["en", "stopped because of a fault"], ["is", "stöðvaðist vegna villu"]]) {
  test(`a panic in the page shows a message in the reader's language: ${language}`, async ({ lab, page, site }) => {
    await page.goto(`${site}?lang=${language}#/lab`);
    await lab.settled();
    const logged = panicIsLogged(page);
    await page.evaluate(breakNextElement);
    await page.locator(".page-tools button[aria-haspopup]").click();
    await logged;
    await expect(page.getByRole("alert")).toContainText(message);
    await expect(page.locator(".results")).toHaveCount(0);
  });
}

test("a panic in the Data screen's module shows the same message", async ({ page, site }) => {
  await page.goto(`${site}#/data`);
  await page.locator(".drop").waitFor();
  const logged = panicIsLogged(page);
  await page.evaluate(breakNextElement);
  await page.getByRole("button", { name: "Try a simulated sample" }).click();
  await logged;
  await expect(page.getByRole("alert")).toContainText("stopped because of a fault");
  await expect(page.locator("#desk")).toHaveCount(0);
});

test("a crash in the worker shows a message, and a new worker takes its place", async ({ lab, page }) => {
  await lab.open();
  // A panic leaves the module as an exception, as this one does from within a call to it.
  await page.workers()[0].evaluate(() => {
    TextDecoder.prototype.decode = () => {
      throw new Error("no text");
    };
  });
  await page.getByRole("slider").first().fill("2");
  await expect(page.getByRole("alert")).toContainText("solver could not run");
  await lab.settled("out-of-date");
  await page.getByRole("slider").first().fill("1.5");
  await lab.settled();
  await expect(page.getByRole("alert")).toHaveCount(0);
});
