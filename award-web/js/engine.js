// The main thread's handle on the worker: one request at a time, and a new worker after a crash or a cancel.

/** @import { Reply, Request } from "./protocol.js" */

const CRASHED = "The scoring stopped unexpectedly, perhaps for lack of memory. Your files and answers are safe.";

export class Cancelled extends Error {}

/** A browser starts a worker only from the page's own origin, so elsewhere a one-line stub imports the real one. */
function startWorker() {
  const url = new URL("worker.js", import.meta.url);
  if (url.origin === location.origin) return new Worker(url, { type: "module" });
  stub ??= URL.createObjectURL(new Blob([`import ${JSON.stringify(url.href)};`], { type: "text/javascript" }));
  return new Worker(stub, { type: "module" });
}

/** @type {string | undefined} */
let stub;

export class Engine {
  /** @type {Worker | undefined} */
  #worker;
  /** @type {Promise<unknown>} */
  #queue = Promise.resolve();
  /** @type {((error: Error) => void) | undefined} */
  #abort;
  /** The last workspace scored, which a new worker must be given before it is asked anything. @type {Request | undefined} */
  #scored;
  #generation = 0;
  #onProgress;

  /** @param {(progress: { text: string, fraction?: number }) => void} onProgress */
  constructor(onProgress) {
    this.#onProgress = onProgress;
  }

  /** @param {Request} request @returns {Promise<unknown>} */
  request(request) {
    const generation = this.#generation;
    const result = this.#queue.then(async () => {
      if (generation !== this.#generation) throw new Cancelled();
      if (!this.#worker && this.#scored && request.kind === "ask") await this.#send(this.#scored);
      const value = await this.#send(request);
      if (request.kind === "score") this.#scored = request;
      return value;
    });
    this.#queue = result.catch(() => {});
    return result;
  }

  /** Stops the work under way and all that waits. */
  cancel() {
    this.#generation += 1;
    this.#stop(new Cancelled());
  }

  /** @param {Error} reason */
  #stop(reason) {
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#abort?.(reason);
  }

  /** @param {Request} request */
  #send(request) {
    return new Promise((resolve, reject) => {
      this.#abort = reject;
      const worker = (this.#worker ??= startWorker());
      worker.onerror = () => this.#stop(new Error(CRASHED));
      worker.onmessage = (/** @type {MessageEvent<Reply>} */ { data }) => {
        if ("progress" in data) this.#onProgress(data.progress);
        else if ("result" in data) resolve(data.result);
        else if (data.fatal) this.#stop(new Error(data.error || CRASHED));
        else reject(new Error(data.error));
      };
      worker.postMessage(request);
    });
  }
}
