// What the measures have in common.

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
