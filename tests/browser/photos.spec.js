// Photos in IndexedDB, and the move there from storage of version 1.
import { randomBytes } from "node:crypto";
import { readFileSync } from "node:fs";
import { beam, chooseFile, downloaded, expect, field, fixture, jobOf, notices, openJob, press, storage, test, unfold } from "./support.js";

const KEY = "stanchion.job.m1example";
const ICON = readFileSync("web/icon-512.png");
const VERSION_1 = JSON.parse(fixture("storage-1.json"));
const [PHOTO] = VERSION_1[KEY].job.members[1].photos;

/** A real picture, with bytes after its end to give it weight. */
const photoOf = (bytes) => ({ data: `data:image/png;base64,${Buffer.concat([ICON, randomBytes(bytes)]).toString("base64")}` });

const record = async (page, key = KEY) => JSON.parse((await storage(page))[key]);

/** Adds any photos that are given, and lists all that are stored. It is written from docs/hosting.md. */
const storedPhotos = (page, added = {}) =>
  page.evaluate(async (added) => {
    const outcome = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
    const opening = indexedDB.open("stanchion");
    opening.onupgradeneeded = () => opening.result.createObjectStore("photos");
    const transaction = (await outcome(opening)).transaction("photos", "readwrite");
    for (const [id, data] of Object.entries(added)) transaction.objectStore("photos").put(data, id);
    const all = transaction.objectStore("photos").getAll();
    await new Promise((resolve) => (transaction.oncomplete = resolve));
    opening.result.close();
    return all.result;
  }, added);

async function startWith(page, entries) {
  await page.evaluate((entries) => Object.entries(entries).forEach(([key, value]) => localStorage.setItem(key, JSON.stringify(value))), entries);
  await page.reload();
  await expect(field(page, "name")).toBeAttached();
}

async function jobInFile(page) {
  await press(page, "Job");
  const job = JSON.parse(await downloaded(page, "Save to a file"));
  await press(page, "Close");
  return job;
}

async function addPhoto(page) {
  await page.getByRole("button", { name: "Add a photo", includeHidden: true }).evaluate((button) => button.closest("details")?.setAttribute("open", ""));
  await chooseFile(page, "Add a photo", "bearing.png", ICON);
  await expect(page.locator("stanchion-photo canvas").last()).toBeAttached();
}

/** Each breaks IndexedDB in the page, for as long as sessionStorage says so. */
const MISHAPS = {
  "IndexedDB is refused": () => {
    if (!sessionStorage.isBroken) return;
    IDBFactory.prototype.open = () => {
      sessionStorage.hasStruck = true;
      throw new DOMException("Access is denied.", "SecurityError");
    };
  },
  "the disk fills before the photos are committed": () => {
    const { add } = IDBObjectStore.prototype;
    if (!sessionStorage.isBroken) return;
    IDBObjectStore.prototype.add = function (...args) {
      add.apply(this, args).onsuccess = () => {
        sessionStorage.hasStruck = true;
        this.transaction.abort();
      };
    };
  },
  "the page is closed between storing the photos and rewriting the record": () => {
    if (!sessionStorage.isBroken) return;
    Object.defineProperty(IDBTransaction.prototype, "oncomplete", {
      set() {
        this.addEventListener("complete", () => (sessionStorage.hasStruck = true));
      },
    });
  },
};

async function breakDatabase(page, mishap = "IndexedDB is refused") {
  await page.addInitScript(MISHAPS[mishap]);
  await page.evaluate(() => (sessionStorage.isBroken = true));
}

async function mendDatabase(page) {
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
}

test("photos move out of every record of version 1, and the jobs are otherwise the same", async ({ page }) => {
  const older = { version: 1, saved: 5, selected: 0, from_link: false, job: jobOf(beam("Older", { photos: [photoOf(1000), PHOTO] })) };
  await startWith(page, { ...VERSION_1, "stanchion.job.older": older });
  await expect.poll(() => record(page, "stanchion.job.older")).toMatchObject({ version: 2, saved: 5 });
  expect(await record(page)).toMatchObject({ version: 2, saved: VERSION_1[KEY].saved, selected: 1 });
  expect(JSON.stringify(await storage(page))).not.toContain("base64");
  expect(await storedPhotos(page)).toHaveLength(2);

  await field(page, "name").fill("Edited after the move");
  await page.reload();
  await expect(page.locator("stanchion-photo canvas")).toBeAttached();
  expect(Object.keys(await storage(page))).toHaveLength(3);
  await field(page, "name").fill("Lintel");
  expect(await jobInFile(page)).toEqual(VERSION_1[KEY].job);
  await press(page, "Job");
  await press(page, "Open Older");
  expect(await jobInFile(page)).toEqual(older.job);
});

for (const mishap of Object.keys(MISHAPS)) {
  test(`nothing is lost if ${mishap}`, async ({ page }) => {
    await breakDatabase(page, mishap);
    await startWith(page, VERSION_1);
    await expect.poll(() => page.evaluate(() => sessionStorage.hasStruck)).toBe("true");
    await field(page, "name").fill("Edited meanwhile");
    await expect.poll(async () => (await record(page)).job.members[1]).toMatchObject({ name: "Edited meanwhile", photos: [PHOTO] });
    expect((await record(page)).version).toBe(1);

    await mendDatabase(page);
    await expect.poll(async () => (await record(page)).version).toBe(2);
    await page.reload();
    expect((await jobInFile(page)).members[1]).toMatchObject({ name: "Edited meanwhile", photos: [PHOTO] });
  });
}

test("storage of version 2 opens, and its photos outlast a day when they cannot be read", async ({ page }) => {
  const { localStorage, indexedDB } = JSON.parse(fixture("storage-2.json"));
  await storedPhotos(page, indexedDB.stanchion.photos);
  await breakDatabase(page);
  await startWith(page, localStorage);
  await expect(notices(page)).toContainText("1 photo of this job could not be read");
  await field(page, "name").fill("Edited meanwhile");

  await mendDatabase(page);
  await expect(page.locator("stanchion-photo canvas")).toBeAttached();
  const { project, members } = await jobInFile(page);
  expect(project.title).toBe("Café extension – rear");
  expect(members[1]).toMatchObject({ name: "Edited meanwhile", photos: [{ data: Object.values(indexedDB.stanchion.photos)[0], caption: "Bearing" }] });
});

test("where IndexedDB is refused, a new photo is saved in its job", async ({ page }) => {
  await breakDatabase(page);
  await page.reload();
  await addPhoto(page);
  await page.reload();
  await expect(page.locator("stanchion-photo canvas")).toBeAttached();
  await expect(notices(page)).toBeEmpty();
});

test("a job with more photos than localStorage or the engine could hold is saved, reloaded and written whole", async ({ page }) => {
  test.slow();
  const job = jobOf(beam("Plain"), beam("Surveyed", { photos: Array.from({ length: 40 }, () => photoOf(400_000)) }));
  expect(JSON.stringify(job).length).toBeGreaterThan(20e6);
  await openJob(page, job);
  await field(page, "name").fill((job.members[0].name = "Edited"));
  await page.reload();
  await expect(field(page, "name")).toHaveValue("Edited");
  await expect(notices(page)).toBeEmpty();
  const { members } = await jobInFile(page);
  expect(members[1].photos.map(({ data }, index) => data === job.members[1].photos[index].data)).toEqual(Array(40).fill(true));
});

test("a photo is deleted with the last job that has it, and spare ones are cleared away", async ({ page }) => {
  const saved = (name, time, id) => ({ version: 2, saved: time, job: jobOf(beam(name, { photos: [{ data: `data:image/stored;${id}` }] })) });
  const young = `${Date.now().toString(36)}-a`;
  await storedPhotos(page, { "1-shared": "shared", "1-spare": "spare", "1-damaged": "in a damaged job", [young]: "young" });
  await startWith(page, {
    "stanchion.job.a": saved("First", 1, "1-shared"),
    "stanchion.job.b": saved("Second", 2, "1-shared"),
    "stanchion.job.c": { version: 1, saved: Date.now(), job: jobOf(beam("Open")) },
    "stanchion.job.d": 'cut off at "data:image/stored;1-damaged"',
  });
  await expect.poll(() => storedPhotos(page)).toEqual(["in a damaged job", "shared", "young"]);
  page.on("dialog", (question) => question.accept());
  await press(page, "Job");
  await press(page, "Delete First");
  await expect(page.getByRole("button", { name: "Delete First" })).toHaveCount(0);
  expect(await storedPhotos(page)).toContain("shared");
  await press(page, "Delete Second");
  await expect.poll(() => storedPhotos(page)).toEqual(["in a damaged job", "young"]);
});

test("Undo brings back a photo that another tab has cleared away", async ({ page, context, site }) => {
  const { localStorage, indexedDB } = JSON.parse(fixture("storage-2.json"));
  await storedPhotos(page, indexedDB.stanchion.photos);
  await startWith(page, localStorage);
  await expect(page.locator("stanchion-photo canvas")).toBeAttached();
  await unfold(page, "photos/0/caption");
  await press(page, "Remove Photo 1");
  await expect.poll(async () => JSON.stringify(await storage(page))).not.toContain("data:image");
  await (await context.newPage()).goto(site.url);
  await expect.poll(() => storedPhotos(page)).toEqual([]);
  await press(page, "Undo");
  await expect.poll(() => storedPhotos(page)).toEqual(Object.values(indexedDB.stanchion.photos));
});
