import { adiLog } from "../../bench/logs.mjs";
import { expect, file, nataLog, test } from "./tracker.js";

test("100,000 contacts are paged and searched with only a few rows in the page", async ({ tracker, page }) => {
  await tracker.choose([file("big.adi", adiLog(100_000))]);
  await tracker.go("contacts");
  await expect(page.locator(".count")).toHaveText(/^(99,9\d\d|100,000) contacts/);
  await expect(page.locator(".contact").first()).toContainText("2024-12");
  await tracker.press("Next");
  await expect(page.locator(".count")).toContainText("These are 101 to 200.");
  await expect(page.locator(".count")).toBeInViewport();
  await tracker.press("Last");
  await expect(page.locator(".contact").last()).toContainText("2015-01-01");
  expect(await page.locator(".contact").count()).toBeLessThanOrEqual(100);
  await page.getByRole("searchbox").fill("nata 2020-02");
  await expect(page.locator(".contact").first()).toContainText(/2020-02.*NATA/);
});

test("a heading sorts the table, and a second press turns it round", async ({ tracker, page }) => {
  await tracker.choose([nataLog(["2021-03-01,K2BBB", "2021-03-02,K1AAA", "2021-03-03,K3CCC"])]);
  await tracker.go("contacts");
  await tracker.press("Call");
  await expect(page.locator(".contact .call")).toHaveText(["K1AAA", "K2BBB", "K3CCC"]);
  await tracker.press("Call");
  await expect(page.locator(".contact .call")).toHaveText(["K3CCC", "K2BBB", "K1AAA"]);
  await expect(page.getByRole("columnheader", { name: "Call" })).toHaveAttribute("aria-sort", "descending");
});

test("a contact says why it does not count, is corrected, and the correction is undone", async ({ tracker, page }) => {
  await tracker.choose([file("log.csv", "Date,Call,Net\n2021-03-01,KB7QQQ,OMISS")]);
  await tracker.go("contacts");
  await tracker.follow("KB7QQQ");
  await tracker.root.getByText("Why each of the other awards does not use it").click();
  await expect(tracker.card("Where it counts")).toContainText("It was not on a NATA net.");
  await tracker.fill({ Net: "NATA 40m Net", Tags: "mobile" });
  await tracker.press("Save the correction");
  await expect(tracker.card("Where it counts")).toContainText("17,040 points");
  await expect(tracker.card("Where it counts")).toContainText("Used for Three mobiles");

  await tracker.fill({ "Keep this contact for one award": "nata-ensign" });
  await expect(page.locator(".explanation", { hasText: /^Cadet/ })).not.toContainText("Used for");
  await page.getByLabel("Leave it out of all awards").check();
  await expect(tracker.card("Where it counts")).toContainText("You left it out.");
  await tracker.press("Undo");
  await expect(page.getByLabel("Leave it out of all awards")).not.toBeChecked();
  await expect(tracker.card("Where it counts")).toContainText("17,040 points");
});

test("a correction that cannot be used says so at once", async ({ tracker }) => {
  await tracker.choose([nataLog(["2021-03-01,KB7QQQ"])]);
  await tracker.go("contacts");
  await tracker.follow("KB7QQQ");
  await tracker.fill({ State: "Nebraksa" });
  await tracker.press("Save the correction");
  await expect(tracker.alert).toContainText("“Nebraksa” cannot be used as State.");
  await expect(tracker.status).toBeEmpty();
});

test("a plain list of members can be dropped on the Roster page", async ({ tracker }) => {
  await tracker.go("roster");
  await tracker.choose([file("members.csv", "Name,Call,Date joined\nAl,K1AAA,1999\nBea,W2BBB,2004")]);
  await tracker.fill({ Call: "1" });
  await tracker.press("It is a list of members, not a log");
  await expect(tracker.card("2 calls")).toContainText("W2BBB");
});

test("a net is assigned in bulk, and that survives a newer export", async ({ tracker, page }) => {
  const older = "Date,Call\n2021-03-01,K1AAA\n2021-03-02,K1BBB\n2021-03-03,W2CCC\n";
  await tracker.choose([file("log.csv", older)]);
  await tracker.follow("Contacts");
  await page.getByRole("searchbox").fill("k1");
  await expect(tracker.card("Change many at once")).toContainText("all 2 contacts");
  await tracker.fill({ Net: "NATA 40m Net" });
  await tracker.press("Change them");
  await expect(page.locator(".verdict", { hasText: "Borg Collective" })).toHaveCount(2);

  await page.getByLabel("Select K1AAA").check();
  await tracker.fill({ "What to do": "Add a tag", Tag: "mobile" });
  await tracker.press("Change them");
  await tracker.go("");
  await tracker.choose([file("log.csv", `${older}2021-03-04,N3DDD\n`)]);
  await expect(tracker.status).toContainText("log.csv replaced the older file");
  await tracker.reload();
  await expect(tracker.root).toContainText("4 contacts in your log");
  await expect(tracker.card("Borg Collective")).toContainText("2 of 100");
  await tracker.follow("Cadet");
  await expect(tracker.card("Three mobiles").getByRole("link")).toHaveText(["K1AAA"]);
});

test("a different log of the same name is kept beside the first", async ({ tracker }) => {
  await tracker.choose([nataLog(["2021-01-01,K1AAA"])]);
  await tracker.choose([nataLog(["2022-01-01,K2BBB"])]);
  await expect(tracker.root).toContainText("2 contacts in your log");
});

test("suggestions for nets and for the roster count once accepted", async ({ sample }) => {
  await sample.go("contacts");
  await sample.press("Yes, they were on that net");
  await sample.go("roster");
  await sample.root.getByRole("button", { name: /^Accept for/ }).click();
  await expect(sample.root.getByRole("heading", { name: "Suggestions" })).toHaveCount(0);
  await sample.go("");
  await sample.follow("Klingon Dictionary");
  await expect(sample.card("PARMAQAI")).toContainText("Done");
});

test("a reflector contact is typed in, asks for the state, and shows how its points add up", async ({ tracker }) => {
  await tracker.follow("Type in contacts by hand");
  const contact = { "Call, or a net's ID": "n1aaa", Date: "2021-03-01", Time: "19:00", Name: "Al", State: "MA" };
  await tracker.fill({ ...contact, "Reflector module": "C", "Role on a reflector": "responded" });
  await tracker.press("Add this contact");
  await tracker.follow("See my awards");
  await tracker.fill({ "What is your callsign?": "K1ZZZ" });
  await tracker.press("Use this call");
  await expect(tracker.root.getByLabel("Which state do you operate from?")).toHaveValue("");
  await tracker.fill({ "Which state do you operate from?": "Connecticut" });
  await tracker.press("Use this state");
  await tracker.reload();
  await tracker.follow("Worked All Reflector 69");
  await expect(tracker.card("Points")).toContainText("2 responded + 1 another state");
});

test("a contact shows all that its files say, and which one confirmed it", async ({ tracker }) => {
  const record = "<CALL:5>K1AAA<QSO_DATE:8>20210301<TIME_ON:4>0100<BAND:3>40m<MODE:2>CW";
  await tracker.choose([file("log.adi", `${record}<ANT_AZ:2>45<EOR>`), file("lotw.adi", `<PROGRAMID:4>LoTW<EOH>${record}<QSL_RCVD:1>Y<STATE:2>RI<EOR>`)]);
  await tracker.go("contacts");
  await tracker.follow("K1AAA");
  await expect(tracker.card("What your files say").locator("tr", { hasText: /^State/ })).toHaveText("StateRIlotw.adi");
  await tracker.root.getByText("Everything in log.adi, record 1").click();
  await expect(tracker.card("What your files say")).toContainText("ANT_AZ45");
});

test("marking the cards of a whole list asks first", async ({ tracker, page }) => {
  await tracker.choose([nataLog(["2021-03-01,K2BBB", "2021-03-02,K1AAA"])]);
  await tracker.go("contacts");
  await tracker.fill({ "What to do": "Mark the card as received" });
  for (const [answer, confirmed] of [["No, change nothing", 0], ["Yes, mark them all", 2]]) {
    await tracker.press("Change them");
    await tracker.press(answer);
    await expect(page.locator(".contact", { hasText: "Card" })).toHaveCount(confirmed);
  }
});
