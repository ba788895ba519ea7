// Joins the built app and engines with public/ to make dist/. All code goes in one folder named by its content.
import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { promisify } from "node:util";

import { build } from "esbuild";

import { manual } from "./manual.mjs";
import { thirdPartyNotices } from "./notices.mjs";
import { singleFile } from "./single-file.mjs";

/** A quick build has one engine under both names, and nothing goes through wasm-opt. */
const QUICK = process.argv.includes("--quick");
const APP = QUICK ? "target/quick-app" : "target/trunk";
const ENGINES = { small: `target/engines/${QUICK ? "full" : "small"}`, full: "target/engines/full" };
const STAGE = "dist/release";
/** The two passes that are left out make the code shorter, but it then compresses worse. */
const FOR_DOWNLOAD = ["-Oz", "--skip-pass=inlining-optimizing", "--skip-pass=merge-similar-functions"];
const WASM_FEATURES = ["simd", "bulk-memory", "nontrapping-float-to-int", "sign-ext", "reference-types", "multivalue"];
/** What the first report needs. The rest is kept for offline use afterwards. */
const FIRST = ["site.js", "page.css", "tracker.css", "app.wasm", "worker.js", "small.js", "small.wasm"];
const PAGES = ["index.html", "embed.html", "snippet.html"];
/** The program's files outside its folder. Whatever else a fork puts in public/ belongs to that club alone. */
const AT_ROOT = [...PAGES, "icon.svg", "award-tracker.js", "service-worker.js", "rule-file.schema.json", "LICENSE", "NOTICES.txt"];

/** @param {(string | Buffer)[]} parts */
const digest = (parts) => parts.reduce((hash, part) => hash.update(part), createHash("sha256")).digest("hex").slice(0, 12);

/** @param {string} folder */
const filesUnder = (folder) =>
  readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => join(entry.parentPath, entry.name).slice(folder.length + 1))
    .sort();

/** wasm-opt is slow, so its results are kept. @param {string} source @param {string[]} passes @param {string[]} targets */
async function optimise(source, passes, ...targets) {
  const kept = QUICK ? source : `target/optimised/${digest([...passes, readFileSync(import.meta.filename), readFileSync(source)])}.wasm`;
  if (!existsSync(kept)) {
    mkdirSync("target/optimised", { recursive: true });
    // Like functions side by side compress better.
    const flags = [...passes, "--reorder-functions-by-name", "--strip-debug", "--strip-producers", ...WASM_FEATURES.map((feature) => `--enable-${feature}`)];
    await promisify(execFile)("node_modules/.bin/wasm-opt", [...flags, source, "-o", `${kept}.part`]);
    renameSync(`${kept}.part`, kept);
  }
  for (const target of targets) cpSync(kept, target);
}

/** @param {import("esbuild").BuildOptions} options */
const bundle = (options) => build({ bundle: true, minify: true, format: "esm", target: "es2022", logLevel: "warning", ...options });

async function writeRelease() {
  const scripts = ["club-site", "element", "site", "snippet", "worker"].map((name) => `award-web/js/${name}.js`);
  await bundle({ entryPoints: scripts, outdir: STAGE, alias: { "award-web": resolve(`${APP}/award-web.js`) } });
  await bundle({ entryPoints: ["award-web/styles/tracker.css", "award-web/styles/page.css"], outdir: STAGE, target: "esnext" });
  writeFileSync(`${STAGE}/manual.html`, manual());
  for (const [engine, folder] of Object.entries(ENGINES)) {
    const contents = readFileSync(`${folder}/award_core.js`, "utf8").replace("award_core_bg.wasm", `${engine}.wasm`);
    await bundle({ stdin: { contents }, outfile: `${STAGE}/${engine}.js` });
  }
  await Promise.all([
    optimise(`${APP}/award-web_bg.wasm`, FOR_DOWNLOAD, `${STAGE}/app.wasm`),
    optimise(`${ENGINES.small}/award_core_bg.wasm`, FOR_DOWNLOAD, `${STAGE}/small.wasm`),
    optimise(`${ENGINES.full}/award_core_bg.wasm`, ["-O1"], `${STAGE}/full.wasm`, "dist/lib/award_core_bg.wasm"),
  ]);
  for (const folder of ["samples", "maps", "examples", "programmes"]) cpSync(`dist/${folder}`, `${STAGE}/${folder}`, { recursive: true });
  for (const folder of ["samples", "maps"]) rmSync(`dist/${folder}`, { recursive: true });
}

function writePackage() {
  cpSync("package", "dist/lib", { recursive: true });
  for (const name of ["award_core.js", "award_core.d.ts"]) cpSync(`${ENGINES.full}/${name}`, `dist/lib/${name}`);
  for (const name of ["rule-file.schema.json", "LICENSE", "NOTICES.txt"]) cpSync(`dist/${name}`, `dist/lib/${name}`);
  cpSync("docs/library.md", "dist/lib/README.md");
}

/** The pages and the widget's script, which name the release's folder. @param {string} folder */
async function writeEntrances(folder) {
  const define = { __FOLDER__: JSON.stringify(folder) };
  await bundle({ entryPoints: ["award-web/js/loader.js"], outfile: "dist/award-tracker.js", define });
  const { outputFiles } = await bundle({ entryPoints: ["award-web/js/page-guard.js"], format: "iife", write: false, define });
  const guard = `<script>${outputFiles[0].text.trim()}</script>\n    `;
  for (const page of PAGES) {
    const text = readFileSync(`dist/${page}`, "utf8").replaceAll("RELEASE/", `${folder}/`);
    writeFileSync(`dist/${page}`, text.replace("<script", (first) => guard + first));
  }
}

rmSync("dist", { recursive: true, force: true });
cpSync("public", "dist", { recursive: true });
cpSync("award-core/programmes", "dist/programmes", { recursive: true });
writeFileSync("dist/index.html", readFileSync("index.html", "utf8").replace(/ *<link data-trunk.*\n/, ""));
cpSync("LICENSE", "dist/LICENSE");
writeFileSync("dist/NOTICES.txt", thirdPartyNotices());
writePackage();
await writeRelease();

const files = filesUnder(STAGE);
const folder = `app-${digest([...files.map((name) => `${STAGE}/${name}`), ...PAGES.map((name) => `dist/${name}`)].map((path) => readFileSync(path)))}`;
renameSync(STAGE, `dist/${folder}`);
await writeEntrances(folder);

const inRelease = (/** @type {string} */ name) => `${folder}/${name}`;
const release = {
  folder,
  first: ["./", "config.json", "icon.svg", ...FIRST.map(inRelease)],
  later: ["snippet.html", inRelease("site.json"), ...files.filter((name) => !FIRST.includes(name)).map(inRelease)],
};
const define = { __RELEASE__: JSON.stringify(release) };
await bundle({ entryPoints: ["award-web/js/service-worker.js"], outdir: "dist", format: "iife", define });

// What a club's copy of the site is made of. The pages travel inside it, so that a copy never mixes two releases.
const contents = { folder, files: [...files, "site.json"], pages: Object.fromEntries(AT_ROOT.map((name) => [name, readFileSync(`dist/${name}`, "utf8")])) };
writeFileSync(`dist/${folder}/site.json`, JSON.stringify(contents));

const scripts = { app: `${APP}/award-web.js`, engine: `${ENGINES.full}/award_core.js` };
writeFileSync("dist/award-tracker.html", await singleFile({ folder: `dist/${folder}`, files: contents.files, ...scripts, quick: QUICK }));
