// Starts the page's module, and does for it what differs between a site and the single file.
// web/src/browser/site.rs calls the functions of `window.midlun`.

{
  const root = document.documentElement;
  const query = new URLSearchParams(location.search);

  /** Only the single file has this table: each other file of the site, in base64. Its modules are gzipped.
   * @type {Record<string, string> | null} */
  const table = JSON.parse(document.getElementById("files")?.textContent ?? "null");

  /** @type {(path: string) => Promise<Response>} */
  const get = async (path) => {
    if (table) {
      const text = atob(table[path] ?? "!");
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
      if (!path.endsWith(".wasm")) return new Response(bytes);
      const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
      return new Response(unpacked, { headers: { "Content-Type": "application/wasm" } });
    }
    const response = await fetch(path.split("/").map(encodeURIComponent).join("/"));
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    return response;
  };

  /** Decodes a file as UTF-16 if its byte-order mark or its zeros say so, or else as UTF-8, or else as Windows-1252.
   * @type {(file: Blob | Response) => Promise<string>} */
  const readText = async (file) => {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const zeros = bytes.subarray(0, 4).map(Math.sign).join("");
    const encoding =
      { "255,254": "utf-16le", "254,255": "utf-16be" }[bytes.subarray(0, 2).join()] ?? { 1010: "utf-16le", "0101": "utf-16be" }[zeros] ?? "utf-8";
    let text;
    try {
      text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    } catch {
      text = new TextDecoder("windows-1252").decode(bytes);
    }
    return text.replace(/\r\n?/g, "\n");
  };

  /** @type {Map<string, Promise<string>>} */
  const texts = new Map();

  /** A file is fetched once, unless that fails.
   * @type {(path: string) => Promise<string>} */
  const fetchText = (path) => {
    const text = texts.get(path) ?? get(path).then(readText);
    texts.set(path, text);
    text.catch(() => texts.delete(path));
    return text;
  };

  const offered = document.querySelector('meta[name="languages"]')?.getAttribute("content") ?? "";
  const languages = [...offered.matchAll(/([a-z]+)\s+([^,]*[^,\s])/g)].map(([, code, name]) => [code, name]);
  /** @type {(tag: string | null) => string} */
  const code = (tag) => tag?.toLowerCase().split("-")[0] ?? "";
  /** @type {(wanted: string) => boolean} */
  const isOffered = (wanted) => languages.some(([own]) => own === wanted);
  // The language is the link's, or else the one that a publisher has given the page, or else the browser's.
  const language =
    [code(query.get("lang"))].find(isOffered) ??
    [code(root.lang)].find((own) => own && own !== "en") ??
    navigator.languages.map(code).find(isOffered) ??
    languages[0]?.[0] ??
    "en";

  /** The URL of one script that runs all of these. On a site it is the last, which fetches the others.
   * @type {(...paths: string[]) => string} */
  const script = (...paths) => {
    const texts = table && paths.map((path) => `${atob(table[path])};\n`);
    return texts ? URL.createObjectURL(new Blob(texts, { type: "text/javascript" })) : new URL(`${paths.at(-1)}`, document.baseURI).href;
  };

  /** Starts a worker, which takes requests at once and answers them when it has its module and its models.
   * @type {(name: string) => Worker} */
  const newWorker = (name) => {
    const worker = new Worker(script(`${name}.js`, "serve.js"), { name });
    Promise.all([get(`${name}_bg.wasm`).then((response) => response.arrayBuffer()), get("models.json").then(readText)]).then(
      ([module, models]) => worker.postMessage({ module, models }, [module]),
      () => worker.postMessage({}),
    );
    return worker;
  };

  /** A solver that was started before the page asked for one.
   * @type {Worker | undefined} */
  let early;

  const dataRoot = Object.assign(document.createElement("div"), { id: "desk" });
  /** @type {Promise<unknown> | undefined} */
  let dataModule;

  /** Shows the Data screen, which is loaded the first time, or hides it with all that it holds.
   * @type {(isShown: boolean) => Promise<void>} */
  const showDataScreen = async (isShown) => {
    dataRoot.hidden = !isShown;
    if (isShown) {
      if (!dataRoot.isConnected) document.getElementById("app")?.after(dataRoot);
      dataModule ??= import(script("desk.js")).then((bindings) => bindings.default({ module_or_path: get("desk_bg.wasm") }));
    }
    // The root must stay in the page until the module has started.
    await (isShown ? dataModule : dataModule?.catch(() => {}));
    if (dataRoot.hidden) dataRoot.remove();
    else dispatchEvent(new Event("midlun-desk"));
  };

  const ready = new Promise((resolve) => addEventListener("DOMContentLoaded", resolve));
  // These are index.html's own messages. They are kept here, because the page's module empties their container.
  const messages = ready.then(() => [...document.querySelectorAll("[data-says]")]);

  /** Shows the message for a state and hides the others. Returns it, if index.html has one.
   * @type {(state: string) => Promise<Element | undefined>} */
  const say = async (state) => {
    const all = await messages;
    const fitting = all.filter((message) => message.getAttribute("data-says") === state);
    const shown = fitting.find((message) => message.getAttribute("lang") === language) ?? fitting[0];
    all.forEach((message) => message.toggleAttribute("hidden", message !== shown));
    return shown;
  };

  /** Replaces both modules' screens with a message, after a panic in either. It needs nothing of them.
   * @type {(cause: string) => Promise<void>} */
  const reportCrash = async (cause) => {
    console.error(cause);
    // A publisher's own index.html may lack the first message.
    const message = (await say("crashed")) ?? (await say("failed"));
    const app = document.getElementById("app");
    if (!app || !message?.parentElement) return;
    const replacement = Object.assign(document.createElement("div"), { id: app.id });
    replacement.append(message.parentElement);
    app.replaceWith(replacement);
    dataRoot.remove();
  };

  Object.assign(window, {
    midlun: {
      fetchText,
      fetchFile: (/** @type {string} */ path) => get(path).then((response) => response.blob()),
      readText,
      reportCrash,
      showDataScreen,
      startAnalyst: () => newWorker("analyst"),
      firstLanguage: () => language,
      languagesAsJson: () => JSON.stringify(languages),
      startWorker: () => {
        const worker = early ?? newWorker("worker");
        early = undefined;
        return worker;
      },
    },
  });

  const start = async () => {
    if (typeof WebAssembly !== "object") return say("needs");
    say("loading");
    const module = get("app_bg.wasm");
    ["opening.json", `words/${language}.ftl`].forEach(fetchText);
    // Only the front page's first answer comes with the site.
    if (location.hash.length > "#/".length) {
      fetchText("menus.json");
      if (!location.hash.startsWith("#/data")) early = newWorker("worker");
    }
    await Promise.all([module, ready]);
    await wasm_bindgen({ module_or_path: module });
  };

  // The history's state leads to the newest edits of the reader's own model. Chromium loses it if the URL is
  // rewritten while a reload is under way, so it is carried across in the tab's own storage.
  const LEFT_AT = "midlun.left-at";
  try {
    const [store, [entry]] = [sessionStorage, performance.getEntriesByType("navigation")];
    const left = store.getItem(LEFT_AT);
    store.removeItem(LEFT_AT);
    if (left && entry instanceof PerformanceNavigationTiming && entry.type === "reload") history.replaceState(left, "");
    for (const kind of ["beforeunload", "pagehide"]) {
      addEventListener(kind, () => (typeof history.state === "string" ? store.setItem(LEFT_AT, history.state) : store.removeItem(LEFT_AT)));
    }
  } catch {
    // A page that may not store anything has kept no edits either.
  }

  root.toggleAttribute("data-light", query.get("theme") === "light");
  if (query.has("embed")) {
    root.setAttribute("data-embed", query.get("embed") ?? "");
    // A height is no secret, so any host may hear it. Any message from the host asks for it again.
    const report = () => parent.postMessage({ midlun: "height", height: Math.ceil(root.getBoundingClientRect().height) }, "*");
    if (parent !== window) {
      new ResizeObserver(report).observe(root);
      addEventListener("message", (event) => event.source === parent && report());
    }
  }
  start().catch((error) => say(error instanceof WebAssembly.CompileError ? "needs" : "failed"));
}
