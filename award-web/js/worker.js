// Runs the library off the main thread. It starts with the small engine, and moves to the full one when a workbook,
// a PDF or one of the rarer tools is wanted.

import { LARGEST_FILE } from "./intake.js";

/** @import { Inspected, Reply, Request, StoredFile, Workspace } from "./protocol.js" */
/** @typedef {typeof import("../../package/award_core.js")} Engine */

/** A report goes to the main thread, where thousands of notes would only cause a stall. */
const NOTES_PER_FILE = 200;
/** No file can have a slash in its name. */
const DRAFT = "/draft";

/** A failed import is remembered for the worker's whole life, so only a new worker can try again. */
class NotLoaded extends Error {}

/** @type {Engine | undefined} */
let engine;
/** @type {InstanceType<Engine["Tracker"]> | undefined} */
let tracker;
/** @type {StoredFile[]} */
let loaded = [];
/** @type {Workspace} */
let workspace = { profile: {}, files: [] };

/** @param {Reply} reply */
const send = (reply) => self.postMessage(reply);

/** @param {boolean} full */
async function useEngine(full) {
  if (engine && (!full || "certificate" in engine)) return engine;
  if (full) send({ progress: { text: "Loading the rest of the program" } });
  try {
    /** @type {Engine} */
    const next = await import(new URL(full ? "full.js" : "small.js", import.meta.url).href);
    await next.default();
    tracker?.free();
    [engine, tracker, loaded] = [next, undefined, []];
    return next;
  } catch (cause) {
    throw new NotLoaded("Part of the program could not be downloaded. Check your connection and try again.", { cause });
  }
}

/** @param {Blob} blob */
async function isWorkbook(blob) {
  const [first, second] = new Uint8Array(await blob.slice(0, 2).arrayBuffer());
  return (first === 0x50 && second === 0x4b) || (first === 0xd0 && second === 0xcf);
}

/** An oversized file is not read: zeros of a size that the engine refuses stand in for it. @param {Blob} blob */
async function bytesOf(blob) {
  return blob.size > LARGEST_FILE ? new Uint8Array(LARGEST_FILE + 1) : new Uint8Array(await blob.arrayBuffer());
}

/** Brings the tracker up to date, reading only the files that it lacks. @param {boolean} full */
async function synchronise(full) {
  const { files, profile } = workspace;
  const { Tracker } = await useEngine(full || (await Promise.all(files.map((file) => isWorkbook(file.blob)))).includes(true));
  const current = (tracker ??= new Tracker(profile));
  current.setProfile(profile);
  for (const { name } of loaded.filter((known) => !files.some((file) => file.id === known.id))) current.remove(name);
  const fresh = files.filter((file) => !loaded.some((known) => known.id === file.id));
  for (const [index, file] of fresh.entries()) {
    send({ progress: { text: `Reading ${file.name}`, fraction: index / (fresh.length + 1) } });
    current.add(file.name, await bytesOf(file.blob));
  }
  loaded = files;
  return current;
}

async function score() {
  const current = await synchronise(false);
  send({ progress: { text: "Choosing the best contacts" } });
  const report = current.report();
  /** @type {Map<string, number>} */
  const counts = new Map();
  report.notes = report.notes.filter(({ file, record }) => {
    counts.set(file, (counts.get(file) ?? 0) + 1);
    return (counts.get(file) ?? 0) <= NOTES_PER_FILE || (file !== "" && record === undefined);
  });
  for (const [file, count] of [...counts].filter(([, count]) => count > NOTES_PER_FILE)) {
    report.notes.push({ file, level: "warning", message: `Only the first ${NOTES_PER_FILE} of ${count} notes are shown.` });
  }
  return report;
}

/** @param {StoredFile} file @returns {Promise<Inspected>} */
async function inspect(file) {
  const scratch = new (await useEngine(await isWorkbook(file.blob))).Tracker({ programmes: [] });
  const info = scratch.add(file.name, await bytesOf(file.blob));
  scratch.free();
  return info;
}

/** @param {import("../../package/types.js").Tonight} tonight */
async function prospects(tonight) {
  const current = await synchronise(true);
  const candidates = current.candidates(tonight);
  const ranked = candidates.map((candidate, index) => {
    send({ progress: { text: `Trying ${candidate.Call}`, fraction: index / candidates.length } });
    return current.prospect(candidate);
  });
  return ranked.sort((a, b) => b.worth - a.worth);
}

/** The awards of a rule file that is being edited, which is not kept. @param {string} text */
async function preview(text) {
  const current = await synchronise(true);
  const bytes = new TextEncoder().encode(text);
  const check = (await useEngine(true)).checkRules(bytes);
  if (check.error) return { check, awards: [], problems: [] };
  current.add(DRAFT, bytes);
  const { awards, notes } = current.report();
  current.remove(DRAFT);
  const problems = notes.filter((note) => note.file === DRAFT && note.level === "error").map((note) => note.message);
  return { check, awards: awards.filter((award) => award.programme === check.programme), problems };
}

/** Methods that the small engine lacks are asked of the full one. @param {string} method @param {unknown[]} args */
async function ask(method, args) {
  if (method === "prospects") return prospects(/** @type {object} */ (args[0]));
  if (method === "preview") return preview(String(args[0]));
  const values = await Promise.all(args.map((value) => (value instanceof Blob ? bytesOf(value) : value)));
  for (const full of [false, true]) {
    const current = await synchronise(full);
    for (const owner of [current, engine ?? {}]) {
      const found = Reflect.get(owner, method);
      if (typeof found === "function") return found.apply(owner, values);
    }
  }
  throw new Error(`The engine has no ${method}.`);
}

self.onmessage = async (/** @type {MessageEvent<Request>} */ { data }) => {
  try {
    if (data.kind === "score") workspace = data.workspace;
    send({ result: await (data.kind === "score" ? score() : data.kind === "inspect" ? inspect(data.file) : ask(data.method, data.args)) });
  } catch (error) {
    const crashed = !(error instanceof Error) || error instanceof WebAssembly.RuntimeError || error instanceof RangeError;
    send({ error: crashed ? "" : error.message, fatal: crashed || error instanceof NotLoaded });
  }
};
