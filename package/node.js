// The package's entry for Node, whose fetch cannot read the wasm file from disk.
import { readFile } from "node:fs/promises";

import initFrom from "./index.js";

export * from "./index.js";

/** @type {typeof initFrom} */
export default async function init(source) {
  return initFrom(source ?? (await readFile(new URL("award_core_bg.wasm", import.meta.url))));
}
