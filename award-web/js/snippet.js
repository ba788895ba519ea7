// The page that writes a club's embedding code.
import { download } from "./download.js";
import { frameCode, widgetCode } from "./embedding.js";
import { readConfig } from "./settings.js";

/** Browsers refuse an address of more than about 2 MB, and a file grows by half when it is written in one. */
const MOST_CARRIED_BYTES = 400_000;

const form = /** @type {HTMLFormElement} */ (document.querySelector("form"));
const element = (/** @type {string} */ id) => /** @type {HTMLTextAreaElement} */ (document.getElementById(id));
/** Whether each address that was typed can be read from this origin, which is the frame's too. @type {Map<string, boolean>} */
const readable = new Map();
let latest = 0;

/** The file as an address that holds all of it. @param {File} file */
async function carried(file) {
  const bytes = Array.from(new Uint8Array(await file.arrayBuffer()), (byte) => String.fromCharCode(byte));
  return `data:text/plain;name=${file.name.replace(/[^\w.-]+/g, "-")};base64,${btoa(bytes.join(""))}`;
}

/** Where one of the club's files comes from. @param {FormData} answers @param {string} key @param {string[]} problems */
async function sourceOf(answers, key, problems) {
  const [address, file] = [String(answers.get(key)).trim(), answers.get(`${key}-file`)];
  if (file instanceof File && file.size > MOST_CARRIED_BYTES) problems.push(`${file.name} is too large to go in the code. Use “Make our site”, under For clubs.`);
  else if (file instanceof File && file.name) return carried(file);
  if (readable.get(address) === false) problems.push(`The frame cannot read ${address}: it is not there, or its server does not share it. Choose the file itself below its address.`);
  return address;
}

async function write() {
  const [turn, answers] = [++latest, new FormData(form)];
  /** @type {string[]} */
  const problems = [];
  const settings = ["name", "theme"].map((key) => [key, String(answers.get(key)).trim()]);
  for (const key of ["rules", "roster", "sessions"]) settings.push([key, await sourceOf(answers, key, problems)]);
  // Always spelt out, because those of config.json would otherwise be taken.
  settings.push(["programmes", answers.has("everything") ? "all" : answers.getAll("programmes").join(" ") || "none"]);
  if (turn !== latest) return;

  const given = settings.filter(([, value]) => value);
  element("script").value = widgetCode(location.href, given);
  element("frame").value = frameCode(location.href, given);
  element("problems").textContent = problems.join(" ");
}

/** @param {Event} event */
async function tryAddress({ target }) {
  if (!(target instanceof HTMLInputElement) || target.type !== "url" || !target.value) return;
  const address = target.value.trim();
  readable.set(address, await download(address).then(() => true, () => false));
  await write();
}

/** A club's own site begins with its own choice of programmes. */
async function tickAsConfigured() {
  const config = await readConfig(new URL("config.json", location.href).href).catch(() => undefined);
  if (!config || !String(config.rules ?? "")) return;
  const wanted = String(config.programmes ?? "").split(/[\s,]+/);
  for (const box of /** @type {NodeListOf<HTMLInputElement>} */ (form.querySelectorAll("[type=checkbox]"))) {
    box.checked = wanted.includes(box.name === "everything" ? "all" : box.value);
  }
  await write();
}

form.addEventListener("input", write);
form.addEventListener("change", tryAddress);
form.addEventListener("submit", (event) => event.preventDefault());
write();
tickAsConfigured();
