// New, open and save, and the list of jobs that this browser holds.
import { closeDialog, openDialog } from "./dialog.js";
import { actions, button, element, hint } from "./elements.js";
import { pickFiles } from "./files.js";
import { saveRecord, titleOf } from "./job-file.js";
import { withdraw } from "./notices.js";
import { offlineStatus } from "./offline.js";
import { persistenceStatus } from "./safekeeping.js";
import * as store from "./store.js";

/** @typedef {import("./workbench.js").Workbench} Workbench */

/** @param {Workbench} workbench */
export function showJobs(workbench) {
  const isSaved = workbench.flush();
  const problem = element("p", { className: "problem", role: "alert" });
  const openFile = async (/** @type {File[]} */ [file]) => {
    const refusal = await workbench.openFile(file);
    if (refusal) problem.textContent = `“${file.name}” was not opened. ${refusal}`;
    else closeDialog();
  };
  let list = savedJobs(workbench);
  const saveFile = async () => {
    await workbench.saveFile();
    list.replaceWith((list = savedJobs(workbench)));
  };
  const openNew = () => {
    workbench.openNew();
    closeDialog();
  };
  openDialog("Job").append(
    actions(
      button("Save to a file", saveFile, "primary"),
      button("Open a file", () => pickFiles(".json,application/json", false, openFile)),
      button("New job", openNew),
    ),
    problem,
    offlineStatus(),
    element("h3", {}, "Saved in this browser"),
    hint(isSaved ? "Each edit is saved here, and opening another job keeps this one." : "The latest changes could not be saved here. Save the job to a file."),
    list,
    persistenceStatus(),
  );
}

/** @param {Workbench} workbench */
function savedJobs(workbench) {
  try {
    const rows = store.list().map((saved) => row(workbench, saved));
    return rows.length ? element("ul", { className: "saved-jobs" }, ...rows) : hint("There are none yet.");
  } catch {
    return hint("This browser is blocking storage.");
  }
}

/** @type {(workbench: Workbench, saved: store.Saved) => HTMLElement} */
function row(workbench, saved) {
  const { key, text, fault, job, about } = saved;
  const copy = about.copy ? ` (copy ${about.copy})` : "";
  const title = fault ? { damaged: "A damaged job", newer: "A job from a newer Stanchion" }[fault] : titleOf(job) + copy;
  /** @type {(label: string, press: () => void) => HTMLElement} */
  const command = (label, press) => Object.assign(button(label, press, "quiet"), { ariaLabel: `${label} ${title}` });
  const open = () => {
    // Another tab may have changed it since this list was made.
    workbench.openSaved(store.parse(key, localStorage.getItem(key) ?? text));
    closeDialog();
  };
  const remove = () => {
    if (!confirm(`Delete “${title}” from this browser? This cannot be undone.`)) return;
    store.remove(saved);
    withdraw(fault);
    showJobs(workbench);
  };
  const tools =
    key === workbench.key
      ? [hint("Open now")]
      : [fault ? command("Download", () => saveRecord(saved)) : command("Open", open), command("Delete", remove)];
  const name = element("div", {}, element("strong", {}, title), hint(fault ? "It cannot be opened here." : describe(saved)));
  return element("li", {}, name, ...tools);
}

/** @param {store.Saved} saved */
function describe({ job, time, about }) {
  const count = job.members.length;
  const facts = [
    `${count} member${count === 1 ? "" : "s"}`,
    new Date(time).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "medium" }),
    about.from_link && "from a link",
    about.filed ? "also in a file" : "only in this browser",
  ];
  return facts.filter(Boolean).join(" · ");
}
