// Loads the engine, opens the right job, and gives the page what it needs from the browser.
import { crash, watchForTraps } from "./page/crash.js";
import { closeDialog, openDialog } from "./page/dialog.js";
import { reportHeight, showEmbedded } from "./page/embedded.js";
import { save } from "./page/files.js";
import { Help } from "./page/help.js";
import { showJobs } from "./page/jobs-dialog.js";
import { BadLink, isLink } from "./page/link.js";
import { workOffline } from "./page/offline.js";
import { paintLessWhileTyping } from "./page/paint-window.js";
import { pickPhotos } from "./page/photos.js";
import { Printer } from "./page/printer.js";
import { applySettings, showSettings } from "./page/settings.js";
import { showShare } from "./page/share-dialog.js";
import { tidy } from "./page/store.js";
import { followHost, followSystem } from "./page/theme.js";
import { Workbench } from "./page/workbench.js";
import { assertWantedAt, stamped } from "./release.js";
import init, { Page } from "./stanchion.js";

const starting = /** @type {HTMLElement} */ (document.getElementById("starting"));
const isEmbedded = new URLSearchParams(location.search).has("embed");

/** @type {Workbench | null} An embedded page has none, so it has no way to read or write saved work. */
let workbench = null;

async function loadExamples() {
  const response = isEmbedded ? null : await fetch(stamped("examples.json")).catch(() => null);
  return response?.ok ? response.text() : "";
}

async function start() {
  assertWantedAt(import.meta.url);
  // Printing measures formulas, so their font must be here before anyone asks to print.
  document.fonts.load('1em "Stanchion Math"').catch(() => {});
  // It is far smaller than the engine, so waiting costs nothing, and nothing is laid out in a stand-in.
  const textFont = document.fonts.load('1em "Stanchion Text"').catch(() => {});
  const [examples] = await Promise.all([loadExamples(), init(), textFont]);
  const dialogs = {
    jobs: () => workbench && showJobs(workbench),
    share: () => showShare(page),
    print: () => printer.showDialog(),
    settings: () => showSettings(page),
    help: () => help?.open(),
  };
  const onCrash = (/** @type {string} */ message) => crash(message, workbench);
  const page = new Page({
    isEmbedded,
    examples,
    changed: () => (workbench ? workbench.changed() : refreshEmbedded()),
    showing: () => (workbench ? workbench.showing() : refreshEmbedded()),
    startWorker: (script) => new Worker(stamped(script), { type: "module" }),
    show: (dialog) => void dialogs[dialog](),
    openDialog,
    closeDialog,
    pickPhotos,
    printParts: (parts) => printer.printParts(parts),
    saveFile: (name, text, type) => void save(name, text, type),
    crash: onCrash,
  });
  if (!isEmbedded) workbench = new Workbench(page);
  const printer = new Printer(page);
  const help = isEmbedded ? null : new Help(() => String(JSON.parse(page.job()).members?.[page.selected()]?.kind));
  let refreshEmbedded = () => {};
  watchForTraps(onCrash);
  if (workbench) {
    applySettings(page);
    await workbench.start();
  } else {
    refreshEmbedded = await showEmbedded(page);
  }
  page.mount(/** @type {HTMLElement} */ (document.getElementById("app")));
  paintLessWhileTyping();
  starting.remove();
  if (workbench) setTimeout(keepHouse, 0, workbench);
}

/** @param {Workbench} workbench */
function keepHouse(workbench) {
  workOffline(workbench);
  tidy();
}

/** A reload asks the server for index.html, which names the latest of everything. It is tried once in a while. */
async function reloadAfresh() {
  if (Date.now() - history.state?.reloaded < 60_000) return false;
  history.replaceState({ ...history.state, reloaded: Date.now() }, "");
  const scripts = [import.meta.url, stamped("stanchion.js")];
  await Promise.allSettled(scripts.map((script) => fetch(script, { cache: "reload" }).then((response) => response.blob())));
  location.reload();
  return true;
}

/** @param {Error} error */
async function explain(error) {
  if (error.name === "MixedRelease" && (await reloadAfresh())) return;
  starting.setAttribute("role", "alert");
  starting.textContent = error instanceof BadLink ? error.message : `Stanchion could not start. Try reloading the page. (${error.message})`;
}

document.documentElement.classList.toggle("embedded", isEmbedded);
if (isEmbedded) reportHeight();
(isEmbedded ? followHost : followSystem)();
// Following a link from this same page changes only the fragment.
addEventListener("hashchange", ({ oldURL }) => {
  if (!isLink(location.hash) && !new URL(oldURL).hash) return;
  if (workbench?.mayLeave() ?? true) location.reload();
  else history.replaceState(history.state, "", oldURL);
});
// boot.js has said why this browser cannot go on.
if (!document.documentElement.hasAttribute("data-stopped")) start().catch(explain);
