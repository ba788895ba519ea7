// One running tracker: it keeps the workspace, the worker and the app in step. The app calls its public methods.
import { isBackup, readBackup, writeBackup } from "./backup.js";
import { apply, changeBetween, difference, freeName } from "./changes.js";
import { Cancelled, Engine } from "./engine.js";
import { SAMPLES, intake, isSample, review } from "./intake.js";
import { clubFiles, download, readSettings } from "./settings.js";
import { NewerFormat, Storage, emptyWorkspace } from "./storage.js";

/** @import { Export, Profile, Report } from "../../package/types.js" */
/** @import { Change, Inspected, Message, Settings, StoredFile, Update, Workspace } from "./protocol.js" */

const UNDO_STEPS = 50;
const NOT_SAVED = "This browser's storage is full or blocked, so your work will be gone when you close the page. Save a backup under My files.";
const NEWER = "Your saved work is from a newer version of this page, and has been left as it is. Reload the page to use it.";

/** @param {string} name @param {Blob} blob */
function save(name, blob) {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export class Session {
  #element;
  #engine = new Engine((busy) => this.#show({ busy }));
  /** @type {(update: Update) => void} */
  #listener = () => {};
  /** @type {Settings} */
  #settings = { urls: [], storage: "", links: false };
  /** @type {Storage | undefined} */
  #storage;
  #workspace = emptyWorkspace();
  /** @type {StoredFile[]} */
  #clubFiles = [];
  /** Changes that storage has not yet taken. @type {Change[]} */
  #unsaved = [];
  /** @type {Change[]} */
  #undo = [];
  /** Troubles that last, by cause. @type {Map<string, string>} */
  #troubles = new Map();
  /** @type {Promise<unknown>} */
  #tasks = Promise.resolve();
  #pending = 0;
  #closed = new AbortController();

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
  }

  /** @param {(update: Update) => void} listener */
  start(listener) {
    this.#listener = listener;
    this.#task("Starting", async () => {
      const complain = (/** @type {string} */ text) => void this.#troubles.set(text, text);
      this.#settings = await readSettings(this.#element, complain);
      this.#show({ title: this.#settings.name });
      if (this.#settings.links) this.#followAddress();
      this.#clubFiles = await clubFiles(this.#settings.urls, complain);
      if (this.#closed.signal.aborted) return;
      this.#storage = new Storage(this.#settings.storage, () => this.#task("Updating from another tab", () => this.#commit()));
      await this.#commit();
    });
  }

  close() {
    this.#closed.abort();
    this.#listener = () => {};
    this.#engine.cancel();
    this.#storage?.close();
  }

  /** @param {string} route */
  navigate(route) {
    if (this.#settings.links) location.hash = `/${route}`;
    else this.#show({ route });
  }

  /** @param {Iterable<File>} files */
  addFiles(files) {
    const dropped = [...files];
    this.#task("Opening", async () => {
      const backups = await Promise.all(dropped.map((file) => isBackup(file).catch(() => false)));
      const backup = dropped.find((_, index) => backups[index]);
      const restored = backup ? await this.#restore(backup) : [];
      return [...restored, ...(await this.#takeIn(dropped.filter((file) => file !== backup)))];
    });
  }

  /** @param {string} name @param {string} text */
  addText(name, text) {
    this.#task("Opening", async () => void (await this.#takeIn([new File([text], name)])));
  }

  addSample() {
    this.#task("Opening the sample", async () => {
      const fetchOne = async (/** @type {string} */ name) => new File([await download(new URL(`samples/${name}`, import.meta.url).href)], name);
      return this.#takeIn(await Promise.all(SAMPLES.map(fetchOne)));
    });
  }

  removeSample() {
    this.#task("Removing", () => this.#change({ remove: this.#workspace.files.filter(isSample).map(({ id }) => id) }));
  }

  /** @param {string} name */
  removeFile(name) {
    this.#task("Removing", () => this.#change({ remove: this.#workspace.files.filter((file) => file.name === name).map(({ id }) => id) }));
  }

  /** The text of one of the user's files, or of a rule file shipped with the page. @param {string} name */
  async readText(name) {
    const own = this.#workspace.files.find((file) => file.name === name);
    return (own?.blob ?? (await download(new URL(name, import.meta.url).href))).text();
  }

  /** @param {Profile} before @param {Profile} after */
  changeProfile(before, after) {
    const profile = difference(before, after);
    if (Object.keys(profile).length) this.#task("Scoring", () => this.#change({ profile }));
  }

  /** Keeps what is in the rule editor, mistakes and all. @param {string} ruleDraft */
  saveDraft(ruleDraft) {
    this.#task("", () => this.#save({ profile: { ruleDraft } }), false);
  }

  undo() {
    this.#task("Undoing", async () => {
      await this.#commit(this.#undo.pop());
      return [{ text: "Your last change was undone.", problem: false }];
    });
  }

  cancel() {
    this.#engine.cancel();
  }

  saveBackup() {
    this.#task("Saving a backup", async () => save(`award-tracker-backup-${new Date().toISOString().slice(0, 10)}.json`, await writeBackup(this.#workspace)));
  }

  deleteEverything() {
    this.#task("Deleting", async () => {
      [this.#workspace, this.#unsaved, this.#undo] = [emptyWorkspace(), [], []];
      await this.#storage?.erase().catch(() => {});
      await this.#commit();
      return [{ text: "Everything has been deleted from this browser.", problem: false }];
    });
  }

  /** Asks the tracker. Quick questions pass no `label`. Gives `undefined` on failure, which is shown as a message.
   * @param {string} method @param {unknown[]} args @param {string} label */
  async ask(method, args, label) {
    /** @type {unknown} */
    let answer;
    const work = async () => void (answer = await this.#engine.request({ kind: "ask", method, args }));
    await this.#task(label, work, Boolean(label));
    return answer;
  }

  /** Asks the tracker for a file, and saves it. @param {string} method @param {unknown[]} args */
  async download(method, args) {
    const file = /** @type {Export | undefined} */ (await this.ask(method, args, "Preparing your file"));
    if (file) save(file.name, new Blob([file.bytes], { type: file.mediaType }));
  }

  /** @param {string} name @param {string} text */
  saveText(name, text) {
    save(name, new Blob([text], { type: "text/plain" }));
  }

  #followAddress() {
    const follow = () => this.#show({ route: location.hash.replace(/^#\/?/, "") });
    addEventListener("hashchange", follow, { signal: this.#closed.signal });
    follow();
  }

  /** @param {Update} update */
  #show(update) {
    this.#listener(update);
  }

  /** Runs one thing at a time, and shows how it went.
   * @param {string} label @param {() => Promise<Message[] | void>} work @param {boolean} [replacesMessages] */
  #task(label, work, replacesMessages = true) {
    this.#pending += 1;
    if (label) this.#show({ busy: { text: label } });
    return (this.#tasks = this.#tasks.then(async () => {
      const messages = await work().catch((/** @type {Error} */ error) =>
        error instanceof Cancelled ? (label ? [{ text: "Cancelled.", problem: false }] : undefined) : [{ text: error.message, problem: true }],
      );
      const troubles = [...this.#troubles.values()].map((text) => ({ text, problem: true }));
      if (replacesMessages || messages) this.#show({ messages: [...troubles, ...(messages ?? [])] });
      this.#pending -= 1;
      if (!this.#pending) this.#show({ busy: { text: "" } });
    }));
  }

  /** @param {Workspace} workspace */
  async #score({ profile, files }) {
    if (this.#closed.signal.aborted) throw new Cancelled();
    const all = [...files];
    for (const file of [...this.#clubFiles].reverse()) all.unshift({ ...file, name: freeName(file.name, all.map(({ name }) => name)) });
    const workspace = { profile: { ...profile, programmes: this.#settings.programmes }, files: all };
    return /** @type {Report} */ (await this.#engine.request({ kind: "score", workspace }));
  }

  /** Saves a change, and takes in those of other tabs. @param {Change} [change] */
  async #save(change) {
    if (change) {
      this.#workspace = apply(this.#workspace, change);
      this.#unsaved.push(change);
    }
    try {
      this.#workspace = (await this.#storage?.update(this.#unsaved)) ?? this.#workspace;
      this.#unsaved = [];
      this.#troubles.delete("storage");
    } catch (error) {
      this.#troubles.set("storage", error instanceof NewerFormat ? NEWER : NOT_SAVED);
    }
  }

  /** @param {Change} [change] */
  async #commit(change) {
    await this.#save(change);
    const { profile, files } = this.#workspace;
    this.#show({ ruleDraft: profile.ruleDraft ?? "", hasSample: files.some(isSample), canUndo: this.#undo.length > 0, ownFiles: files.map(({ name }) => name) });
    // After a crash one more try is made, with a new worker.
    const retry = (/** @type {Error} */ error) => (error instanceof Cancelled ? Promise.reject(error) : this.#score(this.#workspace));
    const report = await this.#score(this.#workspace).catch(retry);
    const isClubs = (/** @type {string} */ name) => this.#clubFiles.some((file) => file.name === name);
    for (const { file, message } of report.notes.filter((note) => isClubs(note.file) && note.level === "error")) this.#troubles.set(file, `${file}: ${message}`);
    this.#show({ profile, report });
    this.#element.dispatchEvent(new CustomEvent("award-report", { detail: report, bubbles: true, composed: true }));
  }

  /** @param {Change} change */
  #change(change) {
    this.#undo = [...this.#undo.slice(1 - UNDO_STEPS), changeBetween(apply(this.#workspace, change), this.#workspace)];
    return this.#commit(change);
  }

  /** Files are scored before they are kept, so one that fails or is cancelled leaves the workspace as it was.
   * @param {File[]} dropped @returns {Promise<Message[]>} */
  async #takeIn(dropped) {
    const inspect = async (/** @type {StoredFile} */ file) => /** @type {Inspected} */ (await this.#engine.request({ kind: "inspect", file }));
    const plan = await intake(dropped, this.#workspace.files, inspect);
    if (plan.add.length) {
      review(plan, await this.#score(apply(this.#workspace, plan)), this.#workspace.files);
      await (plan.add.length ? this.#change({ add: plan.add, remove: plan.remove }) : this.#commit());
    }
    return [...plan.problems.map((text) => ({ text, problem: true })), ...plan.remarks.map((text) => ({ text, problem: false }))];
  }

  /** @param {File} file @returns {Promise<Message[]>} */
  async #restore(file) {
    const workspace = await readBackup(file);
    await this.#score(workspace).catch(async (/** @type {Error} */ error) => {
      await this.#commit();
      throw error instanceof Cancelled ? error : new Error(`${file.name} is damaged, so nothing was changed. ${error.message}`);
    });
    await this.#change(changeBetween(this.#workspace, workspace));
    return [{ text: `${file.name} is restored. Undo brings back what was here before.`, problem: false }];
  }
}
