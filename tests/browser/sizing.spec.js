import { beam, candidates, expect, field, jobOf, openJob, picture, pin, show, test, type, verdict } from "./support.js";

test.beforeEach(({ page }) => show(page, "Sizing"));

test("one tap adopts the lightest section, which passes as listed", async ({ page }) => {
  await expect(candidates(page)).toHaveCount(6);
  const plot = await picture(page, "Mass against utilisation");
  await type(page, "length", "7");
  await expect.poll(() => picture(page, "Mass against utilisation")).not.toBe(plot);
  await expect(page.locator("#verdict")).toContainText("Fail");
  await expect(candidates(page)).toHaveCount(6);
  const [heading, , , utilisation] = await candidates(page).first().locator("th, td").allTextContents();
  const [name] = heading.split("unless");
  await candidates(page).first().getByRole("button").click();
  await expect(field(page, "section/name")).toHaveValue(name.replaceAll("×", "x"));
  await expect(page.locator("#verdict")).toContainText(`Pass${utilisation}`);
});

test("families and a depth limit narrow the list", async ({ page }) => {
  await page.getByRole("checkbox", { name: "HEA" }).check();
  await page.getByRole("checkbox", { name: "UB", exact: true }).uncheck();
  await page.getByLabel("Greatest depth").fill("175");
  await expect(candidates(page).locator("th")).toHaveText(["HEA 160", "HEA 180"]);
  await page.getByLabel("Greatest depth").fill("100");
  await expect(page.locator("#sizing")).toContainText("No section of these families passes");
});

test("the member's own family stays ticked while no other is", async ({ page }) => {
  const [own, other] = ["UB", "HEA"].map((name) => page.getByRole("checkbox", { name, exact: true }));
  await own.click();
  await expect(own).toBeChecked();
  await other.check();
  await other.uncheck();
  await own.click();
  await expect(own).toBeChecked();
});

test("a pin made for one section is not carried to another in silence", async ({ page }) => {
  await show(page, "Working");
  await pin(page, "section.I_z");
  await show(page, "Sizing");
  await expect(page.locator("#sizing")).toContainText(/left out here: Second moment.*Section/);
  await candidates(page).first().getByRole("button").click();
  await expect(page.locator("#sizing")).toContainText(/taken off: Second moment/);
  await expect(verdict(page)).not.toContainText("1 pin");
  await page.getByRole("button", { name: "Put them back" }).click();
  await expect(verdict(page)).toContainText("1 pin");
});

test("a member whose name is a bare number is sized too", async ({ page }) => {
  await openJob(page, jobOf(beam(7)));
  await expect(candidates(page)).toHaveCount(6);
});
