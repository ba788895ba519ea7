// A user of a browser that only drivers.js can drive.
import { expect, nataLog } from "./tracker.js";

const LOG = String(nataLog(["2021-03-01,KB7QQQ"]).buffer);

/** What a user does, through a driver. The functions given to `evaluate` run in the page. */
export function userOf({ evaluate }) {
  const text = () => evaluate(() => document.querySelector("award-tracker")?.shadowRoot?.querySelector(".content:not([aria-busy])")?.parentElement.textContent ?? "");
  const sees = (words) => expect.poll(text, { timeout: 90_000 }).toContain(words);
  const presses = async (label) => {
    await sees(label);
    await evaluate((label) => {
      const controls = [...document.querySelector("award-tracker").shadowRoot.querySelectorAll("a, button, label")];
      controls.find((control) => control.textContent.includes(label)).click();
    }, label);
  };
  const dropsLog = async () => {
    await sees("Drop your log here");
    await evaluate((log) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([log], "log.csv"));
      const input = document.querySelector("award-tracker").shadowRoot.querySelector("input[type=file]");
      input.files = transfer.files;
      input.dispatchEvent(new Event("change"));
    }, LOG);
    await sees("17,040");
  };
  /** Gives the first bytes of the file, which is kept from the browser's own dialog. */
  const downloads = async (label) => {
    await evaluate(() => {
      const { click } = HTMLElement.prototype;
      HTMLAnchorElement.prototype.click = async function () {
        if (this.download) window.downloaded = (await (await fetch(this.href)).text()).slice(0, 4);
        else click.call(this);
      };
    });
    await presses(label);
    await expect.poll(() => evaluate(() => window.downloaded ?? ""), { timeout: 90_000 }).not.toBe("");
    return evaluate(() => window.downloaded);
  };
  return { sees, presses, dropsLog, downloads };
}
