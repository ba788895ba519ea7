// Tells one edition of a file from the next. `crypto.subtle` is missing on a page that is not served over HTTPS.

/** FNV-1a. @param {Blob} blob */
export async function checksum(blob) {
  const bytes = new Uint8Array(await blob.arrayBuffer());
  return bytes.reduce((sum, byte) => Math.imul(sum ^ byte, 0x01000193), 0x811c9dc5) >>> 0;
}
