// Serves the built site from this machine, and finds the browsers to open it in.

import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

export const root = fileURLToPath(new URL("..", import.meta.url));

export const read = (path) => readFileSync(join(root, path), "utf8");

export const onPath = (...names) =>
  process.env.PATH.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)))
    .find((path) => existsSync(path));

// If there is none on the PATH, Playwright uses its own.
export const executablePath = onPath("chromium");

// The site is put in a folder, as a publisher would put it, so that no absolute path can pass.
const FOLDER = "/some/folder";
const POLICY = /^Content-Security-Policy: (.*)$/m.exec(read("docs/publishing.md"))[1];

export async function listen(respond) {
  const server = createServer(respond);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}`, close: () => server.close().closeAllConnections() };
}

// Under the policy that the manual states. A file that has a `.br` beside it is sent compressed. The
// connection breaks off within each file for whose path `isDropped` says so.
export async function serve(folder = join(root, "dist"), isDropped = () => false) {
  const files = sirv(folder, { dev: true, brotli: true });
  const { url, close } = await listen((request, response) => {
    if (!request.url.startsWith(`${FOLDER}/`)) return response.writeHead(404).end();
    request.url = request.url.slice(FOLDER.length);
    if (isDropped(request.url.slice(1).split("?")[0])) {
      return response.writeHead(200, { "Content-Length": 2, "Cache-Control": "no-store" }).write(" ", () => response.destroy());
    }
    files(request, response.setHeader("Content-Security-Policy", POLICY));
  });
  return { url: `${url}${FOLDER}/`, close };
}
