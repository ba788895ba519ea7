// An exported claim, as another program's parser sees it.
import assert from "node:assert/strict";
import { test } from "node:test";

import { AdifParser } from "adif-parser-ts";

import init, { Tracker } from "../../dist/lib/node.js";

await init();

test("adif-parser-ts reads back every field of a claim whose names have accents", () => {
  const log = `Date,Time,Call,Name,City,State,Band,Mode,Net
2021-01-01,01:00,VE2AAA,René Bélanger,"Trois-\nRivières",QC,40m,USB,NATA 40m Net
2021-01-02,01:00,UA3BBB,Борис,Москва,,40m,PNUT,NATA 40m Net`;
  const tracker = new Tracker({ call: "K1ZZZ" });
  tracker.add("log.csv", new TextEncoder().encode(log));
  const text = new TextDecoder().decode(tracker.exportClaim("nata-borg", "adif").bytes);
  assert.match(text, /^[ -~\r\n]*$/);

  const { records } = AdifParser.parseAdi(text);
  const fieldsOf = (line) => [...line.matchAll(/<(\w+):\d+>([^<]*) /g)].map(([, name, value]) => [name.toLowerCase(), value]);
  assert.deepEqual(records, text.trim().split("\r\n").slice(2).map((line) => Object.fromEntries(fieldsOf(line))));
  assert.deepEqual(records.map(({ name, qth, mode }) => [name, qth, mode]), [
    ["Rene Belanger", "Trois- Rivieres", "SSB"],
    ["Boris", "Moskva", undefined],
  ]);
});
