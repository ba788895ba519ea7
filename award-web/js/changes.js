// Changes to a workspace as data, so that they can be undone, and applied to what another tab has saved.

/** @import { Change, Patch, Workspace } from "./protocol.js" */

/** @param {unknown} value @returns {value is Patch} */
const isTable = (value) => typeof value === "object" && value !== null && !Array.isArray(value);

/** @param {Patch} table @param {string} key */
const own = (table, key) => (Object.hasOwn(table, key) ? (table[key] ?? undefined) : undefined);

/** The merge patch that turns `from` into `to`. @param {Patch} from @param {Patch} to @returns {Patch} */
export function difference(from, to) {
  /** @type {[string, unknown][]} */
  const entries = [];
  for (const key of new Set([...Object.keys(from), ...Object.keys(to)])) {
    const [before, after] = [own(from, key), own(to, key)];
    if (isTable(after)) {
      const inner = difference(isTable(before) ? before : {}, after);
      if (Object.keys(inner).length || !isTable(before)) entries.push([key, inner]);
    } else if (JSON.stringify(before) !== JSON.stringify(after)) {
      entries.push([key, after ?? null]);
    }
  }
  return Object.fromEntries(entries);
}

/** @param {Patch} target @param {Patch} patch @returns {Patch} */
function patched(target, patch) {
  const merged = new Map(Object.entries(target));
  for (const [key, value] of Object.entries(patch)) {
    const before = own(target, key);
    if (value === null) merged.delete(key);
    else merged.set(key, isTable(value) ? patched(isTable(before) ? before : {}, value) : value);
  }
  return Object.fromEntries(merged);
}

/** `log.adi`, or else `log (2).adi` and so on. @param {string} name @param {string[]} taken */
export function freeName(name, taken) {
  let candidate = name;
  for (let number = 2; taken.includes(candidate); number += 1) candidate = name.replace(/(\.[^.]*)?$/, ` (${number})$1`);
  return candidate;
}

/** @param {Workspace} workspace @param {Change} change @returns {Workspace} */
export function apply(workspace, { profile = {}, add = [], remove = [] }) {
  const files = workspace.files.filter((file) => !remove.includes(file.id));
  for (const file of add.filter(({ id }) => !files.some((known) => known.id === id))) {
    files.push({ ...file, name: freeName(file.name, files.map(({ name }) => name)) });
  }
  return { profile: patched(workspace.profile, profile), files };
}

/** The change that turns `from` into `to`. @param {Workspace} from @param {Workspace} to @returns {Change} */
export function changeBetween(from, to) {
  const lacks = (/** @type {Workspace} */ workspace, /** @type {string} */ id) => !workspace.files.some((file) => file.id === id);
  return {
    profile: difference(from.profile, to.profile),
    add: to.files.filter(({ id }) => lacks(from, id)),
    remove: from.files.map(({ id }) => id).filter((id) => lacks(to, id)),
  };
}

/** Unique enough, and unlike randomUUID available on plain http. */
export const newId = () => crypto.getRandomValues(new Uint32Array(3)).join("-");
