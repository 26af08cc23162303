// Runs in the page. Lists the text that leaves the page or its control, or lies on other text or on a slider.
export function findClashes() {
  const [clashes, runs, scope] = [[], [], document.querySelector("dialog") ?? document.querySelector("#app")];
  const walker = document.createTreeWalker(scope, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const [node, range] = [walker.currentNode, document.createRange()];
    const [text, parent] = [node.data.trim(), node.parentElement];
    // These are meant to be scrolled to, or to lie on a chart or on a slider's margin.
    if (!text || !parent.checkVisibility() || parent.closest(".unseen, .scrolls, .listing, math, .invitation, .ends, .map [aria-hidden]")) continue;
    range.selectNode(node);
    const frame = (parent.closest("button, label, figure") ?? document.documentElement).getBoundingClientRect();
    for (const { left, right, top, bottom, height } of range.getClientRects()) {
      // A line's box has room above and below its letters.
      const run = { text, left, right, top: top + height / 4, bottom: bottom - height / 4 };
      const sticksOut = Math.max(frame.left - left, right - frame.right, frame.top - run.top, run.bottom - frame.bottom);
      if (sticksOut > 0.5) clashes.push(`“${text}” sticks out`);
      runs.push(run);
    }
  }
  const place = (it) => ({ ...it.getBoundingClientRect().toJSON(), text: it.dataset.box ?? it.ariaLabel });
  const places = (selector) => [...scope.querySelectorAll(selector)].filter((it) => it.checkVisibility()).map(place);
  const overlap = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 0.5 && Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 0.5;
  for (const things of [[...runs, ...places("[type=range], [role=img]")], places(".box")]) {
    things.forEach((one, at) => {
      for (const other of things.slice(0, at)) if (overlap(one, other)) clashes.push(`“${one.text}” on “${other.text}”`);
    });
  }
  return clashes;
}
