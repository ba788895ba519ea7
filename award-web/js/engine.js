// Starts and stops the worker, and carries one request at a time to it. src/session/engine.rs decides what to ask.
import { startWorker } from "./assets.js";

/** @import { Answer, Question, Stop } from "./messages.js" */

export class Engine {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {((reason: Stop) => void) | undefined} */
  #reject;
  #closed = false;

  /** Rejects with a `Stop`, after which the next request gets a new worker.
   * @param {"small" | "full"} build @param {string} request @param {Blob} [content] @returns {Promise<Answer>} */
  send(build, request, content) {
    return new Promise((resolve, reject) => {
      if (this.#closed) return reject("cancelled");
      this.#reject = reject;
      const worker = (this.#worker ??= startWorker(build));
      worker.onerror = () => this.#abort("crashed");
      worker.onmessage = (/** @type {MessageEvent<Answer | Stop>} */ { data }) => {
        if (typeof data === "string") return this.#abort(data);
        this.#reject = undefined;
        resolve(data);
      };
      worker.postMessage(/** @satisfies {Question} */ ({ request, content }));
    });
  }

  /** Stops the request under way, if there is one. */
  cancel() {
    this.#abort("cancelled");
  }

  stop() {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  close() {
    this.#closed = true;
    this.cancel();
    this.stop();
  }

  /** @param {Stop} reason */
  #abort(reason) {
    if (!this.#reject) return;
    this.stop();
    this.#reject(reason);
    this.#reject = undefined;
  }
}
