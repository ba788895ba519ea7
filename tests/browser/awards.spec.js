import { caseFiles, expect, nataLog, test } from "./tracker.js";

test("every award has its own link, and Back works", async ({ sample, page }) => {
  await sample.follow("Cadet");
  await expect(page).toHaveURL(/#\/award\/nata-cadet$/);
  await sample.reload();
  await expect(page.locator("h1")).toHaveText("Cadet");
  await page.goBack();
  await expect(page.locator("h1")).toHaveText("K1ZZZ");
  await sample.go("award/no-such-award");
  await expect(page.locator("h1")).toHaveText("There is nothing here");
});

test("progress is drawn", async ({ sample, page }) => {
  await sample.go("award/nata-cadet");
  await expect(page.locator(".calendar .day.done")).toHaveCount(10);
  await expect(page.locator(".tile.done")).toHaveCount(10);
  await expect(page.locator(".rung")).toContainText(["Earned", "Ensign", "Captain", "Commodore", "Admiral"]);
  await sample.go("award/nata-romulan");
  await expect(sample.card("ROMULAN ALE").locator(".tile .label")).toHaveText([..."ROMULANALE"]);
  await expect(sample.card("ROMULAN ALE").locator(".tile .calls").first()).toContainText("R");
  await sample.go("award/nata-borg");
  await expect(page.locator(".collective > span")).toHaveCount(100);
  await sample.go("award/3905-40th");
  await expect(sample.card("States, provinces and territories").locator(".region.done")).toHaveCount(40);
  await expect(page.getByRole("img", { name: /^Points rose to 762 points/ })).toBeVisible();
});

test("the Fortieth shows worked beside confirmed, and is earned once the card and certificate are in", async ({ tracker, page }) => {
  await tracker.choose(caseFiles("rules/40th-awaiting-cards"));
  await tracker.go("award/3905-40th");
  await expect(page.locator(".summary")).toContainText(/Waiting for cards.*66 of 67 things confirmed · 155 points · 1\d\d of them confirmed/);
  await page.getByLabel("Confirmed", { exact: true }).check();
  await expect(page.locator(".line:not(.earned):visible")).toHaveCount(1);

  await tracker.card("Cards to chase").getByRole("link", { name: "WB3UL" }).click();
  await page.getByLabel("I have the QSL card").check();
  await tracker.go("award/3905-40th");
  await expect(page.locator(".summary")).toContainText("Needs your answer");
  await page.getByLabel("I hold a 100-Point Certificate").check();
  await expect(page.locator(".summary .badge")).toHaveText("Earned");
  await expect(tracker.card("Your application")).toContainText("You may apply only once");
  await tracker.press("Mark as submitted");
  await tracker.reload();
  await expect(tracker.card("Your application")).toContainText("its contacts will not change");
});

test("without a roster the Fortieth names the lines that need one, and calls can be tagged", async ({ tracker }) => {
  await tracker.choose(caseFiles("solving/40th-minimum").slice(0, 1));
  await tracker.go("award/3905-40th");
  await expect(tracker.card("For you to answer")).toContainText("A roster would show who counts for: Club officers");
  await tracker.follow("Go to the roster");
  await tracker.fill({ Calls: "wb3ul", Tags: "Charter Signer" });
  await tracker.press("Save to the roster");
  await tracker.go("award/3905-40th");
  await expect(tracker.card("Charter signers")).toContainText("100 points");
});

test("the confirmed view follows the chosen sources", async ({ tracker, page }) => {
  await tracker.choose(caseFiles("solving/startrek-rank-1-just"));
  await tracker.go("award/nata-cadet");
  await page.getByLabel("Confirmed", { exact: true }).check();
  await expect(tracker.card("Two Canadians")).toContainText("2 of 2 contacts confirmed");
  await page.getByLabel("Card", { exact: true }).uncheck();
  await expect(tracker.card("Two Canadians")).toContainText("0 of 2 contacts confirmed");
});

test("another reading says what it would change, and can be chosen", async ({ tracker, page }) => {
  await tracker.choose([nataLog(["2021-03-01,KB7QQQ"])]);
  await tracker.follow("Q Continuum");
  await expect(tracker.card("Where the rules are unclear")).toContainText("This would change the outcome. Points: 17,040 → 8,520.");
  await page.getByLabel("as the club's sentence says").check();
  await tracker.reload();
  await expect(page.locator(".summary")).toContainText("8,520 points");
});

test("a rank marked as granted keeps its stations to itself", async ({ sample }) => {
  await sample.go("award/nata-cadet");
  const canadian = await sample.card("Two Canadians").getByRole("link").first().textContent();
  await sample.press("Mark as granted");
  await sample.card("Two Canadians").getByRole("link", { name: canadian }).click();
  await sample.root.getByText("Why each of the other awards does not use it").click();
  await expect(sample.card("Where it counts")).toContainText(/EnsignThe station is [a-z ]+ Cadet\./);
});

test("tonight's check-in list is ranked by what each station would add", async ({ tracker, page }) => {
  await tracker.choose([nataLog(["2021-01-01,K4AAA"])]);
  await tracker.follow("Whom to work");
  const rows = ["K4AAA", "VE7BBB"].map((call) => `<Checkin><Callsign>${call}</Callsign></Checkin>`).join("");
  const list = `<NetLoggerXML><CheckinList><NetName>NATA 40m Net</NetName>${rows}</CheckinList></NetLoggerXML>`;
  await tracker.drop([{ name: "tonight.xml", buffer: Buffer.from(list) }]);
  await expect(page.locator(".prospect").first()).toContainText(/^VE7BBB.*Canada/);
});

test("an application is never called ready if it does not say where to send it", async ({ tracker, page }) => {
  await tracker.choose(caseFiles("solving/startrek-rank-1-just"));
  await tracker.go("award/nata-cadet");
  for (const field of await tracker.card("Your application").getByRole("textbox").all()) await field.fill("K1ZZZ");
  await page.keyboard.press("Tab");
  await expect(page.locator(".readiness")).toHaveText("The contacts are chosen. Ask the club where to send them.");
});

test("an application is not called ready while an entry is blank", async ({ sample: tracker, page }) => {
  await page.getByLabel("Which state do you operate from?").fill("CT");
  await tracker.press("Use this state");
  await tracker.press("Use this time zone");
  await tracker.go("award/war69");
  await expect(page.locator(".readiness")).toContainText(/Before you send it, fill in: .*Name/);
  for (const field of await tracker.card("Your application").getByRole("textbox").all()) await field.fill("K1ZZZ");
  await page.keyboard.press("Tab");
  await expect(page.locator(".readiness")).toContainText(/It is ready to send to \S+@/);
});
