// Every screen in both languages: the accessibility rules, the keyboard, 200% zoom, and the choice of language.

import { expect } from "@playwright/test";
import { findClashes } from "./clashes.js";
import { axe, settled, test, visit } from "./fixtures.js";
import { read } from "./site.js";

const WCAG = ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"];

// Each screen's address after its language, and what to press once it is open.
const SIMULATE = ".drop button:not(.record)";
const step = (number) => `.desk .tabs button:nth-child(${number})`;
const SCREENS = {
  explain: ["", ".choices > button", ".household summary"],
  household: ["#/explainers?id=my-mortgage&step=6", ".household summary"],
  "social picture": ["", "[aria-haspopup]", ".social button"],
  "what if": ["#/what-if", ".by-channel [aria-expanded]", ".further > button"],
  "what if on a forecast": [read("crates/screens/tests/formats/what-if-baseline-link-1.txt").trim().replace("sp%C3%A1.csv", "a.xlsx")],
  levels: ["#/explainers?id=raising-sooner&step=3"],
  episodes: ["#/play"],
  decision: ["#/play?episode=random&rates=5", ".adviser"],
  debrief: ["#/play?episode=pandemic-2020&rates=4,3,2,1,1,1,1,1"],
  result: ["#/play/result?episode=pandemic-2020&rates=4,3,2,1,1,1,1,1&edition=00000000", ".actions button"],
  class: ["#/play/class?episode=random"],
  "embedded game": ["&embed=page#/play?episode=boom-2004"],
  guides: ["#/explainers"],
  guess: ["#/explainers?id=saying-it-beforehand&step=2", ".years summary"],
  answer: ["#/explainers?id=why-models-disagree&step=2", ".onward"],
  bars: ["#/explainers?id=government-spending&step=4"],
  lessons: ["#/lessons"],
  question: ["#/lessons?id=three-equations&seed=1", ".hint summary"],
  choice: ["#/lessons?id=transmission&seed=1&question=3"],
  drawing: ["#/lessons?id=float-or-peg&seed=1", ".years summary"],
  marked: ["#/lessons?id=lower-bound&seed=1&question=2&a1=-5.74&a2=1"],
  marks: ["#/lessons/result?id=lower-bound&seed=1&a1=-5.74&a2=1"],
  marking: ["#/lessons/class"],
  diagram: ["#/lab?model=textbook&shock=prices&quarters=2&set.best=1&view=curves&diagram=is-pc-mr"],
  lab: ["#/lab?model=qmm&shock=monetary&quarters=7&vars=output,inflation&pinned&model=qmm&shock=tax"],
  parameters: ["#/lab?model=soe&shock=monetary&vars=output", ".shocks .tabs button:nth-child(3)"],
  path: ["#/lab?model=qmm&shock=fiscal&shock=monetary&path=0,1,0&floor=-1&vars=output"],
  frontier: ["#/lab?model=soe&shock=wages&quarters=2&view=frontier"],
  compare: ["#/lab?model=dynimo&shock=fiscal&view=compare"],
  curves: ["#/lab?model=moses&shock=monetary&view=curves"],
  moments: ["#/lab?model=soe&view=moments"],
  variance: ["#/lab?model=soe&view=variance"],
  simulation: ["#/lab?model=soe&view=simulation"],
  bands: ["#/lab?model=soe&shock=monetary&vars=output&estimates=shipped"],
  editor: ["#/lab?model=three-equations.mod&vars=x"],
  wiring: ["#/lab?model=three-equations.mod&vars=x", ".shocks .tabs button:nth-child(4)", "[data-link] >> nth=2"],
  data: ["#/data", SIMULATE, ".desk .charts h3 >> nth=0"],
  priors: ["#/data", SIMULATE, step(2), ".desk .tools [aria-expanded]"],
  forecast: ["#/data", SIMULATE, step(4), ".forecast h3 >> nth=0"],
  models: ["#/models?model=soe"],
  share: ["#/lab?model=soe&shock=monetary", "[aria-haspopup]"],
  presenter: ["&present#/explainers?id=raising-the-rate&step=4"],
  "embedded diagram": ["&embed=diagram"],
  "embedded what-if": ["&embed=chart&chart=inflation#/what-if"],
  "embedded chart": ["&embed=chart&chart=output#/lab"],
};

// Runs in the page. Keeps the controls that Tab has yet to reach, and notes any whose focus cannot be seen.
function watchFocus() {
  const all = (document.querySelector("dialog") ?? document).querySelectorAll("a, button, input, select, textarea, summary, [role=button], .drawable, canvas[role=img]:not(.plane *, .previews *)");
  window.unreached = new Set([...all].filter((it) => it.checkVisibility() && !it.disabled && !it.matches("[type=radio]:not(:checked)")));
  window.hidden = [];
  addEventListener("keyup", ({ target }) => {
    if (!window.unreached.delete(target)) return;
    const boxes = [...target.getClientRects()];
    const points = boxes.flatMap(({ x, y, width, height }) => [0.1, 0.5, 0.9].map((part) => [x + width / 2, y + part * height]));
    const isSeen = (point) => (target.closest("label") ?? target).contains(document.elementFromPoint(...point));
    if (!points.some(isSeen)) window.hidden.push(target.outerHTML.slice(0, 120));
  });
  return window.unreached.size;
}

// Words of the English messages that are no Icelandic ones, and what a missing message or argument is said as.
const wordsOf = (file) => new Set(read(file).replace(/^#.*|^\s*\.for =.*|^\s*\.?[\w-]+ =|\{[^{}\n]*(\}|->)|^\s*\*?\[[\w-]+\](?!\()|\]\([^)]*\)/gm, " ").match(/\p{L}{4,}/gu));
const [ENGLISH, ICELANDIC] = ["en", "is"].map((language) => wordsOf(`static/words/${language}.ftl`));

for (const language of ["en", "is"]) {
  for (const [name, [address, ...controls]] of Object.entries(SCREENS)) {
    test(`${name}, in "${language}", passes WCAG 2.2 AA, at 200% too, and Tab reaches all of it`, async ({ site, page }) => {
      await page.setViewportSize({ width: 1280, height: 800 });
      await visit(page, `${site}?lang=${language}${address}`);
      for (const control of controls) await page.locator(control).click();
      await expect(page.locator('[aria-busy="true"]')).toHaveCount(0);
      const violations = async () => {
        const { violations } = await axe(page).withTags(WCAG).analyze();
        return violations.flatMap(({ nodes }) => nodes.map(({ html, failureSummary }) => `${html} ${failureSummary}`));
      };
      // The markup is the same in both languages, so the second is checked only where its longer words are tightest.
      if (language === "en") expect(await violations()).toEqual([]);

      // Zooming to 200% halves the window, as the page measures it.
      await page.setViewportSize({ width: 640, height: 400 });
      await settled(page);
      await expect.poll(() => page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(640);
      await expect.poll(() => page.evaluate(findClashes)).toEqual([]);
      expect(await violations()).toEqual([]);
      const count = await page.evaluate(watchFocus);
      for (let presses = 0; presses < count + 15; presses++) await page.keyboard.press("Tab");
      expect(await page.evaluate(() => [[...window.unreached].map((it) => it.outerHTML), window.hidden])).toEqual([[], []]);

      const said = await page.locator("body").evaluate((app) => {
        app.querySelectorAll("math, code, .drop q, textarea, [lang]").forEach((it) => it.remove());
        const own = (it) => [...it.childNodes].map((node) => node.nodeType === Node.TEXT_NODE && node.data);
        return [...app.querySelectorAll("*")].flatMap((it) => [it.ariaLabel, it.ariaValueText, it.title, ...own(it)]).filter((text) => text && !/^\S+\.mod$/.test(text));
      });
      expect(said.filter((text) => /\{|^[a-z]+[-.][a-z.-]+$|NaN/.test(text))).toEqual([]);
      const isEnglish = (word) => ENGLISH.has(word) && !ICELANDIC.has(word);
      if (language === "is") expect(said.filter((text) => text.replace(/\S+\.xlsx/, "").match(/\p{L}+/gu)?.some(isEnglish) || /\b0\.\d/.test(text))).toEqual([]);
    });
  }
}

test.describe(() => {
  test.use({ locale: "is-IS" });

  test("the browser chooses the language, a link overrules it, and the switch keeps the scenario", async ({ site, lab, page }) => {
    await lab.open("v=1&model=qmm&shock=fiskal");
    await expect(page.getByRole("alert")).toContainText(/áttirðu við fiscal/i);
    await visit(page, `${site}?lang=en#/lab?v=1&model=qmm&shock=fiscal&size=0.5`);
    await lab.showing(/^Government spending up 0\.5%/);
    await page.getByRole("button", { name: "Íslenska" }).click();
    await lab.showing(/0,5%/);
    await expect(page).toHaveURL(/\?lang=is#.*size=0\.5/);
    await expect(page).toHaveTitle(/hagkerfi/);
  });
});
