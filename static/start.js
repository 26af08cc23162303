// Fetches the site's files, and starts its modules and its workers, from a server or from within the single file.
// web/src/browser/site.rs calls the functions of `window.midlun`.

{
  const root = document.documentElement;
  const query = new URLSearchParams(location.search);

  /** Only the single file has this table: each other file of the site, in base64. All but the scripts are gzipped.
   * @type {Record<string, string> | null} */
  const table = JSON.parse(document.getElementById("files")?.textContent ?? "null");

  // If this script did not come at first, restart.js runs it after the page has been read.
  const ready = new Promise((resolve) => (document.readyState === "loading" ? addEventListener("DOMContentLoaded", resolve) : resolve(null)));

  /** Milliseconds between tries after the connection has failed. The last is repeated. */
  const RETRY_DELAYS = [300, 1000, 2000, 4000];
  /** How often a script or a style sheet is tried although the server has it. */
  const MAX_STARTS = 4;

  /** A failure that may pass, as a missing file will not. */
  class ConnectionFailure extends Error {}

  /** A page that was opened from a folder can never fetch anything.
   * @type {(cause: unknown) => never} */
  const connectionFailed = (cause) => {
    throw location.protocol === "file:" ? cause : new ConnectionFailure();
  };

  /** One try at a file.
   * @type {(path: string) => Promise<Response>} */
  const request = async (path) => {
    if (table) {
      const text = atob(table[path] ?? "!");
      const bytes = new Uint8Array(text.length);
      for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
      const unpacked = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
      return new Response(unpacked, { headers: path.endsWith(".wasm") ? { "Content-Type": "application/wasm" } : {} });
    }
    const response = await fetch(path.split("/").map(encodeURIComponent).join("/")).catch(connectionFailed);
    if (response.status >= 500 || [408, 429].includes(response.status)) throw new ConnectionFailure();
    if (!response.ok) throw new Error(`${path}: ${response.status}`);
    return response;
  };

  /** The files that are waiting for the connection to come back.
   * @type {Set<string>} */
  const delayed = new Set();

  /** Shows index.html's notice that the connection has failed, for as long as any file waits for it. */
  const updateNotice = async () => {
    await ready;
    const all = [...document.querySelectorAll(".offline")];
    const fitting = all.find((notice) => notice.getAttribute("lang") === root.lang) ?? all[0];
    all.forEach((notice) => notice.toggleAttribute("hidden", notice !== fitting || delayed.size === 0));
  };

  /** @type {(path: string) => Promise<Blob>} */
  const downloadWithRetries = async (path) => {
    try {
      for (let failures = 0; ; failures++) {
        try {
          return await (await request(path)).blob().catch(connectionFailed);
        } catch (error) {
          if (!(error instanceof ConnectionFailure)) throw error;
        }
        delayed.add(path);
        updateNotice();
        await new Promise((resolve) => setTimeout(resolve, RETRY_DELAYS[failures] ?? RETRY_DELAYS.at(-1)));
      }
    } finally {
      if (delayed.delete(path)) updateNotice();
    }
  };

  /** @type {Map<string, Promise<Blob>>} */
  const downloads = new Map();

  /** A whole file, however long the connection takes to come back. It fails only if the site lacks the file.
   * A download that is under way is shared, so a new worker does not begin its module again.
   * @type {(path: string) => Promise<Blob>} */
  const download = (path) => {
    const file = downloads.get(path) ?? downloadWithRetries(path).finally(() => downloads.delete(path));
    downloads.set(path, file);
    return file;
  };

  /** Runs `start`, in which the browser fetches these files itself and does not say why it fails. After a failure they
   * are downloaded here, which waits for the connection, and then `start` is run again.
   * @type {<T>(paths: string[], start: (failures: number) => Promise<T>) => Promise<T>} */
  const startWithRetries = async (paths, start) => {
    for (let failures = 0; ; failures++) {
      try {
        return await start(failures);
      } catch (error) {
        if (table || failures + 1 === MAX_STARTS) throw error;
      }
      await Promise.all(paths.map(download));
    }
  };

  /** Starts a module, which is compiled as it arrives unless its first `response` breaks off.
   * @type {(start: ModuleStarter, path: string, response: Promise<Response>) => Promise<unknown>} */
  const startModule = (start, path, response) =>
    start({ module_or_path: response }).catch(async () => start({ module_or_path: await (await download(path)).arrayBuffer() }));

  /** Whether a script or a style sheet that index.html names has come.
   * @type {(element: Element) => boolean} */
  const hasLoaded = (element) => {
    if (!(element instanceof HTMLLinkElement)) return typeof wasm_bindgen !== "undefined";
    try {
      return Boolean(element.sheet?.cssRules.length);
    } catch {
      return false;
    }
  };

  /** Loads app.js or a style sheet again, in the same place.
   * @type {(element: Element) => Promise<unknown>} */
  const reload = (element) => {
    const attribute = element instanceof HTMLLinkElement ? "href" : "src";
    const path = element.getAttribute(attribute) ?? "";
    return startWithRetries([path], () => {
      const copy = document.createElement(element.tagName);
      for (const { name, value } of element.attributes) copy.setAttribute(name, value);
      element.replaceWith(copy);
      element = copy;
      return new Promise((resolve, reject) => Object.assign(copy, { onload: resolve, onerror: reject }));
    });
  };

  /** Decodes a file as UTF-16 if its byte-order mark or its zeros say so, or else as UTF-8, or else as Windows-1252.
   * @type {(file: Blob) => Promise<string>} */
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

  /** @type {(file: Blob) => Promise<string>} */
  const readBase64 = async (file) => btoa(Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte)).join(""));

  /** @type {Map<string, Promise<string>>} */
  const texts = new Map();

  /** A file is fetched once, unless that fails.
   * @type {(path: string) => Promise<string>} */
  const fetchText = (path) => {
    const text = texts.get(path) ?? download(path).then(readText);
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

  /** Stands in for a worker, and takes requests at once. They are answered when the worker has its scripts, its module and
   * its models. If it never will, each request gets an `error` event. */
  class SiteWorker extends EventTarget {
    /** @type {Worker | undefined} */
    #worker;
    #isTerminated = false;
    /** @type {Promise<Worker>} */
    #started;

    /** @param {string} name The name of the worker's bindings and of its module. */
    constructor(name) {
      super();
      const scripts = [`${name}.js`, "serve.js"];
      this.#started = startWithRetries(scripts, () => this.#start(script(...scripts), name));
      Promise.all([this.#started, download(`${name}_bg.wasm`), download("models.json").then(readText)]).then(
        ([, module, models]) => this.postMessage({ module, models }),
        () => this.postMessage({}),
      );
    }

    /** @type {(message: unknown, transfer?: Transferable[]) => void} */
    postMessage(message, transfer = []) {
      this.#started.then((worker) => worker.postMessage(message, transfer)).catch(() => this.dispatchEvent(new Event("error")));
    }

    terminate() {
      this.#isTerminated = true;
      this.#worker?.terminate();
    }

    /** The worker's first message says that its scripts have run.
     * @type {(url: string, name: string) => Promise<Worker>} */
    #start(url, name) {
      return new Promise((resolve, reject) => {
        this.#worker?.terminate();
        if (this.#isTerminated) return;
        const worker = (this.#worker = new Worker(url, { name }));
        worker.onerror = reject;
        worker.onmessage = () => {
          worker.onmessage = ({ data }) => this.dispatchEvent(new MessageEvent("message", { data }));
          worker.onerror = () => this.dispatchEvent(new Event("error"));
          resolve(worker);
        };
      });
    }
  }

  /** A solver that was started before the page asked for one.
   * @type {SiteWorker | undefined} */
  let early;

  const dataRoot = Object.assign(document.createElement("div"), { id: "desk" });
  /** @type {Promise<unknown> | undefined} */
  let dataModule;

  const startDataModule = async () => {
    // A browser remembers that an import has failed, so each try has a URL of its own.
    const bindings = await startWithRetries(["desk.js"], (failures) => import(script("desk.js") + (failures ? `?${Date.now()}` : "")));
    await startModule(bindings.default, "desk_bg.wasm", request("desk_bg.wasm"));
  };

  /** Shows the Data screen, which is loaded the first time, or hides it with all that it holds.
   * @type {(isShown: boolean) => Promise<void>} */
  const showDataScreen = async (isShown) => {
    dataRoot.hidden = !isShown;
    if (isShown) {
      if (!dataRoot.isConnected) document.getElementById("app")?.after(dataRoot);
      dataModule ??= startDataModule();
      dataModule.catch(() => (dataModule = undefined));
    }
    // The root must stay in the page until the module has started.
    await (isShown ? dataModule : dataModule?.catch(() => {}));
    if (dataRoot.hidden) dataRoot.remove();
    else dispatchEvent(new Event("midlun-desk"));
  };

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
      fetchFile: download,
      readBase64,
      readText,
      reportCrash,
      showDataScreen,
      startAnalyst: () => new SiteWorker("analyst"),
      firstLanguage: () => language,
      languagesAsJson: () => JSON.stringify(languages),
      startWorker: () => {
        const worker = early ?? new SiteWorker("worker");
        early = undefined;
        return worker;
      },
    },
  });

  const start = async () => {
    if (typeof WebAssembly !== "object") return say("needs");
    say("loading");
    const module = request("app_bg.wasm");
    // Its failure is dealt with below.
    module.catch(() => {});
    ["opening.json", `words/${language}.ftl`].forEach(fetchText);
    // Only the front page's first answer comes with the site.
    if (location.hash.length > "#/".length) {
      fetchText("menus.json");
      if (location.hash.startsWith("#/what-if")) ["baselines.json", "what-ifs.toml"].forEach(fetchText);
      if (location.hash.startsWith("#/play")) fetchText("baselines.json");
      if (!location.hash.startsWith("#/data")) early = new SiteWorker("worker");
    }
    await ready;
    const linked = [...document.querySelectorAll('link[rel="stylesheet"]:not([href*="//"]), script[src$="app.js"]')];
    await Promise.allSettled(linked.filter((element) => !hasLoaded(element)).map(reload));
    await startModule(wasm_bindgen, "app_bg.wasm", module);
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

  root.lang = language;
  root.toggleAttribute("data-started", true);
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
