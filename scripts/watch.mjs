// Serves dist/, and makes a quick build whenever a source changes: node scripts/watch.mjs PORT
import { spawn } from "node:child_process";
import { once } from "node:events";
import { watch } from "node:fs";
import { setTimeout } from "node:timers/promises";

import { serve } from "./static-server.mjs";

const SOURCES = ["award-core", "award-web", "award-worker", "award-workspace", "public", "index.html"];
/** An editor's save is often several writes. */
const SETTLE_MS = 200;

let [building, stale] = [false, false];

async function rebuild() {
  stale = true;
  if (building) return;
  building = true;
  while (stale) {
    await setTimeout(SETTLE_MS);
    stale = false;
    const [status] = await once(spawn("scripts/build", ["--quick"], { stdio: "inherit" }), "exit");
    console.log(status === 0 ? "Built. Reload the page to see the change." : "The build failed, so the page is as it was.");
  }
  building = false;
}

const port = process.argv[2];
try {
  const { url } = await serve("dist", { port: Number(port), headers: { "access-control-allow-origin": "*" } });
  for (const source of SOURCES) watch(source, { recursive: true }, rebuild);
  console.log(`Open ${url} in your browser. Press Ctrl+C to stop.`);
} catch (error) {
  console.error(`Port ${port} cannot be used (${error.code}). Try another: scripts/serve 8081`);
  process.exitCode = 1;
}
