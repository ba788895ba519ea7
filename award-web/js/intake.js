// Decides what newly dropped files add to a workspace, and what they replace.
import { freeName, newId } from "./changes.js";

/** @import { Report } from "../../package/types.js" */
/** @import { Inspected, StoredFile } from "./protocol.js" */
/** @typedef {{ add: StoredFile[], remove: string[], remarks: string[], problems: string[] }} Plan */

export const SAMPLES = ["sample-netlogger.adi", "sample-roster.csv", "sample-nets.csv", "sample-war69.csv"];

/** @param {{ name: string }} file */
export const isSample = ({ name }) => SAMPLES.includes(name);

export const LARGEST_FILE = 256 * 1024 * 1024;

/** @param {Blob} a @param {Blob} b */
async function sameBytes(a, b) {
  if (a.size !== b.size) return false;
  const STEP = 1 << 20;
  for (let start = 0; start < a.size; start += STEP) {
    const [left, right] = await Promise.all([a, b].map(async (blob) => new Uint8Array(await blob.slice(start, start + STEP).arrayBuffer())));
    if (left?.some((byte, index) => byte !== right?.[index])) return false;
  }
  return true;
}

/**
 * A log gives way only to one that covers all its dates. Lists of nets pile up week by week under one name.
 * @param {Inspected} older @param {Inspected} newer
 */
function supersedes(older, newer) {
  if (older.kind !== newer.kind) return older.kind === "unknown";
  if (newer.kind !== "log") return ["roster", "rules", "prefixes"].includes(newer.kind);
  return !older.span || (!!newer.span && newer.span[0] <= older.span[0] && newer.span[1] >= older.span[1]);
}

/**
 * @param {File[]} dropped
 * @param {StoredFile[]} present
 * @param {(file: StoredFile) => Promise<Inspected>} inspect
 */
export async function intake(dropped, present, inspect) {
  /** @type {Plan} */
  const plan = { add: [], remove: [], remarks: [], problems: [] };
  for (const file of dropped) {
    if (file.size > LARGEST_FILE) {
      plan.problems.push(`${file.name} is larger than the limit of 256 MB. Export a shorter span of dates.`);
      continue;
    }
    // A File stays tied to the disk, and stops being readable when the logging program next writes to it.
    const blob = await new Response(file.stream()).blob().catch(() => undefined);
    if (!blob) {
      plan.problems.push(`${file.name} could not be opened. If it is a folder, drop the files inside it.`);
      continue;
    }
    const kept = [...present.filter(({ id }) => !plan.remove.includes(id)), ...plan.add];
    const namesakes = kept.filter(({ name }) => name.replace(/ \(\d+\)(?=(\.[^.]*)?$)/, "") === file.name || name === file.name);
    if ((await Promise.all(namesakes.map((other) => sameBytes(other.blob, blob)))).includes(true)) {
      plan.remarks.push(`${file.name} is already here, so nothing changed.`);
      continue;
    }
    const stored = { id: newId(), name: file.name, blob };
    const older = present.find((other) => other.name === file.name && !plan.remove.includes(other.id));
    if (older && supersedes(await inspect(older), await inspect(stored))) {
      plan.remove.push(older.id);
    } else {
      stored.name = freeName(file.name, kept.map(({ name }) => name));
    }
    plan.add.push(stored);
  }
  return plan;
}

/**
 * Takes out of a plan the files that a trial showed to be unusable, and says what happens to the rest.
 * @param {Plan} plan @param {Report} trial @param {StoredFile[]} present
 */
export function review(plan, trial, present) {
  for (const file of [...plan.add]) {
    const { name } = file;
    const info = trial.files.find((other) => other.name === name);
    const errors = trial.notes.filter((note) => note.file === name && note.level === "error");
    const replaced = present.find((other) => other.name === name)?.id;
    if (errors.length && !info?.question) {
      plan.problems.push(...errors.map((note) => `${name}: ${note.message}`));
      plan.add = plan.add.filter((other) => other !== file);
      plan.remove = plan.remove.filter((id) => id !== replaced);
      continue;
    }
    if (replaced) plan.remarks.push(`${name} replaced the older file of that name. Your corrections are kept.`);
    if (info?.question && info.kind !== "check-ins") plan.problems.push(`${name} needs an answer from you before all of it can be used. See My files.`);
    else if (info?.skipped) plan.problems.push(`${name}: ${info.skipped} of ${info.records} records were skipped. My files says why.`);
  }
  // Invented contacts beside real ones could show an award as earned.
  const isOwnLog = (/** @type {StoredFile} */ file) => !isSample(file) && trial.files.some(({ name, kind }) => name === file.name && kind === "log");
  if (plan.add.some(isOwnLog) && present.some(isSample)) {
    plan.remove.push(...present.filter(isSample).map(({ id }) => id));
    plan.remarks.push("The sample has made way for your own log.");
  }
}
