// The ways in which the results can be hard to read, or be misread.
import { readFileSync } from "node:fs";
import { beam, drawing, expect, fragmentFor, jobOf, loadExample, openJob, press, result, show, step, summaryRow, test, type, verdict } from "./support.js";

const EXAMPLES = JSON.parse(readFileSync("src/examples/examples.json", "utf8"));

test.use({ viewport: { width: 1366, height: 768 } });

test("each summary row leads to the very top of its block", async ({ page }) => {
  for (const check of ["deflection_variable", "shear", "ltb"]) {
    await show(page, "Results");
    await summaryRow(page, check).getByRole("link").click();
    await expect(page.locator(`#sheet #${check}`)).toBeFocused();
    // Long enough for the blocks that it passed to take their own heights.
    await page.waitForTimeout(300);
    const [block, pane] = [await page.locator(`#sheet #${check}`).boundingBox(), await page.locator(".results").boundingBox()];
    expect(Math.abs(block.y - pane.y), check).toBeLessThan(2);
  }
});

test("a closed embed names what it checks, and its summary leads into the folded working", async ({ page, site }) => {
  const html = `<iframe src="${site.url}?embed${fragmentFor(jobOf(beam("Lintel")))}" width="700"></iframe><script src="embed.js"></script>`;
  await page.route(`${site.url}guide.html`, (route) => route.fulfill({ contentType: "text/html", body: html }));
  await page.goto(`${site.url}guide.html`);
  const frame = page.locator("iframe").contentFrame();
  await expect(frame.locator(".identity")).toHaveText(/Lintel · UB 203×133×30 · S275 · .*1993-1-1/);
  await summaryRow(frame, "ltb").getByRole("link").click();
  await expect.poll(() => frame.locator("html").evaluate(() => innerHeight)).toBeGreaterThan(3000);
  await expect(frame.locator("#ltb h3")).toBeInViewport();
});

test("no example has a formula that scrolls sideways, rounding noise, or labels that collide", async ({ page }) => {
  test.slow();
  await openJob(page, jobOf(...EXAMPLES.map(({ member }) => member)));
  await show(page, "Working");
  for (const [index, { title, member }] of EXAMPLES.entries()) {
    await page.getByLabel("Member on show").selectOption({ index });
    await expect(page.locator("#sheet .facts")).toContainText(member.name);
    const faults = await page.evaluate(() => {
      document.querySelector("#sheet").classList.add("laid-out");
      const lines = [...document.querySelectorAll("#sheet .line")];
      const labels = [...document.querySelectorAll("#stage text")];
      const box = (part) => {
        const { left, right, top, bottom } = part.getBoundingClientRect();
        const [across, up] = part.matches("text") ? [(right - left) / 2, 5] : [5, 5];
        return { x: (left + right) / 2, y: (top + bottom) / 2, across, up };
      };
      const overlap = (a, b) => Math.abs(a.x - b.x) < a.across + b.across && Math.abs(a.y - b.y) < a.up + b.up;
      const marks = [...labels, ...document.querySelectorAll(".handle")];
      return [
        ...lines.filter((line) => line.scrollWidth > line.clientWidth + 1 || /×10−1[2-9]\skN/.test(line.textContent)),
        ...labels.filter((label) => marks.some((other) => other !== label && overlap(box(label), box(other)))),
      ].map((part) => part.textContent);
    });
    expect.soft(faults, title).toEqual([]);
  }
});

test("a moment that cancels is printed as zero", async ({ page }) => {
  const loads = [{ type: "point", at: "0 m", imposed: "7.3 kN" }, { type: "point", at: "3.3 m", imposed: "1.1 kN" }];
  await openJob(page, jobOf(beam("B1", { length: "3.3 m", self_weight: false, loads })));
  await show(page, "Working");
  await expect(result(page, "bending.M_Ed")).toHaveText(/^=0\skNm$/);
});

test("a barred symbol has an overline, and a result is one row that no browser breaks", async ({ page }) => {
  await show(page, "Working");
  await expect(step(page, "ltb.lambda_LT").locator("mover > mo").first()).toHaveText("‾");
  await expect(page.locator("#sheet math > :not(mrow:only-child)")).toHaveCount(0);
});

test("a pin is named in words, and never by its key", async ({ page }) => {
  await loadExample(page, "Loft beam");
  await press(page, "1 pin");
  await expect(page.locator("#pins")).toContainText("moment diagram");
  for (const view of ["Results", "Working"]) {
    await show(page, view);
    expect(await page.locator("#app").ariaSnapshot()).not.toContain("ltb.C1");
  }
});

test("the gallery has an index, and a factored load is not called unfactored", async ({ page }) => {
  await press(page, "Gallery");
  expect(await page.locator("dialog").evaluate((dialog) => dialog.scrollHeight)).toBeLessThan(2000);
  const { group } = EXAMPLES.at(-1);
  await page.getByRole("navigation", { name: "Groups of examples" }).getByRole("button", { name: group }).click();
  await expect(page.getByRole("heading", { name: group })).toBeInViewport();
  await press(page, `Add to my job: ${EXAMPLES.find(({ title }) => title.startsWith("5.3")).title}`);
  await expect(drawing(page, "Beam")).toContainText("Fd");
  await expect(page.locator("#stage")).not.toContainText("unfactored");
  await expect(verdict(page)).toContainText("Pass");
});

test("typing hides nothing that can be seen, or that is then scrolled to", async ({ page }) => {
  await show(page, "Working");
  await page.locator("#bending").evaluate((block) => block.scrollIntoView());
  const isClipped = () => page.locator("#sheet").evaluate((sheet) => sheet.style.clipPath !== "");
  // What is clipped cannot be hit.
  const isWhole = () =>
    page.evaluate(() =>
      [...document.querySelectorAll(".inputs, .results")].every((pane) => {
        const { left, top, bottom } = pane.getBoundingClientRect();
        return [top + 1, bottom - 1].every((y) => document.elementFromPoint(left + 30, y) !== pane);
      }),
    );
  await page.clock.install();
  await page.clock.pauseAt(Date.now() + 60_000);
  await type(page, "length", "4.5");
  expect([await isClipped(), await isWhole()]).toEqual([true, true]);
  await page.locator(".results").evaluate((pane) => (pane.scrollTop -= 900));
  await expect.poll(isWhole).toBe(true);
  await page.mouse.wheel(0, 100);
  await expect.poll(isClipped).toBe(false);
  await page.keyboard.type("5");
  expect(await isClipped()).toBe(true);
  await page.clock.runFor(1100);
  expect(await isClipped()).toBe(false);
});

test("the pictures keep their size when a question comes and goes", async ({ page }) => {
  await page.setViewportSize({ width: 1440, height: 900 });
  await openJob(page, jobOf(EXAMPLES.find(({ member }) => member.name === "Lipped channel").member));
  await type(page, "loads/0/imposed", "9");
  await expect(verdict(page)).toContainText("Fail");
  const stage = await page.locator("#stage").boundingBox();
  await type(page, "loads/0/imposed", "3");
  await expect(page.locator("#question")).toContainText("How do the reactions and point loads reach the web?");
  expect(await page.locator("#stage").boundingBox()).toEqual(stage);
});
