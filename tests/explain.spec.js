// What a reader does on the front page.

import { expect } from "@playwright/test";
import { tabTo, test } from "./fixtures.js";
import { read } from "./site.js";

test("the size slider moves the diagram, the sentences and the bars, and the link keeps them", async ({ explain, page }) => {
  await explain.open();
  await expect(explain.answer).toContainText("Inflation falls, and after 15 months is 0.25 points lower");
  const [arrows, bars] = [await explain.arrows(), await explain.bars()];
  await explain.slider("Size").fill("2");
  await page.getByRole("radio", { name: "Cut" }).check();
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(/cuts its interest rate/);
  await explain.settled();
  await expect(explain.story).toContainText("Inflation is highest after 15 months, 0.50 points above");
  await expect(explain.box("policy_rate")).toContainText("−2 points for 3 months");
  await expect(explain.box("currency")).toContainText("weaker");
  expect(await explain.arrows()).not.toEqual(arrows);
  expect(await explain.bars()).not.toBe(bars);

  const told = await explain.story.textContent();
  await expect(page).toHaveURL(/size=-2/);
  await page.reload();
  await expect(explain.story).toHaveText(told);
});

test("each choice starts its route at its own box", async ({ explain, page }) => {
  await explain.open();
  await page.locator(".choices").getByRole("button", { name: "More" }).click();
  const boxes = { "Pay deals": "Wages", "Prices from abroad": "Import prices" };
  for (const name of ["Government spending", "The króna", "Productivity", ...Object.keys(boxes), "Rates abroad", "Interest rate"]) {
    await page.getByRole("radio", { name }).check();
    await expect(page.locator(".box.start .name")).toHaveText(boxes[name] ?? name);
    await expect(page.locator(".box").first()).toHaveClass(/start/);
  }
});

test("playing starts at the decision and tells each stage, pausing holds it, and scrubbing picks a time", async ({ explain, page }) => {
  await explain.open();
  const still = await explain.arrows();
  await page.getByRole("button", { name: "Play" }).click();
  await expect(explain.box("policy_rate")).toContainText("+1.00 points");
  await expect(page.locator(".caption")).toContainText("raises its interest rate by 1 point");
  await expect(page.locator(".caption")).toContainText("krónur now earn more interest", { timeout: 30_000 });
  await page.getByRole("button", { name: "Pause" }).click();
  await expect(page.getByRole("button", { name: "Play" })).toBeVisible();
  const paused = await explain.arrows();
  expect(paused).not.toEqual(still);
  await page.waitForTimeout(700);
  expect(await explain.arrows()).toEqual(paused);

  await explain.slider("Time").fill("4");
  await expect(page.locator(".caption")).toContainText(/its rate is below.*the rule calls for a lower rate/);
  await explain.slider("Time").fill("5");
  await expect(explain.box("inflation")).toContainText("−0.25");
  await expect(page.locator(".player")).toContainText("15 months later");
  await explain.slider("Time").fill("19");
  await page.getByRole("button", { name: "Play" }).click();
  await expect(page.locator(".player")).toContainText(/Play.*5 years later/);
  await explain.slider("Time").fill("0");
  expect(await explain.arrows()).toEqual(still);
});

test("choosing a channel lights it up in the diagram, the bars and the text", async ({ explain, page }) => {
  await explain.open();
  await page.locator(".split").scrollIntoViewIfNeeded();
  const bars = await explain.bars();
  await explain.box("currency").click();
  for (const place of [".diagram", ".stages", ".split"]) {
    const parts = (kind) => page.locator(`${place} [data-part].${kind}`).evaluateAll((all) => all.map((it) => it.dataset.part));
    await expect.poll(async () => new Set(await parts("lit"))).toEqual(new Set(["exchange-rate"]));
    expect(await parts("faded")).toContain("interest-rate");
  }
  await expect(page.locator(".caption")).toContainText(/A stronger króna.*lowers inflation by/);
  expect(await explain.bars()).not.toBe(bars);

  await explain.story.locator('[data-part="exchange-rate"]').first().click();
  await expect(page.locator(".lit, .faded")).toHaveCount(0);
});

test("every term on the page opens its meaning", async ({ explain, page }) => {
  for (const shock of ["fiscal", "exchange-rate"]) {
    await explain.open(`shock=${shock}`);
    await expect(page).toHaveURL(new RegExp(shock));
    const terms = await page.locator(".term, .box:not([class*=part]) button").all();
    expect(terms.length).toBeGreaterThan(20);
    for (const term of terms) {
      await term.click();
      await expect(page.locator(":popover-open")).toBeInViewport({ ratio: 0.99 });
      await expect(page.locator(":popover-open p")).toHaveId(await term.getAttribute("aria-describedby"));
      await page.keyboard.press("Escape");
    }
  }
});

test("it all works by keyboard", async ({ explain, page }) => {
  const press = (key) => page.keyboard.press(key);
  await explain.open();
  await tabTo(page.locator("h1 .term").first());
  await press("Enter");
  await expect(page.locator(":popover-open")).toContainText("The public body");
  await press("Escape");
  await expect(page.locator(":popover-open")).toHaveCount(0);

  for (const [control, key] of [
    [page.getByRole("radio", { name: "Interest rate" }), "ArrowRight"],
    [page.getByRole("radio", { name: "Raise" }), "ArrowRight"],
    [explain.slider("Size"), "End"],
    [explain.slider("Length"), "Home"],
    [explain.box("currency"), "Space"],
  ]) {
    await tabTo(control);
    await press(key);
    await explain.settled();
  }
  await expect(page).toHaveURL(/shock=fiscal&size=-2&quarters=1/);
  await expect(explain.box("currency")).toHaveAttribute("aria-pressed", "true");

  await tabTo(page.locator(".play"));
  await press("Enter");
  await expect(page.locator(".play")).toHaveText("Pause");
  await press("Tab");
  await press("End");
  await expect(page.locator(".player")).toContainText(/Play.*5 years later/);

  await tabTo(page.locator(".split").getByRole("img").last());
  await press("Home");
  await expect(page.locator(".split .readout").last()).toContainText("After 3 months: −0.9");
  await tabTo(page.locator('.split [data-part="direct"]').last());
  await press("Enter");
  await expect(explain.story.locator(".lit").first()).toHaveText("the cut in spending itself");
});

test("the question opens in the Lab, and the tab leads back to it", async ({ explain, lab, page }) => {
  await explain.open("shock=productivity&size=0.5");
  await page.getByRole("link", { name: "Open this in the Lab" }).click();
  await lab.showing("Productivity up 0.5% for 4 quarters");
  await page.getByRole("link", { name: "Explain" }).click();
  await expect(explain.slider("Size")).toHaveValue("0.5");
});

test("a link that Explain cannot show says so, and leads to the Lab", async ({ explain, lab, page }) => {
  await explain.open("shock=tax");
  await expect(page.getByRole("alert")).toContainText("more than this page can show");
  await page.getByRole("link", { name: "Try it in the Lab" }).click();
  await lab.showing(/^Income tax down/);
});

test("charts that a style sheet hides do not stop the page", async ({ explain, page }) => {
  await explain.open();
  await page.evaluate(() => document.styleSheets[0].insertRule(".others { display: none !important }"));
  for (const [size, fall] of [["2", "0.50"], ["1", "0.25"]]) {
    await explain.slider("Size").fill(size);
    await expect(explain.story).toContainText(`${fall} points below`);
    await explain.settled();
  }
});

test("a second language takes only a file, and leaves no English behind", async ({ explain, page }) => {
  // This language has the English messages with § for every letter, and its own words for the card's.
  const english = read("static/words/en.ftl").replace(/^### Goes on.*/m, "") + /^household =[^]*?^newer-file/m.exec(read("static/words/more/en.ftl"))[0].replace(/newer-file$/, "");
  const syntax = /^#.*|^\s*\.?[\w-]+ =|^\s*\*?\[[\w-]+\](?!\()|\{ \S+ (?:\}|->)|\]\([^)]*\)|(\p{L})/gmu;
  const channels = ["interest-rate", "asset-price", "exchange-rate", "expectations"];
  const words = [
    english.replace(syntax, (kept, letter) => (letter ? "§" : kept)).replace("decimal-mark = .", "decimal-mark = ,"),
    ...channels.map((name) => `channel-${name} = §\n .about = §`),
    ...["qmm", "dynimo", "soe", "moses"].map((id) => `model-${id} =\n .title = §\n .source = §\n`),
  ];
  await page.route("**/words/is.ftl", (route) => route.fulfill({ body: words.join("\n") }));
  await page.route(explain.url, async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: (await response.text()).replace(/lang="?en"?/, 'lang="is"') });
  });
  await page.route("**/household.toml", (route) => route.fulfill({ body: read("data/household.toml").replace("kr.", "§") }));
  await explain.open();
  await page.locator(".household").waitFor();
  await explain.box("borrowing").click();
  await expect(explain.story).toContainText("0,25");
  const said = await page.locator("#app").evaluate((app) => {
    // The switch names the other language in that language.
    app.querySelector("button[lang]").remove();
    const labels = [...app.querySelectorAll("*")].flatMap((it) => [it.ariaLabel, it.ariaValueText, it.title]);
    return [document.title, app.textContent, ...labels].join(" ");
  });
  expect(said.match(/\p{L}+|\d\.\d/gu)).toBeNull();
});

test("the first answer needs no worker, and a question asked before that has come is answered when it does", async ({ explain, page }) => {
  let release;
  const held = new Promise((resolve) => (release = resolve));
  await page.route("**/worker_bg.wasm", (route) => held.then(() => route.continue()));
  await explain.open();
  await explain.slider("Size").fill("2");
  await expect(explain.story).toContainText(/0\.[45]\d\spoints below/);
  await page.getByRole("radio", { name: "Productivity" }).check();
  await expect(page.locator(".explain")).toHaveAttribute("data-state", "stale");
  for (const part of [".finding", ".stages .story", ".diagram", ".split .charts"]) await expect(page.locator(part)).toHaveCSS("opacity", "0.4");
  await expect(page.getByRole("status")).toContainText("Solving");
  release();
  await explain.settled();
  await expect(explain.story).toContainText("the gain in productivity itself");
});
