import AxeBuilder from "@axe-core/playwright";

import { pagesOf, test, unzipped } from "./club-site.js";
import { expect, file, open } from "./tracker.js";

/** Rows are `call band mode`. */
function stationLog(station, rows) {
  const record = (row, minute) => {
    const [CALL, BAND, MODE] = row.split(" ");
    const fields = { CALL, BAND, MODE, QSO_DATE: "20271220", TIME_ON: `12${10 + minute}`, STATION_CALLSIGN: station, NAME: "Private" };
    return `${Object.entries(fields).map(([name, value]) => `<${name}:${value.length}>${value}`).join("")}<EOR>\n`;
  };
  return file(`${station}.adi`, `<EOH>\n${rows.map(record).join("")}`);
}

const W1J = ["K1AAA 40m CW", "G4BBB 20m SSB", "K3CCC 20m FT8"];
const K2X = ["K1AAA/P 40m SSB", "G4BBB 20m CW"];

test("from the empty form and two stations' logs to a hunter's certificate on the unzipped site", async ({ tracker, page, upload }) => {
  test.slow();
  await tracker.go("club/form");
  await tracker.fill({
    "Name of the award": "Harbor Lights",
    Club: "Gull Point Radio Club",
    "Whose logs count": "Our event stations'",
    "Count each different": "Callsign",
    "How many earn the award": "10",
    Levels: "Bronze 10, Gold 20",
    "Last day": "2028-01-06",
    "Points for special stations": "W1J 5",
    "Points by mode": "CW 3, phone 2",
    "Who is local": "NA",
    "How many earn it for everyone else": "5",
    "Their levels": "Bronze 5, Gold 12",
  });
  for (const label of ["Band", "Mode"]) await page.getByLabel(label, { exact: true }).check();
  await expect(tracker.card("Result")).toContainText("once on each band and mode");
  for (const log of [stationLog("W1J", W1J), stationLog("K2X", K2X)]) {
    await page.getByLabel("Add the stations' logs").setInputFiles(log);
    await expect(tracker.status).toContainText(`${log.name} was added.`);
  }
  await expect(tracker.card("Result").locator("tbody tr")).toHaveText([/K1AAA\s*17/, /G4BBB\s*13/, /K3CCC\s*5/]);
  await tracker.press("Use it on this page");
  await tracker.follow("put it on your club's site");
  await expect(tracker.card("What will be public")).toContainText("K2X (2), W1J (3)");
  const host = await upload({});
  await tracker.fill({ "Its title": "Gull Point", "Its address, if you know it": host.url });
  const files = unzipped(await tracker.download("Download our site"));
  expect(Buffer.from(files["club/event-log.csv"]).toString()).not.toContain("Private");
  const widget = /<script[^]*<\/award-tracker>/.exec(Buffer.from(files["READ-ME-FIRST.txt"]).toString())[0];
  host.put({ ...files, "widget.html": `<!doctype html><title>Club</title>${widget}` });

  await tracker.drop([stationLog("K2X", [...K2X, "K1AAA 20m CW"])], tracker.root.locator("h1"));
  await expect(tracker.card("What will be public")).toContainText("K2X (3), W1J (3)");
  const update = await tracker.download("Download only event-log.csv");

  const hunter = await open(page, host.url);
  await hunter.fill({ "Your callsign": "k1aaa/p" });
  await hunter.press("Show my score");
  await expect(page).toHaveURL(/#\/call\/K1AAA%2FP$/);
  await expect(hunter.card("K1AAA")).toContainText(/You have earned Bronze\.17 points1st of 32 of 5 slots/);
  await expect(hunter.card("Your slots")).toContainText(/3 more for Gold.*1 contact would do it, such as W1J on 20m Phone/);
  await hunter.fill({ "Your name (optional)": "Zoë Łąka" });
  const [certificate] = await pagesOf(await hunter.download("Get my certificate"));
  expect(certificate).toMatch(/Gull Point Radio Club\s*Harbor Lights[^]*K1AAA\s*Zoë Łąka\s*Bronze · 17 points/);
  expect(certificate).not.toContain("NUMBER");
  for (const [colorScheme, width] of [["light", 1280], ["dark", 360]]) {
    await page.emulateMedia({ colorScheme });
    await page.setViewportSize({ width, height: 700 });
    expect((await new AxeBuilder({ page }).analyze()).violations).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  }

  await hunter.follow("G4BBB");
  await expect(hunter.card("G4BBB")).toContainText("You have earned Gold.");
  await hunter.follow("K3CCC");
  await expect(hunter.card("K3CCC")).toContainText("Not earned yet.");
  await expect(page.getByRole("button", { name: "Get my certificate" })).toHaveCount(0);
  await hunter.go("call/hello");
  await expect(hunter.alert).toContainText("“hello” is not a callsign.");

  host.put({ "club/event-log.csv": update.buffer });
  const inWidget = await open(page, `${host.url}widget.html`);
  await inWidget.fill({ "Your callsign": "K1AAA" });
  await inWidget.press("Show my score");
  await expect(inWidget.card("K1AAA")).toContainText("You have earned Gold.");
});

test("an organiser's own log stays out of the event, and a station with no log is named", async ({ tracker }) => {
  await tracker.choose([stationLog("W1OWN", ["VE3AAA 20m CW", "JA1BBB 20m CW"])]);
  await tracker.go("club/form");
  await tracker.fill({ "Name of the award": "Fair", Club: "Gull", "Whose logs count": "Our event stations'", "How many earn the award": "1", "Only these calls": "W1J, K2X" });
  await tracker.root.getByLabel("Add the stations' logs").setInputFiles(stationLog("W1J", W1J));
  await expect(tracker.dialog).toContainText("Is W1OWN one of the event's stations?");
  await tracker.press("No, it is my own log");
  await expect(tracker.card("Result")).toContainText("No loaded log was made as K2X.");
  await tracker.press("Use it on this page");

  await tracker.fill({ "Name of the award": "Fête" });
  await expect(tracker.card("Result")).toContainText("3 hunters");
  await tracker.settled();
  await tracker.go("club/site");
  await expect(tracker.card("What will be public")).toContainText("The contacts that count, of W1J (3).");
  await expect(tracker.root.getByLabel("Its title")).toHaveValue("Gull awards");
  await tracker.go("");
  await expect(tracker.root.locator(".station")).toContainText(/W1OWN.*2\s*contacts/);
  await tracker.go("club/form");
  await tracker.press("Use it on this page");
  await expect(tracker.dialog).toContainText("Replace Fair with Fête?");
});
