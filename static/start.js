// Starts the solver while the page's own module is still loading. The page takes it over, with what it has said.

{
  const worker = new Worker("./worker_loader.js", { type: "module" });
  const said = [];
  worker.onmessage = worker.onerror = (event) => said.push(event.data);
  window.earlySolver = { worker, said };
}
