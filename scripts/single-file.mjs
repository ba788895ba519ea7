// The whole tracker as one page that runs from a disk. It carries every file of the site, so it can make a club's too.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { gzipSync } from "node:zlib";

import { build } from "esbuild";

/** The browser itself then refuses any use of the network. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline' 'wasm-unsafe-eval'; worker-src blob:; connect-src blob:; style-src 'unsafe-inline'; img-src data:";

/** `swaps` gives, by the end of an imported path, the file to take instead.
 * @param {string} entry @param {"esm" | "iife"} format @param {Record<string, string>} swaps */
async function script(entry, format, swaps) {
  /** @param {import("esbuild").PluginBuild} bundler */
  const setup = (bundler) => Object.entries(swaps).forEach(([end, path]) => bundler.onResolve({ filter: new RegExp(`${end}$`) }, () => ({ path: resolve(path) })));
  const options = { bundle: true, minify: true, target: "es2022", define: { "import.meta.url": "location.href" } };
  const { outputFiles } = await build({ ...options, entryPoints: [entry], format, write: false, plugins: [{ name: "swaps", setup }] });
  return outputFiles[0].text;
}

/** `app` and `engine` are wasm-bindgen's scripts, and `files` are those of the release's `folder`.
 * @param {{ folder: string, files: string[], app: string, engine: string, quick: boolean }} release */
export async function singleFile({ folder, files, app, engine, quick }) {
  const main = await script("award-web/js/single-file/main.js", "esm", { "^award-web": app, "/assets.js": "award-web/js/single-file/assets.js" });
  // A page on a disk may not start a module as a worker.
  const worker = await script("award-web/js/single-file/worker.js", "iife", { "/award_core.js": engine });
  /** @param {string} path @param {string | Buffer} content */
  const packed = (path, content) => `<script type="text/plain" id="${path}">${gzipSync(content, { level: quick ? 1 : 9 }).toString("base64")}</script>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8" />
<meta name="viewport" content="width=device-width, initial-scale=1" />
<meta http-equiv="Content-Security-Policy" content="${POLICY}" />
<title>Award Tracker</title>
<link rel="icon" href="data:image/svg+xml;base64,${readFileSync("dist/icon.svg", "base64")}" />
<style>${readFileSync(`${folder}/page.css`, "utf8")}</style>
<award-tracker programmes="all" storage="award-tracker.html" links></award-tracker>
<noscript><p>This page needs JavaScript, because it scores your log on your own computer.</p></noscript>
<script type="text/plain" id="licences">\n${readFileSync("dist/LICENSE", "utf8")}\n${readFileSync("dist/NOTICES.txt", "utf8")}</script>
${[packed("single-worker.js", worker), ...files.map((path) => packed(path, readFileSync(`${folder}/${path}`)))].join("\n")}
<script type="module">${main}</script>
</html>
`;
}
