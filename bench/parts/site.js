// What a first visit costs, and each one after it.
import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { gzipSync } from "node:zlib";
import { withPage } from "../pages.js";
import { median } from "../statistics.js";

const VISITS = 7;

/** @param {string} folder */
function gzippedBytes(folder) {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => path.join(folder, name))
    .filter((file) => statSync(file).isFile())
    .reduce((sum, file) => sum + gzipSync(readFileSync(file), { level: 9 }).length, 0);
}

/** Runs in the page, before its own scripts. Release 0.1 drew on canvases, and `--site` can measure it for comparison. */
function markFirstResult() {
  const isShown = () => document.querySelector("#verdict .utilisation") && document.querySelector("svg[data-drawing=Moment], canvas[height]:not([height='0'])");
  const look = () => (isShown() ? setTimeout(() => performance.mark("result")) : requestAnimationFrame(look));
  requestAnimationFrame(look);
}

/** @type {import("../pages.js").Part} */
export async function* site(bench) {
  yield { name: "Whole site, gzipped", value: gzippedBytes(bench.folder) / 1000, unit: "kB", target: ["≤", 1000] };
  /** @type {{ first: number, cached: number }[]} */
  const visits = [];
  while (visits.length < VISITS) {
    await withPage(bench, async (page) => {
      const start = async () => {
        await page.goto("about:blank");
        await page.goto(bench.url);
        const marked = await page.waitForFunction(() => performance.getEntriesByName("result")[0]?.startTime);
        return marked.jsonValue();
      };
      await page.addInitScript(markFirstResult);
      const first = await start();
      await page.waitForFunction(() => navigator.serviceWorker.controller);
      visits.push({ first, cached: await start() });
    });
  }
  yield { name: "First load, to the verdict and diagrams", value: median(visits.map(({ first }) => first)), unit: "ms" };
  yield { name: "Cached start, to the verdict and diagrams", value: median(visits.map(({ cached }) => cached)), unit: "ms" };
}
