import { readFileSync } from "node:fs";

import { ROSTER, RULES, pagesOf, test, tuesdayLog, unzipped } from "./club-site.js";
import { caseFiles, expect, file, open } from "./tracker.js";

/** Each member, in a browser of their own, downloads a claim on so many members. */
async function claimsOf(members, { browser, site }) {
  const claims = [];
  for (const [worked, call] of members) {
    const page = await browser.newPage();
    await page.clock.setSystemTime("2027-12-31T12:00:00Z");
    const member = await open(page, site);
    await member.choose([ROSTER, file("rules.toml", RULES), tuesdayLog(worked, call)]);
    await member.go("award/hilltop-tuesday-ten");
    claims.push(await member.download("Download PDF"));
    await page.close();
  }
  return claims;
}

test("many claims give verdicts that last, and numbered certificates that a site lists", async ({ tracker, page, browser, site, upload }) => {
  test.slow();
  const claims = await claimsOf([[9, "N3LOW"], [10, "K1ZZZ"], [11, "W2YYY"], [11, "W9CPY"]], { browser, site });
  await tracker.choose([ROSTER, file("rules.toml", RULES)]);
  await tracker.go("club/register");
  await tracker.choose([file("earlier.csv", "No.,Callsign,Name\n41,K5OLD,Private\n42,nobody,")]);
  await expect(tracker.alert).toContainText("earlier.csv does not say which award K5OLD holds.");
  await tracker.fill({ "The award, if the table does not name it": "Tuesday Ten" });
  await tracker.choose([file("earlier.csv", "No.,Callsign,Name\n41,K5OLD,Private\n42,nobody,")]);
  await expect(tracker.alert).toContainText("“nobody” is not a callsign.");

  await tracker.go("club/claim");
  await tracker.choose([file("letter.txt", "Dear secretary"), ...claims]);
  const rows = tracker.card("Verdicts").getByRole("listitem");
  await expect(rows).toHaveText([/^letter.txtNot checked/, /^N3LOW.*Not complete/, /^K1ZZZ.*Complete/, /^W2YYY.*same rows as the claim of W9CPY/, /^W9CPY/]);
  await rows.last().getByRole("button", { name: "Remove" }).click();
  await tracker.reload();
  await expect(rows).toHaveCount(3);
  await rows.filter({ hasText: "N3LOW" }).getByRole("button", { name: "Details" }).click();
  await expect(tracker.root).toContainText("This claim is not complete.");
  await tracker.fill({ "Name of W2YYY": "Zoë" });
  for (let printing = 0; printing < 2; printing += 1) {
    const pages = await pagesOf(await tracker.download("Download 2 certificates as one PDF"));
    expect(pages).toEqual([expect.stringMatching(/Tuesday Ten[^]*K1ZZZ[^]*NUMBER\s*42/), expect.stringMatching(/W2YYY\s*Zoë[^]*NUMBER\s*43/)]);
  }

  await tracker.go("club/register");
  await tracker.root.locator("tr", { hasText: "W2YYY" }).getByRole("button", { name: "Withdraw" }).click();
  await expect(tracker.root.locator("tr.withdrawn")).toHaveCount(1);
  expect(String((await tracker.download("Download the register")).buffer)).toMatch(/43,W2YYY,Tuesday Ten.*withdrawn/);
  await tracker.go("club/site");
  await page.getByLabel("A list of the holders").check();
  await tracker.fill({ "Its title": "Hilltop" });
  const files = unzipped(await tracker.download("Download our site"));
  expect(Buffer.from(files["club/holders.csv"]).toString()).not.toMatch(/Private|W2YYY/);

  const visitor = await open(page, (await upload(files)).url);
  await visitor.follow("Holders");
  await visitor.fill({ "Look up a number or a call": "41" });
  await expect(visitor.root.locator("tbody tr")).toHaveText([/^41K5OLDTuesday Ten/]);
});

test("a claim is not settled without the roster, after the roster has changed, or by a withdrawn certificate", async ({ tracker, browser, site }) => {
  const claims = await claimsOf([[10, "K1ZZZ"], [11, "W2YYY"]], { browser, site });
  const rows = tracker.card("Verdicts").getByRole("listitem");
  const batch = tracker.root.getByRole("button", { name: /as one PDF/ });
  await tracker.choose([file("rules.toml", RULES)]);
  await tracker.go("club/site");
  await expect(tracker.card("Your club's files")).toContainText("no roster is loaded");
  await tracker.go("club/claim");
  await tracker.choose(claims);
  await expect(rows).toHaveText([/Not settled. Add your roster/, /Not settled/]);
  await expect(batch).toHaveCount(0);

  await tracker.go("files");
  await tracker.choose([ROSTER]);
  await tracker.reload();
  await tracker.go("club/claim");
  await expect(rows).toHaveText([/club's files have changed since/, /club's files have changed since/]);
  await tracker.choose(claims);
  await tracker.download("Download 2 certificates as one PDF");

  await tracker.go("club/register");
  await tracker.root.locator("tr", { hasText: "W2YYY" }).getByRole("button", { name: "Withdraw" }).click();
  await tracker.go("club/claim");
  await batch.click();
  await expect(tracker.dialog).toContainText("You withdrew this certificate from W2YYY.");
  expect(await pagesOf(await tracker.download("Leave it out"))).toEqual([expect.stringContaining("K1ZZZ")]);
});

test("the design has a live preview, refuses a wrong or huge picture, and is kept", async ({ tracker, page }) => {
  await tracker.go("club/certificate");
  const drawn = async () => decodeURIComponent(await page.getByRole("img", { name: "A certificate in your design" }).getAttribute("src"));
  await tracker.fill({ "The club's colour": "#6b1d2b" });
  await expect.poll(drawn).toContain("#6b1d2b");
  await tracker.choose([file("logo.png", "no picture")]);
  await expect(tracker.alert).toContainText("logo.png could not be read as a picture.");
  await tracker.choose([file("huge.png", Buffer.alloc(21 << 20))]);
  await expect(tracker.alert).toContainText("huge.png is larger than the limit of 20 MB");
  await tracker.drop([file("logo.png", readFileSync("fuzz/seeds/picture/png"))], tracker.card("Preview"));
  await tracker.press("The logo");
  await page.getByLabel("Choose a background").setInputFiles(file("photo.jpg", readFileSync("fuzz/seeds/picture/jpeg")));
  await page.getByLabel("A4").check();
  await expect.poll(drawn).toMatch(/841\.89[^]*image\/jpeg[^]*image\/png/);

  await tracker.reload();
  expect(String((await tracker.download("Download a specimen")).buffer)).toMatch(/DCTDecode[^]*SMask[^]*841\.89/);
});

test("a net control level gets a numbered certificate, and members look their points up", async ({ tracker, page, upload }) => {
  await tracker.go("club/nets");
  await tracker.choose(caseFiles("rules/ncs-split-reaches-basic"));
  await tracker.fill({ "First day of the week": "2021-03-01" });
  expect((await pagesOf(await tracker.download("Download")))[0]).toMatch(/K1ZZZ\s*NCS Basic[^]*NUMBER\s*1/);
  await expect(tracker.card("Weekly report")).toContainText("no certificate is waiting");

  await tracker.go("club/site");
  await page.getByText("Also show awards from the catalogue").click();
  await page.getByLabel("3905 Century Club NCS awards").check();
  await tracker.fill({ "Its title": "Century" });
  const member = await open(page, (await upload(unzipped(await tracker.download("Download our site")))).url);
  await member.follow("Look up a call");
  await member.fill({ "Your callsign": "k1zzz" });
  await member.press("Show my score");
  await expect(member.card("K1ZZZ")).toContainText(/100 points.*NCS Basic/);
});

test("a verdict lasts while the site's roster stays the same, and no longer", async ({ page, browser, site, pages, upload }) => {
  const claims = await claimsOf([[10, "K1ZZZ"]], { browser, site });
  const widget = `<script type="module" src="${pages}award-tracker.js"></script><award-tracker rules="rules.toml" roster="roster.csv"></award-tracker>`;
  const host = await upload({ "index.html": `<!doctype html><title>Club</title>${widget}`, "rules.toml": RULES, "roster.csv": ROSTER.buffer });
  const secretary = await open(page, host.url);
  const verdictAfterReload = async () => {
    await page.goto("about:blank");
    await open(page, host.url);
    await secretary.follow("For clubs");
    await secretary.follow("Check claims");
    return secretary.card("Verdicts").getByRole("listitem");
  };
  await verdictAfterReload();
  await secretary.choose(claims);
  await expect(await verdictAfterReload()).toHaveText([/^K1ZZZ.*Complete/]);
  host.put({ "roster.csv": String(ROSTER.buffer).replace("K1AAA", "K1NEW") });
  await expect(await verdictAfterReload()).toHaveText([/club's files have changed since/]);
});

test("one person's dropped claims are not checked again for the next", async ({ tracker, browser, site }) => {
  await tracker.choose([ROSTER, file("rules.toml", RULES), tuesdayLog(1, "W1SEC")]);
  await tracker.go("club/claim");
  await tracker.choose(await claimsOf([[10, "K1ZZZ"]], { browser, site }));
  await expect(tracker.root).toContainText("K1ZZZ");
  await tracker.go("files");
  await tracker.fill({ "Their call": "W2HER" });
  await tracker.press("Add this person");
  await tracker.go("club/claim");
  await expect(tracker.alert).toBeEmpty();
  await expect(tracker.root).not.toContainText(/K1ZZZ|Checked/);
});
