type ModuleStarter = (options: { module_or_path: ArrayBuffer | Promise<Response> }) => Promise<unknown>;

/** What wasm-bindgen writes: app.js for the page, and worker.js or analyst.js for a worker. */
declare const wasm_bindgen: ModuleStarter & {
  Solver: new (models: string) => { answer(request: string): void; hold(bytes: Uint8Array): void };
};

declare function importScripts(...urls: string[]): void;
