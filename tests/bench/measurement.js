// Times painting, reads memory and prints results, for the other scripts in this folder.

import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";

// Runs in the page. Charts are painted once the frame that follows their drawing has been rendered.
// `idle` is the wait between the two for the screen's next refresh, which no page can shorten.
export function watchPainting() {
  window.painted = () => new Promise((resolve) => (window.onPainted = resolve));
  window.firstPaint = window.painted();
  let [isWaiting, drawn] = [false, 0];
  const stroke = CanvasRenderingContext2D.prototype.stroke;
  CanvasRenderingContext2D.prototype.stroke = function () {
    stroke.call(this);
    drawn = performance.now();
    if (isWaiting) return;
    isWaiting = true;
    requestAnimationFrame((refresh) => {
      const [channel, idle] = [new MessageChannel(), Math.max(0, refresh - drawn)];
      channel.port1.onmessage = () => {
        isWaiting = false;
        window.onPainted({ at: performance.now(), idle });
      };
      channel.port2.postMessage(null);
    });
  };
}

// Runs in the page. Times each of `values`, from going into the control until the charts are painted.
// The element at `selector` has text that comes from the answer, so a repaint of the old answer does not count.
export async function timeInputs(control, { values, event, selector }) {
  const shownAnswer = () => {
    const { dataset, textContent } = document.querySelector(selector);
    return dataset.parameters ?? textContent;
  };
  const [work, whole] = [[], []];
  for (const [count, value] of values.entries()) {
    const [before, start] = [shownAnswer(), performance.now()];
    if (event === "pointermove") {
      control.dispatchEvent(new PointerEvent(event, { ...value, buttons: 1, pointerId: 1, bubbles: true }));
    } else if (event === "keydown") {
      control.dispatchEvent(new KeyboardEvent(event, { key: value, bubbles: true }));
    } else {
      control.value = value;
      control.dispatchEvent(new Event(event, { bubbles: true }));
    }
    let at, idle;
    do ({ at, idle } = await window.painted());
    while (shownAnswer() === before);
    whole.push(at - start);
    work.push(at - start - idle);
    // The pause varies, so that moves fall in every part of a refresh.
    await new Promise((resolve) => setTimeout(resolve, 17 + (count % 17)));
  }
  control.dispatchEvent(event === "keydown" ? new KeyboardEvent("keyup", { bubbles: true }) : new Event("change", { bubbles: true }));
  return { work, whole };
}

export const quantile = (values, part) => values.toSorted((a, b) => a - b)[Math.floor(part * values.length)];

// `cargo xtask bench` reads a key and a number on each line.
export const report = (key, value) => console.log(key, value);

// Returns the megabytes used by the largest process that holds a page. On Linux that is its private memory.
// Elsewhere it is the resident size, which counts the browser's shared code too.
export async function pageMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const kilobytes = ({ id }) =>
    process.platform === "linux"
      ? /RssAnon:\s*(\d+)/.exec(readFileSync(`/proc/${id}/status`, "utf8"))[1]
      : execFileSync("ps", ["-o", "rss=", "-p", id], { encoding: "utf8" });
  return (Math.max(...processInfo.filter(({ type }) => type === "renderer").map(kilobytes)) * 1024) / 1e6;
}
