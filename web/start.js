// Loads the engine, opens the right job, and gives the page what it needs from the browser.
import { crash, watchForTraps } from "./page/crash.js";
import { closeDialog, openDialog } from "./page/dialog.js";
import { reportHeight, showEmbedded } from "./page/embedded.js";
import { showJobs } from "./page/jobs-dialog.js";
import { BadLink, isLink } from "./page/link.js";
import { workOffline } from "./page/offline.js";
import { pickPhotos } from "./page/photos.js";
import { Printer } from "./page/printer.js";
import { applySettings, showSettings } from "./page/settings.js";
import { showShare } from "./page/share-dialog.js";
import { Workbench } from "./page/workbench.js";
import init, { Page } from "./stanchion.js";

const starting = /** @type {HTMLElement} */ (document.getElementById("starting"));
const isEmbedded = new URLSearchParams(location.search).has("embed");

async function loadExamples() {
  const response = isEmbedded ? null : await fetch("examples.json").catch(() => null);
  return response?.ok ? response.text() : "";
}

async function start() {
  // Printing measures formulas, so their font must be here before anyone asks to print.
  document.fonts.load('1em "Stanchion Math"').catch(() => {});
  const [examples] = await Promise.all([loadExamples(), init()]);
  const dialogs = {
    jobs: () => workbench && showJobs(workbench),
    share: () => showShare(page),
    print: () => printer.showDialog(),
    settings: () => showSettings(page),
  };
  const onCrash = (/** @type {string} */ message) => crash(message, workbench);
  const page = new Page({
    isEmbedded,
    examples,
    changed: () => (workbench ? workbench.changed() : refreshEmbedded()),
    show: (dialog) => void dialogs[dialog](),
    openDialog,
    closeDialog,
    showing: () => {},
    startWorker: (script) => new Worker(script, { type: "module" }),
    pickPhotos,
    crash: onCrash,
  });
  // An embedded page has no workbench, so it has no way to read or write saved work.
  const workbench = isEmbedded ? null : new Workbench(page);
  const printer = new Printer(page);
  let refreshEmbedded = () => {};
  watchForTraps(onCrash);
  if (workbench) {
    applySettings(page);
    await workbench.start();
    workOffline(workbench);
  } else {
    refreshEmbedded = await showEmbedded(page);
  }
  page.mount(/** @type {HTMLElement} */ (document.getElementById("app")));
  starting.remove();
}

document.documentElement.classList.toggle("embedded", isEmbedded);
if (isEmbedded) reportHeight();
// Following a link from this same page changes only the fragment.
addEventListener("hashchange", ({ oldURL }) => {
  if (isLink(location.hash) || new URL(oldURL).hash) location.reload();
});
start().catch((error) => {
  starting.setAttribute("role", "alert");
  starting.textContent =
    error instanceof BadLink
      ? error.message
      : `Stanchion could not start. It needs a current browser and a web server. (${error})`;
});
