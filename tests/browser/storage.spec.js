import { readFileSync } from "node:fs";

import { adiLog } from "../../bench/logs.mjs";
import { expect, file, nataLog, open, test } from "./tracker.js";

const ONE = nataLog(["2021-03-01,KB7QQQ"]);

test("a backup restores everything after everything was deleted", async ({ sample }) => {
  await sample.fill({ "Which state do you operate from?": "CT" });
  await sample.press("Use this state");
  await sample.go("files");
  const backup = await sample.download("Save a backup");
  await sample.press("Delete everything");
  await sample.press("Yes, delete everything");
  await sample.reload();
  await expect(sample.root).toContainText("No files yet.");

  await sample.root.getByLabel("Restore a backup").setInputFiles(backup);
  await expect(sample.root.locator(".file")).toHaveCount(4);
  await expect(sample.root.getByLabel("State or province")).toHaveValue("CT");
});

test("a backup in format 1 opens whole", async ({ tracker }) => {
  const fixture = readFileSync("tests/fixtures/backup-1.json");
  await tracker.choose([file("backup.json", fixture)]);
  await expect(tracker.card("Q Continuum")).toContainText("8,870 points");
  await expect(tracker.card("Net Control awards")).toContainText("100 points");
  await expect(tracker.card("Cadet")).toContainText("Marked as granted");
  await tracker.go("files");
  expect(JSON.parse((await tracker.download("Save a backup")).buffer)).toEqual(JSON.parse(fixture));
});

test("a workspace stored in format 1 opens, and one from a newer version is left alone", async ({ tracker, page }) => {
  const store = (format) => page.evaluate(([format, { profile, files }]) => new Promise((resolve) => {
    const stored = files.map(({ name, base64 }) => ({ id: name, name, blob: new Blob([atob(base64)]) }));
    indexedDB.open("award-tracker", 1).onsuccess = ({ target }) => {
      const transaction = target.result.transaction("workspaces", "readwrite");
      transaction.objectStore("workspaces").put({ format, profile, files: stored }, "/club/awards/");
      transaction.oncomplete = resolve;
    };
  }), [format, JSON.parse(readFileSync("tests/fixtures/backup-1.json"))]);
  await store(1);
  await tracker.reload();
  await expect(tracker.card("Q Continuum")).toContainText("8,870 points");
  await store(2);
  await tracker.reload();
  await tracker.choose([ONE]);
  await tracker.reload();
  await expect(tracker.alert).toContainText("from a newer version");
});

test("a damaged or newer backup changes nothing", async ({ sample }) => {
  const start = '{"kind": "award-tracker-backup", ';
  const backups = [[`${start}"format": 1, "prof`, "not a whole backup"], [`${start}"format": 2}`, "newer version"], [`${start}"format": 1, "profile": {"facts": 7}, "files": []}`, "is damaged"]];
  for (const [text, message] of backups) {
    await sample.choose([file("backup.json", text)]);
    await expect(sample.alert).toContainText(message);
    await expect(sample.card("Cadet")).toContainText("Earned");
  }
});

test("two tabs keep each other's changes, even without hearing of them", async ({ context, site }) => {
  await context.addInitScript(() => (BroadcastChannel.prototype.postMessage = () => {}));
  const [first, second] = [await open(await context.newPage(), site), await open(await context.newPage(), `${site}#/roster`)];
  await first.choose([ONE]);
  await second.fill({ Calls: "KB7QQQ", Tags: "yl" });
  await second.press("Save to the roster");
  await first.choose([nataLog(["2021-03-02,K1AAA"], "other.csv")]);
  await first.reload();
  await expect(first.root).toContainText("2 contacts in your log");
  await first.follow("Klingon Dictionary");
  await expect(first.card("PARMAQAI")).toContainText("KB7QQQ");
});

test("one tab shows what another adds", async ({ tracker, context, site }) => {
  await (await open(await context.newPage(), site)).choose([ONE]);
  await expect(tracker.card("Q Continuum")).toContainText("17,040 points");
});

const FAULTS = {
  blocked: () => (IDBFactory.prototype.open = () => { throw new DOMException("No", "SecurityError"); }),
  full: () => (IDBObjectStore.prototype.put = () => { throw new DOMException("No", "QuotaExceededError"); }),
};
for (const [fault, install] of Object.entries(FAULTS)) {
  test(`${fault} storage gives a message, and the page still works`, async ({ page, site }) => {
    await page.addInitScript(install);
    const tracker = await open(page, site);
    await tracker.choose([ONE]);
    await tracker.choose([nataLog(["2021-03-02,KQ4AB"], "other.csv")]);
    await expect(tracker.alert).toContainText("storage is full or blocked");
    await expect(tracker.card("Q Continuum")).toContainText("17,390 points");
  });
}

test("when the worker dies the page says so, and recovers with the data intact", async ({ sample, page }) => {
  await page.workers()[0].evaluate(() => (self.onmessage = () => { throw new Error("out of memory"); }));
  page.removeAllListeners("pageerror");
  await sample.choose([ONE]);
  await expect(sample.alert).toContainText("The scoring stopped unexpectedly");
  await expect(sample.card("Cadet")).toContainText("Earned");
  await sample.go("contacts");
  await expect(page.locator(".count")).toContainText("237 contacts");
});

test("long work shows progress, and cancelling it leaves things as they were", async ({ sample, page }) => {
  // Holding the worker at the point of reading makes the work as long as the test needs.
  await page.workers()[0].evaluate(() => (Blob.prototype.arrayBuffer = ((read) => function () {
    return this.size > 100_000 ? new Promise(() => {}) : read.call(this);
  })(Blob.prototype.arrayBuffer)));
  await page.locator("input[type=file]").setInputFiles(file("big.adi", adiLog(2000)));
  await expect(sample.status).toContainText("Reading big.adi");
  await expect(page.getByRole("progressbar")).toBeVisible();
  await sample.press("Cancel");
  await expect(sample.status).toHaveText("Cancelled.");
  await sample.go("contacts");
  await expect(page.locator(".count")).toContainText("237 contacts");
});
