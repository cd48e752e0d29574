import { drawing, expect, expectFigures, field, loadExample, press, removeLoads } from "./support.js";
import { show, step, summaryRow, test, type, unfold, verdict } from "./support.js";

async function choose(page, key, option) {
  await unfold(page, key);
  await field(page, key).selectOption(option);
}

test("the Design Manual's lipped channel is entered through the form", async ({ page }) => {
  await choose(page, "code", "EN1993-1-4:2006");
  await choose(page, "grade", "1.4401 CP500");
  await choose(page, "section/shape", "cold_channel");
  for (const [key, size] of Object.entries({ h: "160", b: "125", t: "5", r: "5", lip: "30" })) await type(page, `section/${key}`, size);
  await choose(page, "section/corners", "notional");
  await type(page, "length", "4");
  await choose(page, "ltb_method", "formula");
  await removeLoads(page);
  await page.getByLabel("Add the beam's self-weight").uncheck();
  await press(page, "+ Line load");
  await type(page, "loads/0/permanent", "2");
  await type(page, "loads/0/imposed", "3");
  await choose(page, "loads/0/height", "top_flange");

  await expectFigures(page, {
    "section.A": 2119,
    "effective.rho_flange": 0.9311,
    "effective.chi_d": 0.76,
    "bending.M_c_Rd": 41.97,
    "ltb.M_cr": 33.74,
    "ltb.M_b_Rd": 21.91,
  });
  await show(page, "Results");
  await expect(summaryRow(page, "bending")).toContainText("Pass");
  await expect(page.locator("#summary")).toContainText("designed by testing");
  await expect(page.locator("#summary")).toContainText(/lowered in 2020/);
  await show(page, "Diagrams");
  await expect(drawing(page, "Section as designed")).toBeVisible();
});

test("a channel loaded through its shear centre passes, until an offset twists it", async ({ page }) => {
  await loadExample(page, "Lipped channel beam");
  await expect(summaryRow(page, "torsion")).toHaveCount(0);
  await expect(verdict(page)).toContainText("Pass");

  await choose(page, "loads/0/offset/kind", "mid_flange");
  await expect(summaryRow(page, "torsion")).toContainText("%");
  await show(page, "Diagrams");
  await expect(drawing(page, "Twist")).toBeVisible();
  await expect(verdict(page)).toContainText("Fail");
});

test("the amended rules come first for a stainless member", async ({ page }) => {
  await field(page, "code").selectOption({ index: 3 });
  await expect(field(page, "code")).toHaveValue("EN1993-1-4:2006+A2:2020");
  await expect(field(page, "grade")).toHaveValue("1.4301");
  await show(page, "Working");
  // Table 2.1, for bars and rolled sections.
  await expect(step(page, "material.f_y")).toContainText("190");
});
