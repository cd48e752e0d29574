// If the engine stops, its last verdict must not stay on show as if it were still answering.
import { closeDialog } from "./dialog.js";
import { actions, button, element, hint } from "./elements.js";
import { saveJob } from "./job-file.js";

/**
 * Running out of memory or stack stops the engine without a panic.
 * @param {(message: string) => void} onCrash
 */
export function watchForTraps(onCrash) {
  /** @param {unknown} error */
  const check = (error) => {
    const isEngines = error instanceof Error && error.stack?.includes("wasm");
    if (isEngines || error instanceof WebAssembly.RuntimeError) onCrash(String(error));
  };
  addEventListener("error", (event) => check(event.error));
  addEventListener("unhandledrejection", (event) => check(event.reason));
}

/** @type {(message: string, workbench: import("./workbench.js").Workbench | null) => void} */
export function crash(message, workbench) {
  if (document.querySelector(".crash")) return;
  workbench?.stop();
  closeDialog();
  const offers = [button("Reload", () => location.reload(), "primary")];
  if (workbench?.lastJob) offers.push(button("Download the saved job", () => saveJob(workbench.lastJob)));
  if (workbench) offers.push(button("Start a new job", startAfresh));
  const notice = element(
    "main",
    { className: "crash", role: "alert" },
    element("h1", {}, "Stanchion has stopped"),
    element("p", {}, "This is a fault in the program. The results have been withdrawn."),
    element("p", {}, workbench ? "Your saved jobs are untouched, but the last moment's typing may be missing." : ""),
    actions(...offers),
    hint(message),
  );
  document.body.replaceChildren(notice);
  offers[0].focus();
}

/** The way out when the saved job itself stops the engine. */
function startAfresh() {
  history.replaceState({ isFresh: true }, "", location.pathname);
  location.reload();
}
