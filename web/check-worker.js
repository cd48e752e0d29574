// Checks heavy members, and the members that are not on show, away from the page's thread. A null reply is a failure.
import init, { run_errand } from "./stanchion.js";

const ready = init();

self.onmessage = async (/** @type {MessageEvent<Uint8Array>} */ { data: errand }) => {
  try {
    await ready;
    self.postMessage(run_errand(errand) ?? null);
  } catch {
    self.postMessage(null);
  }
};
