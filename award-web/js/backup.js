// A whole workspace as one JSON file.
import { newId } from "./changes.js";
import { FORMAT } from "./storage.js";

/** @import { Workspace } from "./protocol.js" */

const KIND = "award-tracker-backup";

/** @param {Blob} blob @returns {Promise<string>} */
function toBase64(blob) {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(String(reader.result).split(",")[1] ?? "");
    reader.onerror = () => reject(reader.error);
    reader.readAsDataURL(new Blob([blob]));
  });
}

/** @param {string} text */
function fromBase64(text) {
  const binary = atob(text);
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < bytes.length; index += 1) bytes[index] = binary.charCodeAt(index);
  return new Blob([bytes]);
}

/** @param {Workspace} workspace */
export async function writeBackup({ profile, files }) {
  const encoded = await Promise.all(files.map(async ({ name, blob }) => ({ name, base64: await toBase64(blob) })));
  return new Blob([JSON.stringify({ kind: KIND, format: FORMAT, profile, files: encoded }, null, 1)], { type: "application/json" });
}

/** @param {Blob} blob */
export const isBackup = async (blob) => /^\s*\{\s*"kind"\s*:\s*"award-tracker-backup"/.test(await blob.slice(0, 200).text());

/** @param {File} file @returns {Promise<Workspace>} */
export async function readBackup(file) {
  const damaged = new Error(`${file.name} is not a whole backup from this page, so nothing was changed.`);
  const { kind, format, profile, files } = await file.text().then(JSON.parse).catch(() => ({})) ?? {};
  if (kind !== KIND) throw damaged;
  if (format > FORMAT) throw new Error(`${file.name} was made by a newer version of this page. Reload the page and try again.`);
  if (format !== FORMAT || typeof profile !== "object" || !profile) throw damaged;
  try {
    const decode = (/** @type {{ name: string, base64: string }} */ { name, base64 }) => ({ id: newId(), name: name.trim(), blob: fromBase64(base64) });
    return { profile, files: files.map(decode) };
  } catch {
    throw damaged;
  }
}
