// Entering what a plain beam does not have. Each expected figure is worked by hand beside it.
import { addMember, beam, downloaded, drawing, expect, expectFigures, field, jobOf, openJob, press, show, summaryRow, test, type, unfold, verdict } from "./support.js";

async function fill(page, values) {
  for (const [key, text] of Object.entries(values)) {
    await expect(field(page, key)).toBeAttached();
    await unfold(page, key);
    await field(page, key).fill(text);
  }
}

async function choose(page, key, value) {
  await expect(field(page, key)).toBeAttached();
  await unfold(page, key);
  await field(page, key).selectOption(value);
}

async function savedMembers(page) {
  await press(page, "Job");
  const { members } = JSON.parse(await downloaded(page, "Save to a file"));
  await page.keyboard.press("Escape");
  return members;
}

const pins = (...places) => places.map((at) => ({ at: `${at} m`, type: "pin" }));
const factored = (changes) => beam("B1", { self_weight: false, loads: [{ type: "line", design: "10 kN/m" }], ...changes });

test("a hinge is added, refused where it makes a mechanism, and moved in the picture", async ({ page }) => {
  await openJob(page, jobOf(factored({ length: "8 m", supports: pins(0, 4, 8) })));
  await unfold(page, "supports/0/at");
  await press(page, "Add a hinge");
  await expect(field(page, "hinges/0")).toBeFocused();
  await type(page, "hinges/0", "9");
  await expect(field(page, "hinges/0")).toHaveAccessibleDescription(/off the beam/);
  await type(page, "hinges/0", "5");
  // The 3 m span hangs 15 kN on the 1 m overhang: 15 × 1 + 10 × 1² / 2.
  await expect(drawing(page, "Moment")).toContainText("−20 kNm");

  await page.getByRole("slider", { name: "Position of hinge 1" }).press("ArrowRight");
  await expect(field(page, "hinges/0")).toHaveValue("5.1");
  await press(page, "Add a hinge");
  await type(page, "hinges/1", "6");
  await expect(page.locator(".inputs")).toContainText("The beam is a mechanism");
  await press(page, "Remove Hinge 2");
  await press(page, "Remove Hinge 1");
  // Two equal spans: wL² / 8.
  await expect(drawing(page, "Moment")).toContainText("−20 kNm");
  expect((await savedMembers(page))[0]).not.toHaveProperty("hinges");
});

test("a spring keeps its stiffness as its type and the length change", async ({ page }) => {
  await openJob(page, jobOf(factored({ supports: pins(0, 4) })));
  await choose(page, "supports/1/type", "spring");
  await expect(field(page, "supports/1/stiffness")).toHaveAttribute("aria-invalid", "true");
  await fill(page, { "supports/1/stiffness": "5", "supports/0/rotational_stiffness": "4561" });
  await choose(page, "supports/1/type", "pin");
  // A spring of 3EI / L, with EI = 6082 kNm², draws half of the propped cantilever's wL² / 8.
  await expect(drawing(page, "Moment")).toContainText("−10 kNm");

  await choose(page, "supports/1/type", "spring");
  await type(page, "length", "5");
  await expect(drawing(page, "Beam")).toContainText("5 kN/mm");
  expect((await savedMembers(page))[0].supports).toEqual([
    { at: "0 m", type: "pin", rotational_stiffness: "4561 kNm/rad" },
    { at: "5 m", type: "spring", stiffness: "5 kN/mm" },
  ]);
  await choose(page, "layout", "fixed");
  // wL² / 12.
  await expect(drawing(page, "Moment")).toContainText("−20.8 kNm");
});

test("a beam takes sideways wind in two cases, and an axial force", async ({ page }) => {
  await openJob(page, jobOf(beam("B1", { self_weight: false, loads: [] })));
  await expect(field(page, "buckling_lengths/minor")).toHaveCount(0);
  await page.getByText("Other kinds of load").click();
  for (const [index, [wind, name]] of [["2", "pressure"], ["-3", "suction"]].entries()) {
    await press(page, "+ Sideways load");
    await expect(field(page, `loads/${index}/wind`)).toBeFocused();
    await fill(page, { [`loads/${index}/wind`]: wind, [`loads/${index}/case`]: name });
  }
  await expect(drawing(page, "Beam")).toContainText("W (suction) −3 kN/m sideways");
  await show(page, "Diagrams");
  // 1.5 wL² / 8 for each, and never their sum.
  await expect(drawing(page, "Sideways moment").locator("text")).toHaveText(["−9 kNm", "6 kNm"]);

  await press(page, "+ Axial force");
  await fill(page, { "loads/2/permanent": "50", "buckling_lengths/minor": "5" });
  await expect(drawing(page, "Strut curves")).toBeVisible();
  // π² × 210000 × 385 cm⁴ / (5 m)².
  await expectFigures(page, { "buckling_minor.N_cr": 319 });
});

test("a beam's point load comes from another beam, and follows its name", async ({ page }) => {
  const main = beam("Main", { self_weight: false, loads: [{ type: "point", at: "2 m", permanent: "1 kN" }] });
  await openJob(page, jobOf(main, beam("Joist", { self_weight: false })));
  await field(page, "loads/0/from").selectOption({ label: "Joist, support B" });
  // The reaction is 1.35 × 6 + 1.5 × 10 kN, and PL / 4 is the same number.
  await expect(drawing(page, "Beam")).toContainText("from Joist: G 6, Q 10 kN");
  await expect(drawing(page, "Moment")).toContainText("23.1 kNm");
  await page.getByLabel("Member on show").selectOption({ index: 1 });
  await type(page, "name", "J2");
  await page.getByLabel("Member on show").selectOption({ index: 0 });
  await expect(drawing(page, "Beam")).toContainText("from J2");
  await field(page, "loads/0/from").selectOption({ label: "Typed in" });
  await expect(field(page, "loads/0/permanent")).toHaveValue("1");
});

test("a limit is a fraction, a length or none, and the frequency is found", async ({ page }) => {
  await openJob(page, jobOf(beam("B1", { self_weight: false })));
  await type(page, "deflection_limits/variable", "L/500");
  await expect(summaryRow(page, "deflection_variable")).toContainText("8 mm");
  await type(page, "deflection_limits/total", "12 mm");
  await expect(summaryRow(page, "deflection_total")).toContainText("12 mm");
  await choose(page, "deflection_limits/variable/form", "length");
  await type(page, "deflection_limits/variable", "7");
  await expect(summaryRow(page, "deflection_variable")).toContainText("7 mm");
  await expect(page.getByLabel("Total: at most")).toHaveValue("12");
  await choose(page, "deflection_limits/total/form", "none");

  await page.getByLabel("Find the first natural frequency").check();
  await fill(page, { "frequency/minimum": "15" });
  await expect(verdict(page)).toContainText("Fail");
  // (π / 2L²) √(EI / m), with m from 3 + 0.1 × 5 kN/m.
  await expectFigures(page, { "frequency.f": 12.82 });
  expect((await savedMembers(page))[0].deflection_limits).toEqual({ variable: "7 mm", total: "none" });
});

test("a column takes a point load, a load part-way up and a restraint", async ({ page }) => {
  await addMember(page, "Post", { length: "6", "loads/0/permanent": "50" });
  await fill(page, { "loads/0/at": "4" });
  await press(page, "+ Lateral point load");
  await fill(page, { "loads/1/at": "2", "loads/1/imposed": "4" });
  await choose(page, "loads/1/height", "flange_a");
  // 1.5 × 4 × 2 × 4 / 6, and 1.35 × 50.
  await expect(drawing(page, "Elevation")).toContainText("8 kNm");
  await expect(drawing(page, "Elevation")).toContainText("up to 67.5 kN");
  await page.getByText("Restraints part-way up").click();
  await press(page, "Add a restraint");
  await type(page, "restraints/0/at", "3");
  await expect(drawing(page, "Elevation")).toContainText("Buckles over 3 m");
  await choose(page, "restraints/0/holds", "flange_b");
  await show(page, "Diagrams");
  await expect(drawing(page, "Buckled shape")).toContainText("flange B");
});

test("what an answer writes is shown in the form, and a usual choice is written", async ({ page }) => {
  const channel = beam("Channel", {
    section: { shape: "catalogue", name: "PFC 200x75x23" },
    supports: [{ at: "0 m", stiffened: true, held_down: true, warping: "free" }, { at: "4 m" }],
    restraints: [{ at: "2 m" }],
    loads: [{ type: "line", imposed: "2 kN/m", offset: "0 mm" }],
    deflection_limits: { total: "none" },
  });
  await openJob(page, jobOf(channel, beam("Box", { section: { shape: "catalogue", name: "RHS 200x100x8" } })));
  const shown = { "loads/0/offset/kind": "0 mm", "supports/0/warping": "free", "restraints/0/holds": "", "deflection_limits/total/form": "none" };
  for (const [key, value] of Object.entries(shown)) await expect(field(page, key)).toHaveValue(value);
  await expect(page.getByLabel("The reaction enters through").first()).toBeChecked();
  await expect(page.getByLabel("Fixed down, so that").first()).toBeChecked();

  await choose(page, "restraints/0/holds", "section");
  await choose(page, "loads/0/category", "A");
  await choose(page, "loads/0/offset/kind", "distance");
  await type(page, "loads/0/offset", "0.5");
  await expect(field(page, "loads/0/offset")).toHaveValue("0.5");
  await choose(page, "loads/0/axis", "minor");
  await expect(drawing(page, "Beam")).toContainText("sideways");
  await choose(page, "loads/0/axis", "");
  await page.getByLabel("Member on show").selectOption({ index: 1 });
  await choose(page, "section/finish", "hot");
  const [first, second] = await savedMembers(page);
  expect([first.restraints[0].holds, first.loads[0], second.section.finish]).toEqual([
    "section",
    { type: "line", imposed: "2 kN/m", offset: "0.5 mm", category: "A" },
    "hot",
  ]);
});
