// For a page that embeds Midlun: makes each `<iframe data-midlun>` as tall as what it shows.
// It does no harm to load it more than once.

{
  const frames = () => [...document.getElementsByTagName("iframe")].filter((frame) => "midlun" in frame.dataset);

  addEventListener("message", ({ source, data }) => {
    if (data?.midlun !== "height" || !Number.isFinite(data.height)) return;
    const frame = frames().find((it) => it.contentWindow === source);
    if (frame) frame.height = String(data.height);
  });

  // A frame may have reported its height before this script came.
  frames().forEach((frame) => frame.contentWindow?.postMessage({ midlun: "ask" }, "*"));
}
