// Replacing, removing and bringing back files.
import { expect, file, nataLog, test } from "./tracker.js";

const CALLS = ["K1AAA", "K1BBB", "K1CCC", "K1DDD", "K1EEE"];
const record = (call) => `<CALL:5>${call}<QSO_DATE:8>2021030${CALLS.indexOf(call) + 1}<TIME_ON:4>1200<BAND:3>20m<MODE:2>CW<QSL_RCVD:1>Y<EOR>\n`;
const download = (calls) => file("lotwreport.adi", `ARRL Logbook of the World Status Report\n<PROGRAMID:4>LoTW<EOH>\n${calls.map(record).join("")}`);

test("a download of what is new is kept beside the whole one, until the user says to replace", async ({ tracker }) => {
  await tracker.choose([download(CALLS)]);
  await tracker.choose([download(["K1AAA", "K1EEE"])]);
  await expect(tracker.status).toContainText("The older lotwreport.adi is kept too, as it has 3 contacts that the new one lacks.");
  await expect(tracker.root).toContainText("5 contacts in your log");

  await tracker.go("files");
  await tracker.press("Replace with lotwreport (2).adi");
  await expect(tracker.dialog).toContainText("lotwreport (2).adi lacks 3 contacts of the 5 in lotwreport.adi.");
  await tracker.press("Replace the older file");
  await expect(tracker.status).toContainText("Your log has 3 contacts fewer.");

  await tracker.reload();
  await tracker.press("Bring it back");
  await tracker.go("");
  await expect(tracker.root).toContainText("5 contacts in your log");
});

test("a whole download replaces the parts unasked, and they can be brought back", async ({ tracker }) => {
  await tracker.go("files");
  await tracker.choose([download(["K1AAA"])]);
  await tracker.choose([download(["K1BBB"])]);
  await tracker.choose([download(CALLS)]);
  await expect(tracker.status).toContainText("lotwreport.adi replaced 2 older files.");
  await tracker.reload();
  await expect(tracker.root.locator(".file h3")).toHaveText(["lotwreport.adi"]);
  await expect(tracker.root.locator(".aside strong")).toHaveText(["lotwreport (2).adi", "lotwreport.adi"]);
});

test("a corrected export asks before it replaces the older one, and Escape keeps both", async ({ tracker, page }) => {
  const exported = (name, call) => nataLog(["2021-01-01,K1AAA", `2021-01-02,${call}`], name);
  await tracker.choose([exported("Contacts.csv", "K2BBX")]);
  await tracker.choose([exported("Contacts (1).csv", "K2BBB")]);
  await expect(tracker.dialog).toContainText("Contacts (1).csv lacks 1 contact of the 2 in Contacts.csv.");
  await expect(tracker.dialog.getByRole("button", { name: "Keep both" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(tracker.root).toContainText("3 contacts in your log");
  await tracker.press("Undo");

  await tracker.choose([exported("Contacts (1).csv", "K2BBB")]);
  await tracker.press("Replace the older file");
  await expect(tracker.status).toContainText("Contacts (1).csv replaced Contacts.csv.");
  await expect(tracker.root).toContainText("2 contacts in your log");
});

test("a removed file comes back after a reload, with the answers about it", async ({ tracker }) => {
  await tracker.go("files");
  await tracker.choose([file("log.csv", "Date,Call\n03/04/2021,K1AAA")]);
  await tracker.press("The day");
  await tracker.press("Remove");
  await tracker.reload();
  await expect(tracker.root).toContainText("No files yet.");
  await tracker.press("Bring it back");
  await tracker.go("contacts");
  await expect(tracker.root).toContainText("2021-04-03");
});

test("a list of valid references is kept and shown", async ({ tracker }) => {
  await tracker.go("files");
  await tracker.choose([file("summitslist.csv", "SummitCode,SummitName,Points\nW1/HA-001,Mount Washington,10\n")]);
  await tracker.reload();
  await expect(tracker.card("summitslist.csv")).toContainText("List of");
});

test("a dropped file is scored once", async ({ tracker, page }) => {
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    window.scorings = 0;
    Worker.prototype.postMessage = function (message) {
      if (message.request.includes('{"Score"')) window.scorings += 1;
      postMessage.call(this, message);
    };
  });
  await tracker.choose([nataLog(["2021-01-01,K1AAA"])]);
  expect(await page.evaluate(() => window.scorings)).toBe(1);
});
