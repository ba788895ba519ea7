// What the club has chosen: `config.json` for its own site, and attributes for a widget.
import { download } from "./download.js";

/**
 * @typedef {object} Settings
 * @property {string} [name]
 * @property {string[]} [programmes]
 * @property {Record<FileKey, string[]>} urls Of the club's files.
 * @property {string} storage Names the saved workspace.
 */

/** @typedef {(typeof FILE_KEYS)[number]} FileKey */

/** These are scored. */
const SCORED_KEYS = /** @type {const} */ (["rules", "roster", "sessions", "logs"]);
/** The others are fetched only when they are needed. */
export const FILE_KEYS = /** @type {const} */ ([...SCORED_KEYS, "certificate", "holders"]);
export const SETTING_ATTRIBUTES = ["config", "name", "programmes", ...FILE_KEYS, "storage", "links"];
/** Ends the name of each of the club's files. */
export const FROM_THE_CLUB = " (from the club)";
/** A large event's log is ten megabytes. */
const LOG_PATIENCE_MS = 180_000;

/** @param {unknown} value @param {RegExp} separator @returns {string[]} */
const list = (value, separator) => (Array.isArray(value) ? value.map(String) : String(value ?? "").split(separator)).filter(Boolean);

/** @param {string} url @returns {Promise<Record<string, unknown>>} */
export async function readConfig(url) {
  const text = await (await download(url)).text();
  let config;
  try {
    config = JSON.parse(text);
  } catch (error) {
    throw new Error(`${url} is not valid JSON. ${error}`, { cause: error });
  }
  const keys = ["name", "programmes", ...FILE_KEYS];
  const unknown = Object.keys(config ?? {}).find((key) => !keys.includes(key));
  if (unknown) throw new Error(`${url} has the unknown key "${unknown}". The keys are ${keys.join(", ")}.`);
  return config ?? {};
}

/** Attributes override the config file. @param {Element} element @param {(text: string) => void} complain @returns {Promise<Settings>} */
export async function readSettings(element, complain) {
  /** @param {string} url @param {string} base */
  const absolute = (url, base) => (URL.canParse(url, base) ? new URL(url, base).href : url);
  const configUrl = absolute(element.getAttribute("config") ?? "", document.baseURI);
  const config = (element.hasAttribute("config") && (await readConfig(configUrl).catch((error) => complain(error.message)))) || {};
  const given = (/** @type {string} */ key) => element.getAttribute(key) ?? config[key] ?? undefined;
  const urlsOf = (/** @type {string} */ key) => {
    const values = element.hasAttribute(key) ? list(given(key), /\s+/) : list(given(key), /\n/);
    return values.map((url) => absolute(url, element.hasAttribute(key) ? document.baseURI : configUrl));
  };
  return {
    name: given("name")?.toString(),
    programmes: given("programmes") === undefined ? undefined : list(given("programmes"), /[\s,]+/).filter((id) => id !== "none"),
    urls: /** @type {Settings["urls"]} */ (Object.fromEntries(FILE_KEYS.map((key) => [key, urlsOf(key)]))),
    // Clubs that share an origin, as they do on one GitHub account, must not share a workspace.
    storage: element.getAttribute("storage") ?? location.pathname.replace(/index\.html$/, ""),
  };
}

/** Those that are scored. @param {Settings["urls"]} urls @param {(text: string) => void} complain */
export async function clubFiles(urls, complain) {
  const fetchOne = async (/** @type {string} */ url) => {
    const blob = await download(url, urls.logs.includes(url) ? LOG_PATIENCE_MS : undefined);
    const name = /^data:[^,]*;name=([^;,]+)/.exec(url)?.[1] ?? new URL(url).pathname.split("/").pop();
    return [{ name: name + FROM_THE_CLUB, url, blob }];
  };
  const failed = (/** @type {Error} */ error) => (complain(`${error.message} Results may be incomplete without it.`), []);
  return (await Promise.all([...new Set(SCORED_KEYS.flatMap((key) => urls[key]))].map((url) => fetchOne(url).catch(failed)))).flat();
}
