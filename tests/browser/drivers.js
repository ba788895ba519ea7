// Firefox and WebKit as the system ships them. Each driver can open an address and run a function in the page.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:net";

import { expect } from "@playwright/test";
import puppeteer from "puppeteer-core";

async function firefox(executablePath) {
  const browser = await puppeteer.launch({ browser: "firefox", executablePath, timeout: 120_000 });
  const page = await browser.newPage();
  return { goto: (url) => page.goto(url), evaluate: (work, ...args) => page.evaluate(work, ...args), close: () => browser.close() };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Its session is a private window. */
async function webKit(executablePath) {
  const port = await freePort();
  // In a group of their own, the display, the driver and the browser can be stopped together.
  const driver = spawn("xvfb-run", ["--auto-servernum", executablePath, `--port=${port}`], { detached: true, stdio: "ignore" });
  const stop = () => process.kill(-driver.pid);
  const call = async (method, path, body) => {
    const response = await fetch(`http://127.0.0.1:${port}${path}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  try {
    await expect(() => call("GET", "/status")).toPass({ timeout: 60_000 });
    const { sessionId } = await call("POST", "/session", { capabilities: {} });
    const session = `/session/${sessionId}`;
    return {
      goto: (url) => call("POST", `${session}/url`, { url }),
      evaluate: (work, ...args) => call("POST", `${session}/execute/sync`, { script: `return (${work})(...arguments)`, args }),
      close: () => call("DELETE", session).finally(stop),
    };
  } catch (error) {
    stop();
    throw error;
  }
}

/** scripts/toolchain.sh sets the paths. */
export const DRIVERS = [
  { name: "Firefox", path: process.env.FIREFOX, launch: firefox },
  { name: "WebKit", path: process.env.WEBKIT_DRIVER, launch: webKit },
];
