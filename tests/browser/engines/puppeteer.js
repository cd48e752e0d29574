// Firefox and Chromium, with the same few commands as webkit.js.
import { once } from "node:events";
import { createServer } from "node:net";
import puppeteer from "puppeteer-core";
import { launchOptions } from "../../../scripts/chromium.js";

const PATIENCE = 120_000;

export async function launchFirefox() {
  // Firefox calls home whatever it is told, so its proxy is a server that hangs up. Local addresses bypass it.
  const deadEnd = createServer((socket) => socket.destroy()).listen(0, "127.0.0.1").unref();
  await once(deadEnd, "listening");
  const { port } = deadEnd.address();
  const extraPrefsFirefox = {
    "network.proxy.type": 1,
    "network.proxy.http": "127.0.0.1",
    "network.proxy.http_port": port,
    "network.proxy.ssl": "127.0.0.1",
    "network.proxy.ssl_port": port,
    "network.proxy.failover_direct": false,
    "network.proxy.allow_bypass": false,
    "network.trr.mode": 5,
    "network.dns.disablePrefetch": true,
    "network.connectivity-service.enabled": false,
  };
  return drive({ browser: "firefox", executablePath: process.env.FIREFOX, extraPrefsFirefox }, () => deadEnd.close());
}

export const launchChromium = () => drive({ ...launchOptions, args: [...launchOptions.args, "--no-sandbox"] });

async function drive(options, afterwards) {
  const browser = await puppeteer.launch({ headless: true, timeout: PATIENCE, ...options });
  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  return {
    evaluate: (work, ...args) => page.evaluate(work, ...args),
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    resize: (width, height) => page.setViewport({ width, height }),
    clickAt: (x, y) => page.mouse.click(x, y),
    async keys(keys) {
      for (const key of keys) await (key.length > 1 ? page.keyboard.press(key) : page.keyboard.type(key));
    },
    screenshot: () => page.screenshot(),
    async close() {
      await browser.close();
      afterwards?.();
    },
  };
}
