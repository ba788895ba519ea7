// The worker's side of engine.js.

/** @import { Answer, Question, Stop } from "./messages.js" */

/** Answers every message from now on. @param {Promise<import("../../package/award_core.js").Engine>} loading */
export function answerWith(loading) {
  const loaded = loading.catch(() => undefined);

  /** @param {Question} question @returns {Promise<Answer | Stop>} */
  async function answer({ request, content }) {
    const engine = await loaded;
    if (!engine) return "not-loaded";
    const found = engine.answer(request, new Uint8Array((await content?.arrayBuffer()) ?? new ArrayBuffer(0)));
    const { refused, json, bytes } = found;
    found.free();
    return { refused, json, bytes };
  }

  self.onmessage = async ({ data }) => self.postMessage(await answer(data).catch(() => "crashed"));
}
