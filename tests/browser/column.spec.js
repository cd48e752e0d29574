import { readFileSync } from "node:fs";
import { addBeam, addMember, expect, expectFigures, field, jobOf, loadExample, openJob } from "./support.js";
import { picture, press, removeLoads, show, summaryRow, test, type, unfold, verdict } from "./support.js";

const EXAMPLES = JSON.parse(readFileSync("src/examples/examples.json", "utf8"));

async function startTo1990(page, kind, section) {
  await addMember(page, kind);
  await field(page, "code").selectOption("BS5950-1:1990");
  await field(page, "grade").selectOption("43 (S275)");
  await type(page, "section/name", section);
  await page.getByRole("option", { name: /BS 4:1980/ }).click();
  await removeLoads(page);
}

async function addDesignLoad(page, button, index, size) {
  await press(page, button);
  await expect(field(page, `loads/${index}/permanent`)).toBeFocused();
  await unfold(page, `loads/${index}/design`);
  await type(page, `loads/${index}/design`, size);
}

test("the textbook's column with nominal moments is entered through the form", async ({ page }) => {
  await startTo1990(page, "Post", "203x203x60");
  await type(page, "length", "6");
  for (const axis of ["major", "minor"]) {
    await page.getByRole("group", { name: `Ends, about the ${axis} axis` }).getByRole("radio", { name: "0.85 L" }).check();
  }
  for (const [index, [face, size]] of [["flange_a", "285"], ["web_a", "125"], ["web_b", "125"]].entries()) {
    await addDesignLoad(page, "+ Beam reaction", index, size);
    await field(page, `loads/${index}/face`).selectOption(face);
  }
  await addDesignLoad(page, "+ Axial load", 3, "5");
  await field(page, "method").selectOption("simple");

  await expectFigures(page, { "analysis.M_major": 58.368, "buckling_minor.p_c": 129, "ltb.M_b": 142.14 });
  await expect(verdict(page)).toContainText(/Pass\s*9[67]%/);
  await show(page, "Sizing");
  await expect(page.getByRole("button", { name: "Use UC 203x203x60" })).toHaveText("In use");

  await show(page, "Diagrams");
  const names = ["Elevation", "Strut curves"];
  const before = await Promise.all(names.map((name) => picture(page, name)));
  await type(page, "length", "7");
  await expect(verdict(page)).toContainText("Fail");
  for (const [index, name] of names.entries()) {
    await expect.poll(() => picture(page, name)).not.toBe(before[index]);
  }
});

test("the textbook's base plate is entered through the form, and a plate is suggested", async ({ page }) => {
  await startTo1990(page, "Base plate", "203x203x86");
  await type(page, "concrete/f_cu", "30");
  await addDesignLoad(page, "+ Axial load", 0, "1400");
  await expectFigures(page, { "base_bearing.A_req": 116667, "base_bearing.w": 11.43, "base_thickness.t_bending": 20.14 });
  await show(page, "Results");
  await expect(summaryRow(page, "base_thickness")).toContainText("Fail");

  await press(page, "Use the smallest practical plate, 350 × 350 × 25");
  await expect(field(page, "plate/thickness")).toHaveValue("25");
  await expect(verdict(page)).toContainText("Pass");
});

test("a reaction stays linked down to the base as the beam is retyped and renamed", async ({ page }) => {
  await addBeam(page);
  await page.getByLabel("Add the beam's self-weight").uncheck();
  await addMember(page, "Post", { length: "3.5" });
  await field(page, "loads/0/from").selectOption("Beam, support A");
  await addMember(page, "Base plate");
  await field(page, "loads/0/from").selectOption("Post");
  await expectFigures(page, { "base_bearing.N_Ed": ((1.35 * 4 + 1.5 * 5) * 4.5) / 2 });

  const choose = (index) => page.getByLabel("Member on show").selectOption({ index });
  await choose(1);
  await type(page, "length", "6");
  await type(page, "name", "Lintel");
  await choose(3);
  await expectFigures(page, { "base_bearing.N_Ed": ((1.35 * 4 + 1.5 * 5) * 6) / 2 });
  await choose(2);
  await expect(field(page, "loads/0/from").locator(":checked")).toHaveText("Lintel, support A");
});

test("a link stays with its support when another goes, and breaks when its own does", async ({ page }) => {
  await field(page, "layout").selectOption("equal");
  await field(page, "spans").fill("3");
  await addMember(page, "Post", { length: "3.5" });
  await field(page, "loads/0/from").selectOption("Floor beam, support C");
  const onBeam = async (change) => {
    await page.getByLabel("Member on show").selectOption({ index: 0 });
    await change();
    await page.getByLabel("Member on show").selectOption({ index: 1 });
  };
  await onBeam(() => unfold(page, "supports/1/at").then(() => press(page, "Remove Support B")));
  await expect(field(page, "loads/0/from").locator(":checked")).toHaveText("Floor beam, support B");
  await expect(verdict(page)).toContainText("Pass");
  await onBeam(() => field(page, "layout").selectOption("equal"));
  await expect(verdict(page)).toContainText(/No verdict.*Choose the support/);
  await show(page, "Sizing");
  await expect(page.locator(".candidates tbody tr")).toHaveCount(0);
});

test("a load that is given only as a factored one is not folded away", async ({ page }) => {
  await loadExample(page, "5.11 Axially loaded column");
  await expect(field(page, "loads/0/design")).toBeVisible();
});

test("changing a column's code and back keeps all its input", async ({ page }) => {
  await loadExample(page, "5.14 Cased column");
  await expect(field(page, "casing/cover")).toBeVisible();
  const state = async () => [await verdict(page).textContent(), await page.locator(".inputs input").evaluateAll((all) => all.map((each) => each.value))];
  const before = await state();
  for (const code of ["EN1993-1-1:2005", "EN1993-1-4:2006", "BS5950-1:2000", "BS5950-1:1990"]) {
    await field(page, "code").selectOption(code);
    await expect(page.locator("#verdict .utilisation")).toBeVisible();
  }
  await expect.poll(state).toEqual(before);
});

test("every example opens in the form, and gets a verdict", async ({ page }) => {
  await openJob(page, jobOf(...EXAMPLES.map(({ member }) => member)));
  for (const [index, { member }] of EXAMPLES.entries()) {
    await page.getByLabel("Member on show").selectOption({ index });
    await expect(field(page, "name")).toHaveValue(member.name);
    await expect(verdict(page)).toContainText(/Pass|Fail/);
  }
});
