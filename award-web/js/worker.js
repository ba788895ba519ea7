// Runs award-worker off the main thread. The worker's name says which of its two builds to load.

/** @import { Answer, Question, Stop } from "./engine.js" */

async function load() {
  /** @type {typeof import("../../package/award_core.js")} */
  const build = await import(new URL(`${self.name}.js`, import.meta.url).href);
  await build.default();
  return new build.Engine();
}

const loading = load().catch(() => undefined);

/** @param {Question} question @returns {Promise<Answer | Stop>} */
async function answer({ request, content }) {
  const engine = await loading;
  if (!engine) return "not-loaded";
  const found = engine.answer(request, new Uint8Array((await content?.arrayBuffer()) ?? new ArrayBuffer(0)));
  const { refused, json, bytes } = found;
  found.free();
  return { refused, json, bytes };
}

self.onmessage = async ({ data }) => self.postMessage(await answer(data).catch(() => "crashed"));
