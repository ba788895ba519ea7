import { EXAMPLE, ROSTER, RULES, test, tuesdayLog, unzipped } from "./club-site.js";
import { Tracker, expect, file, open } from "./tracker.js";

const clubPage = (body) => `<!doctype html><title>Club</title>${body}`;

async function earns(member) {
  await member.settled();
  await member.choose([tuesdayLog(10)]);
  await expect(member.card("Tuesday Ten")).toContainText("Earned");
  await expect(member.root.locator(".award", { hasNotText: "Tuesday Ten" })).toHaveCount(0);
  await expect(member.troubles).toBeEmpty();
}

/** Opens a club's page whose widget has these rules and the roster. */
async function clubWith(rules, { page, pages, upload }) {
  const widget = `<script type="module" src="${pages}award-tracker.js"></script><award-tracker programmes="none" rules="rules.toml" roster="roster.csv"></award-tracker>`;
  const host = await upload({ "index.html": clubPage(widget), "rules.toml": rules, "roster.csv": ROSTER.buffer });
  return { host, member: await open(page, host.url) };
}

test("from the empty form to a member's earned award on the unzipped site", async ({ tracker, page, upload }) => {
  test.slow();
  await tracker.choose([ROSTER, tuesdayLog(9)]);
  await tracker.follow("For clubs");
  await tracker.follow("Make an award");
  await expect(tracker.card("Result")).toContainText("Give the award a name.");
  await tracker.fill({ "Name of the award": "Tuesday Ten", Club: "Hilltop Radio Club", "How many earn the award": "10" });
  await expect(tracker.card("Result")).toContainText("10 of 10");
  await tracker.fill({ "Who counts": "Members in our roster", "First day": "2027-01-01", "Last day": "2027-12-31" });
  await tracker.fill({ "Days go by": "America/New_York", "Only on these nets": "Hilltop" });
  for (const label of ["Tuesday", "On each band"]) await page.getByLabel(label, { exact: true }).check();
  await expect(tracker.card("Result")).toContainText("40m: 9 of 10 members");
  expect(String((await tracker.download("Download the file")).buffer)).toBe(RULES);
  await tracker.press("Use it on this page");
  // Renamed, it is still the same award.
  await expect(page.getByLabel("Short id")).toHaveValue("hilltop-tuesday-ten");

  await tracker.follow("put it on your club's site");
  await expect(tracker.root).toContainText("roster.csv: 12 rows");
  const [host, elsewhere] = [await upload({}), await upload({})];
  await tracker.fill({ "Its title": "Hilltop <b> awards", "Its address, if you know it": `${host.url}index.html` });
  const files = unzipped(await tracker.download("Download our site"));
  expect(Object.keys(files).filter((path) => path.startsWith("club/")).sort()).toEqual(["club/hilltop-tuesday-ten.toml", "club/roster.csv"]);
  // GitHub's page for uploading takes no more at once.
  expect(Object.keys(files).length).toBeLessThan(100);
  const instructions = Buffer.from(files["READ-ME-FIRST.txt"]).toString();
  host.put({ ...files, "widget.html": clubPage(/<script[^]*<\/award-tracker>/.exec(instructions)[0]) });
  elsewhere.put({ "index.html": clubPage(/<iframe.*/.exec(instructions)[0]) });

  await page.goto(`${host.url}snippet.html`);
  await expect(page.getByLabel("Code for your page")).toHaveValue(/programmes="none"/);
  const visitor = await open(page, host.url);
  await expect(visitor.root).toContainText("Tuesday Ten");
  await earns(visitor);
  await expect(page).toHaveTitle("Hilltop <b> awards");
  await earns(await open(page, `${host.url}widget.html`));
  await page.goto(elsewhere.url);
  await earns(new Tracker(page.frameLocator("iframe").locator("award-tracker")));
});

test("the form keeps its answers, opens its own file, and refuses one that says more", async ({ tracker, page }) => {
  await tracker.go("club/form");
  await page.getByLabel("Name of the award").pressSequentially("Half a thought");
  await expect(tracker.card("Result")).toContainText("Say how many earn the award.");
  await tracker.reload();
  await expect(page.getByLabel("Name of the award")).toHaveValue("Half a thought");

  await tracker.choose([file("more.toml", RULES + EXAMPLE)]);
  await expect(tracker.alert).toContainText("more.toml says more than this form can show.");
  await tracker.choose([file("ours.toml", RULES)]);
  await tracker.press("Replace it");
  await expect(page.getByLabel("Name of the award")).toHaveValue("Tuesday Ten");
  await expect(page.getByLabel("Tuesday", { exact: true })).toBeChecked();
  await tracker.press("Edit it as text");
  await expect(page.getByLabel("Rule file")).toHaveValue(RULES);
});

test("the site is not packed unasked without the form's latest changes", async ({ tracker }) => {
  await tracker.go("club/form");
  await tracker.choose([file("ours.toml", RULES)]);
  await tracker.press("Use it on this page");
  await tracker.fill({ "How many earn the award": "12" });
  await expect(tracker.card("Result")).toContainText("of 12");
  await tracker.go("club/site");
  await tracker.fill({ "Its title": "Hilltop" });
  await tracker.press("Download our site");
  const files = unzipped(await tracker.download("Use the changes"));
  expect(Buffer.from(files["club/hilltop-tuesday-ten.toml"]).toString()).toContain("goal = 12");
});

test("the editor starts from the catalogue, says what to type, and links to the manual", async ({ tracker, page, context }) => {
  await tracker.go("club/rules");
  await tracker.fill({ "Start from": "programmes/skcc.toml" });
  await tracker.press("Open it in the editor");
  await expect(tracker.root).toContainText("The file has no mistakes.");
  const slips = [
    [RULES.replace("2027-01-01", "1/1/2027"), "such as 2027-01-31"],
    [RULES.replace('"Hilltop"', "“Hilltop”"), "type straight ones"],
    [`\`\`\`toml\n${RULES}\`\`\``, "delete it"],
  ];
  for (const [text, advice] of slips) {
    await page.getByLabel("Rule file").fill(text);
    await expect(tracker.root).toContainText(advice);
  }
  const [manual] = await Promise.all([context.waitForEvent("page"), tracker.follow("the reference")]);
  await expect(manual.getByRole("heading", { name: "Rule files", exact: true })).toBeInViewport();
  const leadingNowhere = (links) => links.map(({ hash }) => hash).filter((hash) => !document.getElementById(hash.slice(1)));
  expect(await manual.locator("a[href^='#']").evaluateAll(leadingNowhere)).toEqual([]);
});

test("an old copy of a rule file gives way to the club's, and a revision goes into the next site", async ({ page, pages, upload }) => {
  const { member } = await clubWith(RULES.replace("goal = 10", "goal = 12"), { page, pages, upload });
  await member.choose([tuesdayLog(10), file("old.toml", RULES)]);
  await member.reload();
  await expect(member.card("Tuesday Ten")).toContainText("10 of 12");
  await expect(member.troubles).toContainText("Your old.toml differs from the club's rules");

  await member.follow("For clubs");
  await member.follow("Make our site");
  await member.fill({ "Its title": "Hilltop" });
  const config = JSON.parse(Buffer.from(unzipped(await member.download("Download our site"))["config.json"]));
  expect(config).toEqual({ name: "Hilltop", programmes: [], rules: ["club/old.toml"], roster: ["club/roster.csv"], sessions: [] });

  await member.follow("Awards");
  await expect(member.card("Tuesday Ten")).toContainText("Earned");
  await expect(member.troubles).toBeEmpty();
});

test("a club's sample is its own example, or is not offered", async ({ page, pages, upload }) => {
  const { host, member } = await clubWith(RULES, { page, pages, upload });
  await expect(member.card("Tuesday Ten")).toBeVisible();
  await expect(page.getByRole("button", { name: "Try a sample log" })).toHaveCount(0);
  host.put({ "rules.toml": RULES + EXAMPLE });
  await member.reload();
  await member.press("Try a sample log");
  await member.reload();
  await expect(member.root).toContainText("This is the sample.");
  await expect(member.card("Tuesday Ten")).toContainText("2 of 10");
});

test("Back and Forward move within the widget", async ({ page, pages, upload }) => {
  const { host, member } = await clubWith(RULES, { page, pages, upload });
  const heading = member.root.getByRole("heading", { level: 1 });
  await member.follow("For clubs");
  await member.follow("Check claims");
  await page.goBack();
  await expect(heading).toHaveText("For clubs");
  await page.goBack();
  await expect(heading).toHaveText("See which awards your log has earned");
  await page.goForward();
  await expect(heading).toHaveText("For clubs");
  expect(page.url()).toBe(host.url);
});

test("the iframe carries files that the club's own server will not share", async ({ page, site, upload }) => {
  const club = await upload({ "rules.toml": RULES });
  await page.goto(`${site}snippet.html`);
  for (const box of await page.getByRole("checkbox").all()) await box.uncheck();
  await page.getByLabel("Full address of your rule file").fill(`${club.url}rules.toml`);
  await page.getByLabel("Title").focus();
  await expect(page.getByRole("alert")).toContainText("The frame cannot read");
  await page.getByLabel("Or choose the rule file").setInputFiles(file("rules.toml", RULES));
  await page.getByLabel("Or choose the roster").setInputFiles(ROSTER);
  await expect(page.getByRole("alert")).toBeEmpty();
  await expect(page.getByLabel("forbids scripts")).toHaveValue(/roster=data/);
  club.put({ "index.html": clubPage(await page.getByLabel("forbids scripts").inputValue()) });
  await page.goto(club.url);
  await earns(new Tracker(page.frameLocator("iframe").locator("award-tracker")));
});

test("a club revises its award and roster on its own site, and only what the rules read is published", async ({ tracker, page, upload }) => {
  const members = (...calls) => file("members.csv", `Call,Tags,E-mail,Phone\n${calls.map((call) => `${call},,a@example.org,555-0100`).join("\n")}`);
  await tracker.choose([members("K1AAA", "W2GONE"), file("ours.toml", RULES)]);
  await tracker.go("club/certificate");
  await tracker.fill({ "Who signs": "Ann Example" });
  await tracker.go("club/site");
  await expect(tracker.root).toContainText("Your certificate's design");
  await tracker.fill({ "Its title": "Hilltop awards" });
  const host = await upload(unzipped(await tracker.download("Download our site")));

  const club = await open(page, `${host.url}#/club/form`);
  await club.press("Revise this site's award");
  await club.fill({ "How many earn the award": "12" });
  await expect(club.card("Result")).toContainText("of 12");
  await club.press("Use it on this page");
  await club.drop([members("K1AAA", "N3NEW")], club.root.locator("h1"));
  await club.reload();
  await expect(club.troubles).toBeEmpty();
  await club.go("club/site");
  const files = unzipped(await club.download("Download our site"));
  const text = (path) => Buffer.from(files[path]).toString();
  expect(JSON.parse(text("config.json"))).toMatchObject({ name: "Hilltop awards", rules: ["club/hilltop-tuesday-ten.toml"], roster: ["club/roster.csv"] });
  expect(text("club/roster.csv")).toBe("\uFEFFCall,Tags\r\nK1AAA,\r\nN3NEW,\r\n");
  expect(text("club/hilltop-tuesday-ten.toml")).toContain("goal = 12");
  expect(text("club/certificate.json")).toContain("Ann Example");
});
