// The workspace in IndexedDB. Each change is applied inside one transaction to whatever is stored by then, so two
// tabs never overwrite each other.
import { apply } from "./changes.js";

/** @import { Change, Workspace } from "./protocol.js" */

/** The version of the stored record, and of backups. */
export const FORMAT = 1;
const DATABASE = "award-tracker";
const STORE = "workspaces";

export class NewerFormat extends Error {}

/** @returns {Workspace} */
export const emptyWorkspace = () => ({ profile: {}, files: [] });

/** @returns {Promise<IDBDatabase>} */
function open() {
  return new Promise((resolve, reject) => {
    const request = indexedDB.open(DATABASE, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(STORE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error?.name === "VersionError" ? new NewerFormat() : request.error);
    request.onblocked = () => reject(new Error("blocked"));
  });
}

export class Storage {
  #key;
  #channel;

  /** @param {string} key @param {() => void} onChangeElsewhere */
  constructor(key, onChangeElsewhere) {
    this.#key = key;
    this.#channel = new BroadcastChannel(`${DATABASE}:${key}`);
    this.#channel.onmessage = onChangeElsewhere;
  }

  /** Applies the changes, if any, and gives what is then stored. @param {Change[]} changes @returns {Promise<Workspace>} */
  async update(changes) {
    const database = await open();
    try {
      const workspace = await this.#transact(database, changes);
      if (changes.length) this.#announce();
      return workspace;
    } finally {
      database.close();
    }
  }

  /** Removes the record whatever its format. */
  async erase() {
    const database = await open();
    await new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, "readwrite");
      transaction.objectStore(STORE).delete(this.#key);
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(transaction.error);
    }).finally(() => database.close());
    this.#announce();
  }

  close() {
    this.#channel.close();
  }

  /** A change may finish after its element has gone and closed the channel, and others must still hear of it. */
  #announce() {
    try {
      this.#channel.postMessage(null);
    } catch {
      const channel = new BroadcastChannel(this.#channel.name);
      channel.postMessage(null);
      channel.close();
    }
  }

  /** @param {IDBDatabase} database @param {Change[]} changes @returns {Promise<Workspace>} */
  #transact(database, changes) {
    return new Promise((resolve, reject) => {
      const transaction = database.transaction(STORE, changes.length ? "readwrite" : "readonly");
      const store = transaction.objectStore(STORE);
      const request = store.get(this.#key);
      request.onsuccess = () => {
        const { format = FORMAT, ...stored } = request.result ?? emptyWorkspace();
        if (format > FORMAT) return reject(new NewerFormat());
        const workspace = changes.reduce(apply, stored);
        transaction.oncomplete = () => resolve(workspace);
        try {
          if (changes.length) store.put({ format: FORMAT, ...workspace }, this.#key);
        } catch (error) {
          reject(error);
        }
      };
      transaction.onabort = () => reject(transaction.error);
    });
  }
}
