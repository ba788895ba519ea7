// A plain static host on localhost, like GitHub Pages.
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";

const TYPES = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".json": "application/json",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * `headers` are added to every answer, and `under` is the path at which the folder appears.
 * @param {string} folder @param {{ port?: number, under?: string, headers?: Record<string, string> }} options
 */
export async function serve(folder, { port = 0, under = "/", headers = {} } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const path = decodeURIComponent(new URL(request.url, "http://localhost").pathname).replace(/\/$/, "/index.html");
      if (!path.startsWith(under)) throw new Error("outside the site");
      const body = await readFile(join(folder, normalize(`/${path.slice(under.length)}`)));
      response.writeHead(200, { "content-type": TYPES[extname(path)] ?? "text/plain; charset=utf-8", ...headers }).end(body);
    } catch {
      response.writeHead(404, headers).end("Not found");
    }
  });
  await new Promise((resolve, reject) => server.on("error", reject).listen(port, "127.0.0.1", resolve));
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { url: `http://localhost:${server.address().port}${under}`, close };
}
