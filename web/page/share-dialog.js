// A link to the job, and the code that embeds it in another page.
import { openDialog } from "./dialog.js";
import { actions, button, element, hint } from "./elements.js";
import { searchFor, writeLink } from "./link.js";

/** Some mail and chat programs cut a longer link. */
const SAFE_LENGTH = 2000;

/** @param {import("../stanchion.js").Page} page */
export async function showShare(page) {
  const body = openDialog("Share");
  const job = JSON.parse(page.job());
  const address = location.origin + location.pathname;
  try {
    const fragment = await writeLink(job);
    const [link, embedded] = ["", "?embed"].map((search) => address + searchFor(page.selected(), search) + fragment);
    const frame = `<iframe src="${embedded}" title="Steel member calculation" width="100%" height="700" style="box-sizing: border-box"></iframe>`;
    const remarks = ["The whole job is in the link itself. Nothing is uploaded, and later edits do not change it."];
    if (job.members.some((/** @type {any} */ member) => member.photos?.length)) remarks.push("Photos are left out.");
    if (link.length > SAFE_LENGTH) remarks.push("It is long, and some programs cut long links: a file is safer.");
    body.append(
      ...copyable("Link", link, "primary"),
      hint(remarks.join(" ")),
      ...copyable("Embed code", `${frame}\n<script src="${new URL("embed.js", address)}" async></script>`, "outlined"),
      hint("For a web page. The script fits the frame to its content, and matches it to a light or dark page."),
    );
  } catch (error) {
    body.append(element("p", { className: "problem", role: "alert" }, /** @type {Error} */ (error).message));
  }
}

/** @type {(label: string, value: string, className: string) => HTMLElement[]} */
function copyable(label, value, className) {
  const field = element("textarea", { readOnly: true, rows: 3, value, onfocus: () => field.select() });
  const outcome = element("span", { role: "status" });
  const copy = async () => {
    try {
      await navigator.clipboard.writeText(value);
      outcome.textContent = "Copied.";
    } catch {
      field.focus();
      outcome.textContent = "The browser would not copy it. It is selected for you to copy.";
    }
  };
  field.ariaLabel = label;
  return [element("h3", {}, label), field, actions(button(`Copy the ${label.toLowerCase()}`, copy, className), outcome)];
}
