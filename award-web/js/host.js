// What one running app needs of the browser. Its other half is src/host.rs. Files' contents stay here, as Blobs.
import { asset, manualAddress, sitePacker } from "./assets.js";
import { checksum } from "./checksum.js";
import { download } from "./download.js";
import { Engine } from "./engine.js";
import { paint } from "./paint.js";
import { fitPicture } from "./picture.js";
import { clubFiles, readSettings } from "./settings.js";
import { Storage } from "./storage.js";
import { Trail } from "./trail.js";
import { Watcher } from "./watcher.js";

/** Long enough for a slow disk to have taken a download. */
const DOWNLOAD_MS = 60_000;

export class Host {
  engine = new Engine();
  /** @type {Map<string, Blob>} */
  #contents = new Map();
  storage = new Storage(this.#contents);
  manual = manualAddress();
  paint = paint;
  fitPicture = fitPicture;
  #element;
  #sampleKey = "";
  /** @type {import("./settings.js").Settings["urls"] | undefined} */
  #urls;

  /** @param {HTMLElement} element */
  constructor(element) {
    this.#element = element;
    this.trail = new Trail(element);
    this.watcher = new Watcher(element, this.storage);
  }

  /** Reads the club's settings and files, and gives them as JSON. @param {() => void} onChangeElsewhere */
  async start(onChangeElsewhere) {
    /** @type {string[]} */
    const troubles = [];
    const complain = (/** @type {string} */ text) => void troubles.push(text);
    const { name, programmes, urls, storage } = await readSettings(this.#element, complain);
    const files = await clubFiles(urls, complain);
    this.storage.open(storage, onChangeElsewhere);
    this.#sampleKey = `award-tracker sample ${storage}`;
    this.#urls = urls;
    const kept = files.map(({ name, url, blob }) => ({ url, file: { name, id: this.keep(blob) } }));
    const among = (/** @type {string[]} */ wanted) => kept.filter(({ url }) => wanted.includes(url)).map(({ file }) => file);
    const site = {
      programmes,
      rules: among(urls.rules),
      logs: urls.logs.length ? among(urls.logs) : undefined,
      // An event's logs are large, and only grow.
      checksums: await Promise.all(files.map(({ url, blob }) => (urls.logs.includes(url) ? blob.size : checksum(blob)))),
      hasNets: urls.sessions.length > 0,
      hasHolders: urls.holders.length > 0,
    };
    return JSON.stringify({ name, troubles, files: kept.map(({ file }) => file), site });
  }

  /** The club's file under this key, if it has one. @param {"certificate" | "holders"} key */
  async clubFile(key) {
    const url = this.#urls?.[key][0];
    return url ? download(url) : undefined;
  }

  close() {
    this.engine.close();
    this.storage.close();
    this.trail.close();
    this.watcher.close();
  }

  /** Gives the id under which it is kept. Unlike randomUUID, this works on plain http. @param {Blob} blob */
  keep(blob, id = crypto.getRandomValues(new Uint32Array(3)).join("-")) {
    this.#contents.set(id, blob);
    return id;
  }

  /** @param {string} id */
  content(id) {
    return this.#contents.get(id) ?? new Blob();
  }

  /** @param {string} id */
  forget(id) {
    this.#contents.delete(id);
  }

  /** A File stays tied to the disk, and stops being readable when the logging program next writes to it. @param {Blob} file */
  copy(file) {
    return new Response(file.stream()).blob();
  }

  /** A file that is shipped with the page. @param {string} path */
  asset(path) {
    return asset(path);
  }

  /** Gives a club's site as a zip. @param {string} order As JSON. @param {Blob[]} contents */
  async packSite(order, contents) {
    return (await sitePacker()).pack(JSON.parse(order), contents, asset);
  }

  /** @param {string} name @param {Blob} blob */
  save(name, blob) {
    const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(blob), download: name });
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), DOWNLOAD_MS);
  }

  /** @param {string} report As JSON. */
  announce(report) {
    this.#element.dispatchEvent(new CustomEvent("award-report", { detail: JSON.parse(report), bubbles: true, composed: true }));
  }

  /** It lasts through a reload, but not beyond the tab. */
  get sampleIsOpen() {
    try {
      return sessionStorage.getItem(this.#sampleKey) === "true";
    } catch {
      return false;
    }
  }

  set sampleIsOpen(open) {
    try {
      sessionStorage.setItem(this.#sampleKey, String(open));
    } catch {
      // Where storage is blocked, a reload closes the sample.
    }
  }
}
