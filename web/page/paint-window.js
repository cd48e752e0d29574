// At each key Chromium goes through all that it has painted, and it paints thousands of pixels beyond what a pane
// shows, ready for scrolling. So while keys are coming, each pane's content is clipped to what can be seen of it.
// A clip changes no layout, and hides nothing from a screen reader.

const PANES = ".wide .inputs, .narrow .inputs, [role=tabpanel]";
/** In pixels, so that a small shift needs no new clip. */
const MARGIN = 60;
/** In milliseconds. It is longer than the working takes to catch up. */
const PAUSE = 1000;

export function paintLessWhileTyping() {
  // Other browsers paint only what has changed.
  if (!navigator.userAgent.includes("Chrome/")) return;
  /** @type {Map<Element, number>} Each clipped pane, and how far it had been scrolled. */
  const clipped = new Map();
  let [timer, lastKey] = [0, 0];

  /** @type {(pane: Element, path: string) => void} */
  const setClip = (pane, path) => /** @type {HTMLElement | null} */ (pane.firstElementChild)?.style.setProperty("clip-path", path);
  /** @param {Element} pane */
  const clip = (pane) => {
    const { scrollTop, clientHeight } = pane;
    clipped.set(pane, scrollTop);
    setClip(pane, `inset(${scrollTop - MARGIN}px 0 calc(100% - ${scrollTop + clientHeight + MARGIN}px))`);
  };
  const release = () => {
    clipped.forEach((_, pane) => setClip(pane, ""));
    clipped.clear();
    clearTimeout(timer);
  };
  const releaseAtPause = () => {
    const left = lastKey + PAUSE - performance.now();
    if (left > 0) timer = window.setTimeout(releaseAtPause, left);
    else release();
  };
  /** @param {Event} key */
  const onKey = ({ target }) => {
    lastKey = performance.now();
    if (clipped.size || !(target instanceof HTMLInputElement && target.type === "text")) return;
    [...document.querySelectorAll(PANES)].filter((pane) => pane.clientHeight && pane.childElementCount === 1).forEach(clip);
    releaseAtPause();
  };
  /** @param {Event} scroll The browser's own, as rows above grow or shrink. The user's would have ended the clip. */
  const follow = ({ target }) => {
    const before = target instanceof Element ? clipped.get(target) : undefined;
    if (target instanceof Element && before !== undefined && Math.abs(target.scrollTop - before) > MARGIN / 2) clip(target);
  };

  const early = { capture: true, passive: true };
  addEventListener("input", onKey, early);
  addEventListener("scroll", follow, early);
  for (const name of ["wheel", "pointerdown", "focusout", "resize"]) addEventListener(name, release, early);
  visualViewport?.addEventListener("resize", release);
}
