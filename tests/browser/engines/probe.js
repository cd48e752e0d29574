// Runs in the page, before the page's own scripts. It collects errors, and finds elements as a user names them.
import { computeAccessibleName, getRole } from "dom-accessibility-api";

const ERRORS = "probe.errors";
const note = (error) => sessionStorage.setItem(ERRORS, `${sessionStorage.getItem(ERRORS) ?? ""}${error}\n`);
// A browser also reports here that a resize was put off to the next frame, which is no fault.
addEventListener("error", ({ message }) => message.startsWith("ResizeObserver loop") || note(message));
addEventListener("unhandledrejection", ({ reason }) => note(reason));
addEventListener("securitypolicyviolation", ({ violatedDirective, blockedURI }) => note(`${violatedDirective} ${blockedURI}`));

const NAMED = "[role], a, button, input, select, textarea, summary, section, fieldset, dialog, aside, form";

const isShown = (element) => element.getClientRects().length > 0 && !element.closest("details:not([open]) > :not(summary)");

/** A target is a CSS selector, or `{ role, name, within }`. `name` is a pattern for the whole accessible name. */
function findAll(target) {
  if (typeof target === "string") return [...document.querySelectorAll(target)].filter(isShown);
  const { role, name, within } = target;
  const root = within ? find(within) : (document.querySelector("dialog[open]") ?? document);
  const isNamed = (element) => new RegExp(`^(${name})$`).test(computeAccessibleName(element));
  return [...root.querySelectorAll(NAMED)].filter((element) => getRole(element) === role && isShown(element) && isNamed(element));
}

function find(target) {
  const [element] = findAll(target);
  if (!element) throw new Error(`Nothing on show is ${JSON.stringify(target)}`);
  return element;
}

/** The middle of an element, if a finger there would touch it and nothing else. */
function exposedPoint(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const [x, y] = [Math.round(left + width / 2), Math.round(top + height / 2)];
  const touched = document.elementFromPoint(x, y);
  return element.contains(touched) || touched?.closest("label")?.control === element ? { x, y } : null;
}

const nextFrame = () => new Promise(requestAnimationFrame);

/** Scrolls to a target if need be, and gives the place to press once it has stopped moving. */
async function aim(target) {
  const element = find(target);
  if (!exposedPoint(element)) element.scrollIntoView({ block: "center", behavior: "instant" });
  const first = exposedPoint(element);
  await nextFrame().then(nextFrame);
  const point = exposedPoint(element);
  if (!point || point.x !== first?.x || point.y !== first.y) throw new Error(`${JSON.stringify(target)} is covered or moving`);
  return point;
}

window.probe = {
  find,
  findAll,
  aim,
  exposedPoint,
  takeErrors() {
    const errors = sessionStorage.getItem(ERRORS) ?? "";
    sessionStorage.removeItem(ERRORS);
    return errors;
  },
};
