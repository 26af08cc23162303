// What the bank does about a shock, in the Lab's Policy panel.

import { expect } from "@playwright/test";
import { download, test } from "./fixtures.js";

const FALL = "v=1&model=qmm&horizon=20&shock=exchange-rate&vars=policy_rate,inflation";
const HELD = `${FALL}&shock=monetary&path=0,0,0,0&attention=0.5`;

// The middle of a quarter of the path's drawing, at a rate from -2 to 2.
async function pointOf(page, quarter, rate) {
  await page.locator(".path .area").scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator(".path .area").boundingBox();
  return { x: Math.round(x + (width * (quarter - 0.5)) / 4), y: Math.round(y + (height * (2 - rate)) / 4) };
}

test("each policy gives the command line's numbers beside the rule's, and Back undoes it", async ({ lab, page }) => {
  await lab.open(FALL);
  await page.getByRole("button", { name: "Policy", exact: true }).click();
  await page.getByRole("radio", { name: /^Hold still/ }).check();
  await lab.showing(/held still for 8 quarters/);
  await lab.expectNumbersOf("qmm --shock exchange-rate --path monetary=0,0,0,0,0,0,0,0 --attention 0.5 --horizon 20");
  await lab.expectNumbersOf("qmm --shock exchange-rate --horizon 20", 2);

  await page.getByRole("radio", { name: /^Do the best possible/ }).check();
  await expect(page.locator(".key .rule")).toContainText("loss is 87% smaller");
  await page.getByRole("radio", { name: /^Discretion/ }).check();
  await lab.type("Output gap", "2");
  // Back undoes at once all the changes that were written to the address at once.
  await expect(page).toHaveURL(/weight.output_gap=2/);
  await page.getByRole("checkbox", { name: "Put a floor under the rate" }).check();
  await expect(page).toHaveURL(/floor=/);
  await lab.showing(/without promises; a floor/);
  await lab.expectNumbersOf("qmm --shock exchange-rate --policy discretion --weight output_gap=2 --floor -0.25 --horizon 20");
  await expect(page.locator(".loss")).toContainText(/Output gap \(weight.2\)/);

  await page.goBack();
  await lab.showing(/without promises$/);
  await page.reload();
  await lab.showing(/without promises$/);
  await expect(page.getByRole("radio", { name: /^Discretion/ })).toBeChecked();
});

test("a path is drawn by pointer and by keyboard", async ({ lab, page }) => {
  await lab.open(HELD);
  const [from, to] = [await pointOf(page, 1, 1), await pointOf(page, 3, -1)];
  await page.mouse.move(from.x, from.y);
  await page.mouse.down();
  await page.mouse.move(to.x, to.y);
  await page.mouse.up();
  for (const key of ["PageUp", "ArrowUp"]) await page.getByRole("slider", { name: "Quarter 4" }).press(key);
  await expect(page).toHaveURL(/path=1,0,-1,0.3&/);
  await lab.settled();
  await lab.expectNumbersOf("qmm --shock exchange-rate --path monetary=1,0,-1,0.3 --attention 0.5 --horizon 20");
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 360, height: 740 }, hasTouch: true });

  test("a finger draws the path, and does not scroll the page", async ({ context, lab, page }) => {
    await lab.open(HELD);
    const [session, points] = [await context.newCDPSession(page), [await pointOf(page, 1, -1), await pointOf(page, 2, 1)]];
    const top = (await page.locator(".path .area").boundingBox()).y;
    await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: [points[0]] });
    await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: [points[1]] });
    await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
    await expect(page).toHaveURL(/path=-1,1,0,0&/);
    expect((await page.locator(".path .area").boundingBox()).y).toBe(top);
  });
});

test("the frontier marks the rule and both regimes, on the page and in its download", async ({ lab, page }) => {
  await lab.open(`${FALL}&view=frontier`);
  await expect(page.locator(".loss tbody tr").last()).toHaveText("In all2.790.360.39");
  await page.getByRole("button", { name: "Share" }).click();
  const { text } = await download(page, /SVG/);
  for (const label of ["The rule", "Commitment", "Discretion"]) expect(text).toContain(label);
});
