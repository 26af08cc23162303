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
