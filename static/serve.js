// A worker's script. It is sent its module and its models once, and at any time requests as text, or a file's bytes.

// The worker's name is that of its bindings. In the single file, they already stand before this.
if (typeof wasm_bindgen === "undefined") importScripts(`${self.name || "worker"}.js`);

/** @type {(parts: { module: Blob, models: string }) => void} */
let supply;
const solver = new Promise((resolve) => (supply = resolve)).then(async ({ module, models }) => {
  if (!module) throw new Error("the worker's files could not be fetched");
  await wasm_bindgen({ module_or_path: await module.arrayBuffer() });
  return new wasm_bindgen.Solver(models);
});

// A panic arrives here as an exception. The page takes a message that is not text to mean that the worker has broken down.
/** @type {(cause: unknown) => void} */
const fail = (cause) => {
  console.error(cause);
  postMessage(null);
};
solver.catch(fail);

addEventListener("message", ({ data }) => {
  if (data instanceof ArrayBuffer) solver.then((it) => it.hold(new Uint8Array(data))).catch(fail);
  else if (typeof data === "string") solver.then((it) => it.answer(data)).catch(fail);
  else supply(data);
});
postMessage("started");
