// The first page, and the chase list that it leads to.
import { extractText } from "unpdf";

import { expect, file, test } from "./tracker.js";

const RULES = file("ours.toml", `format = 1
id = "ours"
name = "Ours"
[[awards]]
id = "three"
name = "Three States"
collect = "state"
of = "us-states"
goal = 3
confirm = "card"
endorse = "band"`);
const NEARLY = ["2024-01-01,K1AAA,VT,Y,", "2024-01-02,K1BBB,MA,Y,", "2024-01-03,K5OLD,TX,,", "2024-01-04,K5NEW,TX,,W5MGR"];
const log = (rows) => file("log.csv", `My Call,Band,Date,Call,State,Card,QSL_VIA\n${rows.map((row) => `K1ZZZ,20m,${row}`).join("\n")}`);

test("the sample shows its call and map, its club's ranks, its badges, and what is nearest", async ({ sample, page }) => {
  await expect(page.locator("h1")).toHaveText("K1ZZZ");
  await expect(page.locator(".station .item-map svg")).toBeVisible();
  await expect(page.locator(".ranks h3")).toHaveText(["Cadet", "Ensign", "Captain", "Commodore", "Admiral"]);
  await expect(sample.card("NATA Star Trek series")).toContainText("These awards are closed.");
  await expect(sample.card("Earned").getByRole("link", { name: "Worked All Continents" })).toBeVisible();
  await expect(sample.card("Nearest wins")).toContainText("49 of 50");
  await expect(sample.card("Cards to chase")).toContainText("Wins Worked All States");
  await expect(sample.root).not.toContainText("SKCC");
});

test("each figure agrees with its bar", async ({ sample, page }) => {
  await sample.settled();
  const rows = await page.locator(".award:has(.bar)").evaluateAll((all) =>
    all.map((row) => [row.querySelector(".tally").textContent, row.querySelector(".bar .confirmed").style.width, row.querySelector(".bar .target").style.left]));
  const counted = rows.map(([figure, ...lengths]) => [/^([\d,]+) of ([\d,]+)/.exec(figure.replaceAll(",", "")), ...lengths.map(parseFloat)]).filter(([found]) => found);
  expect(counted.length).toBeGreaterThan(5);
  for (const [[figure, have, need], confirmed, target] of counted) expect(confirmed / target, figure).toBeCloseTo(have / need, 2);
});

test("a newer log says what is new, also after a reload", async ({ tracker, page }) => {
  await tracker.choose([RULES, log(NEARLY)]);
  await expect(page.locator(".station .item-map svg")).toBeVisible();
  await tracker.settled();
  await expect(page.locator(".news")).toHaveCount(0);
  await tracker.choose([log([...NEARLY, "2024-02-01,K4CCC,GA,Y,", "2024-02-02,K7DDD,UT,,"])]);
  await expect(page.locator(".news")).toContainText(/2 more contacts.*Three States.*Georgia.*Utah/);
  await tracker.reload();
  await expect(page.locator(".figures")).toContainText("6 contacts in your log +2");
  await expect(tracker.card("Three States").locator(".flag")).toHaveText("New");
});

test("a card is ticked as asked, printed, and ticked as received", async ({ tracker, page }) => {
  await tracker.choose([RULES, log(NEARLY)]);
  await expect(tracker.card("Cards to chase")).toContainText("Wins Three States");
  await tracker.root.getByRole("link", { name: "See every contact" }).click();
  await expect(page.locator(".chase tbody").first()).toContainText(/Texas.*K5NEW.*W5MGR.*K5OLD/);
  await page.getByLabel("Asked K5OLD").check();
  await tracker.reload();
  await expect(page.getByLabel("Asked K5OLD")).toBeChecked();
  expect((await extractText(new Uint8Array(await page.pdf()), { mergePages: true })).text).toMatch(/Wins Three States.*K5OLD/s);
  await page.getByLabel("Received from K5OLD").click();
  await expect(tracker.status).toHaveText("The card from K5OLD is marked as received.");
  await tracker.go("");
  await expect(tracker.card("Earned").locator("h3")).toHaveText(["Three States", "Three States 20m"]);
});

test("an endorsement is marked as sent and then as granted, and its badge says so", async ({ tracker }) => {
  await tracker.choose([RULES, log([...NEARLY, "2024-02-01,K4CCC,GA,Y,"])]);
  for (const [button, words] of [["I have sent it", "Application sent"], ["Mark as granted", "Marked as granted"]]) {
    await tracker.follow("Three States 20m");
    await tracker.press(button);
    await tracker.go("");
    await expect(tracker.card("Three States 20m")).toContainText(words);
    await expect(tracker.card("Three States")).not.toContainText(words);
  }
});

test("a log with no confirmations is told how to get them from LoTW", async ({ tracker }) => {
  await tracker.root.getByText("Where is my log?").click();
  await expect(tracker.root).toContainText("wsjtx_log.adi");
  await tracker.choose([log(NEARLY.slice(2))]);
  await expect(tracker.card("Nothing is confirmed yet")).toContainText("Download Report");
});

test("a log with a club's numbers asks for its roster, which then shows on the Roster page", async ({ tracker }) => {
  await tracker.choose([file("log.csv", "My Call,Date,Call,Mode,SKCC\nK1ZZZ,2024-01-01,W1AAA,CW,200")]);
  const request = tracker.card("Add the roster of Straight Key Century Club");
  await expect(request).toContainText("skccgroup.com");
  const rows = ["100|K1ZZZ||CT||291|02 Jan 2010|||||A", "200|W1AAA||MA||291|02 Jan 2010|||||A"];
  await tracker.choose([file("skcc.txt", `SKCCNR|CALL|NAME|SPC|OLDCALL|DXCODE|JOINDATE|CENTDATE|TRIBDATE|TX8DATE|SENDATE|MBRSTATUS\n${rows.join("\n")}`)]);
  await expect(request).toHaveCount(0);
  await tracker.go("roster");
  await expect(tracker.card("Club rosters that are loaded")).toContainText(/2 members.*W1AAA200/);
});

test("the first page and an award are saved as pictures", async ({ sample, page }) => {
  for (const [route, name] of [["", "SAMPLE-K1ZZZ.png"], ["award/arrl-was", "SAMPLE-K1ZZZ Worked All States.png"]]) {
    await sample.go(route);
    await expect(page.locator(".item-map svg")).toBeVisible();
    const picture = await sample.download("Save as a picture");
    expect(picture.name).toBe(name);
    const colours = await page.evaluate(async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const pen = new OffscreenCanvas(image.width, image.height).getContext("2d");
      pen.drawImage(image, 0, 0);
      return [image.width, new Uint32Array(pen.getImageData(0, 0, image.width, image.height).data.buffer).includes(0xff9abb4d)];
    }, [...picture.buffer]);
    expect(colours, "its width, and the green of a confirmed place").toEqual([2400, true]);
  }
});
