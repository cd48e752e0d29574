// Seeded tests of the link format, run in the browser on the page's own modules.
import { expect, fixture, fragmentFor, test } from "./support.js";

// The site has them only as a bundle, so they are served from their source.
test.use({ serviceWorkers: "block" });
test.beforeEach(({ page }) => page.route("**/page/*.js", (route) => route.fulfill({ path: `web/page/${route.request().url().split("/").at(-1)}` })));

test("a damaged link gives its whole job or a message, and never another job", async ({ page }) => {
  const job = JSON.parse(fixture("format-1.json"));
  const outcomes = await page.evaluate(async (whole) => {
    const { BadLink, readLink } = await import("./page/link.js");
    let seed = 1;
    const below = (limit) => (seed = (seed * 48271) % 2147483647) % limit;
    const odd = [..."Aa0-_=+/.%#& \né\u{1f600}"];
    const damages = [
      (at) => whole.slice(0, at),
      (at) => whole.slice(0, at) + odd[below(odd.length)] + whole.slice(at + below(2)),
      (at) => whole.slice(0, at) + whole.slice(at + 1 + below(8)),
      (at) => whole + whole.slice(at),
    ];
    const found = new Set();
    for (let round = 0; round < 1500; round++) {
      const link = damages[below(damages.length)](below(round % 4 ? whole.length : 12));
      const refused = (error) => (error instanceof BadLink && error.message ? "refused" : `${error} for ${link}`);
      found.add(await readLink(link).then((file) => new TextDecoder().decode(file), refused));
    }
    return [...found];
  }, fragmentFor(job));
  expect(outcomes.sort()).toEqual(["refused", JSON.stringify(job)]);
});

test("storing, linking and reopening change no job and no result", async ({ page }) => {
  const cases = ["eurocode-beams-derived", "eurocode-columns-derived", "bs5950-derived", "stainless-derived"];
  const members = cases.flatMap((name) => JSON.parse(fixture(`../cases/${name}.json`))).filter((each) => !each.expect.error);
  const job = { format: 1, members: members.map(({ member, name }) => ({ ...member, name: `${name} “é” \u{1f600}` })) };
  const { reopened, results } = await page.evaluate(async (job) => {
    const [{ check }, link, store] = await Promise.all(["./api.js", "./page/link.js", "./page/store.js"].map((name) => import(name)));
    const linked = new TextDecoder().decode(await link.readLink(await link.writeLink(job)));
    store.write(store.newKey(), linked, { selected: 0, from_link: false });
    const reopened = store.list()[0].job;
    return { reopened, results: [await check(job), await check(reopened)].map((each) => JSON.stringify(each)) };
  }, job);
  expect(reopened).toEqual(job);
  expect(JSON.parse(results[0]).members.length).toBeGreaterThan(200);
  expect(results[1] === results[0]).toBe(true);
});
