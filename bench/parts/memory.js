// Whether memory stays level through a long day's editing, and how much a large job takes.
import { beamMember, exampleJobs, jobOf } from "../jobs.js";
import { field, withJob } from "../pages.js";
import { quantity } from "../report.js";

/** @typedef {import("../pages.js").Page} Page */

const EDITS = 10_000;
/** More than enough to fill the undo history. */
const SETTLING_EDITS = 500;
const FIELDS = [field("loads/0/permanent"), field("loads/0/imposed")];

/**
 * Runs in the page. Each edit is a new value in another field, so it is a step of undo too.
 * @param {{ fields: string[], from: number, to: number }} edits
 */
async function edit({ fields, from, to }) {
  const [EDITS_PER_FRAME, MOST_TICKS] = [50, 10_000];
  const inputs = fields.map((selector) => /** @type {HTMLInputElement} */ (document.querySelector(selector)));
  const verdict = /** @type {Element} */ (document.querySelector("#verdict"));
  for (let count = from; count < to; count++) {
    const [input, before] = [inputs[count % inputs.length], verdict.textContent];
    input.value = (1 + (count % 5) + count * 1e-5).toFixed(5);
    input.dispatchEvent(new InputEvent("input", { bubbles: true }));
    input.dispatchEvent(new Event("change", { bubbles: true }));
    // The page updates itself in microtasks.
    for (let ticks = 0; verdict.textContent === before; ticks++) {
      if (ticks > MOST_TICKS) throw new Error("An edit did not change the verdict");
      await null;
    }
    if (count % EDITS_PER_FRAME === 0) await new Promise(requestAnimationFrame);
  }
}

/** Runs in the page or its worker. Starting the engine again only gives the running one. */
async function wasmBytes() {
  /** @type {typeof import("../../web/stanchion.js")} */
  const engine = await import(new URL("stanchion.js", location.href).href);
  return (await engine.default()).memory.buffer.byteLength;
}

/**
 * Megabytes and elements in use with the working open, once sizing has caught up and garbage has been collected.
 * @param {Page} page
 */
async function inUse(page) {
  await page.getByRole("tab", { name: "Sizing" }).click();
  await page.locator(".sizing[aria-busy=false]").waitFor();
  await page.getByRole("tab", { name: "Working" }).click();
  await page.locator("#sheet #bending").waitFor();
  const session = await page.context().newCDPSession(page);
  await session.send("HeapProfiler.collectGarbage");
  const { usedSize } = await session.send("Runtime.getHeapUsage");
  const { nodes } = await session.send("Memory.getDOMCounters");
  const memories = await Promise.all([page.evaluate(wasmBytes), ...page.workers().map((worker) => worker.evaluate(wasmBytes))]);
  return { wasm: memories.reduce((sum, bytes) => sum + bytes) / 1e6, heap: usedSize / 1e6, nodes };
}

/** @param {Page} page */
async function editAtLength(page) {
  await page.evaluate(edit, { fields: FIELDS, from: 0, to: SETTLING_EDITS });
  const before = await inUse(page);
  await page.evaluate(edit, { fields: FIELDS, from: SETTLING_EDITS, to: SETTLING_EDITS + EDITS });
  return { before, after: await inUse(page) };
}

/** @param {Page} page */
async function useWholeJob(page) {
  await page.evaluate(edit, { fields: FIELDS, from: 0, to: SETTLING_EDITS });
  await page.getByRole("button", { name: "Schedule" }).click();
  await page.locator(".tally:not(:empty)").waitFor();
  await page.getByRole("button", { name: "Close" }).click();
  return inUse(page);
}

/** @type {import("../pages.js").Part} */
export async function* memory(bench) {
  const { before, after } = await withJob(bench, jobOf(beamMember()), editAtLength);
  /** @type {(name: string, key: keyof typeof before, unit: string, limit: number) => import("../report.js").Figure} */
  const growth = (name, key, unit, limit) => ({
    name: `Growth of ${name} over ${EDITS.toLocaleString("en-GB")} edits`,
    value: after[key] - before[key],
    unit,
    target: ["<", limit],
    note: `from ${quantity(before[key], unit)}`,
  });
  yield growth("wasm memory", "wasm", "MB", 1);
  yield growth("the JavaScript heap", "heap", "MB", 1);
  yield growth("the DOM", "nodes", "nodes", 100);
  const { wasm } = await withJob(bench, exampleJobs(bench.folder).hundred, useWholeJob);
  yield { name: "Wasm memory, 100 members", value: wasm, unit: "MB", target: ["<", 64] };
}
