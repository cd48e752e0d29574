import { test as base, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { deflateSync } from "node:zlib";
import { serve } from "../../scripts/static-server.js";

export { expect };

/** Every test starts on the built page, and fails on any error or any request that leaves the site. */
export const test = base.extend({
  site: [
    // eslint-disable-next-line no-empty-pattern
    async ({}, use) => {
      const site = await serve("dist");
      await use(site);
      site.close();
    },
    { scope: "worker" },
  ],
  page: async ({ page, site }, use) => {
    const faults = [];
    page.on("pageerror", (error) => faults.push(String(error)));
    page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    page.on("request", (request) => {
      const url = request.url();
      if (url.startsWith("http") && !url.startsWith(site.url)) faults.push(url);
    });
    await page.goto(site.url);
    await expect(page.locator("#verdict")).toContainText("Pass");
    await use(page);
    expect(faults).toEqual([]);
  },
});

/** The field for a key of the selected member, such as "loads/0/width". */
export const field = (page, key) => page.locator(`.inputs [name="/${key}"]`);

/** Replaces a field's text one key at a time. */
export async function type(page, key, text) {
  await field(page, key).selectText();
  await field(page, key).press("Backspace");
  await field(page, key).pressSequentially(text);
}

/** Opens a view of the member: Results, Diagrams, Working, Sizing or, on a small screen, Inputs. */
export const show = (page, view) => page.getByRole("tab", { name: view }).click();

export const summaryRow = (page, check) => page.locator(`#summary [data-check="${check}"]`);

export const step = (page, key) => page.locator(`#sheet [data-step="${key}"]`);

export const pin = (page, key) => step(page, key).getByRole("button", { name: /^Pin: / }).click();

export const result = (page, key) => step(page, key).locator(".result");

export const drawing = (page, name) => page.locator(`#app svg[data-drawing="${name}"]`);

export const picture = (page, name) => drawing(page, name).innerHTML();

export async function removeLoads(page) {
  const remove = page.getByRole("button", { name: "Remove Load 1", exact: true });
  while (await remove.count()) await remove.click();
}

export const verdict = (page) => page.locator("#verdict");

/** Presses a button in the open dialog, or else in the page or its menu. */
export async function press(page, name) {
  const within = (await page.locator("dialog").count()) ? page.locator("dialog") : page;
  const button = within.getByRole("button", { name, exact: true });
  const menu = within.getByRole("button", { name: /^Menu/, expanded: false });
  if (!(await button.count()) && (await menu.count())) await menu.click();
  await button.click();
}

export const notices = (page) => page.locator("#notices");

export const memberNames = (page) => page.getByLabel("Member on show").locator("option");

export const fixture = (name) => readFileSync(`tests/fixtures/${name}`, "utf8");

/** A beam that passes, with any keys replaced. */
export const beam = (name, changes = {}) => ({
  name,
  kind: "beam",
  code: "EN1993-1-1:2005",
  grade: "S275",
  section: { shape: "catalogue", name: "UB 203x133x30" },
  length: "4 m",
  loads: [{ type: "line", permanent: "3 kN/m", imposed: "5 kN/m" }],
  ...changes,
});

export const jobOf = (...members) => ({ format: 1, members });

/** Written from docs/hosting.md, not with the page's own code. */
export const fragmentFor = (job) => `#job=1.${deflateSync(JSON.stringify(job)).toString("base64url")}`;

export async function chooseFile(page, button, name, content) {
  const chooser = page.waitForEvent("filechooser");
  await press(page, button);
  await (await chooser).setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

export async function openJob(page, job) {
  await press(page, "Job");
  await chooseFile(page, "Open a file", "job.json", typeof job === "string" ? job : JSON.stringify(job));
  await expect(page.locator("dialog")).toHaveCount(0);
}

/** The text of the file that a button saves. */
export async function downloaded(page, button) {
  const download = page.waitForEvent("download");
  await press(page, button);
  return readFileSync(await (await download).path(), "utf8");
}

export const storage = (page) => page.evaluate(() => ({ ...localStorage }));

/** Asserts each step's printed result, in its printed unit, to within a share of it. */
export async function expectFigures(page, figures, tolerance = 0.01) {
  await show(page, "Working");
  for (const [key, value] of Object.entries(figures)) {
    const departure = async () => Math.abs(parseFloat((await result(page, key).textContent()).slice(1)) / value - 1);
    await expect.poll(departure, key).toBeLessThan(tolerance);
  }
}

/** Adds a member from a starter, and fills in fields by their keys. */
export async function addMember(page, starter, values = {}) {
  await press(page, "+ New");
  await press(page, starter);
  await expect(page.locator(".inputs input:focus")).toBeVisible();
  for (const [key, value] of Object.entries(values)) await field(page, key).fill(value);
}

export const addBeam = (page) => addMember(page, "Any beam", { length: "4.5", "loads/0/permanent": "4", "loads/0/imposed": "5" });

export async function loadExample(page, title) {
  await press(page, "Gallery");
  await press(page, `Add to my job: ${title}`);
  await expect(verdict(page).getByRole("button").first()).toBeFocused();
}

/** The rows of the Sizing view, once it has answered. */
export const candidates = (page) => page.locator('.sizing[aria-busy="false"] tbody tr');

/** Opens each fold that hides the field. */
export async function unfold(page, key) {
  const closed = page.locator("details:not([open])", { has: page.locator(`[name="/${key}"]`) });
  while (await closed.count()) await closed.first().locator("> summary").click();
}
