// The worker's script. It is sent its module and its models once, and requests as text at any time.

// In the single file, the bindings already stand before this.
if (typeof wasm_bindgen === "undefined") importScripts("worker.js");

/** @type {(parts: { module: ArrayBuffer, models: string }) => void} */
let supply;
const solver = new Promise((resolve) => (supply = resolve)).then(async ({ module, models }) => {
  if (!module) throw new Error("the worker's files could not be fetched");
  await wasm_bindgen({ module_or_path: module });
  return new wasm_bindgen.Solver(models);
});

// The page takes any reply that is not text to mean that the worker has broken down.
const fail = () => postMessage(null);
solver.catch(fail);

addEventListener("message", ({ data }) => {
  if (typeof data !== "string") return supply(data);
  solver.then((it) => it.answer(data)).catch(fail);
});
