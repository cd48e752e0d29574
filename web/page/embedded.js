// The compact page, for a frame in another site. It touches no storage and installs no service worker.
import { element } from "./elements.js";
import { BadLink, isLink, memberAsked, readLink, searchFor, writeLink } from "./link.js";

/** Tells the parent page the height that needs no scrolling, now and whenever it changes. */
export function reportHeight() {
  const report = () => {
    const height = Math.ceil(document.documentElement.getBoundingClientRect().height);
    // A height is no secret, so any parent may have it.
    parent.postMessage({ type: "stanchion:height", height }, "*");
  };
  new ResizeObserver(report).observe(document.documentElement);
  addEventListener("message", ({ data }) => data?.type === "stanchion:measure" && report());
}

/**
 * Opens the link's job. It throws if it cannot, because another job's verdict in its place would mislead.
 * @param {import("../stanchion.js").Page} page
 * @returns {Promise<() => void>} To be called after each edit, and when another member is shown.
 */
export async function showEmbedded(page) {
  const refusal = isLink(location.hash) && page.open(await readLink(location.hash), memberAsked());
  if (refusal) throw new BadLink(`The link was not opened. ${refusal}`);
  const address = () => location.pathname + searchFor(page.selected(), "");
  const link = element("a", { href: address() + location.hash, target: "_blank" }, "Open in Stanchion");
  document.body.append(element("footer", { className: "embed-footer" }, link));
  let timer = 0;
  const refresh = async () => {
    link.href = address() + (await writeLink(JSON.parse(page.job())).catch(() => location.hash));
  };
  return () => {
    clearTimeout(timer);
    timer = window.setTimeout(refresh, 100);
  };
}
