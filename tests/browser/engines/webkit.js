// WebKitGTK's MiniBrowser on a display of its own, driven by plain WebDriver.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtemp, rm } from "node:fs/promises";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { setTimeout as pause } from "node:timers/promises";

const KEYS = { Backspace: "\uE003", Tab: "\uE004", Enter: "\uE007", Escape: "\uE00C" };

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/** Starts a display and the driver. `stop` ends them and the browser, as does the end of this process. */
async function startDriver() {
  const home = await mkdtemp(`${tmpdir()}/stanchion-webkit-`);
  const groups = [];
  const start = (command, args, options) => {
    const child = spawn(command, args, { detached: true, ...options });
    groups.push(child.pid);
    return child;
  };
  const end = () => {
    for (const group of groups.splice(0).reverse()) {
      try {
        process.kill(-group);
      } catch {
        // It has ended by itself.
      }
    }
  };
  process.once("exit", end);
  const display = start("Xvfb", ["-displayfd", "1", "-screen", "0", "1600x1400x24", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  const [number] = await once(display.stdout, "data");
  const port = await freePort();
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    DISPLAY: `:${String(number).trim()}`,
    LANG: "C.UTF-8",
    NO_AT_BRIDGE: "1",
    GIO_USE_PROXY_RESOLVER: "dummy",
    // With no graphics card, plain painting is several times as fast.
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  start("WebKitWebDriver", [`--port=${port}`, "--host=127.0.0.1"], { env, stdio: "ignore" });
  const stop = async () => {
    end();
    process.off("exit", end);
    await rm(home, { recursive: true, force: true, maxRetries: 5 });
  };
  const address = `http://127.0.0.1:${port}`;
  for (let tries = 0; !(await fetch(`${address}/status`).catch(() => null)); tries += 1) {
    if (tries > 600) throw new Error("WebKitWebDriver did not start");
    await pause(100);
  }
  return { address, stop };
}

async function command(url, body, method = body ? "POST" : "GET") {
  const response = await fetch(url, { method, body: body && JSON.stringify(body) });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`);
  return value;
}

export async function launchWebKit() {
  const { address, stop } = await startDriver();
  const capabilities = {
    "webkitgtk:browserOptions": { binary: process.env.MINIBROWSER, args: ["--automation"] },
    timeouts: { script: 120_000 },
  };
  const { sessionId } = await command(`${address}/session`, { capabilities: { alwaysMatch: capabilities } });
  const send = (path, body, method) => command(`${address}/session/${sessionId}${path}`, body, method);
  const evaluate = (work, ...args) => send("/execute/sync", { script: `return (${work})(...arguments)`, args });
  const perform = (source) => send("/actions", { actions: [source] });
  return {
    evaluate,
    goto: (url) => send("/url", { url }),
    reload: () => send("/refresh", {}),
    async resize(width, height) {
      // The window's own bars take some of its size, and it answers before the page has been resized.
      for (let tries = 0; tries < 40; tries += 1) {
        const [inner, outer] = [await evaluate(() => [innerWidth, innerHeight]), await send("/window/rect")];
        if (inner[0] === width && inner[1] === height) return;
        await send("/window/rect", { width: outer.width + width - inner[0], height: outer.height + height - inner[1] });
        await pause(300);
      }
      throw new Error(`WebKit's window cannot be ${width} by ${height}. It is never narrower than its toolbar, about 450`);
    },
    clickAt: (x, y) =>
      perform({
        type: "pointer",
        id: "mouse",
        actions: [{ type: "pointerMove", x, y }, { type: "pointerDown", button: 0 }, { type: "pointerUp", button: 0 }],
      }),
    keys: (keys) =>
      perform({
        type: "key",
        id: "keyboard",
        actions: keys.flatMap((key) => ["keyDown", "keyUp"].map((type) => ({ type, value: KEYS[key] ?? key }))),
      }),
    screenshot: async () => Buffer.from(await send("/screenshot"), "base64"),
    async close() {
      await Promise.race([send("", undefined, "DELETE").catch(() => {}), pause(5000, null, { ref: false })]);
      await stop();
    },
  };
}
