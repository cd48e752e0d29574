// What a pass rests on, wherever the verdict is given.
import AxeBuilder from "@axe-core/playwright";
import { beam, candidates, drawing, expect, field, fragmentFor, jobOf, openJob, press, show, test, verdict } from "./support.js";

/** It passes with its load at the shear centre, and buckles with it on the top flange. Deflection is no worry. */
const marginal = beam("Lintel", {
  length: "5 m",
  loads: [{ type: "line", permanent: "11.5 kN/m" }],
  deflection_limits: { total: 100 },
});
const UNLESS = /unless the loads? sits? on the top flange: then 1\d\d%/;

const question = (page) => page.locator("#question");

test("a pass says what it rests on, and one tap writes either answer into the job", async ({ page }) => {
  await expect(question(page)).toHaveText("");
  await openJob(page, jobOf(marginal));
  await expect(verdict(page)).toContainText("Pass");
  await expect(question(page)).toContainText(UNLESS);
  const [adverse] = (await question(page).textContent()).match(/1\d\d%/);
  expect((await new AxeBuilder({ page }).include(".head").analyze()).violations).toEqual([]);

  await question(page).getByRole("button", { name: /top flange/ }).click();
  await expect(verdict(page)).toContainText(`Fail${adverse}`);
  await expect(field(page, "loads/0/height")).toHaveValue("top_flange");
  await expect(question(page)).toHaveText("");
  await expect(page.locator(".head")).toBeFocused();

  await press(page, "Undo");
  await expect(field(page, "loads/0/height")).toHaveValue("");
  await question(page).getByRole("button", { name: /shear centre/ }).click();
  await expect(field(page, "loads/0/height")).toHaveValue("shear_centre");
  await expect(verdict(page)).toContainText("Pass");
  await expect(question(page)).toHaveText("");
});

test("the schedule, the sizing list, the print and the embed say it too", async ({ page, site }) => {
  await openJob(page, jobOf(marginal));
  await show(page, "Sizing");
  await expect(candidates(page).filter({ hasText: "UB 203×133×30" })).toContainText(UNLESS);
  await press(page, "Schedule");
  await expect(page.locator(".schedule li")).toContainText(UNLESS);
  await expect(page.locator(".tally")).toContainText("1 with a question open");
  await press(page, "Close");
  await page.pdf();
  await expect(page.locator("#printout .page").first()).toContainText(UNLESS);
  await page.goto(`${site.url}?embed${fragmentFor(jobOf(marginal))}`);
  await expect(question(page)).toContainText(UNLESS);
});

test("on a phone the question takes its room from the pictures, so the field being typed in stays put", async ({ page }) => {
  await page.setViewportSize({ width: 390, height: 740 });
  await openJob(page, jobOf(marginal));
  await field(page, "loads/0/permanent").fill("2");
  await expect(question(page)).toHaveText("");
  const before = await field(page, "loads/0/permanent").boundingBox();
  await field(page, "loads/0/permanent").fill("11.5");
  await expect(question(page)).toContainText(UNLESS);
  expect(await field(page, "loads/0/permanent").boundingBox()).toEqual(before);
  await expect(drawing(page, "Moment")).toBeInViewport({ ratio: 0.99 });
});
