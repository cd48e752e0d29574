// Runs the named parts and prints their figures. scripts/bench builds what they need and checks the arguments.
import { chromium } from "@playwright/test";
import { parseArgs } from "node:util";
import { launchOptions } from "../scripts/chromium.js";
import { serve } from "../scripts/static-server.js";
import { engine } from "./parts/engine.js";
import { memory } from "./parts/memory.js";
import { pycba } from "./parts/pycba.js";
import { scaling } from "./parts/scaling.js";
import { site } from "./parts/site.js";
import { statics } from "./parts/statics.js";
import { typing, typingWhileSizing } from "./parts/typing.js";
import { HEADINGS, machine, row, writeToManual } from "./report.js";

/** @type {Record<string, import("./pages.js").Part>} */
const PARTS = { engine, typing, sizing: typingWhileSizing, pycba, statics, scaling, site, memory };

const { values, positionals } = parseArgs({
  options: { site: { type: "string" }, against: { type: "string" }, write: { type: "boolean" } },
  allowPositionals: true,
});
const folder = values.site ?? "dist";

/** @type {string[]} */
const lines = [];
const print = (/** @type {string} */ line) => {
  lines.push(line);
  console.log(line);
};

// A frame is drawn as soon as it is ready. Otherwise every keystroke would wait up to 17 ms for the display.
const browser = await chromium.launch({ ...launchOptions, args: [...(launchOptions.args ?? []), "--disable-frame-rate-limit"] });
const { url, close } = await serve(folder);
const other = values.against ? { browser, folder: values.against, ...(await serve(values.against)) } : undefined;
try {
  print(`${machine(browser.version())}\n\n${HEADINGS}`);
  for (const name of positionals) {
    for await (const figure of PARTS[name]({ browser, folder, url, against: other })) print(row(figure));
  }
} finally {
  close();
  other?.close();
  await browser.close();
}
if (values.write) writeToManual(lines.join("\n"));
