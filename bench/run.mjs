// Prints the figures of docs/performance.md. Every time is a median.
import { execFileSync } from "node:child_process";
import { mkdirSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";

import { chromium } from "@playwright/test";
import adif from "adif-parser-ts";

import init, { Tracker, score } from "../dist/lib/node.js";
import { serve } from "../scripts/static-server.mjs";
import { adiLog } from "./logs.mjs";
import { firstReport } from "./page.mjs";

const RUNS = 7;
const FOLDER = "target/bench";

const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];
const milliseconds = (value) => `${value.toFixed(0)} ms`;
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(0)} MB`;
const row = (...cells) => console.log(`| ${cells.join(" | ")} |`);

/** Runs the works in turn, so that each meets the same noise, after one round to warm up. */
function time(...works) {
  const rounds = Array.from({ length: RUNS + 1 }, () => works.map((work) => {
    globalThis.gc();
    const start = performance.now();
    work();
    return performance.now() - start;
  }));
  return works.map((_, index) => median(rounds.slice(1).map((round) => round[index])));
}

const scoring = (bytes) => () => score([{ name: "log.adi", bytes }]);

/** Wasm memory never shrinks, so each peak is taken in a new process. */
function peakMemory(bytes) {
  writeFileSync(`${FOLDER}/log.adi`, bytes);
  const script = `import init, { score } from "./dist/lib/node.js"; import { readFileSync } from "node:fs";
    const { memory } = await init(); score([{ name: "log", bytes: readFileSync("${FOLDER}/log.adi") }]); console.log(memory.buffer.byteLength);`;
  return Number(execFileSync(process.execPath, ["--input-type=module", "-e", script], { encoding: "utf8" }));
}

function againstPeer(bytes) {
  const [own, peer] = time(scoring(bytes), () => adif.AdifParser.parseAdi(new TextDecoder().decode(bytes)));
  row(`Scoring 100,000 contacts (${megabytes(bytes.length)})`, `${milliseconds(own)}; adif-parser-ts parses in ${milliseconds(peer)}: ${(peer / own).toFixed(1)} times`);
}

function solvingCases() {
  const results = readdirSync("tests/cases/solving").map((name) => {
    const folder = `tests/cases/solving/${name}`;
    const files = readdirSync(folder).filter((file) => file !== "case.json").map((file) => ({ name: file, bytes: readFileSync(`${folder}/${file}`) }));
    const { profile } = JSON.parse(readFileSync(`${folder}/case.json`, "utf8"));
    return { name, elapsed: time(() => score(files, profile))[0], proven: score(files, profile).awards.every((award) => award.proven) };
  });
  const [slowest] = results.toSorted((a, b) => b.elapsed - a.elapsed);
  row("Slowest solving case", `${milliseconds(slowest.elapsed)} (${slowest.name}); proven: ${results.filter(({ proven }) => proven).length} of ${results.length}`);
}

function oneEdit() {
  const tracker = new Tracker({});
  tracker.add("log.adi", adiLog(5000, { netShare: 1, days: 1100 }));
  for (const search of ["nata", "3905 2017-06"]) {
    const [key] = tracker.contactKeys({ search });
    const before = tracker.searches();
    let edits = 0;
    const [elapsed] = time(() => {
      tracker.setProfile({ edits: { [key]: { fields: { State: ["AK", "HI"][edits++ % 2] } } } });
      tracker.report();
    });
    row(`One edit among 5,000 net contacts, to a ${search.slice(0, 4).toUpperCase()} contact`, `${milliseconds(elapsed)}; ${Math.round((tracker.searches() - before) / edits)} searches`);
  }
  tracker.free();
}

function growth(name, options) {
  const logs = [10_000, 100_000].map((contacts) => adiLog(contacts, options));
  const [small, large] = time(...logs.map(scoring));
  const memory = logs.map((bytes) => `${megabytes(peakMemory(bytes))} for ${megabytes(bytes.length)}`).join(", ");
  row(`10,000 to 100,000 contacts, ${name}`, `${milliseconds(small)} to ${milliseconds(large)}: ${(large / small).toFixed(1)} times; memory ${memory}`);
}

async function inChromium(bytes) {
  writeFileSync(`${FOLDER}/log.adi`, bytes);
  const [site, browser] = await Promise.all([serve("dist"), chromium.launch({ executablePath: process.env.CHROMIUM || undefined })]);
  const visits = [];
  for (let run = 0; run < RUNS; run += 1) {
    const context = await browser.newContext({ serviceWorkers: "block" });
    visits.push(await firstReport(await context.newPage(), site.url, `${FOLDER}/log.adi`));
    await context.close();
  }
  const of = (figure) => median(visits.map((visit) => visit[figure]));
  row("Gzipped download up to the first report", `${(of("bytes") / 1000).toFixed(0)} KB`);
  row(`Dropping 100,000 contacts in Chromium ${browser.version().split(".")[0]}`, `${milliseconds(of("elapsed"))} to the report; longest main-thread task ${milliseconds(of("longestTask"))}`);
  await Promise.all([browser.close(), site.close()]);
}

await init();
mkdirSync(FOLDER, { recursive: true });
console.log(`${cpus().length} cores of ${cpus()[0].model}, Node ${process.version}, medians of ${RUNS}\n\n| Measure | Result |\n|---|---|`);
const ordinary = adiLog(100_000);
againstPeer(ordinary);
solvingCases();
oneEdit();
growth("ordinary", {});
growth("all on nets", { netShare: 1 });
growth("one call repeated, all on nets", { netShare: 1, stations: 1 });
await inChromium(ordinary);
