import { extractText } from "unpdf";

import { expect, file, test } from "./tracker.js";

const OWN = file("mine.csv", "Net,My Call,Date,Call\nNATA 40m Net,W9OWN,2021-01-01,K1AAA");

test("what is typed or marked on the sample never reaches a real log", async ({ sample, page }) => {
  await sample.go("award/nata-cadet");
  await sample.fill({ Name: "Invented" });
  await sample.press("Mark as granted");
  await sample.drop([OWN], sample.root.locator(".content"));
  await sample.reload();
  await expect(page.locator(".summary .badge")).toHaveText("In progress");
  await expect(page.getByLabel("Name")).toHaveValue("");
  await expect(page.locator(".sample")).toHaveCount(0);
  expect((await sample.download("Download CSV")).name).toBe("W9OWN-Cadet.csv");
});

test("a contact typed by hand is the user's own, and closes the sample", async ({ sample }) => {
  await sample.go("add");
  await sample.fill({ "Call, or a net's ID": "K1AAA" });
  await sample.press("Add this contact");
  await expect(sample.status).toHaveText("K1AAA was added. The sample is closed.");
  await sample.follow("See my awards");
  await expect(sample.root).toContainText("1 contact in your log");
});

test("every page says that it is the sample, which can be closed", async ({ sample, page }) => {
  await sample.go("contacts");
  await sample.reload();
  await expect(page.locator(".sample")).toContainText("Its contacts are invented");
  await sample.press("Close the sample");
  await expect(page.locator(".count")).toContainText("0 contacts");
});

test("the sample's downloads are stamped", async ({ sample }) => {
  await sample.go("award/nata-cadet");
  const { name, buffer } = await sample.download("Download PDF");
  expect(name).toMatch(/^SAMPLE-K1ZZZ-Cadet\.pdf$/);
  expect((await extractText(new Uint8Array(buffer), { mergePages: true })).text).toContain("SAMPLE");
});
