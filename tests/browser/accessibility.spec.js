import AxeBuilder from "@axe-core/playwright";
import { candidates, drawing, expect, field, loadExample, press, show, step, test, verdict } from "./support.js";

async function expectNoViolation(page, part) {
  const { violations } = await new AxeBuilder({ page }).include(part).options({ resultTypes: ["violations"] }).analyze();
  const serious = violations.filter(({ impact }) => ["serious", "critical"].includes(impact));
  expect(serious.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`)).toEqual([]);
}

for (const colorScheme of ["light", "dark"]) {
  test(`axe finds nothing serious in the ${colorScheme} page or its dialogs`, async ({ page }) => {
    test.slow();
    await page.emulateMedia({ colorScheme });
    await loadExample(page, "Loft beam");
    await expectNoViolation(page, "html");
    await show(page, "Diagrams");
    await expect(drawing(page, "Shear")).toBeVisible();
    await expectNoViolation(page, ".results");
    await show(page, "Sizing");
    await expect(candidates(page)).toHaveCount(6);
    await expectNoViolation(page, ".results");
    await show(page, "Working");
    await page.getByLabel("Check my working").check();
    await step(page, "ltb.M_cr").getByRole("textbox").fill("70");
    await step(page, "ltb.M_cr").locator(".description").click();
    await expectNoViolation(page, ".results");
    for (const dialog of ["+ New", "Job", "Schedule", "Gallery", "Compare codes", "Share", "Print", "Settings"]) {
      await press(page, dialog);
      await expectNoViolation(page, "dialog");
      await press(page, "Close");
    }
  });
}

test("axe finds nothing serious beside a wrong input, in a notice, or in the embedded page", async ({ page, site }) => {
  await page.goto(`${site.url}#job=1.cut`);
  await expect(page.locator(".message")).toBeVisible();
  await field(page, "length").fill("4*");
  await expectNoViolation(page, ".inputs, .bar, #notices, #summary");
  await page.goto(`${site.url}?embed`);
  await expect(verdict(page)).toContainText("Pass");
  await expectNoViolation(page, "html");
});

test("the keyboard reaches the results and the dialogs, and the diagrams are described", async ({ page }) => {
  await page.keyboard.press("Tab");
  await page.keyboard.press("Enter");
  await expect(page.locator("#summary")).toBeFocused();
  const schedule = page.getByRole("button", { name: "Schedule" });
  await schedule.press("Enter");
  await expect(page.getByRole("dialog", { name: "Schedule" }).getByRole("button", { name: "Close" })).toBeFocused();
  await page.keyboard.press("Escape");
  await expect(schedule).toBeFocused();
  await expect(page.getByRole("img", { name: /^Moment/ })).toHaveAccessibleName(/greatest value is 41\.7 kNm at 1\.\d+ m/);
});
