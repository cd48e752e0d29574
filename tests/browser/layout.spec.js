// What stays in sight, and what is one tap away.
import { addMember, beam, drawing, expect, field, jobOf, openJob, picture, press, show, step, summaryRow, test, type, verdict } from "./support.js";

const SCREENS = {
  laptop: { width: 1366, height: 768 },
  "portrait tablet": { width: 820, height: 1100, keyboard: 400 },
  "landscape tablet": { width: 1024, height: 700, keyboard: 390 },
  phone: { width: 390, height: 740, keyboard: 340 },
};

const post = (from) => ({
  ...beam("Post", { length: "6 m", loads: [{ type: "axial", from }] }),
  kind: "column",
  section: { shape: "catalogue", name: "SHS 60x60x4" },
});

/** Wholly within what a keyboard leaves of the screen, and not under anything else. */
async function expectInSight(locator) {
  const isInSight = (element) => {
    const { left, top, right, bottom } = element.getBoundingClientRect();
    const uppermost = document.elementFromPoint((left + right) / 2, (top + bottom) / 2);
    const pane = element.closest(".inputs, .results, .head");
    return bottom - top > 20 && top >= pane.getBoundingClientRect().top - 1 && bottom <= visualViewport.height && pane.contains(uppermost);
  };
  await expect.poll(() => locator.evaluate(isInSight), String(locator)).toBe(true);
}

/** As Safari does it: the page keeps its height, and less of it can be seen. */
const raiseKeyboard = (page, height) =>
  page.evaluate((height) => {
    Object.defineProperty(visualViewport, "height", { value: innerHeight - height, configurable: true });
    visualViewport.dispatchEvent(new Event("resize"));
  }, height);

for (const [name, { width, height, keyboard }] of Object.entries(SCREENS)) {
  test.describe(`on a ${name}`, () => {
    test.use({ viewport: { width, height }, hasTouch: Boolean(keyboard), isMobile: Boolean(keyboard) });

    test("the picture, the moment diagram and the verdict are in sight while any field is typed in", async ({ page }) => {
      await expect(field(page, "loads/0/name")).toBeInViewport();
      for (const [key, text] of [["loads/1/imposed", "9"], ["length", "5"], ["deflection_limits/total", "250"], ["name", "B1"]]) {
        await field(page, key).click();
        if (keyboard) await raiseKeyboard(page, keyboard);
        const before = await picture(page, "Moment");
        await type(page, key, text);
        for (const part of [field(page, key), drawing(page, "Beam"), drawing(page, "Moment"), verdict(page)]) await expectInSight(part);
        if (key === "length") expect(await picture(page, "Moment")).not.toBe(before);
        if (keyboard) await raiseKeyboard(page, 0);
      }
      await show(page, "Working");
      await step(page, "material.f_y").getByRole("button", { name: /^Pin/ }).click();
      await expect(step(page, "material.f_y").getByRole("textbox")).toBeFocused();
      if (keyboard) await raiseKeyboard(page, keyboard);
      for (const part of [page.locator(":focus"), drawing(page, "Moment"), verdict(page)]) await expectInSight(part);
    });

    test("each view is one tap away, as is Undo, and only the open one is built", async ({ page }) => {
      await field(page, "length").fill("6");
      const views = { Working: "#sheet", Sizing: "#sizing", Diagrams: "#diagrams", Results: "#summary" };
      for (const [view, part] of Object.entries(views)) {
        await expect(page.getByRole("tab", { name: view })).toBeInViewport({ ratio: 1 });
        await show(page, view);
        await expect(page.locator(Object.values(views).join())).toHaveId(part.slice(1));
      }
      await expect(page.getByRole("button", { name: "Undo" })).toBeInViewport({ ratio: 1 });
      await press(page, "Undo");
      await expect(field(page, "length")).toHaveValue("4.5");
      await show(page, "Working");
      await verdict(page).getByRole("button").first().click();
      await expect(summaryRow(page, "shear")).toBeInViewport();
    });

    test("a tap on a load or a support in the picture goes to its fields", async ({ page }) => {
      await show(page, "Results");
      const tap = async (locator) => {
        const box = await locator.boundingBox();
        await (keyboard ? page.touchscreen.tap(box.x + box.width / 2, box.y + box.height / 2) : page.mouse.click(box.x + box.width / 2, box.y + box.height / 2));
      };
      const targets = [
        [drawing(page, "Beam").getByText("Timber floor"), "loads/0/width"],
        [page.getByRole("slider", { name: "Position of load 2" }), "loads/1/at"],
        [page.getByRole("slider", { name: "Position of support B" }), "supports/1/at"],
      ];
      for (const [target, key] of targets) {
        await tap(target);
        await expect(field(page, key)).toBeFocused();
        await expect(field(page, key)).toBeInViewport();
      }
    });
  });
}

test("a column's picture stays in sight too, and leads to its loads", async ({ page }) => {
  await addMember(page, "Post", { length: "3", "loads/0/permanent": "100", name: "C1" });
  await expectInSight(drawing(page, "Elevation"));
  await drawing(page, "Elevation").getByText("135 kN").first().click();
  await expect(field(page, "loads/0/from")).toBeFocused();
});

test("the bar flags a member elsewhere that fails, as the beam that loads it is typed", async ({ page }) => {
  const flag = page.locator("#elsewhere");
  await openJob(page, jobOf(beam("B1", { length: "1 m" }), post({ member: "B1", support: "A" })));
  await expect(field(page, "name")).toHaveValue("B1");
  await expect(flag).toHaveText("");
  await type(page, "loads/0/imposed", "50");
  await expect(flag).toHaveText("Post fails");
  await expect(verdict(page)).toContainText("Pass");
  await flag.getByRole("button").click();
  await expect(verdict(page)).toContainText("Fail");
  await expect(flag).toHaveText("");

  await openJob(page, jobOf(beam("B1"), beam("B2", { length: "" }), beam("B3", { length: "" })));
  await press(page, "2 others have no verdict");
  await expect(page.getByRole("dialog", { name: "Schedule" })).toBeVisible();
});

test("a heavy member is checked in a worker, and has no verdict but “Working” until it answers", async ({ page }) => {
  const supports = Array.from({ length: 17 }, (_, index) => ({ at: `${3 * index} m` }));
  await openJob(page, jobOf(beam("Long", { length: "48 m", supports })));
  await expect(verdict(page)).toContainText("Pass");
  await page.evaluate(() => {
    const post = Worker.prototype.postMessage;
    Worker.prototype.postMessage = function (message) {
      window.release = () => (Worker.prototype.postMessage = post).call(this, message);
    };
  });
  await type(page, "loads/0/imposed", "90");
  await expect(field(page, "loads/0/imposed")).toHaveValue("90");
  await expect(verdict(page)).toHaveText("Working…");
  await expect(page.locator(".status.pass:visible")).toHaveCount(0);
  await page.evaluate(() => window.release());
  await expect(verdict(page)).toContainText("Fail");
  await summaryRow(page, "bending").getByRole("link").click();
  await expect(step(page, "bending.M_Ed")).toBeInViewport();
});

test("where no worker can run, a heavy member and the rest of the job are still checked", async ({ page }) => {
  await page.evaluate(() => delete window.Worker);
  const supports = Array.from({ length: 17 }, (_, index) => ({ at: `${3 * index} m` }));
  await openJob(page, jobOf(beam("Long", { length: "48 m", supports }), beam("Weak", { length: "15 m" })));
  await expect(page.locator("#elsewhere")).toHaveText("Weak fails");
  await expect(verdict(page)).toContainText("Pass");
});

test("a key changes the working's numbers and leaves its elements", async ({ page }) => {
  await summaryRow(page, "bending").getByRole("link").click();
  const number = await step(page, "bending.M_Ed").locator(".result mn").elementHandle();
  const before = await number.textContent();
  await field(page, "loads/1/imposed").fill("9");
  await expect.poll(() => number.textContent()).not.toBe(before);
  expect(await number.evaluate((element) => element.isConnected)).toBe(true);
});
