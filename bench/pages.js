// Opens pages, each in a browser profile of its own.
import { deflateSync } from "node:zlib";

/** @typedef {import("@playwright/test").Page} Page */

/**
 * What every part of the benchmark is given.
 * @typedef {object} Bench
 * @property {import("@playwright/test").Browser} browser
 * @property {string} folder The built site.
 * @property {string} url Where it is served.
 * @property {Bench} [against] A build of version 0.1, to compare with.
 */

/** @typedef {(bench: Bench) => AsyncGenerator<import("./report.js").Figure>} Part */

/**
 * An error in the page fails the run, since a page that has stopped is very fast.
 * @template T
 * @param {Bench} bench
 * @param {(page: Page) => Promise<T>} use
 */
export async function withPage({ browser }, use) {
  const context = await browser.newContext({ viewport: { width: 1440, height: 900 } });
  try {
    const page = await context.newPage();
    /** @type {Promise<never>} */
    const failure = new Promise((_, reject) => page.on("pageerror", reject));
    return await Promise.race([use(page), failure]);
  } finally {
    await context.close();
  }
}

/**
 * An empty page beside the site, from which its modules can be imported.
 * @template T
 * @param {Bench} bench
 * @param {(page: Page) => Promise<T>} use
 */
export function withEmptyPage(bench, use) {
  return withPage(bench, async (page) => {
    const url = `${bench.url}empty.html`;
    await page.route(url, (route) => route.fulfill({ contentType: "text/html", body: "" }));
    await page.goto(url);
    return use(page);
  });
}

/**
 * The site showing a job's first member, once it has stored its offline copy.
 * @template T
 * @param {Bench} bench
 * @param {import("./jobs.js").Job} job
 * @param {(page: Page) => Promise<T>} use
 */
export function withJob(bench, job, use) {
  return withPage(bench, async (page) => {
    await page.goto(`${bench.url}#job=1.${deflateSync(JSON.stringify(job)).toString("base64url")}`);
    await page.getByRole("button", { name: "Keep as my job" }).click();
    await page.locator("#verdict .utilisation").waitFor();
    await page.evaluate(() => Promise.all([navigator.serviceWorker.ready, document.fonts.ready]).then(() => {}));
    return use(page);
  });
}

/** The selector of the field for a key of the member on show. */
export const field = (/** @type {string} */ key) => `.inputs [name="/${key}"]`;
