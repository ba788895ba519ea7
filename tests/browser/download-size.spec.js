import { DOWNLOAD_LIMIT, firstReport } from "../../bench/page.mjs";
import { expect, test } from "./tracker.js";

test("the download up to the first report is within its limit", async ({ page, site }) => {
  const { bytes } = await firstReport(page, site, "public/samples/sample-netlogger.adi");
  // The floor shows that the worker's own requests were counted.
  expect(bytes).toBeGreaterThan(300_000);
  expect(bytes).toBeLessThanOrEqual(DOWNLOAD_LIMIT);
});
