// Hostile files, each read in a process of its own under a cap on memory. The timeout only stops a hang.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { after, test } from "node:test";

import { zipSync } from "fflate";

const MEGABYTE = 1024 * 1024;
const scratch = mkdtempSync(`${tmpdir()}/award-limits-`);
after(() => rmSync(scratch, { recursive: true }));

function scoreWithin(megabytes, content) {
  writeFileSync(`${scratch}/input`, content);
  const script = `import init, { score } from "./dist/lib/node.js"; import { readFileSync } from "node:fs"; await init();
    const { contacts, notes } = score([{ name: "input", bytes: readFileSync(process.argv[1]) }]);
    console.log(JSON.stringify({ contacts, note: notes[0]?.message ?? "" }));`;
  const flags = [`--wasm-max-mem-pages=${megabytes * 16}`, "--input-type=module", "-e", script, `${scratch}/input`];
  const { status, stdout, stderr } = spawnSync(process.execPath, flags, { encoding: "utf8", timeout: 120_000 });
  assert.equal(status, 0, stderr);
  return JSON.parse(stdout);
}

const ods = (rows) => zipSync({ "content.xml": Buffer.from(`<table>${rows}</table>`) });
const RECORD = "<CALL:5>K1AAA<QSO_DATE:8>20210101";

const REFUSED = {
  "a file over 256 MB": [32, () => Buffer.alloc(256 * MEGABYTE + 1, "a"), /256 MB/],
  "more than a million records": [400, () => `${RECORD}<EOR>`.repeat(1_000_001), /a million records/],
  "more than a million rows": [400, () => `Date,Call\n${"20210101,K1A\n".repeat(1_000_001)}`, /a million records/],
  "a workbook that unpacks past 256 MB": [32, () => zipSync({ "xl/workbook.xml": new Uint8Array(257 * MEGABYTE) }, { level: 1 }), /Unpacked/],
  "a cell repeated a billion times": [32, () => ods('<table-row number-rows-repeated="1000000"><table-cell number-columns-repeated="1000" value="1"/></table-row>'), /row 1 is copied/],
  "one row repeated 770,828 times": [32, () => ods('<table-row number-rows-repeated="770828"><table-cell value="1"/></table-row>'), /row 1 is copied/],
  "many sheets of repeated rows": [64, () => ods('<table-row number-rows-repeated="400000"><table-cell value="1"/></table-row></table><table>'.repeat(200)), /row 1 is copied/],
  "a rule file over 1 MB": [32, () => `format = 1\n${"#\n".repeat(MEGABYTE)}`, /1 MB/],
  "a rule file nested 100,000 deep": [64, () => `format = 1\nid = ${"[".repeat(100_000)}`, /32 levels/],
};
for (const [name, [megabytes, make, cause]] of Object.entries(REFUSED)) {
  test(`${name} is refused within ${megabytes} MB`, () => {
    const { contacts, note } = scoreWithin(megabytes, make());
    assert.equal(contacts, 0);
    assert.match(note, cause);
  });
}

test("a workbook that lies about its size is still refused", () => {
  const bomb = Buffer.from(zipSync({ "xl/workbook.xml": new Uint8Array(257 * MEGABYTE) }, { level: 1 }));
  for (const offset of [22, bomb.lastIndexOf("PK\x01\x02") + 24]) bomb.writeUInt32LE(100, offset);
  assert.match(scoreWithin(32, bomb).note, /Unpacked|damaged/);
});

const READ = {
  "huge declared lengths": [() => `${RECORD}<NAME:4000000000>x<NOTES:999999>é<EOR>`.repeat(50_000), 1],
  "one call repeated 100,000 times in one minute": [() => `${RECORD}<NET:4>NATA<EOR>`.repeat(100_000), 1],
  "one call in 100,000 modes": [() => Array.from({ length: 100_000 }, (_, mode) => `${RECORD}<MODE:7>X${100_000 + mode}<EOR>`).join(""), 100_000],
  "a list of 100,000 net controls for one net": [() => `Date,Net,NCS\n${Array.from({ length: 100_000 }, (_, number) => `20210101,3905,K${number}A\n`).join("")}`, 0],
  "a million opening brackets": [() => `${RECORD}<EOR>${"<".repeat(1_000_000)}`, 1],
  "XML nested 200,000 deep": [() => `<ADX><RECORD><CALL>K1AAA</CALL><QSO_DATE>20210101</QSO_DATE></RECORD>${"<a>".repeat(200_000)}`, 1],
  "an ods sheet with a million empty rows": [() => readFileSync("tests/fixtures/log.ods"), 2],
};
for (const [name, [make, contacts]] of Object.entries(READ)) {
  test(`${name}: read within 96 MB`, () => assert.equal(scoreWithin(96, make()).contacts, contacts));
}
