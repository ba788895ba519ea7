// The code that the first report needs travels as xz. That is a quarter less than gzip, which not every host offers.
import { XzReadableStream } from "xz-decompress";

/** A quick build leaves its code unpacked, and wasm begins with a zero. @param {Blob} file */
export async function unpackCode(file) {
  const [first] = new Uint8Array(await file.slice(0, 1).arrayBuffer());
  return first === 0 ? file.arrayBuffer() : new Response(new XzReadableStream(file.stream())).arrayBuffer();
}

/** @param {URL} url */
export async function fetchCode(url) {
  const response = await fetch(url);
  if (!response.ok) throw new Error(`${url} could not be loaded: the server answered ${response.status}.`);
  return unpackCode(await response.blob());
}
