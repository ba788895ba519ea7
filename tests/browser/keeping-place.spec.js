// The user is told of each result where they are looking, and keeps their place.
import { extractText } from "unpdf";

import { expect, file, nataLog, test } from "./tracker.js";

const callsOf = (count) => Array.from({ length: count }, (_, index) => `K${index % 10}Z${String.fromCharCode(65 + Math.floor(index / 10))}A`);
const logOf = (calls) => nataLog(calls.map((call) => `2021-03-01,${call}`));

test("an error from the lower drop zone is in view", async ({ sample, page }) => {
  await page.locator(".drop-zone").scrollIntoViewIfNeeded();
  await sample.drop([file("letter.txt", "Dear Al, thanks for the card.")]);
  await expect(sample.alert).toContainText("letter.txt");
  await expect(sample.alert).toBeInViewport({ ratio: 1 });
  await expect(page.locator(".drop-zone")).toBeInViewport();
});

test("a saved correction says so beside Undo, and the focus stays", async ({ tracker, page }) => {
  await tracker.choose([logOf(["K1AAA"])]);
  await tracker.go("contacts");
  await tracker.follow("K1AAA");
  await tracker.fill({ Name: "Al" });
  await page.keyboard.press("Enter");
  await expect(tracker.status).toHaveText("Your correction is saved.");
  await expect(page.locator(".lead")).toContainText("Al");
  await expect(page.getByRole("button", { name: "Undo", exact: true })).toBeInViewport({ ratio: 1 });
  await expect(page.getByLabel("Name")).toBeFocused();
  await tracker.press("Undo");
  await expect(page.getByLabel("Name")).toHaveValue("");
});

test("when a button goes away with the focus, its section takes it", async ({ sample }) => {
  await sample.go("award/nata-cadet");
  await sample.press("Mark as granted");
  await expect(sample.card("Your application")).toBeFocused();
});

test("typing and open sections survive a new report", async ({ sample, page }) => {
  await sample.go("award/nata-cadet");
  await page.getByText("The club has already granted me this rank").click();
  await sample.fill({ "The calls on that application": "K1AAA W2" });
  await page.getByText("Show the 10 contacts").first().click();
  await sample.card("Where the rules are unclear").getByRole("radio", { checked: false }).first().click();
  await expect(sample.status).toHaveText("Your answer is saved.");
  await expect(page.getByLabel("The calls on that application")).toHaveValue("K1AAA W2");
  await expect(page.locator("details[open]")).toHaveCount(2);
});

test("the down arrow goes through every contact, and Back returns to the same one", async ({ tracker, page }) => {
  await tracker.choose([logOf(callsOf(56))]);
  await tracker.go("contacts");
  const last = page.locator(".contact a").nth(55);
  await page.locator(".contact a").first().focus();
  for (let presses = 0; presses < 55; presses += 1) await page.keyboard.press("ArrowDown");
  await expect(last).toBeFocused();
  await page.keyboard.press("Enter");
  await expect(tracker.card("Where it counts")).toBeInViewport();
  await page.goBack();
  await expect(last).toBeInViewport();
});

test("printing Contacts gives every row", async ({ tracker, page }) => {
  const printed = async () => (await extractText(new Uint8Array(await page.pdf()), { mergePages: true })).text.match(/K\dZ[A-Z]A/g);
  await tracker.choose([logOf(callsOf(56))]);
  await tracker.go("contacts");
  await expect(page.locator(".contact")).toHaveCount(56);
  expect(await printed()).toHaveLength(56);

  await tracker.drop([logOf(callsOf(150))], tracker.root.locator(".content"));
  await page.evaluate(() => (window.print = () => (window.rowsAtPrint = document.querySelector("award-tracker").shadowRoot.querySelectorAll(".contact").length)));
  await tracker.press("Print the list");
  await expect.poll(() => page.evaluate(() => window.rowsAtPrint)).toBe(150);
  expect(await printed()).toHaveLength(150);
  await expect(page.locator(".contact")).toHaveCount(100);
});

test("on a phone the menu takes one row until it is opened", async ({ sample, page }) => {
  await page.setViewportSize({ width: 360, height: 640 });
  expect((await page.locator(".masthead").boundingBox()).height).toBeLessThan(80);
  await sample.press("Menu");
  await sample.follow("Roster");
  await expect(page.locator("h1")).toHaveText("Roster");
  await expect(page.getByRole("button", { name: "Menu" })).toHaveAttribute("aria-expanded", "false");
});

test("the pages are free of the tracker's own jargon", async ({ sample }) => {
  for (const route of ["", "award/nata-cadet", "award/nata-q", "award/3905-40th", "contacts", "next", "club/nets"]) {
    await sample.go(route);
    await expect(sample.root).not.toContainText(/Reading:|spent|Pin it|pinned|No rule names|frozen|lines are open/);
  }
});

test("pasted calls and a half-typed contact are still there after another page", async ({ tracker, page }) => {
  await tracker.choose([logOf(["K1AAA"])]);
  await tracker.go("next");
  await tracker.fill({ "Paste calls, cluster spots or WSJT-X decodes": "DL1AAA" });
  await tracker.press("Rank these calls");
  await tracker.go("add");
  await tracker.fill({ "Call, or a net's ID": "Bob" });
  await tracker.press("Add this contact");
  await expect(tracker.alert).toContainText("BOB is not a callsign");
  await tracker.go("next");
  await expect(tracker.card("Best first")).toContainText("DL1AAA");
  await tracker.go("add");
  await expect(page.getByLabel("Call, or a net's ID")).toHaveValue("Bob");
});

test("a new contact begins with today's date, and nothing typed passes to another person", async ({ tracker, page }) => {
  await tracker.choose([logOf(["K1AAA"])]);
  await page.clock.setSystemTime(new Date(2030, 4, 6, 12));
  await tracker.go("add");
  await expect(page.getByLabel("Date", { exact: true })).toHaveValue("2030-05-06");
  await tracker.fill({ "Call, or a net's ID": "DL1AAA", Net: "Hilltop" });
  await tracker.go("files");
  await tracker.fill({ "Their call": "W2HER" });
  await tracker.press("Add this person");
  await tracker.go("add");
  for (const label of ["Call, or a net's ID", "Net"]) await expect(page.getByLabel(label, { exact: true })).toHaveValue("");
});
