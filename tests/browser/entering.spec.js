// Starting a member, and the ways in which a form can mislead or get in the way.
import { addMember, beam, drawing, expect, expectFigures, field, jobOf, memberNames, openJob, press, test, type, verdict } from "./support.js";

test("a new job and each starter have no loads, and so no verdict, until they are given", async ({ page }) => {
  await press(page, "Job");
  await press(page, "New job");
  await page.getByRole("button", { name: "Beam under a wall" }).click();
  await expect(field(page, "length")).toBeFocused();
  await page.keyboard.type("3");
  await expect(drawing(page, "Beam")).toContainText("3 m");
  await expect(verdict(page)).toContainText("No verdict");
  await expect(memberNames(page)).toHaveText(["1. Wall beam"]);
  for (const starter of ["Floor beam", "Rafter", "Post", "Stainless channel", "Base plate", "Any beam"]) {
    await addMember(page, starter);
    await expect(field(page, "loads/0/permanent")).toHaveValue("");
    await expect(verdict(page)).toContainText("No verdict");
  }
});

test("a wall is asked for by its height, under any name and from an older job", async ({ page }) => {
  await addMember(page, "Beam under a wall", { length: "3" });
  await field(page, "loads/0/build_up").selectOption("One-brick wall, plastered");
  await page.getByLabel("Wall height").fill("2.5");
  await expectFigures(page, { "loads.G_1": 4.9 * 2.5 });
  await expect(page.getByLabel("Where it sits").locator(":checked")).toHaveText("On the top flange");

  const older = { name: "Half-brick wall, plastered", type: "area", width: "2 m", permanent: "2.6 kN/m2" };
  await openJob(page, jobOf(beam("B1", { loads: [older] })));
  await type(page, "loads/0/name", "Gable");
  await expect(page.getByLabel("Wall height")).toHaveValue("2");
  await expect(page.getByLabel(/^Width/)).toHaveCount(0);
});

test("where a load sits is in sight, and not stating it is a choice of its own", async ({ page }) => {
  const height = field(page, "loads/1/height");
  await expect(height).toBeVisible();
  await expect(height.locator(":checked")).toHaveText("Not stated");
  const stored = () => page.evaluate(() => JSON.parse(Object.values(localStorage).find((text) => text.includes("members")) ?? "{}").job?.members[0].loads[1]);
  for (const value of ["top_flange", "shear_centre", "bottom_flange"]) {
    await height.selectOption(value);
    await expect.poll(stored).toHaveProperty("height", value);
  }
  await height.selectOption("Not stated");
  await expect.poll(stored).not.toHaveProperty("height");
});

test("equal spans take one field", async ({ page }) => {
  await field(page, "length").fill("24");
  await field(page, "layout").selectOption("Equal spans");
  await type(page, "spans", "12");
  await expect(drawing(page, "Beam")).toHaveAccessibleName(/Supports: 13/);
  await type(page, "spans", "8");
  await expect(field(page, "supports/7/at")).toHaveValue("21");
  await field(page, "spans").fill("99");
  await expect(field(page, "spans")).toHaveAccessibleDescription("Give 2 to 50.");
  await field(page, "length").focus();
  await expect(field(page, "spans")).toHaveValue("8");
});

test("a search lists from its first match, and the field says which of two namesakes was picked", async ({ page }) => {
  await field(page, "section/name").fill("UB 610x229x101");
  await field(page, "section/name").press("Escape");
  await field(page, "section/name").click();
  await type(page, "section/name", "457x191");
  const namesakes = page.getByRole("option", { name: /457×191×67/ });
  await expect(namesakes.first()).toBeInViewport({ ratio: 1 });
  await expect(namesakes).toHaveText([/kg\/m/, /BS 4:1980/]);
  await namesakes.last().click();
  await expect(field(page, "section/name")).toHaveAccessibleDescription("BS 4:1980");
});

test("a value that is wrong on its way to being right moves nothing", async ({ page }) => {
  const places = () => page.locator(".adders, .tabs, #summary table").evaluateAll((parts) => parts.map((part) => part.getBoundingClientRect().top));
  const before = await places();
  await field(page, "length").selectText();
  for (const key of ["Backspace", "0", "."]) {
    await page.keyboard.press(key);
    await expect(verdict(page)).toContainText("No verdict");
    expect(await places()).toEqual(before);
  }
  const message = page.locator(".field:focus-within .problem > span");
  await expect(message).toHaveCSS("animation-name", "held-back");
  await expect(message).toHaveCSS("opacity", "1");
  expect(await places()).toEqual(before);
});

test("no arrow key adds anything, and removing a card never drops the focus", async ({ page }) => {
  for (const name of ["+ New", "+ Wall"]) await page.getByRole("button", { name }).press("ArrowDown");
  await expect(page.locator(".inputs .item, .members option")).toHaveCount(3);
  await page.getByRole("button", { name: "Remove Load 2" }).press("Enter");
  await expect(page.getByRole("region", { name: "Loads" })).toBeFocused();
});

test("a base plate takes its column's section, and follows it", async ({ page }) => {
  await addMember(page, "Post", { length: "3", "loads/0/permanent": "100", "section/name": "UC 203x203x46" });
  await addMember(page, "Base plate");
  await field(page, "loads/0/from").selectOption("Post");
  await expect(field(page, "section/name")).toHaveValue("UC 203x203x46");
  await page.getByLabel("Member on show").selectOption({ index: 1 });
  await type(page, "section/name", "UC 152x152x30");
  await page.getByLabel("Member on show").selectOption({ index: 2 });
  await expect(field(page, "section/name")).toHaveValue("UC 152x152x30");
  await expect(verdict(page)).toContainText("Pass");
});

test("a long list of loads gets all its cards, and a new one has the focus", async ({ page }) => {
  const loads = Array.from({ length: 24 }, (_, index) => ({ type: "point", at: `${(index + 1) / 10} m`, imposed: "1 kN" }));
  await openJob(page, jobOf(beam("B1", { loads })));
  await expect(field(page, "loads/23/at")).toHaveValue("2.4");
  await press(page, "+ Line load");
  await expect(field(page, "loads/24/permanent")).toBeFocused();
});
