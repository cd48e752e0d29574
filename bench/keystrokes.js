// Presses real keys, and times each from its keydown to the end of the frame that shows its result.

/**
 * @typedef {object} View
 * @property {string} [tab] The name of the tab to open.
 * @property {string} top What to scroll to.
 * @property {string[]} results What each key must change, besides the verdict.
 */

/**
 * Selectors.
 * @typedef {object} Scene
 * @property {string} field Where to type.
 * @property {View[]} views Each has an equal share of the keys.
 */

/** @typedef {{ milliseconds: number, wasSizing: boolean }} Keystroke */

const KEYS = 60;
const WARM_UP_KEYS = 5;
/** Between one key's frame and the next key. */
const PAUSE = 50;

/**
 * Runs in the page. Selects the field's first digit, and watches for the key that replaces it.
 * @param {{ field: string, results: string[] }} watched The clock waits for the first result.
 */
function watchNextKey({ field, results }) {
  const PATIENCE = 5000;
  const read = (/** @type {string} */ selector) =>
    [...document.querySelectorAll(selector)].map((element) => element.ariaLabel + ":" + element.textContent).join();
  // A member that is checked in the worker is timed to its answer, and not to the word that it is on its way.
  const isWorking = () => read(results[0]).includes("Working…");
  const before = results.map(read);
  /** @type {HTMLInputElement} */ (document.querySelector(field)).setSelectionRange(0, 1);

  const time = async (/** @type {KeyboardEvent} */ key) => {
    const wasSizing = document.querySelector(".sizing")?.ariaBusy === "true";
    do await new Promise(requestAnimationFrame);
    while ((read(results[0]) === before[0] || isWorking()) && performance.now() - key.timeStamp < PATIENCE);
    // A task queued during a frame runs once that frame's style, layout and paint are done.
    await /** @type {any} */ (window).scheduler.postTask(() => {}, { priority: "user-blocking" });
    const milliseconds = performance.now() - key.timeStamp;
    const stale = results.filter((selector, index) => read(selector) === before[index] || isWorking());
    if (stale.length) throw new Error(`A key did not change ${stale.join(" or ")}`);
    return { milliseconds, wasSizing };
  };
  /** @type {Promise<Keystroke>} */
  const timed = new Promise((resolve) => addEventListener("keydown", (key) => resolve(time(key)), { capture: true, once: true }));
  return { timed };
}

/**
 * @param {import("./pages.js").Page} page
 * @param {Scene} scene
 * @param {number} slowdown
 */
export async function timeKeystrokes(page, scene, slowdown) {
  const session = await page.context().newCDPSession(page);
  await session.send("Emulation.setCPUThrottlingRate", { rate: slowdown });
  const field = page.locator(scene.field);
  let pressed = 0;
  const press = async (/** @type {string[]} */ results) => {
    const digit = 1 + (pressed % 9);
    // New decimals after every nine keys, so that no value is ever typed twice.
    if (digit === 1) {
      await field.fill(`9.${slowdown}${pressed / 9}1`);
      await page.locator("#verdict", { hasNotText: "Working…" }).waitFor();
    }
    pressed++;
    await page.waitForTimeout(PAUSE);
    const watch = await page.evaluateHandle(watchNextKey, { field: scene.field, results: ["#verdict", ...results] });
    await page.keyboard.press(String(digit));
    return watch.evaluate(({ timed }) => timed);
  };
  const keystrokes = [];
  for (const { tab, top: view, results } of scene.views) {
    if (tab) await page.getByRole("tab", { name: tab }).click();
    await page.locator(view).evaluate((element) => element.scrollIntoView());
    await field.focus();
    for (let key = 0; key < WARM_UP_KEYS; key++) await press(results);
    for (let key = 0; key < KEYS / scene.views.length; key++) keystrokes.push(await press(results));
    const isInView = await page.locator(view).evaluate((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      const pane = (element.closest(".results") ?? document.documentElement).getBoundingClientRect();
      return top < (Math.max(pane.top, 0) + innerHeight) / 2 && bottom > pane.top;
    });
    if (!isInView) throw new Error(`Typing scrolled ${view} out of view`);
  }
  return keystrokes;
}
