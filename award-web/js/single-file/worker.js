// The worker of award-tracker.html. Its first message is the engine's code.
import init, { Engine } from "../../../package/award_core.js";
import { answerWith } from "../answers.js";
import { unpack } from "./unpack.js";

/** @param {string} packed */
async function load(packed) {
  await init({ module_or_path: await (await unpack(packed)).arrayBuffer() });
  return new Engine();
}

self.onmessage = ({ data }) => answerWith(load(data));
