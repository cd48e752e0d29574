// What stands between a job and a browser that forgets it.
import { beam, downloaded, expect, field, fragmentFor, jobOf, notices, openJob, press, storage, test } from "./support.js";

const REMINDER = "exists only in this browser";
const MINUTE = 60_000;

async function rename(page, name) {
  await field(page, "name").fill(name);
  await expect.poll(async () => JSON.stringify(await storage(page))).toContain(name);
}

/** Moves the page's clock on, and leaves its timers alone. */
const setClockAhead = (page, time) =>
  page.evaluate((time) => {
    Date.now = () => new Date().getTime() + time;
  }, time);

test("persistent storage is asked for once there is work to keep, and the answer is shown", async ({ page }) => {
  await page.addInitScript(() => {
    window.requests = 0;
    StorageManager.prototype.persist = async () => Boolean((window.requests += 1));
    StorageManager.prototype.persisted = async () => window.requests > 0;
  });
  await page.reload();
  await press(page, "Job");
  await expect(page.getByRole("dialog")).toContainText("The browser may clear saved jobs");
  await press(page, "Close");
  await rename(page, "First");
  await rename(page, "Second");
  expect(await page.evaluate(() => window.requests)).toBe(1);
  await press(page, "Job");
  await expect(page.getByRole("dialog")).toContainText("has agreed to keep");
});

test("a browser with no storage manager or service worker saves all the same, and says what it lacks", async ({ page }) => {
  await page.addInitScript(() => ["storage", "serviceWorker"].forEach((name) => delete Navigator.prototype[name]));
  await page.reload();
  await rename(page, "Saved anyway");
  await press(page, "Job");
  await expect(page.getByRole("dialog")).toContainText(/Not available offline.*The browser may clear saved jobs/);
});

test("a job that is in no file gets a reminder after ten minutes, then one a day until it is", async ({ page }) => {
  await rename(page, "At once");
  await setClockAhead(page, 9 * MINUTE);
  await rename(page, "After nine minutes");
  await expect(notices(page)).toBeEmpty();
  await setClockAhead(page, 15 * MINUTE);
  await rename(page, "After fifteen");
  await expect(notices(page)).toContainText(REMINDER);
  await press(page, "Dismiss");
  await setClockAhead(page, 600 * MINUTE);
  await rename(page, "That evening");
  await expect(notices(page)).toBeEmpty();

  await page.addInitScript(() => (Date.now = () => new Date().getTime() + 48 * 3600_000));
  await page.reload();
  await expect(notices(page)).toContainText(REMINDER);
  expect(await downloaded(page, "Save to a file")).toContain("That evening");
  await expect(notices(page)).toBeEmpty();
  await page.reload();
  await press(page, "Job");
  await expect(page.locator(".saved-jobs")).toContainText("also in a file");
  await press(page, "Close");
  await rename(page, "Changed again");
  await press(page, "Job");
  await expect(page.locator(".saved-jobs")).toContainText("only in this browser");
});

test("an app on the iOS Home Screen saves through the share sheet", async ({ page }) => {
  await page.addInitScript(() => {
    const share = async ({ files: [file] }) => {
      if (!navigator.userActivation.isActive) throw new DOMException("", "NotAllowedError");
      const isFirst = !window.shared;
      window.shared = { name: file.name, text: await file.text() };
      if (isFirst) throw new DOMException("", "AbortError");
    };
    Object.assign(Navigator.prototype, { standalone: true, canShare: () => true, share });
  });
  const downloads = [];
  page.on("download", (download) => downloads.push(download));
  await page.reload();
  await rename(page, "Site beam");
  await press(page, "Job");
  await press(page, "Save to a file");
  await expect.poll(() => page.evaluate(() => window.shared)).toEqual({ name: "Site beam.json", text: expect.stringContaining('"format": 1') });
  await expect(page.locator(".saved-jobs")).toContainText("only in this browser");
  await press(page, "Save to a file");
  await expect(page.locator(".saved-jobs")).toContainText("also in a file");
  expect(downloads).toEqual([]);
});

test("unsaved work is not left for a link without a question, even with no beforeunload", async ({ page }) => {
  await page.evaluate(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("Full", "QuotaExceededError");
    };
  });
  await field(page, "name").fill("Not saved");
  const asked = page.waitForEvent("dialog").then((question) => question.dismiss().then(() => question.type()));
  await page.evaluate((fragment) => void (location.hash = fragment), fragmentFor(jobOf(beam("Linked"))));
  expect(await asked).toBe("confirm");
  await expect(page).not.toHaveURL(/#job/);
  await expect(field(page, "name")).toHaveValue("Not saved");
});

test("the member on show survives a reload, a new visit, a link and an embed", async ({ page, context, site }) => {
  const show = (page, label) => page.getByLabel("Member on show").selectOption({ index: label - 1 });
  await openJob(page, jobOf(beam("One"), beam("Two"), beam("Three")));
  const other = await context.newPage();
  await other.goto(site.url);
  await expect(field(other, "name")).toHaveValue("One");
  await show(page, 3);
  await page.reload();
  await expect(field(page, "name")).toHaveValue("Three");
  await expect(notices(other)).toBeEmpty();
  await other.goto("about:blank");
  await other.goto(site.url);
  await expect(field(other, "name")).toHaveValue("Three");

  await press(page, "Share");
  await other.goto(await page.getByRole("textbox", { name: "Link" }).inputValue());
  await expect(notices(other)).toContainText("came from a link");
  await expect(field(other, "name")).toHaveValue("Three");
  await show(other, 2);
  await expect(other).toHaveURL(/member=2#job=/);
  await other.reload();
  await expect(field(other, "name")).toHaveValue("Two");

  await other.goto(/src="(.*?)"/.exec(await page.getByRole("textbox", { name: "Embed code" }).inputValue())[1]);
  await expect(other.getByLabel("Member on show").locator(":checked")).toContainText("Three");
  await expect(other.getByRole("link", { name: "Open in Stanchion" })).toHaveAttribute("href", /\/\?member=3#job=/);
});

test("copies made by other tabs can be told apart", async ({ page, context, site }) => {
  await rename(page, "Lintel");
  const tabs = [await context.newPage(), await context.newPage()];
  for (const tab of tabs) {
    await tab.goto(site.url);
    await expect(field(tab, "name")).toHaveValue("Lintel");
  }
  await field(page, "length").fill("3");
  for (const [index, tab] of tabs.entries()) {
    await expect(notices(tab)).toContainText("changed in another tab");
    await field(tab, "length").fill(String(5 + index));
    await expect(notices(tab)).toContainText(`copy ${index + 1}`);
    for (const each of [page, ...tabs]) await expect.poll(async () => Object.keys(await storage(each))).toHaveLength(index + 2);
  }
  await press(page, "Job");
  await expect(page.locator(".saved-jobs strong")).toHaveText(["Lintel (copy 2)", "Lintel (copy 1)", "Lintel"]);
});
