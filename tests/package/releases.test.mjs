import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import { test } from "node:test";

import { createLinter } from "actionlint";

const WORKFLOWS = ".github/workflows";

test("actionlint passes every workflow, and would notice a slip", async () => {
  const faults = async (text) => (await createLinter())(text, "workflow.yml").map(({ line, message }) => `${line}: ${message}`);
  for (const name of readdirSync(WORKFLOWS)) {
    const text = readFileSync(`${WORKFLOWS}/${name}`, "utf8");
    assert.deepEqual(await faults(text), [], name);
    assert.notDeepEqual(await faults(text.replace("runs-on", "run-on")), [], name);
  }
});

test("only the package's own version passes as a tag", () => {
  const check = (tag) => spawnSync(process.execPath, ["scripts/check-tag.mjs", tag], { encoding: "utf8" });
  const { version } = JSON.parse(readFileSync("package/package.json", "utf8"));
  assert.equal(check(`v${version}`).status, 0);
  const wrong = check(`v${version}1`);
  assert.equal(wrong.status, 1);
  assert.match(wrong.stderr, /but the version in package\/package.json is/);
});
