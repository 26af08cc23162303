// Pictures for social media, and the rate-decision kit whose logo they take.

import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { download, program, settled, test, visit } from "./fixtures.js";
import { root } from "./site.js";

const HOSTILE = "<img src=x onerror=alert(1)> [a](https://example.org)";

// Runs in the page. Keeps the text that each canvas has been given since it was last blanked.
function watchText() {
  const { fillText, setTransform } = CanvasRenderingContext2D.prototype;
  Object.assign(CanvasRenderingContext2D.prototype, {
    fillText(text, ...place) {
      this.canvas.written.push(text);
      fillText.call(this, text, ...place);
    },
    setTransform(...matrix) {
      this.canvas.written = [];
      setTransform.apply(this, matrix);
    },
  });
}

async function openPicture(page) {
  await page.getByRole("button", { name: "Share" }).click();
  await page.getByRole("button", { name: "Make a picture" }).click();
  await expect(page.getByRole("button", { name: "Save wide" })).toBeEnabled();
}

const written = (page) => page.locator(".previews canvas").evaluateAll((all) => all.map((it) => it.written.join(" ").replaceAll("\u00a0", " ")));

test("the diagram or a chart is saved in both sizes, with its source, and the headline stays text", async ({ explain, site, page }) => {
  await page.addInitScript(watchText);
  await explain.open();
  await openPicture(page);
  const always = ["Midlun", site.replace(/^http:..|\/$/g, ""), "Daníelsson", "not a forecast"];
  for (const text of await written(page)) {
    for (const part of [...always, "0.25 points lower", "Import prices ▼ lower"]) expect(text).toContain(part);
  }
  await page.getByRole("combobox", { name: "What to show" }).selectOption({ label: "Interest rate" });
  await page.getByRole("textbox", { name: "Headline" }).fill(HOSTILE);
  for (const text of await written(page)) {
    for (const part of [...always, HOSTILE, "in percentage points"]) expect(text).toContain(part);
  }
  await expect(page.locator(".share :is(img, a)")).toHaveCount(0);
  for (const [shape, size] of [["wide", [1200, 630]], ["square", [1080, 1080]]]) {
    const { name, bytes } = await download(page, `Save ${shape}`);
    expect([name.endsWith(`-${shape}.png`), bytes.readUInt32BE(16), bytes.readUInt32BE(20)]).toEqual([true, ...size]);
  }
});

test.describe("in a copy of the site", () => {
  test.use({ isCopy: true });

  test("the rate-decision kit gives a branded guide with no slider, whose picture has the bank's logo", async ({ site, folder, page }) => {
    execFileSync(program, ["pack", folder, "--models", join(root, "examples/rate-decision")]);
    await visit(page, `${site}#/explainers?id=rate-decision`);
    await expect(page.locator("h1")).toHaveText("Why has the bank raised its interest rate to 7.5%?");
    await expect(page.locator(".brand")).toHaveText("Example Bank");
    const link = page.getByRole("link", { name: "Read the bank’s full statement" });
    await expect(link).toHaveAttribute("href", "https://example.org/decisions/2027-02-03");
    await expect(link).toHaveCSS("color", "rgb(0, 96, 74)");
    for (const charts of [0, 1, 1, 1]) {
      await expect(page.locator("figure")).toHaveCount(charts);
      await expect(page.getByRole("slider")).toHaveCount(0);
      await page.getByRole("button", { name: "Next", exact: true }).click();
    }
    await settled(page);
    await expect(page.locator(".effect")).toContainText("instead of 308,545 kr.");
    await openPicture(page);
    const nearLogosEdge = (canvas) => [...canvas.getContext("2d").getImageData(36, 594, 1, 1).data];
    await expect.poll(() => page.locator(".previews canvas").first().evaluate(nearLogosEdge)).toEqual([0, 96, 74, 255]);
  });
});
