import { addMember, candidates, expect, field, loadExample, press, show, test, verdict } from "./support.js";

test.use({ viewport: { width: 820, height: 1100 }, hasTouch: true, isMobile: true });

const handle = (page, name) => page.getByRole("slider", { name, exact: true });

/** Drags a handle with a finger, by a share of the beam's length. */
async function drag(page, name, share) {
  const [box, plot] = [await handle(page, name).boundingBox(), await page.locator(".handles").boundingBox()];
  const session = await page.context().newCDPSession(page);
  const at = (part) => [{ x: box.x + box.width / 2 + part * share * (plot.width - 56), y: box.y + box.height / 2 }];
  await session.send("Input.dispatchTouchEvent", { type: "touchStart", touchPoints: at(0) });
  for (const part of [0.3, 0.6, 1]) await session.send("Input.dispatchTouchEvent", { type: "touchMove", touchPoints: at(part) });
  await session.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
}

test("loads, supports and restraints are dragged on the picture, and a drag is one step to undo", async ({ page }) => {
  await drag(page, "Position of load 2", 1 / 3);
  await expect(field(page, "loads/1/at")).toHaveValue("3");
  await drag(page, "Position of support B", -1 / 9);
  await expect(field(page, "supports/1/at")).toHaveValue("4");
  await page.getByRole("radio", { name: /^Held in places/ }).check();
  await drag(page, "Position of restraint 1", -5 / 18);
  await expect(field(page, "restraints/0/at")).toHaveValue("1");
  await page.keyboard.press("Control+z");
  await expect(field(page, "restraints/0/at")).toHaveValue("2.25");
  await expect(verdict(page)).toContainText("Pass");
});

test("a tap moves nothing, and arrow keys do what a drag does", async ({ page }) => {
  await field(page, "loads/1/at").fill("1.512");
  await handle(page, "Position of load 2").tap();
  await expect(field(page, "loads/1/at")).toHaveValue("1.512");
  await handle(page, "Position of load 2").press("ArrowRight");
  await expect(field(page, "loads/1/at")).toHaveValue("1.55");
  await expect(handle(page, "Position of load 2")).toHaveAttribute("aria-valuetext", "1.55 m");
});

test("numbers get a keypad, with a button for the minus sign", async ({ page }) => {
  await expect(field(page, "loads/1/imposed")).toHaveAttribute("inputmode", "decimal");
  await page.getByRole("group", { name: "Load 2" }).getByRole("button", { name: "Change the sign of Imposed" }).tap();
  await expect(field(page, "loads/1/imposed")).toHaveValue("-8");
});

for (const width of [360, 820, 1024]) {
  test(`at ${width} px every target is 44 px and nothing scrolls sideways`, async ({ page }) => {
    test.slow();
    await page.setViewportSize({ width, height: 800 });
    const faults = () =>
      page.evaluate(() => {
        const within = document.querySelector("dialog") ?? document.documentElement;
        const targets = [...within.querySelectorAll("button, a, select, input, textarea, summary, .handle")];
        const isSmall = (target) => {
          const { width, height } = (target.closest("label") ?? target).getBoundingClientRect();
          return height > 0 && Math.min(width, height) < 43.5;
        };
        const small = targets.filter(isSmall).map((target) => target.outerHTML.slice(0, 120));
        const panes = [within, ...within.querySelectorAll(".inputs, .results, .toolbar, .bar, .tabs")];
        return panes.some((pane) => pane.scrollWidth > pane.clientWidth) ? ["scrolls sideways", ...small] : small;
      });
    for (const view of ["Results", "Diagrams", "Sizing", "Working"]) {
      await show(page, view);
      if (view === "Sizing") await expect(candidates(page)).toHaveCount(6);
      if (view === "Working") await page.getByLabel("Check my working").check();
      expect(await faults(), view).toEqual([]);
    }
    for (const kind of ["Beam under a wall", "Post", "Base plate"]) {
      expect(await faults(), `before ${kind}`).toEqual([]);
      await addMember(page, kind);
    }
    await loadExample(page, "Loft beam");
    expect(await faults()).toEqual([]);
    for (const dialog of ["+ New", "Job", "Schedule", "Gallery", "Compare codes", "Share", "Print", "Settings"]) {
      await press(page, dialog);
      expect(await faults(), dialog).toEqual([]);
      await press(page, "Close");
    }
  });
}
