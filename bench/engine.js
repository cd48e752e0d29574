// Times the site's own wasm, from a job's text to its result's text.
import { withEmptyPage } from "./pages.js";
import { median } from "./statistics.js";

/** Milliseconds of calls before any is timed. Every target is judged after the shorter. */
export const WARM_UP = { brief: 400, full: 3000 };

/**
 * Runs in the page. Calls are timed in batches, because the browser's clock is coarse.
 * @param {{ name: "check_job" | "size_job", text: string, warmUp: number }} task
 */
async function timeCalls({ name, text, warmUp }) {
  const [MEASURED, BATCH, FEWEST_BATCHES] = [800, 20, 3];
  /** @type {typeof import("../web/stanchion.js")} */
  const engine = await import(new URL("stanchion.js", location.href).href);
  await engine.default();
  const result = JSON.parse(engine[name](text));
  // Each call has a slightly different first load, so that no answer could be reused.
  const job = JSON.parse(text);
  const [load] = job.members[0].loads;
  const [size, unit] = load.permanent.split(" ");
  load.permanent = `SIZE ${unit}`;
  const [before, after] = JSON.stringify(job).split("SIZE");
  let calls = 0;
  const batch = () => {
    const [start, first] = [performance.now(), calls];
    do engine[name](before + (Number(size) + ++calls * 1e-6).toFixed(6) + after);
    while (performance.now() - start < BATCH);
    return (performance.now() - start) / (calls - first);
  };
  for (const end = performance.now() + warmUp; performance.now() < end; ) batch();
  const times = [];
  for (const end = performance.now() + MEASURED; performance.now() < end || times.length < FEWEST_BATCHES; ) {
    times.push(batch());
  }
  return { result, times };
}

/**
 * The median milliseconds for a call, and what the engine made of the job's first member.
 * @param {import("./pages.js").Bench} bench
 * @param {"check_job" | "size_job"} name
 * @param {import("./jobs.js").Job} job
 */
async function time(bench, name, job, warmUp = WARM_UP.brief) {
  const task = { name, text: JSON.stringify(job), warmUp };
  const { result, times } = await withEmptyPage(bench, (page) => page.evaluate(timeCalls, task));
  return { milliseconds: median(times), member: result.members[0] };
}

/**
 * @template Result
 * @typedef {(bench: import("./pages.js").Bench, job: import("./jobs.js").Job, warmUp?: number) => Promise<{ milliseconds: number, member: Result }>} Timer
 */

/** @type {Timer<import("../web/api.js").CheckedMember>} */
export async function timeCheck(bench, job, warmUp) {
  const timed = await time(bench, "check_job", job, warmUp);
  if (!valueOf(timed.member, "ltb", "M_cr")) throw new Error("The beam was not analysed for buckling");
  return timed;
}

/** @type {Timer<import("../web/api.js").SizedMember>} */
export const timeSizing = (bench, job) => time(bench, "size_job", job);

/** @type {(member: import("../web/api.js").CheckedMember, block: string, name: string) => number} */
export const valueOf = ({ blocks }, block, name) => blocks.find(({ id }) => id === block)?.values[name]?.value ?? NaN;

/**
 * One call from cold, as a user would wait for it.
 * @param {import("./pages.js").Bench} bench
 * @param {import("./jobs.js").Job} job
 */
export const timeOnce = (bench, job) =>
  withEmptyPage(bench, (page) =>
    page.evaluate(async (text) => {
      /** @type {typeof import("../web/stanchion.js")} */
      const engine = await import(new URL("stanchion.js", location.href).href);
      await engine.default();
      const start = performance.now();
      let isRefused = false;
      try {
        engine.check_job(text);
      } catch (error) {
        if (!String(error).includes("too many load cases")) throw error;
        isRefused = true;
      }
      return { milliseconds: performance.now() - start, isRefused };
    }, JSON.stringify(job)),
  );
