// The members and jobs that are measured. Every beam's first load has a permanent and an imposed size to edit.
import { readFileSync } from "node:fs";
import path from "node:path";

/** @typedef {Record<string, unknown>} Member */
/** @typedef {{ format: 1, members: Member[] }} Job */

const SPAN = 5;

/** @type {(...members: Member[]) => Job} */
export const jobOf = (...members) => ({ format: 1, members });

/**
 * An unrestrained single span, with any keys replaced.
 * @param {Member} [changes]
 * @returns {Member}
 */
export const beamMember = (changes) => ({
  name: "Beam",
  kind: "beam",
  code: "EN1993-1-1:2005",
  grade: "S355",
  section: { shape: "catalogue", name: "UB 254x146x31" },
  length: `${SPAN} m`,
  ltb_method: "eigenvalue",
  loads: [
    { type: "line", permanent: "2 kN/m", imposed: "4 kN/m" },
    { type: "point", at: "1.5 m", permanent: "6 kN", imposed: "8 kN" },
  ],
  deflection_limits: { variable: 360, total: 200 },
  ...changes,
});

/**
 * Equal unrestrained spans under one line load, and evenly spaced point loads to make up the count.
 * @param {number} spans
 * @param {number} loads
 */
export function continuousBeam(spans, loads) {
  const length = SPAN * spans;
  const points = Array.from({ length: loads - 1 }, (_, index) => ({
    type: "point",
    at: `${((length * (index + 0.6)) / loads).toFixed(3)} m`,
    permanent: "1 kN",
    imposed: "1.5 kN",
  }));
  return beamMember({
    length: `${length} m`,
    supports: Array.from({ length: spans + 1 }, (_, index) => ({ at: `${SPAN * index} m` })),
    loads: [{ type: "line", permanent: "2 kN/m", imposed: "4 kN/m" }, ...points],
  });
}

/**
 * With the most loads and pins that a member may have, and evenly spaced restraints to the top flange.
 * @param {number} spans
 * @param {number} held
 */
export function crowdedBeam(spans, held) {
  const beam = continuousBeam(spans, 500);
  const loads = /** @type {Member[]} */ (beam.loads);
  const restraints = Array.from({ length: held }, (_, index) => ({ at: `${((index + 0.4) * SPAN * spans) / held} m`, holds: "top_flange" }));
  const pins = Object.fromEntries(loads.map((load, index) => [`loads.G_${index + 1}`, load.permanent]));
  return { ...beam, restraints, pins };
}

/** @type {(member: Member, count: number) => Member[]} */
export const copies = (member, count) => Array.from({ length: count }, (_, index) => ({ ...member, name: `M${index}` }));

/**
 * The jobs that come from a built site's own worked examples.
 * @param {string} folder
 */
export function exampleJobs(folder) {
  /** @type {{ member: Member }[]} */
  const examples = JSON.parse(readFileSync(path.join(folder, "examples.json"), "utf8"));
  const named = (/** @type {string} */ name) => {
    const example = examples.find(({ member }) => member.name === name);
    if (!example) throw new Error(`The site has no example named ${name}`);
    return example.member;
  };
  const loft = named("Loft beam");
  const others = Array.from({ length: 99 }, (_, index) => ({ ...examples[index % examples.length].member, name: `M${index}` }));
  return { loft: jobOf(loft), channel: jobOf(named("Lipped channel")), hundred: jobOf(loft, ...others) };
}
