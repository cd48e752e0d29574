import { beam, candidates, expect, field, fixture, fragmentFor } from "./support.js";
import { jobOf, notices, press, show, storage, test, verdict } from "./support.js";

async function saveOwnWork(page) {
  await field(page, "name").fill("My own");
  await expect.poll(async () => JSON.stringify(await storage(page))).toContain("My own");
  return storage(page);
}

/** Serves a documentation page of our own, beside the site. */
async function showPage(page, site, html) {
  await page.route(`${site.url}guide.html`, (route) => route.fulfill({ contentType: "text/html", body: html }));
  await page.goto(`${site.url}guide.html`);
}

test("a link carries the job to another browser", async ({ page, browser }) => {
  await field(page, "name").fill("Träger β");
  await field(page, "length").fill("9");
  await press(page, "Share");
  const link = await page.getByRole("textbox", { name: "Link" }).inputValue();
  const visitor = await browser.newPage();
  await visitor.goto(link);
  await expect(field(visitor, "name")).toHaveValue("Träger β");
  await expect(verdict(visitor)).toHaveText(await verdict(page).textContent());
  await visitor.close();
});

test("a link of version 1 opens, and never replaces saved work until it is kept", async ({ page, site }) => {
  const own = await saveOwnWork(page);
  await page.goto(site.url + fixture("link-1.txt").trim());
  await expect(field(page, "name")).toHaveValue("Lintel");
  expect(await storage(page)).toEqual(own);

  await field(page, "name").fill("Lintel, edited");
  await page.reload();
  await expect(field(page, "name")).toHaveValue("Lintel, edited");
  await press(page, "Back to my work");
  await expect(field(page, "name")).toHaveValue("My own");

  await page.goto(site.url + fragmentFor(jobOf(beam("Kept"))));
  await press(page, "Keep as my job");
  await page.goto("about:blank");
  await page.goto(site.url);
  await expect(field(page, "name")).toHaveValue("Kept");
  expect(await storage(page)).toMatchObject(own);
});

test("a link that cannot be opened says why", async ({ page, site }) => {
  const own = await saveOwnWork(page);
  const whole = fragmentFor(jobOf(beam("B1")));
  const links = [
    ...[4, 7, 60, -3].map((end) => [whole.slice(0, end), /cut off/]),
    [whole.replace("=1.", "=2."), /newer Stanchion/],
    [fragmentFor({ format: 2, members: [] }), /format 2, from a newer Stanchion/],
    [fragmentFor(jobOf(beam("B1", { notes: " ".repeat(2_000_001) }))), /at most 2 MB/],
  ];
  for (const [fragment, reason] of links) {
    await page.goto("about:blank");
    await page.goto(site.url + fragment);
    await expect(notices(page)).toContainText(reason);
    await expect(field(page, "name")).toHaveValue("My own");
  }
  expect(await storage(page)).toEqual(own);
});

test("several embedded calculators fit their frames, work apart and leave saved work alone", async ({ page, site }) => {
  const own = await saveOwnWork(page);
  await press(page, "Share");
  const code = await page.getByRole("textbox", { name: "Embed code" }).inputValue();
  const frame = (fragment) => `<iframe src="${site.url}?embed${fragment}" width="420"></iframe>`;
  const failing = fragmentFor(jobOf(beam("Long", { length: "12 m" })));
  await showPage(page, site, code + frame(failing) + frame(failing.slice(0, 50)));
  const [first, second, cut] = [0, 1, 2].map((index) => page.locator("iframe").nth(index).contentFrame());
  await expect(verdict(first)).toContainText("Pass");
  await expect(verdict(second)).toContainText("Fail");
  await expect(cut.getByRole("alert")).toContainText("cut off");
  await expect(verdict(cut)).toHaveCount(0);

  const spare = () => second.locator("html").evaluate((root) => Math.abs(innerHeight - root.offsetHeight));
  const height = () => second.locator("html").evaluate(() => innerHeight);
  await expect.poll(spare).toBeLessThan(2);
  const closed = await height();
  await second.getByText("Change the inputs").click();
  await expect.poll(height).toBeGreaterThan(closed + 300);
  await field(second, "length").fill("3");
  await expect(verdict(second)).toContainText("Pass");
  await expect(verdict(first)).toContainText("52%");
  await second.getByText("Change the inputs").click();
  await expect.poll(height).toBeLessThan(closed + 100);
  expect(await storage(page)).toEqual(own);

  const link = second.getByRole("link", { name: "Open in Stanchion" });
  await expect(link).not.toHaveAttribute("href", new RegExp(failing));
  await page.goto(await link.evaluate((anchor) => anchor.href));
  await expect(field(page, "length")).toHaveValue("3");
});

test("the JavaScript module checks and sizes with no page", async ({ page, site }) => {
  await showPage(page, site, "<p>Guide</p>");
  const outcome = await page.evaluate(async (job) => {
    const api = await import("./api.js");
    const [checked, sized] = await Promise.all([api.check(job), api.size(JSON.stringify(job))]);
    job.members[0].length = "4";
    const error = await api.check(job).catch((error) => error);
    return { names: Object.keys(api), checked, sized, message: error instanceof api.InputError && error.message };
  }, jobOf(beam("B1", { self_weight: false })));
  expect(outcome.names).toEqual(["InputError", "check", "size"]);
  const [member] = outcome.checked.members;
  expect(member.verdict).toBe("pass");
  // (1.35 × 3 + 1.5 × 5) × 4²/8
  expect(member.blocks.find(({ id }) => id === "bending").values.M_Ed).toEqual({ value: expect.closeTo(23.1), unit: "kNm" });
  const [{ lightest, candidates }] = outcome.sized.members;
  expect(lightest).toBe(candidates.find((candidate) => candidate.verdict === "pass").name);
  expect(outcome.message).toMatch(/member "B1": length: Give the unit/);
  await expect(page.locator("body")).toHaveText("Guide");
  expect(await storage(page)).toEqual({});
});

test("the site is served under the strict Content-Security-Policy", async ({ page }) => {
  const response = await page.reload();
  expect(response.headers()["content-security-policy"]).toBe("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'");
  await show(page, "Sizing");
  await expect(candidates(page)).toHaveCount(6);
});

test("an embed is as light or dark as the page around it, unless its address says which", async ({ page, site }) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await expect(page.locator("html")).toHaveCSS("color-scheme", "dark");
  const frames = ["", "&theme=dark", "&theme=light", "&theme=system"].map((theme) => `<iframe src="./?embed${theme}"></iframe>`);
  await showPage(page, site, `${frames.join("")}<script src="embed.js"></script><script src="embed.js"></script>`);
  const schemes = async () => {
    const roots = frames.map((_, index) => page.locator("iframe").nth(index).contentFrame().locator("html:has(#verdict)"));
    return Promise.all(roots.map((root) => root.evaluate((root) => getComputedStyle(root).colorScheme)));
  };
  await expect.poll(schemes).toEqual(["light", "dark", "light", "dark"]);
  await page.evaluate(() => void (document.body.style.color = "oklch(0.9 0.02 250)"));
  await expect.poll(schemes).toEqual(["dark", "dark", "light", "dark"]);
});
