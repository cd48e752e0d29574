import { addMember, beam, expect, field, jobOf, memberNames, openJob, press, test, type, verdict } from "./support.js";

const rows = (page) => page.locator(".schedule li");

test("members are added, duplicated, renamed, reordered and deleted, and each step can be undone", async ({ page }) => {
  await field(page, "name").fill("B1");
  await addMember(page, "Duplicate this member");
  await expect(field(page, "name")).toHaveValue("B2");
  await type(page, "length", "9");
  await addMember(page, "Any beam", { name: "Lintel", length: "3*" });
  await expect(memberNames(page)).toHaveText(["1. B1", "2. B2", "3. Lintel"]);

  await press(page, "Schedule");
  await expect(rows(page)).toHaveText([/B1.*UB 254×146×31.*52%Pass/, /B2.*Fail/, /Lintel.*unfinished.*No verdict/]);
  await expect(page.locator(".tally")).toHaveText("3 members: 1 passing, 1 failing, 1 with no verdict.");
  await press(page, "Move Lintel up");
  await expect(page.getByRole("button", { name: "Move Lintel up" })).toBeFocused();
  await press(page, "Duplicate B1");
  await press(page, "Delete B2");
  await expect(rows(page)).toHaveText([/B1.*Pass/, /B3.*Pass/, /Lintel.*No verdict/]);
  await press(page, "Undo");
  await press(page, "Rename B2");
  await expect(field(page, "name")).toBeFocused();
  await expect(verdict(page)).toContainText("Fail");

  await press(page, "Undo");
  await press(page, "Undo");
  await expect(memberNames(page)).toHaveText(["1. B1", "2. B2", "3. Lintel"]);
  await press(page, "Redo");
  await expect(memberNames(page)).toHaveText(["1. B1", "2. Lintel", "3. B2"]);
});

test("a member that takes a deleted one's place never shows its figures", async ({ page }) => {
  await openJob(page, jobOf(beam("Sound"), beam("Unfinished", { length: "" })));
  await press(page, "Schedule");
  await press(page, "Delete Sound");
  await expect(page.getByRole("button", { name: "Delete Unfinished" })).toBeDisabled();
  await press(page, "Close");
  await expect(verdict(page)).toContainText("No verdict");
  await expect(page.locator("#summary [data-check], #sheet .step")).toHaveCount(0);
});

test("a link never moves to another member when members are moved or deleted", async ({ page }) => {
  const loads = [{ type: "reaction", face: "web_a", from: { member: "Member 1", support: "A" } }];
  const column = { ...beam("C1", { loads }), kind: "column", section: { shape: "catalogue", name: "UC 152x152x30" } };
  await openJob(page, jobOf(beam(""), beam("", { length: "2 m" }), column));
  await press(page, "Schedule");
  await expect(rows(page).last()).toContainText("Pass");
  const before = await rows(page).last().textContent();
  await press(page, "Move Member 1 down");
  await expect(rows(page)).toHaveText([/^Member 2/, /^Member 1/, before]);
  await press(page, "Delete Member 1");
  await expect(rows(page).last()).toContainText("The link is broken");
});

test("undo takes back a whole spell of typing, or a whole change of layout, on whichever member it was", async ({ page }) => {
  await type(page, "length", "6.25");
  await field(page, "layout").selectOption("Equal spans");
  await addMember(page, "Any beam");
  await page.keyboard.press("Control+z");
  await expect(field(page, "supports/1/at")).toHaveValue("3.125");
  await page.keyboard.press("Control+z");
  await expect(field(page, "layout")).toHaveValue("simple");
  await page.keyboard.press("Control+z");
  await expect(field(page, "length")).toHaveValue("4.5");
  await expect(verdict(page)).toContainText("52%");
  await expect(page.getByRole("button", { name: "Undo" })).toBeDisabled();
  await page.keyboard.press("Control+Shift+z");
  await expect(field(page, "length")).toHaveValue("6.25");
  await type(page, "length", "5");
  await expect(page.getByRole("button", { name: "Redo" })).toBeDisabled();
});

test("a job of 100 members is scheduled", async ({ page }) => {
  await openJob(page, jobOf(...Array.from({ length: 100 }, (_, index) => beam(`B${index + 1}`))));
  await press(page, "Schedule");
  await expect(page.locator(".tally")).toHaveText("100 members: 100 passing.");
});
