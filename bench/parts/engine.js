// A full check, sizing over a whole family, and the heaviest members that a job can hold.
import { timeCheck, timeOnce, timeSizing, WARM_UP } from "../engine.js";
import { beamMember, continuousBeam, crowdedBeam, jobOf } from "../jobs.js";
import { quantity } from "../report.js";

const ROUNDS = 3;
const HEAVIEST = {
  "one member at every limit": crowdedBeam(50, 300),
  "50 spans with 500 loads and pins": crowdedBeam(50, 0),
  "20 spans with 280 restraints and 500 loads and pins": crowdedBeam(20, 280),
};

/**
 * The two builds take turns, and each keeps its best round.
 * @param {import("../pages.js").Bench} bench
 * @param {import("../pages.js").Bench} other
 * @param {number} warmUp
 */
async function againstAnotherBuild(bench, other, warmUp) {
  const job = jobOf(continuousBeam(5, 20));
  let [ours, theirs] = [Infinity, Infinity];
  for (let round = 0; round < ROUNDS; round++) {
    ours = Math.min(ours, (await timeCheck(bench, job, warmUp)).milliseconds);
    theirs = Math.min(theirs, (await timeCheck(other, job, warmUp)).milliseconds);
  }
  const note = `${quantity(ours, "ms")} against ${quantity(theirs, "ms")}`;
  return { value: theirs / ours, unit: "×", note };
}

/** @type {import("../pages.js").Part} */
export async function* engine(bench) {
  const job = jobOf(beamMember());
  const check = await timeCheck(bench, job);
  yield { name: "Check one span, with the eigenvalue", value: check.milliseconds, unit: "ms", target: ["<", 1] };
  const { milliseconds, member } = await timeSizing(bench, job);
  yield { name: `Size it over ${member.candidates.length} UBs`, value: milliseconds, unit: "ms", target: ["<", 50] };
  if (bench.against) {
    const name = "Speed over version 0.1, five spans with 20 loads";
    yield { name, target: ["≥", 4], ...(await againstAnotherBuild(bench, bench.against, WARM_UP.brief)) };
    yield { name: "… once both are fully warm", ...(await againstAnotherBuild(bench, bench.against, WARM_UP.full)) };
  }
  for (const [words, member] of Object.entries(HEAVIEST)) {
    const { milliseconds, isRefused } = await timeOnce(bench, jobOf(member));
    yield { name: `Check ${words}`, value: milliseconds / 1000, unit: "s", target: ["<", 3], note: isRefused ? "refused" : undefined };
  }
}
